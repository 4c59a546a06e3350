import { itemName, itemType } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
import type { VibeLabels } from '../../labels'

/** What a screen reader calls an item. */
export function slideName(item: VibeViewerItem, labels: VibeLabels): string {
  return itemName(item) || labels[itemType(item)]
}
