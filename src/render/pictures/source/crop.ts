import type { VibeCrop } from '../../../feed/types'
import type { VibeRect } from '../../types'
import type { Size } from '../bitmap'
import { genericFailure, type Failure } from '../failure'

export interface TileCrop extends VibeCrop {
  /** Set for a cell that its picture was stretched to fill: the picture's own width over height. */
  aspect?: number
}

const MALFORMED = genericFailure('crop is not four numbers', false)
const OUTSIDE = genericFailure('crop is outside its file', false)

/** Why a crop cannot be shown, or null. `file` has no width until it has been decoded. */
export function cropFailure({ x, y, width, height }: VibeCrop, file: Size): Failure | null {
  const { isFinite } = Number
  if (!(isFinite(x) && isFinite(y) && isFinite(width) && isFinite(height))) return MALFORMED
  const isBeyond = file.width > 0 && (x + width > file.width || y + height > file.height)
  return x < 0 || y < 0 || width <= 0 || height <= 0 || isBeyond ? OUTSIDE : null
}

/** How often a sheet can be halved while this cell still has a pixel for each of the tile's. */
export function halvingsFor(crop: Size, tile: Size): number {
  const surplus = Math.min(crop.width / tile.width, crop.height / tile.height)
  return surplus >= 2 ? Math.floor(Math.log2(surplus)) : 0
}

/** The pixels of a halved sheet that hold nothing of the cell's neighbours. */
export function cellIn(crop: VibeCrop, halvings: number, into: VibeRect): VibeRect {
  const divisor = 2 ** halvings
  into.x = Math.ceil(crop.x / divisor)
  into.y = Math.ceil(crop.y / divisor)
  into.width = Math.max(1, Math.floor((crop.x + crop.width) / divisor) - into.x)
  into.height = Math.max(1, Math.floor((crop.y + crop.height) / divisor) - into.y)
  return into
}

/** Narrows a frame to the part that covers a tile. `aspect` is for a cell that its picture was stretched to fill. */
export function narrowToCover(frame: VibeRect, tile: Size, aspect?: number): VibeRect {
  // Half a pixel in from each edge, or filtering would pull in the neighbour in the sheet or the atlas.
  const innerWidth = Math.max(0.1, frame.width - 1)
  const innerHeight = Math.max(0.1, frame.height - 1)
  const widening = tile.width / tile.height / (aspect || innerWidth / innerHeight)
  const width = innerWidth * Math.min(1, widening)
  const height = innerHeight / Math.max(1, widening)
  frame.x += (frame.width - width) / 2
  frame.y += (frame.height - height) / 2
  frame.width = width
  frame.height = height
  return frame
}

export function isSameCrop(a: TileCrop | undefined, b: TileCrop | undefined): boolean {
  if (!a || !b) return a === b
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height && a.aspect === b.aspect
}
