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

  for (const { index, swatch, rect, isLoaded } of tiles) {
    if ((isLoaded && swatch === undefined) || except.includes(index)) continue
    const left = Math.max(rect.x, view.left) + insetPx
    const right = Math.min(rect.x + rect.width, view.right) - insetPx
    const top = Math.max(rect.y, view.top) + insetPx
    const bottom = Math.min(rect.y + rect.height, view.bottom - STATUS_STRIP_PX) - insetPx
    if (left > right || top > bottom) continue
    checkedCount++
    if (!isLoaded) {
      wrong.push(`tile ${index} has not loaded`)
      continue
    }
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

/** Whether the grid is to paint on a canvas, and elements or a server's HTML still stand in for that. */
export function showsStandIns(page: Page): Promise<boolean> {
  return page.evaluate(() => {
    const { parent, props } = harness
    const isPainted = parent.querySelector('.vibe-band') && !parent.querySelector('.vibe-first-screen > *')
    return props.renderer !== 'dom' && !isPainted
  })
}

const STATUS_STRIP_PX = 72

// Runs in the page. It asks for every tile's rectangle, so as not to trust the range query under test.
function tilesInView() {
  const { handle, parent, props } = harness
  const box = parent.querySelector('[data-vibe-scroller]')!.getBoundingClientRect()
  const view = {
    left: Math.max(0, box.left),
    top: Math.max(0, box.top),
    right: Math.min(innerWidth, box.right),
    bottom: Math.min(innerHeight, box.bottom),
  }
  const items = handle.getItems()
  const count = props.sections ? handle.status.itemCount : items.length
  const tiles = []
  for (let index = 0; index < count; index++) {
    const rect = handle.getTileRect(index)
    if (!rect) throw new Error(`Item ${index} has no rectangle`)
    const top = Math.max(rect.y, view.top)
    const bottom = Math.min(rect.y + rect.height, view.bottom)
    if (top >= bottom) continue
    // A timeline's `getItems()` leaves out what has not loaded, so its indexes are not the tiles'.
    const item = props.sections
      ? handle.hitTest(rect.x + rect.width / 2, (top + bottom) / 2)?.item
      : items[index]
    tiles.push({ index, rect, isLoaded: Boolean(item), swatch: item?.swatch as number | undefined })
  }
  return { tiles, view }
}
