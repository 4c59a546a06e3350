/* eslint-disable no-restricted-properties -- Browsers without popovers get `offsetToWindow`. */
import { barsOver, riseOver } from './rise-over-bars'

const SIDES = ['top', 'right', 'bottom', 'left'] as const

/**
 * Makes a fixed viewer really cover the window, and returns the undoing of that. An ancestor with `transform`,
 * `filter` or `contain` takes the window's place for it, and app bars may lie over it.
 */
export function escapeAncestors(viewer: HTMLElement, mayCoverBars: boolean): () => void {
  if (!viewer.isConnected) return () => {}
  const undoings: (() => void)[] = []
  const isHiddenByBars = () => mayCoverBars && barsOver(viewer).length > 0
  const box = viewer.getBoundingClientRect()
  const hasPopovers = typeof viewer.showPopover === 'function'

  if (!hasPopovers) undoings.push(offsetToWindow(viewer, box))
  if (isHiddenByBars()) undoings.push(riseOver(barsOver(viewer), viewer.parentElement!))
  if (hasPopovers) {
    // No `z-index` leads out of an ancestor's stacking context.
    const isStillHidden = isHiddenByBars()
    const leaveTopLayer = () => viewer.removeAttribute('popover')
    viewer.popover = 'manual'
    viewer.showPopover()
    undoings.push(leaveTopLayer)
    // The top layer would hide the menus and toasts that the app opens from slots, so it is only for need.
    const freeBox = viewer.getBoundingClientRect()
    const wasTrapped = SIDES.some((side) => Math.abs(freeBox[side] - box[side]) >= 1)
    if (!wasTrapped && !isStillHidden) leaveTopLayer()
  }
  return () => undoings.forEach((undo) => undo())
}

/** For browsers without popovers: before Chrome 114, Firefox 125 and Safari 17. Ancestors still clip it. */
function offsetToWindow({ style }: HTMLElement, { x, y }: DOMRect): () => void {
  Object.assign(style, { inset: `${-y}px auto auto ${-x}px`, width: '100vw', height: '100dvh' })
  return () => void Object.assign(style, { inset: '', width: '', height: '' })
}
