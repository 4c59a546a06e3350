import type { Page } from '@playwright/test'
import { swatchColor } from '../../media-server/shared/swatch'
import { COLOR_TOLERANCE, colorDistance, readPixels } from './pixels'

export interface SwatchCheckOptions {
  /** How far inside each corner to look. */
  insetPx?: number
  /** Indices that are not expected to show their swatch. */
  except?: number[]
  tolerance?: number
}

/**
 * Compares each tile in view with its item's swatch colour, at its centre and corners, and says what is wrong.
 * The viewport's bottom strip is left out, where the status badge floats over the tiles.
 */
export async function findWrongSwatches(page: Page, options: SwatchCheckOptions = {}): Promise<string[]> {
  const { insetPx = 6, except = [], tolerance = COLOR_TOLERANCE } = options
  const { tiles, view } = await page.evaluate(tilesInView)
  const pixels = await readPixels(page)
  const wrong: string[] = []
  let checkedCount = 0

  for (const { index, swatch, rect } of tiles) {
    if (swatch === undefined || except.includes(index)) continue
    const left = Math.max(rect.x, view.left) + insetPx
    const right = Math.min(rect.x + rect.width, view.right) - insetPx
    const top = Math.max(rect.y, view.top) + insetPx
    const bottom = Math.min(rect.y + rect.height, view.bottom - STATUS_STRIP_PX) - insetPx
    if (left > right || top > bottom) continue
    checkedCount++
    const corners = [left, right].flatMap((x) => [top, bottom].map((y) => [x, y]))
    const miss = [[(left + right) / 2, (top + bottom) / 2], ...corners].find(
      ([x, y]) => colorDistance(pixels.colorAt(x, y), swatchColor(swatch)) > tolerance,
    )
    if (miss)
      wrong.push(
        `tile ${index} at (${miss}) is rgb(${pixels.colorAt(miss[0], miss[1])}), not rgb(${swatchColor(swatch)})`,
      )
  }
  return checkedCount > 0 ? wrong : ['no swatch tile is in view']
}

const STATUS_STRIP_PX = 72

// Runs in the page. It asks for every tile's rectangle, so as not to trust the range query under test.
function tilesInView() {
  const box = document.querySelector('[data-vibe-scroller]')!.getBoundingClientRect()
  const view = {
    left: Math.max(0, box.left),
    top: Math.max(0, box.top),
    right: Math.min(innerWidth, box.right),
    bottom: Math.min(innerHeight, box.bottom),
  }
  const tiles = harness.handle.getItems().flatMap((item, index) => {
    const rect = harness.handle.getTileRect(index)
    if (!rect) throw new Error(`Item ${index} has no rectangle`)
    const isInView = rect.y < view.bottom && rect.y + rect.height > view.top
    return isInView ? [{ index, rect, swatch: item.swatch as number | undefined }] : []
  })
  return { tiles, view }
}
