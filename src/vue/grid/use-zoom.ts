import { computed, ref, watch, type Ref } from 'vue'
import { describeError, warn } from '../../feed/warn'
import { useVibe } from '../context'
import type { Grid } from './grid-context'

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

/** Fetches the code that zooms, once the grid is zoomable. */
export function useZoom({ engine }: Grid, columnWidth: Ref<number>, scroller: Ref<HTMLElement | undefined>) {
  const vibe = useVibe()
  const isEnabled = computed(() => vibe.settings.zoomable && vibe.settings.columns === undefined)
  let starting: Promise<((direction: 1 | -1) => void) | undefined> | undefined

  // Listeners that can cancel make scrolling wait for the main thread, so they exist only while zoomable.
  watch([engine, isEnabled], ([running, enabled], _, onCleanup) => {
    if (!running || !enabled) return
    const listening = new AbortController()
    const target = scroller.value!
    onCleanup(() => listening.abort())
    starting = import('./zoom/zoom').then(
      ({ startZoom }) => startZoom(vibe, running, columnWidth, target, listening.signal),
      (error) => void warn(`The zoom could not be loaded: ${describeError(error)}`),
    )
    running.waitFor(starting)
  })

  return { isEnabled, step: (direction: 1 | -1) => void starting?.then((step) => step?.(direction)) }
}

export type Zoom = ReturnType<typeof useZoom>
