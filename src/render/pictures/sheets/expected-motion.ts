import { urlPath } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
import type { Picture } from '../outcome'
import type { TileSource } from '../source/tile-source'
import type { Cell } from './sheet'

const STILL_EXTENSION = /\.(jpe?g|png|webp|avif)$/i
const ANIMATION = /\.(gif|apng)$|^(data:)?image\/(gif|apng)/i

/** What the tile's own file may turn out to be, if not a still picture as its cell is. */
export function expectedMotion(
  item: VibeViewerItem,
  { url, kind }: TileSource,
  cell: Cell,
): Picture['motion'] {
  const path = urlPath(url)
  if (cell.isAnimated || ANIMATION.test(path) || (url === item.url && ANIMATION.test(item.type))) return 'img'
  return kind === 'video' || (kind === 'unknown' && !STILL_EXTENSION.test(path)) ? 'video' : undefined
}
