/* eslint-disable no-restricted-properties -- Browsers without popovers get `offsetToWindow`. */
const SIDES = ['top', 'right', 'bottom', 'left'] as const

/**
 * An ancestor with `transform`, `filter` or `contain` takes the window's place for a fixed element. This
 * gives such an element the window back, and returns the undoing of that.
 */
export function escapeAncestors(element: HTMLElement): () => void {
  const before = element.getBoundingClientRect()
  if (!element.isConnected) return () => {}
  if (!element.showPopover) return offsetToWindow(element, before)

  const leaveTopLayer = () => element.removeAttribute('popover')
  element.popover = 'manual'
  element.showPopover()
  // The top layer would hide the menus and toasts that the app opens from slots, so it is only for need.
  const after = element.getBoundingClientRect()
  if (SIDES.every((side) => Math.abs(after[side] - before[side]) < 1)) leaveTopLayer()
  return leaveTopLayer
}

/** For browsers without popovers: before Chrome 114, Firefox 125 and Safari 17. Ancestors still clip it. */
function offsetToWindow({ style }: HTMLElement, { x, y }: DOMRect): () => void {
  Object.assign(style, { inset: `${-y}px auto auto ${-x}px`, width: '100vw', height: '100dvh' })
  return () => void Object.assign(style, { inset: '', width: '', height: '' })
}
