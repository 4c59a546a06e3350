import { computed, shallowRef, watch } from 'vue'
import type { VibeContext } from './context'
import { readPosition } from './stored-position'
import type { VibeAssetErrorEvent, VibeAssetLoadEvent, VibeProps } from './types'
import { useActiveIndex } from './use-active-index'
import { useAppSlots } from './use-app-slots'
import { useAssetEvents } from './use-asset-events'
import { useFeed } from './use-feed'
import { useLabels } from './use-labels'
import { useMediaQuery } from './use-media-query'
import { useSettings } from './use-settings'
import { useSurfaceMode } from './use-surface-mode'

/** Puts together what one `VibeLayout` shares with the components under it. Call it during setup. */
export function createContext(props: VibeProps, emit: VibeContext['emit']) {
  const settings = useSettings(props)
  const { surfaceMode, viewerForced, setSurfaceMode } = useSurfaceMode(props, settings, emit)
  const { feed, revision, status, paging, trackItem } = useFeed(settings, surfaceMode)
  const setActiveIndex = useActiveIndex(feed, status, settings, emit)
  const reducedMotion = useMediaQuery('(prefers-reduced-motion: reduce)')

  let hadItems = feed.length > 0
  watch(
    () => [status.itemCount, status.phase, status.hasNextPage],
    () => {
      hadItems ||= status.itemCount > 0
      if (!hadItems || status.itemCount || status.phase !== 'idle' || status.hasNextPage) return
      hadItems = false
      setSurfaceMode('list')
    },
  )

  const context: VibeContext = {
    root: shallowRef(null),
    feed,
    revision,
    trackItem,
    status,
    settings,
    labels: useLabels(settings),
    paging,
    viewerForced,
    motionless: computed(() => settings.deterministic || reducedMotion.value),
    initialPosition: readPosition(settings.initialState, feed.length),
    grid: shallowRef(null),
    viewer: shallowRef(null),
    slot: useAppSlots(),
    emit,
    setActiveIndex,
    openViewer(index) {
      setActiveIndex(index)
      setSurfaceMode('fullscreen')
    },
    closeViewer: () => setSurfaceMode('list'),
    reportAssetLoad: useAssetEvents<VibeAssetLoadEvent>((events) => emit('asset-loads', events)),
    reportAssetError: useAssetEvents<VibeAssetErrorEvent>((events) => emit('asset-errors', events)),
  }
  return { feed, context }
}
