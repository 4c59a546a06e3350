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
import { GridEngine, type GridElements, type GridListener } from '../../render/grid-engine'
import type { GridOptions } from '../../render/grid-options'
import { otherLayouts } from '../../render/layout/lazy-layouts'
import type { Tile } from '../../render/tiles/tile'
import { useVibe } from '../context'
import { useLazyFeature } from '../use-lazy-feature'
import type { Grid } from './grid-context'

type Hooks = Pick<GridListener, 'onScroll' | 'beforeMeasure'>

/** Gives the engine its elements and options, and ties its life to the component's. */
export function useEngine(elements: () => GridElements, options: Readonly<Ref<GridOptions>>, hooks: Hooks) {
  const vibe = useVibe()
  const { feed, settings, status } = vibe
  const engine = shallowRef<GridEngine | null>(null)
  const tilesRevision = ref(0)
  const frameListeners = new Set<(engine: GridEngine) => void>()
  const isPutAway = ref(false)
  const isPaused = computed(() => isPutAway.value || status.surfaceMode === 'fullscreen')

  const eventOf = ({ index }: Tile, url: string) =>
    ({ item: feed.itemAt(index)!, url, occurrenceKey: feed.keyAt(index), surface: 'grid' }) as const

  onMounted(() => {
    const started: GridEngine = new GridEngine(feed, elements(), options.value, {
      ...hooks,
      onInput: vibe.destination.leave,
      onLayout: vibe.destination.show,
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
    started.setPaused(isPaused.value)
    follow()
  })
  onBeforeUnmount(() => engine.value?.destroy())

  const follow = () => engine.value?.follow(settings.scrollTarget)

  function setPutAway(isAway: boolean) {
    isPutAway.value = isAway
    follow()
  }

  onDeactivated(() => setPutAway(true))
  onActivated(() => setPutAway(false))
  watch(isPaused, (paused) => engine.value?.setPaused(paused))
  watch(options, (changed) => engine.value?.configure(changed))
  const layouts = useLazyFeature(otherLayouts, () => settings.layout !== 'masonry')
  watch(() => [layouts.code, layouts.failure], follow)
  // The styles that go with the target have to be in place first.
  watch(() => settings.scrollTarget, follow, { flush: 'post' })

  const onFrame: Grid['onFrame'] = (listener) => {
    const stop = () => void frameListeners.delete(listener)
    frameListeners.add(listener)
    onScopeDispose(stop, true)
    return stop
  }
  return { engine, tilesRevision, onFrame }
}
