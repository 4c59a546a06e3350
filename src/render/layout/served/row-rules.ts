import { bisect } from '../../../feed/bisect'
import type { Columns } from '../columns'
import { fillingHeight, MOST_ENLARGEMENT, nextBreak } from '../rows/row-breaks'
import { startsRun } from '../table-edits'
import { heightRules, NARROWEST_PX, screenHeightPx, WIDEST_PX, type Scene } from './scene'
import type { WidthRules } from './width-rules'

const SEARCH_SPAN_PX = 31

interface Row {
  start: number
  end: number
  /** The last of a run, which is not enlarged to fill the width. */
  isLast: boolean
}

/** For justified rows: where they break at each width. Flex layout does the rest. */
export function addRowRules(scene: Scene, rules: WidthRules): void {
  const runEnds = runEndsOf(scene)
  const rowsAt = (widthPx: number) => rowsInView(scene, scene.columnsAt(widthPx), runEnds)
  for (let widthPx = NARROWEST_PX; widthPx <= WIDEST_PX;) {
    const rows = rowsAt(widthPx)
    const shownCount = rows.at(-1)!.end
    rules.from(widthPx, shownCount, [...rows.map(ruleOf), ...heightRules(scene, shownCount)])
    // Breaks only move on as the width grows, so the next change can be searched for.
    const nextPx = widthPx + 1
    widthPx = nextPx + bisect(SEARCH_SPAN_PX, (furtherPx) => !breakAlike(rows, rowsAt(nextPx + furtherPx)))
  }
}

function breakAlike(rows: Row[], others: Row[]): boolean {
  return rows.length === others.length && rows.every(({ end }, row) => end === others[row]!.end)
}

/** For each tile, the index after the last of its run. */
function runEndsOf({ layout: { table, length } }: Scene): number[] {
  const ends = new Array<number>(length).fill(length)
  for (let index = length - 2; index >= 0; index--)
    ends[index] = startsRun(table, index + 1) ? index + 1 : ends[index + 1]!
  return ends
}

function rowsInView({ layout, hasMore }: Scene, columns: Columns, runEnds: number[]): Row[] {
  const { aspects } = layout.table
  const rows: Row[] = []
  let topPx = 0
  for (let start = 0; start < layout.length && topPx <= screenHeightPx(columns.widthPx);) {
    const end = nextBreak(aspects, columns, start, runEnds[start]!)
    // Tiles that the server was not given might have joined this row.
    if (hasMore && end === layout.length && start > 0) break
    const isLast = end === runEnds[start]
    rows.push({ start, end, isLast })
    let aspectSum = 0
    for (let index = start; index < end; index++) aspectSum += aspects[index]!
    const tallestPx = (isLast ? 1 : MOST_ENLARGEMENT) * columns.rowHeightPx
    topPx += Math.min(tallestPx, fillingHeight(columns, end - start, aspectSum)) + columns.gapPx
    start = end
  }
  return rows
}

function ruleOf({ start, end, isLast }: Row): string {
  if (!isLast) return `.vibe .vibe-break-${end - 1}{display:block}`
  const tiles = Array.from({ length: end - start }, (_, place) => `.vibe-served-${start + place}`)
  return `${tiles.join()}{--_enlargement:1}`
}
