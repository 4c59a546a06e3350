import { watch, type Ref } from 'vue'
import type { Feed } from '../feed/feed'
import type { VibeContext } from './context'
import { readPosition } from './stored-position'
import type { SourceProp } from './use-source'

/** When `items` comes after the grid has mounted, takes the grid to where it was to start. */
export function useLateStart(
  feed: Feed,
  sourceProp: Readonly<Ref<SourceProp>>,
  { settings, status, grid }: VibeContext,
) {
  if (feed.length) return
  watch(
    () => status.itemCount > 0,
    () => {
      if (sourceProp.value !== 'items') return
      const position = readPosition(settings.initialState, feed.length)
      if (!status.activeIndex) feed.setActiveIndex(feed.source.initialIndex ?? 0)
      if (position) grid.value?.restorePosition(position)
      else if (status.activeIndex) grid.value?.scrollToIndex(status.activeIndex)
    },
    { once: true },
  )
}
