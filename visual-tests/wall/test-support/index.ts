import { swatchCell } from '../../../media-server'
import { colorDistance, swatchColor, swatchUrl } from '../../test-support'

export const WINDOW = { viewport: { width: 400, height: 300 } }
export const WALL = { mobileSurface: 'list', columnWidth: 12, gap: 1, showStatusBadges: false }
export const SHEETS = /^\/swatch-sheet/

/** Square items whose previews are cells of sheets. */
export function sheetItems(count, sheet) {
  return Array.from({ length: count }, (_, n) => ({
    id: `item-${n}`,
    type: 'image',
    url: swatchUrl(n),
    swatch: n,
    preview: swatchCell(n, sheet),
  }))
}

/**
 * The tiles wholly in view with a pixel that is not their swatch's. At a fractional ratio, the device pixels
 * that a tile's edge runs through are left out.
 */
export async function impureTiles(vibe, { except = [] } = {}) {
  const tiles = await vibe.page.evaluate(() => {
    const { handle } = harness
    const all = handle
      .getItems()
      .map(({ swatch }, index) => ({ index, swatch, ...handle.getTileRect(index) }))
    return all.filter(({ y, height }) => y >= 0 && y + height <= innerHeight)
  })
  const { deviceColorAt, pixelRatio } = await vibe.pixels()
  const isPure = ({ x, y, width, height, swatch }) => {
    const color = swatchColor(swatch)
    for (let top = Math.ceil(y * pixelRatio); top + 1 <= (y + height) * pixelRatio; top++) {
      for (let left = Math.ceil(x * pixelRatio); left + 1 <= (x + width) * pixelRatio; left++) {
        if (colorDistance(deviceColorAt(left, top), color) > 2) return false
      }
    }
    return true
  }
  if (tiles.length === 0) return ['no tile is wholly in view']
  return tiles.filter((tile) => !except.includes(tile.index) && !isPure(tile)).map(({ index }) => index)
}
