import { neighbourOf, type Direction } from '../../render/layout/arrow-neighbour'
import type { Layout } from '../../render/layout/layout'
import { nearestTile } from '../../render/layout/neighbours'
import type { Edge, VibeContext } from '../context'
import type { Grid } from './grid-context'
import type { Focus } from './use-focus'
import type { GridSelection } from './selection/use-selection'
import type { Zoom } from './zoom/use-zoom'

const ARROWS: Record<string, Direction> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
}
const EDGES: Record<string, Edge> = {
  ArrowUp: 'previous',
  PageUp: 'previous',
  Home: 'previous',
  ArrowDown: 'next',
  PageDown: 'next',
  End: 'next',
}
const ZOOM_STEPS: Record<string, 1 | -1> = { '+': 1, '=': 1, '-': -1 }
/** An app's control that selects. It has the focus once it was clicked, and no use for Escape. */
const TICK = '.vibe-content :is([type=checkbox],[role=checkbox],[aria-pressed])'
/** A page key leaves this share of the viewport in view, to keep one's bearings. */
const PAGE_OVERLAP = 0.125

export interface KeyboardParts {
  focus: Focus
  selection: GridSelection
  zoom: Zoom
  push(edge: Edge, isFresh: boolean): void
}

/** Returns what acts on a key. Enter mostly needs none: the focused tile is a button or a link. */
export function createKeyboard({ feed, scrollToIndex }: VibeContext, { engine }: Grid, parts: KeyboardParts) {
  const { focus, zoom, push } = parts
  const { model: selection, ids: selectedIds } = parts.selection

  /** The tile that a key leads to, -1 at an edge, or undefined for a key that does not move. */
  function targetOf(key: string, from: number, layout: Layout): number | undefined {
    if (key in ARROWS) return neighbourOf(layout, from, ARROWS[key]!)
    if (key === 'Home' || key === 'End') return key === 'Home' ? 0 : feed.length - 1
    if (key !== 'PageUp' && key !== 'PageDown') return undefined
    const { view } = engine.value!
    const padding = view.padding()
    const clearPx = view.heightPx - padding.topPx - padding.bottomPx
    const pagePx = Math.round((key === 'PageUp' ? -1 : 1) * clearPx * (1 - PAGE_OVERLAP))
    const { x, y, width, height } = layout.rectOf(from)
    // From a tile that was scrolled away, paging goes on from what is in view.
    const fromPx = Math.min(view.bottomPx, Math.max(view.topPx, y + height / 2))
    engine.value!.geometry.scroller.scrollBy(pagePx)
    return nearestTile(layout, x + width / 2, fromPx + pagePx)
  }

  function handle(event: KeyboardEvent, control: HTMLElement, layout: Layout): boolean {
    const { key, shiftKey, ctrlKey, metaKey, repeat } = event
    const from = focus.tabStopIndex.value
    const selected = selectedIds.value
    if ((ctrlKey || metaKey) && key !== 'Home' && key !== 'End') {
      if (!selected || key.toLowerCase() !== 'a') return false
      selection.selectAll()
    } else if (selected && key === ' ') selection[shiftKey ? 'extendTo' : 'toggle'](from)
    else if (control.matches('a[role=button]') && (key === 'Enter' || key === ' ')) control.click()
    else if (zoom.isEnabled.value && key in ZOOM_STEPS) zoom.step(ZOOM_STEPS[key]!)
    else {
      if (key in EDGES) push(EDGES[key]!, !repeat)
      const target = targetOf(key, from, layout)
      if (target === undefined) return false
      const index = target < 0 ? from : target
      scrollToIndex(index)
      if (selected && shiftKey) selection.extendTo(index, from)
      void focus.focus(index)
    }
    return true
  }

  function clearSelection(event: KeyboardEvent) {
    if (selection.isEmpty) return
    selection.clear()
    event.preventDefault()
    // Or a modal around the grid would close on the same press.
    event.stopPropagation()
  }

  return (event: KeyboardEvent) => {
    const control = event.target as HTMLElement
    // Keys pressed in slot content are the app's.
    const isOurs = control === event.currentTarget || control.matches('.vibe-tile-control')
    if (event.altKey || event.defaultPrevented) return
    if (event.key === 'Escape' && (isOurs || control.matches(TICK))) return clearSelection(event)
    if (!isOurs) return
    const layout = engine.value?.layout
    if (layout && feed.length > 0 && handle(event, control, layout)) event.preventDefault()
  }
}
