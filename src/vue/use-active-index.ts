import { onMounted, watch } from 'vue'
import type { Feed } from '../feed/feed'
import type { Settings, VibeContext } from './context'
import type { VibeStatus } from './types'

/** Keeps the `activeIndex` prop and the feed in step. The feed leads, so the active item stays active. */
export function useActiveIndex(
  feed: Feed,
  status: VibeStatus,
  settings: Settings,
  emit: VibeContext['emit'],
) {
  /** What the app believes. */
  let known = settings.activeIndex ?? status.activeIndex
  /** A prop that came before there were items to apply it to. */
  let waiting: number | undefined

  function tell() {
    if (waiting !== undefined || known === status.activeIndex) return
    known = status.activeIndex
    emit('update:activeIndex', known)
  }

  function apply(index = waiting) {
    if (index === undefined) return
    waiting = feed.length ? undefined : index
    if (index !== status.activeIndex) feed.setActiveIndex(Math.min(index, feed.length - 1))
  }

  apply(settings.activeIndex)
  feed.subscribe(() => apply())
  watch(
    () => settings.activeIndex,
    (index) => {
      // An echo of what was emitted may be stale by now: pages can arrive in between.
      if (index === undefined || index === known) return
      known = index
      apply(index)
      tell()
    },
  )
  watch(() => [status.activeIndex, status.itemCount], tell)
  onMounted(tell)

  return (index: number) => {
    feed.setActiveIndex(index)
    tell()
  }
}
