import { blurOf } from '../pictures/source/placeholder'
import type { Tile } from './tile'

const BLUR_MS_PER_FRAME = 4

/** Decodes the ThumbHashes of tiles that wait. Returns whether some are left for the next frame. */
export function decodeBlurs(visible: readonly Tile[]): boolean {
  const deadlineMs = performance.now() + BLUR_MS_PER_FRAME
  for (const tile of visible) {
    // On a small tile, the hash's average colour is as good.
    if (tile.blur !== undefined || tile.isSmall || !tile.item.thumbhash || !tile.isPending) continue
    if (performance.now() >= deadlineMs) return true
    tile.blur = blurOf(tile.item)
  }
  return false
}
