import { itemType } from '../../feed/item'
import type { Tile } from '../tiles/tile'
import type { Room } from './arrange'

const TITLE_LINE_PX = 16

/** What the check, the play mark and a cover's title take of a tile. The sizes are those of tile.css. */
export function takenRoom(tile: Tile, isSelected: boolean): Room['takenPx'] {
  const type = tile.isSmall || !tile.hasPicture ? 'image' : itemType(tile.item)
  const atMost = (px: number, share: number) => Math.ceil(Math.min(px, share * tile.width))
  return {
    topStart: isSelected && !tile.isSmall ? atMost(10, 0.08) + atMost(24, 0.4) : 0,
    bottomStart: type === 'video' ? atMost(10, 0.06) + atMost(30, 0.4) : 0,
    bottom: type === 'audio' || type === 'other' ? TITLE_LINE_PX + 2 * atMost(8, 0.04) : 0,
  }
}
