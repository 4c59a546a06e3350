import { computed, ref, watch, type Ref } from 'vue'
import { tileWidthFor } from '../../render/layout/columns'
import { useVibe } from '../context'
import type { Grid } from './grid-context'
import { listenForZoom } from './zoom-gestures'

/** A key press changes the number of columns by this share, and by one at least. */
const KEY_STEP = 0.2

/** The column width in force: the prop's, until a zoom changes it, with or without `v-model`. */
export function useColumnWidth(): Ref<number> {
  const { settings } = useVibe()
  const columnWidth = ref(settings.columnWidth)
  watch(
    () => settings.columnWidth,
    (widthPx) => {
      columnWidth.value = widthPx
    },
  )
  return columnWidth
}

/** Changes the column width by keys, pinches and Ctrl+wheel. */
export function useZoom({ engine }: Grid, columnWidth: Ref<number>, scroller: Ref<HTMLElement | undefined>) {
  const { settings, emit } = useVibe()
  const isEnabled = computed(() => settings.zoomable && settings.columns === undefined)
  /** Unrounded, so that the small steps of a pinch add up. */
  let exactWidthPx = 0

  function widthAt(count: number): number {
    const { rowWidthPx, gapPx } = engine.value!.layout!.columns
    return tileWidthFor(count, rowWidthPx + 2 * gapPx, gapPx)
  }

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

  function step(direction: 1 | -1) {
    const count = engine.value?.layout?.columns.count
    if (count) zoomTo(widthAt(Math.max(1, count - direction * Math.max(1, Math.round(count * KEY_STEP)))))
  }

  // Listeners that can cancel make scrolling wait for the main thread, so they exist only while zoomable.
  watch([engine, isEnabled], ([running, enabled], _, onCleanup) => {
    if (running && enabled) onCleanup(listenForZoom(scroller.value!, running, zoomBy))
  })

  return { isEnabled, step }
}

export type Zoom = ReturnType<typeof useZoom>
