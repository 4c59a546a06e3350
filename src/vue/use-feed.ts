import { onMounted, ref, shallowReactive, shallowReadonly, watch, type Ref } from 'vue'
import { Feed } from '../feed/feed'
import type { Paging, Settings, VibeContext } from './context'
import type { VibeStatus, VibeSurfaceMode } from './types'
import { sourceFor, useSource, useSourceProp } from './use-source'
import { vueProxies } from './vue-proxies'

/** Makes the component's feed, and mirrors its status reactively. */
export function useFeed(
  settings: Settings,
  surfaceMode: Readonly<Ref<VibeSurfaceMode>>,
  emit: VibeContext['emit'],
) {
  const sourceProp = useSourceProp(settings)
  const revision = ref(0)
  // Not read from the ref in the feed, and nothing else is read in `onUpdate`: that would subscribe
  // whichever of the app's effects gave the command.
  let isViewing = surfaceMode.value === 'fullscreen'
  const feed: Feed = new Feed({
    settings,
    createSource: sourceFor(sourceProp.value, emit),
    proxies: vueProxies,
    isViewing: () => isViewing,
    onUpdate(change) {
      const current = feed.status
      if (change) revision.value = current.itemsRevision
      Object.assign(status, current)
    },
  })
  const status = shallowReactive<VibeStatus>({
    ...feed.status,
    surfaceMode: surfaceMode.value,
    nextBoundaryLoadProgress: 0,
    previousBoundaryLoadProgress: 0,
  })
  useSource(feed, sourceProp, settings, emit)

  const paging: Paging = {
    approach: (edge) => feed.source.approach?.(edge),
    insist: (edge) => feed.source.insist?.(edge),
    retry: () => void feed.source.retry?.(),
    setProgress(edge, progress) {
      status[`${edge}BoundaryLoadProgress`] = Math.min(1, Math.max(0, progress || 0))
      if (progress < 1) feed.source.resume?.(edge)
    },
  }

  watch(
    surfaceMode,
    (mode) => {
      isViewing = mode === 'fullscreen'
      // The grid has no loading slide to rest on.
      feed.setActiveIndex(status.activeIndex)
      Object.assign(status, feed.status, { surfaceMode: mode })
    },
    { flush: 'sync' },
  )

  /** An empty feed has no edge for a surface to approach. */
  function refillIfEmpty() {
    if (!status.itemCount && status.hasNextPage) paging.approach('next')
  }
  watch(
    () => [
      status.itemCount,
      status.fillLoadedCount,
      status.hasNextPage,
      status.phase,
      status.pageLoadingLocked,
    ],
    refillIfEmpty,
  )
  onMounted(refillIfEmpty)

  return { feed, sourceProp, revision, status: shallowReadonly(status), paging }
}
