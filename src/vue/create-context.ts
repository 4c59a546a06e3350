import { computed, shallowRef, watch } from 'vue'
import { describeValue, warn } from '../feed/warn'
import type { VibeContext } from './context'
import { readPosition } from './stored-position'
import { useLazyTimeline } from './timeline/use-lazy-timeline'
import type { VibeAssetErrorEvent, VibeAssetLoadEvent, VibeProps } from './types'
import { useActiveModels } from './use-active-models'
import { useAppSlots } from './use-app-slots'
import { useAssetEvents } from './use-asset-events'
import { useDestination } from './use-destination'
import { useFeed } from './use-feed'
import { useItemUpdates } from './use-item-updates'
import { useItemsChange } from './use-items-change'
import { useLabels } from './use-labels'
import { useMediaQuery } from './use-media-query'
import { useSettings } from './use-settings'
import { useSurfaceMode } from './use-surface-mode'

/** Puts together what one `VibeLayout` shares with the components under it. Call it during setup. */
export function createContext(props: VibeProps, emit: VibeContext['emit']) {
  const settings = useSettings(props)
  const { surfaceMode, viewerForced, setSurfaceMode } = useSurfaceMode(props, settings, emit)
  const { feed, sourceProp, revision, status, paging } = useFeed(settings, surfaceMode, emit)
  const { trackItem, updateItems } = useItemUpdates(feed)
  const grid: VibeContext['grid'] = shallowRef(null)
  const destination = useDestination(feed, { settings, status, grid, paging })
  const tellActive = useActiveModels(feed, destination, { settings, status, revision, emit })
  const reducedMotion = useMediaQuery('(prefers-reduced-motion: reduce)')

  function setActiveIndex(index: number, staysPut = false) {
    destination.pick(index, staysPut ? null : 'reveal')
    tellActive()
  }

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
    updateItems,
    status,
    settings,
    labels: useLabels(settings),
    paging,
    viewerForced,
    sought: destination.sought,
    destination,
    motionless: computed(() => settings.deterministic || reducedMotion.value),
    initialPosition: feed.length ? readPosition(settings.initialState, feed.length) : null,
    grid,
    viewer: shallowRef(null),
    timeline: shallowRef(null),
    scrollToIndex(index, options = {}) {
      if (!Number.isFinite(index)) return warn(`scrollToIndex needs a number, not ${describeValue(index)}.`)
      destination.goToIndex(Math.trunc(index), options)
      tellActive()
    },
    scrollToSection(key) {
      if (sourceProp.value === 'sections') destination.goToSection(key)
      else warn('scrollToSection() needs the "sections" prop.')
    },
    slot: useAppSlots(),
    emit,
    setActiveIndex,
    openViewer(index) {
      setActiveIndex(index)
      setSurfaceMode('fullscreen')
    },
    closeViewer() {
      setSurfaceMode('list')
      destination.goToId(null)
    },
    reportAssetLoad: useAssetEvents<VibeAssetLoadEvent>((events) => emit('asset-loads', events)),
    reportAssetError: useAssetEvents<VibeAssetErrorEvent>((events) => emit('asset-errors', events)),
  }
  useItemsChange(feed, context)
  useLazyTimeline(feed, sourceProp, context)
  return { feed, context }
}
