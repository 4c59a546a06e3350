import {
  computed,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  ref,
  shallowRef,
  watch,
  type Ref,
} from 'vue'
import { GridEngine } from '../../render/grid-engine'
import type { GridOptions } from '../../render/grid-options'
import { elementHost, windowHost } from '../../render/scroll/scroll-host'
import type { Tile } from '../../render/tiles/tile'
import type { GridPosition } from '../../render/types'
import { useVibe } from '../context'
import { checkSetUp } from './set-up-check'
import { useSurroundings } from './use-surroundings'

export type GridRefs = Record<
  'scroller' | 'header' | 'content' | 'plane' | 'pictures' | 'probe',
  Ref<HTMLElement | null>
>

/** Gives the engine its elements and options, and ties its life to the component's. */
export function useEngine(refs: GridRefs, columnWidth: Ref<number>, onScroll: () => void) {
  const vibe = useVibe()
  const { feed, settings, status } = vibe
  const { surroundings, read } = useSurroundings(refs.probe)
  const engine = shallowRef<GridEngine | null>(null)
  const tilesRevision = ref(0)
  const frameListeners: ((engine: GridEngine) => void)[] = []
  const isPutAway = ref(false)
  const isPaused = computed(() => isPutAway.value || status.surfaceMode === 'fullscreen')
  let stopListening = () => {}

  const options = computed<GridOptions>(() => ({
    renderer: settings.renderer,
    canvasBackend: settings.canvasBackend,
    columnWidth: columnWidth.value,
    columns: settings.columns,
    gap: settings.gap,
    tileRadius: settings.tileRadius,
    captionHeight: settings.captionHeight,
    sectionOf: settings.sectionOf,
    naturalSize: settings.naturalSize,
    textureBudgetMb: settings.textureBudgetMb,
    previewUrl: settings.previewUrl,
    assetRequest: settings.assetRequest,
    assetAttempts: settings.assetAttempts,
    deterministic: settings.deterministic,
    motionless: vibe.motionless.value,
    rtl: surroundings.rtl,
    pixelRatio: Math.min(surroundings.screenRatio, settings.maxPixelRatio),
    sectionHeightPx: surroundings.sectionHeightPx,
    tileColor: surroundings.tileColor,
  }))

  const eventOf = ({ item, index }: Tile, url: string) =>
    ({ item, url, occurrenceKey: feed.keyAt(index), surface: 'grid' }) as const

  function start(position: GridPosition | null) {
    const [scroller, content] = [refs.scroller.value!, refs.content.value!]
    const host = settings.scrollTarget === 'window' ? windowHost(content) : elementHost(scroller, content)
    const elements = { host, content, plane: refs.plane.value!, pictures: refs.pictures.value! }
    const started: GridEngine = new GridEngine(feed, elements, options.value, {
      onScroll,
      onLoad: (tile, url) => vibe.reportAssetLoad(eventOf(tile, url)),
      onError(tile, url, { kind }) {
        tilesRevision.value++
        vibe.reportAssetError({ ...eventOf(tile, url), kind })
      },
      onFrame(tilesChanged) {
        if (tilesChanged) tilesRevision.value++
        for (const listener of frameListeners) listener(started)
      },
    })
    engine.value = started
    started.geometry.setActive(status.activeIndex)
    if (position) started.geometry.restorePosition(position)
    else if (status.activeIndex > 0) started.geometry.scrollToIndex(status.activeIndex, { align: 'center' })
    started.setPaused(isPaused.value)
    started.geometry.measure()

    const listening = new AbortController()
    const observer = new ResizeObserver(measure)
    observer.observe(refs.header.value!)
    if (settings.scrollTarget === 'window') addEventListener('resize', measure, listening)
    else observer.observe(scroller)
    addEventListener('online', () => started.retry(), listening)
    const cancelCheck = checkSetUp(scroller, content, started.geometry.scroller)
    stopListening = () => {
      listening.abort()
      observer.disconnect()
      cancelCheck()
    }
  }

  function stop() {
    stopListening()
    engine.value?.destroy()
  }

  function measure() {
    read()
    engine.value?.geometry.measure()
  }

  onMounted(() => {
    // Only the first grid starts there; one that follows a spell at phone size goes to the active item.
    start(vibe.initialPosition)
    vibe.initialPosition = null
  })
  onBeforeUnmount(stop)
  onDeactivated(() => {
    isPutAway.value = true
    measure()
  })
  onActivated(() => {
    isPutAway.value = false
    measure()
  })
  watch(isPaused, (paused) => engine.value?.setPaused(paused))
  watch(options, (changed) => engine.value?.configure(changed))
  watch(
    () => settings.scrollTarget,
    () => {
      const position = engine.value?.geometry.savePosition() ?? null
      stop()
      start(position)
    },
    { flush: 'post' },
  )

  return {
    engine,
    tilesRevision,
    onFrame: (listener: (engine: GridEngine) => void) => void frameListeners.push(listener),
    readSurroundings: read,
  }
}
