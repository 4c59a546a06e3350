import { computed, ref, watch, type Ref } from 'vue'
import { tileWidthFor } from '../../render/layout/columns'
import { useVibe } from '../context'
import type { Grid } from './grid-context'

const SMALLEST_TILE_PX = 32
/** A key press changes the number of columns by this share, and by one at least. */
const KEY_STEP = 0.2
const WHEEL_PX_PER_DOUBLING = 100
/** A notch of a mouse wheel reports far more than a step of a trackpad pinch. */
const LARGEST_WHEEL_STEP_PX = 40

/** The column width in force: the prop's, until a zoom changes it, with or without `v-model`. */
export function useColumnWidth(): Ref<number> {
  const { settings } = useVibe()
  const columnWidth = ref(settings.columnWidth)
  watch(
    () => settings.columnWidth,
    (widthPx) => (columnWidth.value = widthPx),
  )
  return columnWidth
}

/** Pinch, Ctrl+wheel and key steps. */
export function useZoom({ engine }: Grid, columnWidth: Ref<number>) {
  const { settings, emit } = useVibe()
  const isEnabled = computed(() => settings.zoomable && settings.columns === undefined)
  /** Unrounded, so that the small steps of a pinch add up. */
  let exactWidthPx = 0
  let spreadPx = 0
  let lastWheel: WheelEvent | undefined

  function zoomTo(widthPx: number) {
    const geometry = engine.value?.geometry
    if (!geometry) return
    exactWidthPx = Math.max(
      SMALLEST_TILE_PX,
      Math.min(widthPx, tileWidthFor(1, geometry.widthPx, settings.gap)),
    )
    if (Math.floor(exactWidthPx) === columnWidth.value) return
    emit('update:columnWidth', (columnWidth.value = Math.floor(exactWidthPx)))
  }

  function zoomBy(factor: number) {
    const isOwn = Math.floor(exactWidthPx) === columnWidth.value
    zoomTo((isOwn ? exactWidthPx : columnWidth.value) * factor)
  }

  function step(direction: 1 | -1) {
    const { layout, widthPx = 0 } = engine.value?.geometry ?? {}
    if (!layout) return
    const { count, gapPx } = layout.columns
    const nextCount = Math.max(1, count - direction * Math.max(1, Math.round(count * KEY_STEP)))
    zoomTo(tileWidthFor(nextCount, widthPx, gapPx))
  }

  function pinch(event: TouchEvent) {
    const [a, b] = event.touches
    const beforePx = event.type === 'touchmove' ? spreadPx : 0
    spreadPx = a && b ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : 0
    if (!a || !b) return
    if (event.cancelable) event.preventDefault()
    if (beforePx > 0) zoomBy(spreadPx / beforePx)
    else engine.value?.geometry.holdPoint((a.clientX + b.clientX) / 2, (a.clientY + b.clientY) / 2)
  }

  function wheel(event: WheelEvent) {
    const { ctrlKey, clientX, clientY, deltaY, deltaMode } = event
    // The first step picks the tile: after it, another column may be under the pointer.
    const isSameZoom = lastWheel?.ctrlKey && lastWheel.clientX === clientX && lastWheel.clientY === clientY
    lastWheel = event
    if (!ctrlKey) return
    event.preventDefault()
    if (!isSameZoom) engine.value?.geometry.holdPoint(clientX, clientY)
    const deltaPx = Math.min(LARGEST_WHEEL_STEP_PX, Math.abs(deltaY) * (deltaMode ? 16 : 1))
    zoomBy(2 ** ((-Math.sign(deltaY) * deltaPx) / WHEEL_PX_PER_DOUBLING))
  }

  /** Listeners that can cancel make scrolling wait for the main thread, so they exist only while zoomable. */
  function listenOn(element: Ref<HTMLElement | null>) {
    watch([element, isEnabled], ([target, enabled], _, onCleanup) => {
      if (!target || !enabled) return
      const listening = new AbortController()
      const options = { passive: false, signal: listening.signal }
      target.addEventListener('wheel', wheel, options)
      target.addEventListener('touchstart', pinch, options)
      target.addEventListener('touchmove', pinch, options)
      onCleanup(() => listening.abort())
    })
  }

  return { isEnabled, step, listenOn }
}

export type Zoom = ReturnType<typeof useZoom>
