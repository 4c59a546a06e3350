import { heightRules, NARROWEST_PX, screenHeightPx, WIDEST_PX, type Scene } from './scene'
import type { WidthRules } from './width-rules'

/** With a fixed number of columns, fewer tiles are shown after each such growth in width. */
const GROWTH_PER_STEP = 1.25

/** For masonry and squares: how many columns and tiles there are at each width. */
export function addColumnRules(scene: Scene, rules: WidthRules): void {
  const { layout, options, columnsAt } = scene
  const { gapPx, leastWidthPx, fixedCount } = options
  for (let widthPx = NARROWEST_PX; widthPx <= WIDEST_PX;) {
    const columns = columnsAt(widthPx)
    const nextCountAtPx = fixedCount ? Infinity : (columns.count + 1) * (leastWidthPx + gapPx) + gapPx
    const endPx = Math.max(widthPx + 1, Math.ceil(Math.min(nextCountAtPx, widthPx * GROWTH_PER_STEP)))
    // Tiles are smallest at the start of a range, so that is where most are in view.
    layout.resize(columns, layout.headerHeightPx)
    let shownCount = 1
    while (shownCount < layout.length && layout.table.tops[shownCount]! <= screenHeightPx(endPx)) shownCount++
    rules.from(widthPx, shownCount, [
      `.vibe-served{--_count:${columns.count}}`,
      ...heightRules(scene, shownCount),
    ])
    widthPx = endPx
  }
}
