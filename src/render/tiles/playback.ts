import { itemPreviewUrl } from '../../feed/item'
import type { Tile } from './tile'

const MOST_PLAYING = 6

/** Picks the tiles that play: the hovered one, then those that already do, then the nearest to the middle. */
export function choosePlaying(visible: readonly Tile[], hoveredIndex: number, middlePx: number): Tile[] {
  const canPlay = (tile: Tile) => {
    if (!tile.asset?.motion || tile.crop || tile.failure) return false
    // A video with no preview is the whole original, too much to download unasked.
    return tile.asset.motion === 'img' || itemPreviewUrl(tile.item) !== null || tile.index === hoveredIndex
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

export function isSavingData(): boolean {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true
}
