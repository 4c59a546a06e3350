import {
  computed,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  onScopeDispose,
  ref,
  shallowRef,
  watch,
  type Ref,
} from 'vue'
import { GridEngine } from '../../render/grid-engine'
import type { GridOptions } from '../../render/grid-options'
import { ScrollHost } from '../../render/scroll/scroll-host'
import type { Tile } from '../../render/tiles/tile'
import { useVibe } from '../context'
import { holdForPrinting } from './embedding/printing'
import { watchViewport } from './embedding/viewport-watch'
import type { Grid } from './grid-context'

export type GridRefs = Record<
  'scroller' | 'header' | 'content' | 'plane' | 'pictures' | 'viewMark',
  Ref<HTMLElement | undefined>
>

interface Hooks {
  onScroll(): void
  beforeMeasure(): void
}

/** Gives the engine its elements and options, and ties its life to the component's. */
export function useEngine(refs: GridRefs, options: Readonly<Ref<GridOptions>>, hooks: Hooks) {
  const vibe = useVibe()
  const { feed, settings, status } = vibe
  const engine = shallowRef<GridEngine | null>(null)
  const tilesRevision = ref(0)
  const frameListeners = new Set<(engine: GridEngine) => void>()
  const isPutAway = ref(false)
  const isPaused = computed(() => isPutAway.value || status.surfaceMode === 'fullscreen')
  const life = new AbortController()
  let viewport: ReturnType<typeof watchViewport> | undefined

  const eventOf = ({ index }: Tile, url: string) =>
    ({ item: feed.itemAt(index)!, url, occurrenceKey: feed.keyAt(index), surface: 'grid' }) as const

  onMounted(() => {
    const content = refs.content.value!
    const host = new ScrollHost(content, options.value.isSimulated)
    const elements = { host, content, plane: refs.plane.value!, pictures: refs.pictures.value! }
    const started: GridEngine = new GridEngine(feed, elements, options.value, {
      onScroll: hooks.onScroll,
      onLoad: (tile, url) => vibe.reportAssetLoad(eventOf(tile, url)),
      onError(tile, url, { kind }) {
        tilesRevision.value++
        vibe.reportAssetError({ ...eventOf(tile, url), kind })
      },
      onFrame(tilesChanged) {
        if (tilesChanged) tilesRevision.value++
        viewport?.placeMark()
        for (const listener of frameListeners) listener(started)
      },
    })
    engine.value = started
    started.setActive(status.activeIndex)
    if (vibe.initialPosition) started.restorePosition(vibe.initialPosition)
    else if (status.activeIndex > 0) started.scrollToIndex(status.activeIndex, { align: 'center' })
    // Only the first grid starts there; one that follows a spell at phone size goes to the active item.
    vibe.initialPosition = null
    started.setPaused(isPaused.value)
    if (options.value.isSimulated) return started.measure()

    const { signal } = life
    const { beforeMeasure } = hooks
    viewport = watchViewport({ engine: started, host, refs, settings, beforeMeasure, signal })
    holdForPrinting(started, host, signal)
    host.window.addEventListener('online', () => started.retry(), { signal })
  })
  onBeforeUnmount(() => {
    life.abort()
    engine.value?.destroy()
  })

  function setPutAway(isAway: boolean) {
    isPutAway.value = isAway
    viewport?.review()
  }

  onDeactivated(() => setPutAway(true))
  onActivated(() => setPutAway(false))
  watch(isPaused, (paused) => engine.value?.setPaused(paused))
  watch(options, (changed) => engine.value?.configure(changed))
  watch(
    () => settings.scrollTarget,
    () => viewport?.review(),
    { flush: 'post' },
  )

  const onFrame: Grid['onFrame'] = (listener) => {
    const stop = () => void frameListeners.delete(listener)
    frameListeners.add(listener)
    onScopeDispose(stop, true)
    return stop
  }
  return { engine, tilesRevision, onFrame }
}
