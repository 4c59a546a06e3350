import type { VibeCrop } from '../../feed/types'
import type { Bitmap, Size } from '../pictures/bitmap'
import { cellIn, narrowToCover, type TileCrop } from '../pictures/source/crop'
import type { VibeRect } from '../types'

/** Rounding makes tiles of one nominal size differ by this much; cropping it off keeps them sharp. */
const TRIMMED_PX = 3

/** All of a bitmap that is one tile's: its cell, or the whole. */
export function wholeFrame(
  bitmap: Bitmap,
  crop: VibeCrop | undefined,
  into = { x: 0, y: 0, width: 0, height: 0 },
): VibeRect {
  if (crop) return cellIn(crop, bitmap.halvings!, into)
  into.x = 0
  into.y = 0
  into.width = bitmap.width
  into.height = bitmap.height
  return into
}

/** The part of a bitmap that covers a tile of this size in device px. */
export function coverFrame(
  bitmap: Bitmap,
  crop: TileCrop | undefined,
  tile: Size,
  into?: VibeRect,
): VibeRect {
  const frame = wholeFrame(bitmap, crop, into)
  if (crop?.aspect) return narrowToCover(frame, tile, crop.aspect)
  const spareX = frame.width - tile.width
  const spareY = frame.height - tile.height
  const isAtSize = crop ? Math.min(spareX, spareY) === 0 : Math.max(spareX, spareY) <= TRIMMED_PX
  if (isAtSize && spareX >= 0 && spareY >= 0) {
    frame.x += spareX >> 1
    frame.y += spareY >> 1
    frame.width = tile.width
    frame.height = tile.height
    return frame
  }
  return narrowToCover(frame, tile)
}
