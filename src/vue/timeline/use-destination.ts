import { watch } from 'vue'
import type { Feed } from '../../feed/feed'
import { indexOfBookmark } from '../../feed/sources/sections/bookmark'
import type { SectionSource } from '../../feed/sources/sections/section-source'
import { describeValue, warn } from '../../feed/warn'
import type { VibeContext } from '../context'

/** Takes the user to the section the app names, else to where a snapshot was taken, else to the active item. */
export function useDestination(feed: Feed, source: SectionSource, context: VibeContext) {
  const { status, revision, grid } = context
  const { list } = source
  let { stored } = source
  /** Named before there was an outline. */
  let awaitedKey: string | null = null
  /** The active occurrence after the last restore; another one means that the user has moved on. */
  let restoredSerial = -1
  let wasEmpty = true

  function scrollToSection(key: string) {
    stored = null
    awaitedKey = list.length ? null : key
    if (!list.length) return
    const index = indexOfBookmark(list, { key: String(key), offset: 0 })
    if (index < 0) return warn(`scrollToSection: there is no section ${describeValue(key)}.`)
    grid.value?.scrollToIndex(index, { align: 'start' })
    context.setActiveIndex(index)
  }

  /** Placeholders are not where their items will be, so this runs again until those have loaded. */
  function restore() {
    if (restoredSerial >= 0 && restoredSerial !== feed.serialAt(status.activeIndex)) stored = null
    if (!stored || !list.length) return
    const { active, top } = stored
    const activeIndex = active ? indexOfBookmark(list, active) : -1
    const topIndex = top ? indexOfBookmark(list, top) : -1
    if (activeIndex >= 0) feed.setActiveIndex(activeIndex)
    if (top && topIndex >= 0) grid.value?.restorePosition({ index: topIndex, offsetPx: top.offsetPx })
    else if (activeIndex >= 0) grid.value?.scrollToIndex(activeIndex, { align: 'center' })
    restoredSerial = feed.serialAt(status.activeIndex)
    if ([activeIndex, topIndex].every((index) => list.sectionAt(index)?.isLoaded ?? true)) stored = null
  }

  watch(revision, restore)

  return {
    scrollToSection,
    /** Call when the outline has changed. */
    arrive() {
      if (awaitedKey !== null) scrollToSection(awaitedKey)
      else if (stored) restore()
      else if (wasEmpty && status.activeIndex)
        grid.value?.scrollToIndex(status.activeIndex, { align: 'center' })
      wasEmpty = !list.length
    },
  }
}
