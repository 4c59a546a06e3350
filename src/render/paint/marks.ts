import { itemType } from '../../feed/item'
import type { VibeViewerItem } from '../../feed/types'

/** Under this width a badge no longer fits, and a screenful of elements would be too many. */
export const SMALLEST_BADGED_PX = 40

/** What a painter draws on a tile that is too small for badges. */
export const Mark = { none: 0, video: 1, audio: 2, other: 3, failed: 4 } as const
/** A bit beside the `Mark`. */
export const SELECTED = 8

export function markOf(item: VibeViewerItem): number {
  const type = itemType(item)
  return type === 'image' ? Mark.none : Mark[type]
}
