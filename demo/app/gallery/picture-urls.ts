import type { VibeViewerItem } from 'vibe-canvas'
import type { Size } from '../../../media-server/shared/scene'
import { CELL_SIZES_PX, cropOfCell, type Cell } from '../../../media-server/shared/sheet'
import { viewOptions } from './view-options'

/** A cell holds the whole picture, whose short side is less than the cell's, so it needs room to spare. */
const LEAST_CELL_PER_TILE = 1.2
/** The default of `maxPixelRatio`. */
const MOST_PIXEL_RATIO = 2

function withWidth(url: string, widthPx: number): string {
  const [path, search] = url.split('?')
  const query = new URLSearchParams(search)
  query.set('w', String(widthPx))
  return `${path}?${query}`
}

/** The item's cell in the smallest sheet that is sharp enough, or undefined for a tile that is larger than any. */
function cellFor(item: VibeViewerItem, tileWidth: number) {
  if (!item.cell) return undefined
  const shape = (item.width ? item : item.preview) as Size
  // Tiles in rows have every width. Going by the height that they aim at keeps them on sheets of one size.
  const rowPx = viewOptions.columnWidth * Math.min(devicePixelRatio, MOST_PIXEL_RATIO)
  const tilePx = viewOptions.layout === 'rows' ? rowPx : tileWidth
  const cellPx = CELL_SIZES_PX.find((sizePx) => sizePx >= tilePx * LEAST_CELL_PER_TILE)
  return cellPx && cropOfCell(item.cell as Cell, shape, cellPx)
}

/** A wide picture in a square tile is scaled to the tile's height. Masonry makes squares of panoramas. */
function pictureWidthFor({ width = 1, height = 1 }: VibeViewerItem, tileWidth: number): number {
  const aspect = width / height
  const isSquare = viewOptions.layout === 'square' || (viewOptions.layout === 'masonry' && aspect > 2)
  return isSquare ? tileWidth * Math.max(1, aspect) : tileWidth
}

/** For `previewUrl`: a folder's sheets for small tiles, and otherwise one of `widthsPx`, which the server caches. */
function previewUrlAmong(widthsPx: number[]) {
  return (item: VibeViewerItem, { tileWidth }: { tileWidth: number }) => {
    const cell = cellFor(item, tileWidth)
    if (cell) return cell
    if (!item.preview || item.preview.mediaType === 'video') return item.preview?.url ?? item.url
    const neededPx = pictureWidthFor(item, tileWidth)
    return withWidth(item.preview.url, widthsPx.find((widthPx) => widthPx >= neededPx) ?? widthsPx.at(-1)!)
  }
}

export const SCENE_SHEET_URL = '/scene/sheets'
export const scenePreviewUrl = previewUrlAmong([480, 1024, 1920])
export const folderPreviewUrl = previewUrlAmong([256, 512, 1024, 2048])

/** A camera's file is many times the size of the screen. A resized animation would stand still. */
export function folderViewerUrl(item: VibeViewerItem, { width }: { width: number }): string {
  const isResizable = item.type === 'image' && !item.isAnimated && width < item.width!
  return isResizable && item.preview ? withWidth(item.preview.url, width) : item.url
}
