import type { Ref } from 'vue'
import type { GridEngine } from '../../../render/grid-engine'
import { tileWidthFor } from '../../../render/layout/columns'
import type { VibeContext } from '../../context'
import { listenForZoom } from './gestures'

/** A key press changes the number of columns by this share, and by one at least. */
const KEY_STEP = 0.2

/** Has pinches and Ctrl+wheel change the column width until `signal` ends that. Returns a key's step. */
export function startZoom(
  { settings, emit }: VibeContext,
  engine: GridEngine,
  columnWidth: Ref<number>,
  scroller: HTMLElement,
  signal: AbortSignal,
) {
  /** Unrounded, so that the small steps of a pinch add up. */
  let exactWidthPx = 0
  const widthAt = (count: number) => tileWidthFor(count, engine.view.widthPx, Math.round(settings.gap))

  function zoomTo(widthPx: number) {
    exactWidthPx = Math.max(settings.minColumnWidth, Math.min(widthPx, widthAt(1)))
    if (Math.floor(exactWidthPx) === columnWidth.value) return
    columnWidth.value = Math.floor(exactWidthPx)
    emit('update:columnWidth', columnWidth.value)
  }

  /** Returns the part of the factor that the limits allowed. */
  function zoomBy(factor: number): number {
    const isOwn = Math.floor(exactWidthPx) === columnWidth.value
    const fromPx = Math.min(isOwn ? exactWidthPx : columnWidth.value, widthAt(1))
    zoomTo(fromPx * factor)
    return exactWidthPx / fromPx
  }

  listenForZoom(scroller, engine, zoomBy, signal)
  return (direction: 1 | -1) => {
    const gapPx = Math.round(settings.gap)
    // Not the layout's count, which is behind when several presses have waited for this code.
    const count = Math.floor((engine.view.widthPx - gapPx) / (columnWidth.value + gapPx)) || 1
    zoomTo(widthAt(Math.max(1, count - direction * Math.max(1, Math.round(count * KEY_STEP)))))
  }
}
