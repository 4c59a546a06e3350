import { bisect } from '../../../feed/bisect'
import type { Layout, View } from '../../../render/layout/layout'

/** A step of a whole viewport, as by Page Up, still arrives at tiles that have been measured. */
const MARGIN_VIEWPORTS = 1.25
/** Columns absorb a correction by stretching tiles above it. The first rows have too few of those, so go together. */
const FIRST_ROWS = 8

/**
 * The tiles whose captions are to be in the DOM. None between the first and the last is left out: a tile pushes
 * those after it, so it must be measured before any of them comes into view.
 */
export function captionRange(layout: Layout, { topPx, bottomPx }: View): { start: number; end: number } {
  const marginPx = MARGIN_VIEWPORTS * (bottomPx - topPx)
  let start = Infinity
  let end = 0
  layout.forEachIn(topPx - marginPx, bottomPx + marginPx, (index) => {
    start = Math.min(start, index)
    end = index + 1
  })
  if (end === 0) return { start: 0, end }
  const { sections, columns } = layout
  const sectionStart = sections[bisect(sections.length, (at) => sections[at]!.index > start) - 1]?.index ?? 0
  return { start: start - sectionStart < FIRST_ROWS * columns.count ? sectionStart : start, end }
}
