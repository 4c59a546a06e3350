import { computed, ref, watch, type Ref } from 'vue'
import { tileWidthFor } from '../../../render/layout/columns'
import { LazyFeature } from '../../../render/lazy-feature'
import { useVibe } from '../../context'
import { useLazyFeature } from '../../use-lazy-feature'
import type { Grid } from '../grid-context'

/** A key press changes the number of columns by this share, and by one at least. */
const KEY_STEP = 0.2

const gestureCode = new LazyFeature('Zooming by gesture', () => import('./gestures'))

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

/** Has pinches, Ctrl+wheel and keys change the column width. */
export function useZoom({ engine }: Grid, columnWidth: Ref<number>, scroller: Ref<HTMLElement | undefined>) {
  const { settings, emit } = useVibe()
  const isEnabled = computed(() => settings.zoomable && settings.columns === undefined)
  const gestures = useLazyFeature(gestureCode, () => isEnabled.value)
  /** Unrounded, so that the small steps of a pinch add up. */
  let exactWidthPx = 0
  const widthAt = (count: number) => tileWidthFor(count, engine.value!.view.widthPx, Math.round(settings.gap))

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
    const { count } = engine.value!.layout!.columns
    zoomTo(widthAt(Math.max(1, count - direction * Math.max(1, Math.round(count * KEY_STEP)))))
  }

  // Listeners that can cancel make scrolling wait for the main thread, so they exist only while zoomable.
  watch([engine, isEnabled, () => gestures.code], ([running, enabled, code], _, onCleanup) => {
    if (!running || !enabled || !code) return
    const listening = new AbortController()
    onCleanup(() => listening.abort())
    code.listenForZoom(scroller.value!, running, zoomBy, listening.signal)
  })

  return { isEnabled, step }
}

export type Zoom = ReturnType<typeof useZoom>
