import { shallowReactive, toRaw } from 'vue'
import type { Feed } from '../feed/feed'
import { itemId } from '../feed/item'
import type { VibeViewerItem } from '../feed/types'

/** Renders an item's slots again after `updateItems`, even when it is the same object, changed in place. */
export function useItemUpdates(feed: Feed) {
  // Always empty. Vue tracks a set by key, so only the ids that are being rendered cost anything.
  const updatedIds = shallowReactive(new Set<string>())
  return {
    trackItem: (item: VibeViewerItem) => void updatedIds.has(itemId(toRaw(item))),
    updateItems(items: readonly VibeViewerItem[]) {
      for (const id of feed.updateItems(items).map(itemId)) updatedIds.add(id).delete(id)
    },
  }
}
