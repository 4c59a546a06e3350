import { onMounted, watch } from 'vue'
import type { Feed } from '../feed/feed'
import { isUnloaded, itemId } from '../feed/item'
import type { VibeContext } from './context'
import type { Destination } from './use-destination'

type Needs = Pick<VibeContext, 'settings' | 'status' | 'revision' | 'emit'>

/** Keeps the props `activeIndex` and `activeId` in step with the feed. Returns what tells the app at once. */
export function useActiveModels(
  feed: Feed,
  destination: Destination,
  { settings, status, revision, emit }: Needs,
) {
  /** What the app believes. An echo of that is no request: pages can arrive in between. */
  const known = { index: settings.activeIndex ?? status.activeIndex, id: settings.activeId ?? null }

  /** Undefined on a placeholder or the loading slide, which are no news to the app. */
  function activeId(): string | null | undefined {
    const item = feed.rawItemAt(status.activeIndex)
    if (item) return isUnloaded(item) ? undefined : itemId(item)
    return status.phase === 'idle' && !feed.length ? null : undefined
  }

  function tell() {
    if (known.index !== status.activeIndex && !destination.awaitsItems()) {
      known.index = status.activeIndex
      emit('update:activeIndex', known.index)
    }
    const id = activeId()
    if (id === undefined || id === known.id || destination.sought.value) return
    known.id = id
    emit('update:activeId', id)
  }

  // One watcher, so that what the app has just asked for is taken before it is told anything.
  watch(
    () =>
      [
        settings.activeIndex,
        settings.activeId ?? null,
        status.activeIndex,
        status.phase,
        revision.value,
        destination.sought.value,
      ] as const,
    ([index, id], [formerIndex, formerId]) => {
      if (index !== undefined && index !== formerIndex && index !== known.index) {
        known.index = index
        destination.goToIndex(index, 'reveal')
      }
      if (id !== formerId && id !== known.id) {
        known.id = id
        destination.goToId(id || null)
      }
      tell()
    },
  )
  onMounted(tell)
  return tell
}
