import { itemPreviewUrl } from '../../feed/item'
import type { Tile } from './tile'

const MOST_PLAYING = 6

/**
 * Picks the tiles that play: the hovered one, then those that already do, then the nearest to the middle.
 * Some may have yet to change their cell for their own file.
 */
export function choosePlaying(visible: readonly Tile[], hoveredIndex: number, middlePx: number): Tile[] {
  const canPlay = (tile: Tile) => {
    const motion = tile.asset?.motion ?? (tile.cell || tile.isToPlay ? awaitedMotion(tile) : undefined)
    if (!motion || (tile.crop && !tile.cell) || tile.failure) return false
    // A video with no preview is the whole original, too much to download unasked.
    return motion === 'img' || itemPreviewUrl(tile.item) !== null || tile.index === hoveredIndex
  }
  const rank = (tile: Tile) => {
    if (tile.index === hoveredIndex) return -2
    return tile.isPlaying ? -1 : Math.abs(tile.y + tile.height / 2 - middlePx)
  }
  return visible
    .filter(canPlay)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_PLAYING)
}

function awaitedMotion(tile: Tile): Tile['expectedMotion'] {
  return tile.cell || tile.isPending ? tile.expectedMotion : undefined
}

export function isSavingData(): boolean {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true
}
