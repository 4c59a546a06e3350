import { nextTick, onMounted, watch } from 'vue'
import type { Feed } from '../feed/feed'
import { isUnloaded, itemId } from '../feed/item'
import type { VibeContext } from './context'

type Needs = Pick<VibeContext, 'settings' | 'status' | 'revision' | 'grid' | 'emit'>

/** Keeps the `activeId` prop and the feed in step. Returns what to call after the user has picked an item. */
export function useActiveId(feed: Feed, { settings, status, revision, grid, emit }: Needs): () => void {
  /** What the app believes. */
  let known = settings.activeId ?? null
  /** An id from the app that no item has yet. */
  let awaited = known

  /** Undefined on a placeholder or the loading slide, which are no news to the app. */
  function activeId(): string | null | undefined {
    const item = feed.rawItemAt(status.activeIndex)
    if (item) return isUnloaded(item) ? undefined : itemId(item)
    return status.phase === 'idle' && !feed.length ? null : undefined
  }

  function tell() {
    const id = activeId()
    if (awaited || id === undefined || id === known) return
    known = id
    emit('update:activeId', id)
  }

  function takeUp() {
    if (!awaited) return
    const index = activeId() === awaited ? status.activeIndex : feed.source.list.indexOfId(awaited)
    if (index < 0) return
    awaited = null
    if (index === status.activeIndex) return
    feed.setActiveIndex(index)
    // The grid takes an index that changes along with the items for the same tile, and would stay put.
    if (grid.value && status.surfaceMode === 'list')
      void nextTick(() => grid.value?.scrollToIndex(status.activeIndex))
  }

  takeUp()
  feed.subscribe(takeUp)
  watch(
    () => settings.activeId ?? null,
    (id) => {
      if (id === known) return
      known = id
      awaited = id
      takeUp()
    },
  )
  watch(() => [status.activeIndex, status.phase, revision.value], tell)
  onMounted(tell)

  return () => {
    // A jump to a section that has yet to load may be the app's way to the awaited item.
    if (activeId() !== undefined) awaited = null
    tell()
  }
}
