import { wholeFrame } from '../paint/frame'
import type { HeldPicture } from '../types'
import type { Tile } from './tile'

/** All that a tile holds of its picture. */
export function heldPictureOf(tile: Tile): HeldPicture | null {
  const { bitmap, element, shown } = tile
  if (tile.failure) return null
  if (bitmap)
    return { image: bitmap.image, frame: wholeFrame(bitmap, shown.crop), aspect: shown.crop?.aspect }
  if (!element?.naturalWidth) return null
  return { image: element, frame: { x: 0, y: 0, width: element.naturalWidth, height: element.naturalHeight } }
}
