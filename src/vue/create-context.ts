import { computed, shallowRef, watch } from 'vue'
import type { VibeContext } from './context'
import { readPosition } from './stored-position'
import { useLazyTimeline } from './timeline/use-lazy-timeline'
import type { VibeAssetErrorEvent, VibeAssetLoadEvent, VibeProps } from './types'
import { useActiveId } from './use-active-id'
import { useActiveIndex } from './use-active-index'
import { useAppSlots } from './use-app-slots'
import { useAssetEvents } from './use-asset-events'
import { useFeed } from './use-feed'
import { useItemUpdates } from './use-item-updates'
import { useItemsChange } from './use-items-change'
import { useLabels } from './use-labels'
import { useLateStart } from './use-late-start'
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
  const pickIndex = useActiveIndex(feed, status, settings, emit)
  const notePick = useActiveId(feed, { settings, status, revision, grid, emit })
  const reducedMotion = useMediaQuery('(prefers-reduced-motion: reduce)')

  function setActiveIndex(index: number) {
    pickIndex(index)
    notePick()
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
    sought: shallowRef(null),
    motionless: computed(() => settings.deterministic || reducedMotion.value),
    initialPosition: feed.length ? readPosition(settings.initialState, feed.length) : null,
    grid,
    viewer: shallowRef(null),
    timeline: shallowRef(null),
    scrollToSection: (key) => scrollToSection(key),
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
  useItemsChange(feed, context)
  useLateStart(feed, sourceProp, context)
  const scrollToSection = useLazyTimeline(feed, sourceProp, context)
  return { feed, context }
}
