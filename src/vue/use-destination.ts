import { computed, shallowRef, watch } from 'vue'
import type { Feed } from '../feed/feed'
import { isUnloaded, itemId } from '../feed/item'
import { describeValue, warn } from '../feed/warn'
import type { VibeScrollOptions } from '../render/types'
import type { VibeContext } from './context'
import { readPosition } from './stored-position'

/** For a link to one item, the viewer asks for further pages until so many items have loaded. */
const MOST_SEARCHED = 1000

type Needs = Pick<VibeContext, 'settings' | 'status' | 'grid' | 'paging'>

/** How the grid is to show the active item. `reveal` centres it only if it is out of sight. */
type Showing = VibeScrollOptions | 'reveal' | 'saved'

/**
 * The one place that remembers where the user is to go, until there are items and a grid to go there with.
 *
 * - At the start, `activeId` comes before `activeIndex`, and that before a snapshot.
 * - Later, the latest request wins. But an id that no item has yet outlasts a jump to a section, which is the
 *   app's way to that item, and so does one that has just been found in that section.
 * - Once there, the tile keeps its alignment while sections load and sizes become known.
 * - Whatever the user does ends it all.
 */
export function useDestination(feed: Feed, { settings, status, grid, paging }: Needs) {
  const id = shallowRef(settings.activeId || null)
  /** Gives the index to make active, or -1. */
  let findIndex: (() => number) | null = null
  /** Set when that names a place in a section, which may be another item once the section has loaded. */
  let isInSection = false
  let showing: Showing | null = null
  let isReached = false
  /** The item that `id` last led to, while a jump to its section may still follow. */
  let namedSerial = -1
  let hasJumpedForId = false
  let activeId: string | null = null

  const isPlaceholder = (index = -1) => isUnloaded(feed.rawItemAt(index))
  const savedIndex = () => feed.source.savedPlace?.().activeIndex ?? feed.source.initialIndex ?? -1

  function aim(how: Showing | null) {
    showing = how
    isReached = false
  }

  /** Makes the item active, if it is there by now. */
  function find() {
    if (feed.length === 0) return
    const index = findIndex?.() ?? -1
    if (index >= 0) feed.setActiveIndex(index)
    if (!isInSection || !feed.outline?.findLast(({ start }) => start <= index)?.isDue) findIndex = null

    const namedIndex = id.value === null ? -1 : feed.source.list.indexOfId(id.value)
    if (namedIndex >= 0) {
      const isElsewhere = namedIndex !== status.activeIndex
      id.value = null
      findIndex = null
      feed.setActiveIndex(namedIndex)
      namedSerial = hasJumpedForId ? -1 : feed.activeSerial
      if (isElsewhere || !showing) aim('reveal')
    }
  }

  /** Call when tiles have moved. */
  function show() {
    const surface = grid.value
    // The grid under the viewer always has the open item in sight.
    const how = showing ?? (status.surfaceMode === 'fullscreen' ? 'reveal' : null)
    if (!how || !surface?.isReady()) return
    const index = Math.min(status.activeIndex, feed.length - 1)
    const isRepeat = isReached && showing !== null
    // Showing may move tiles, which leads back here.
    showing = null
    isReached = true
    if (how === 'saved') {
      const position = feed.source.savedPlace?.().position ?? readPosition(settings.initialState, feed.length)
      if (position) surface.restorePosition(position)
      else if (index > 0) surface.scrollToIndex(index, { align: 'center' }, isRepeat)
      // An id that turns out to name the saved active item is no reason to leave the saved position.
      if (isPlaceholder(position?.index ?? index) || (id.value !== null && isPlaceholder(index)))
        showing = how
    } else {
      const options = how === 'reveal' ? revealing(index) : how
      if (options) surface.scrollToIndex(index, options, isRepeat)
      showing = options
    }
  }

  /** Under the viewer, a tile that shows at all is where the picture will fly back to. */
  function revealing(index: number): VibeScrollOptions | null {
    if (!grid.value!.isInSight(index)) return { align: 'center' }
    return status.surfaceMode === 'list' ? { align: 'auto' } : null
  }

  function go(index: () => number, how: Showing | null, inSection = false) {
    grid.value?.catchUp()
    findIndex = index
    isInSection = inSection
    namedSerial = -1
    aim(how)
    find()
    show()
  }

  /** What the user has chosen. In the viewer that may be the loading slide, past the last item. */
  function pick(index: number, how: Showing | null) {
    id.value = null
    if (feed.length > 0) go(() => Math.max(0, index), how)
  }

  function goToIndex(index: number, how: Showing) {
    if (feed.length > 0 && !isPlaceholder(index)) id.value = null
    go(() => Math.max(0, Math.min(index, feed.length - 1)), how)
  }

  function indexOfSection(key: string): number {
    const index = feed.source.indexOfSection?.(String(key)) ?? -1
    if (index < 0)
      warn(`scrollToSection: there is no section ${describeValue(key)}. Give a key from "sections".`)
    return index
  }

  function goToSection(key: string) {
    hasJumpedForId = id.value !== null
    const section = feed.outline?.find((other) => other.key === String(key))
    const offset = status.activeIndex - (section?.start ?? NaN)
    const holdsNamed = namedSerial === feed.activeSerial && offset >= 0 && offset < section!.length
    if (holdsNamed) go(() => -1, 'reveal')
    else if (feed.length === 0 || indexOfSection(key) >= 0)
      go(() => indexOfSection(key), { align: 'start' }, true)
  }

  const { activeIndex: startIndex } = settings
  // An app's ref starts at 0, which says nothing against a snapshot that is still to come.
  const hasStartIndex = startIndex !== undefined && (startIndex > 0 || feed.length > 0)
  findIndex = hasStartIndex ? () => Math.min(startIndex, feed.length - 1) : savedIndex
  isInSection = !hasStartIndex
  // The first page of `resolve` is not the list that an empty snapshot was taken of.
  if (feed.length > 0 || !settings.resolve || startIndex) aim('saved')
  find()

  feed.subscribe((change) => {
    const isLoad = feed.outline !== null && change.kind === 'edited'
    if (isReached && !isLoad) aim(null)
    const formerId = activeId
    // `items` is undefined for as long as the app loads them again.
    if (change.kind === 'reset' && formerId !== null && feed.source.sync && !findIndex) {
      findIndex = () => feed.source.list.indexOfId(formerId)
      aim('reveal')
    }
    find()
  })
  watch(
    () => [status.activeIndex, status.itemsRevision, status.surfaceMode],
    () => {
      const item = feed.rawItemAt(status.activeIndex)
      const isAtStart = status.activeIndex === 0 && status.surfaceMode === 'list'
      activeId = item && !isAtStart ? itemId(item) : null
    },
    { immediate: true },
  )
  watch(
    grid,
    () => {
      if (!showing || isReached) aim(status.activeIndex > 0 ? { align: 'center' } : null)
      show()
    },
    { flush: 'sync' },
  )

  const canSearch = () =>
    id.value !== null &&
    status.hasNextPage &&
    status.phase !== 'failed' &&
    !status.pageLoadingLocked &&
    status.fillLoadedCount < MOST_SEARCHED
  watch(
    () => [canSearch(), status.surfaceMode, status.phase, status.fillLoadedCount],
    () => canSearch() && status.surfaceMode === 'fullscreen' && paging.approach('next'),
    { immediate: true },
  )

  return {
    awaitsItems: () => findIndex !== null && feed.length === 0,
    sought: computed(() => {
      if (id.value === null) return null
      return status.loadState === 'loading' || canSearch() ? 'loading' : 'missing'
    }),
    pick,
    goToIndex,
    goToSection,
    goToId(wanted: string | null) {
      id.value = wanted
      hasJumpedForId = false
      grid.value?.catchUp()
      find()
      show()
    },
    show,
    /** The user has taken over. */
    leave() {
      if (!isReached) return
      namedSerial = -1
      findIndex = null
      aim(null)
    },
  }
}

export type Destination = ReturnType<typeof useDestination>
