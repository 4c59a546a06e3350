import {
  onBeforeUnmount,
  onMounted,
  ref,
  shallowReactive,
  shallowReadonly,
  toRaw,
  watch,
  type Ref,
} from 'vue'
import { Feed } from '../feed/feed'
import { warn } from '../feed/warn'
import type { Paging, Settings } from './context'
import type { VibeStatus, VibeSurfaceMode } from './types'

/** Ties a feed to the component's life, and mirrors its status reactively. */
export function useFeed(settings: Settings, surfaceMode: Readonly<Ref<VibeSurfaceMode>>) {
  const revision = ref(0)
  let changeCount = 0
  const feed: Feed = new Feed({
    settings,
    unwrap: toRaw,
    hasLoadingSlide: () => surfaceMode.value === 'fullscreen',
    onUpdate(change) {
      // Writes only: a read would subscribe whichever of the app's effects gave the command.
      if (change) revision.value = ++changeCount
      Object.assign(status, feed.status)
    },
  })
  const status = shallowReactive<VibeStatus>({
    ...feed.status,
    surfaceMode: surfaceMode.value,
    nextBoundaryLoadProgress: 0,
    previousBoundaryLoadProgress: 0,
  })
  if (!settings.resolve && !settings.initialState) warn('Nothing to show: give "resolve" or "initialState".')

  const paging: Paging = {
    approach: (edge) => feed.paging.approach(edge),
    insist: (edge) => feed.paging.insist(edge),
    retry: () => void feed.paging.retry(),
    setProgress(edge, progress) {
      status[`${edge}BoundaryLoadProgress`] = Math.min(1, Math.max(0, progress || 0))
      if (progress < 1) feed.paging.resume(edge)
    },
  }

  watch(
    surfaceMode,
    (mode) => {
      status.surfaceMode = mode
      // The grid has no loading slide to rest on.
      feed.setActiveIndex(status.activeIndex)
    },
    { flush: 'sync' },
  )
  // A feed that removals emptied has no edge left for a surface to approach.
  watch(
    () => !status.itemCount && status.hasNextPage && status.phase === 'idle' && !status.pageLoadingLocked,
    (starved) => starved && paging.approach('next'),
    { immediate: true },
  )
  watch(
    () => !settings.resolve,
    () => feed.paging.start(),
  )
  onMounted(() => void feed.paging.start())
  onBeforeUnmount(() => feed.paging.close())

  const trackItem = () => void revision.value

  return { feed, revision, trackItem, status: shallowReadonly(status), paging }
}
