// Where justified rows break: as near as can be to the height that is aimed at.
import type { Columns } from '../columns'

/** No row is enlarged further than this to fill the width. */
export const MOST_ENLARGEMENT = 2
/** The tiles that would leave a last row short are shared out among this many rows. */
const BALANCED_ROWS = 4

/** The height at which tiles fill a row, or 0 if they cannot have a pixel each. */
export function fillingHeight({ rowWidthPx, gapPx }: Columns, count: number, aspectSum: number): number {
  const roomPx = rowWidthPx - (count - 1) * gapPx
  return roomPx < count ? 0 : roomPx / aspectSum
}

/** Looks only one tile past the row, so that rows stay as they are when more tiles follow. */
export function nextBreak(aspects: Float64Array, columns: Columns, start: number, limit: number): number {
  const aimPx = columns.rowHeightPx
  let aspectSum = 0
  let withoutPx = Infinity
  for (let end = start + 1; end <= limit; end++) {
    aspectSum += aspects[end - 1]!
    const withPx = fillingHeight(columns, end - start, aspectSum)
    if (withPx <= aimPx) {
      const isNearerWithout = withoutPx / aimPx < aimPx / withPx && withoutPx <= MOST_ENLARGEMENT * aimPx
      return isNearerWithout || withPx === 0 ? end - 1 : end
    }
    withoutPx = withPx
  }
  return limit
}

/** Breaks the last rows of `ends` anew so that all are full. `ends[firstRow]` is the row that starts at `runStart`. */
export function balanceLastRows(
  aspects: Float64Array,
  columns: Columns,
  runStart: number,
  ends: number[],
  firstRow: number,
): void {
  const fromRow = Math.max(firstRow, ends.length - BALANCED_ROWS)
  const start = fromRow > firstRow ? ends[fromRow - 1]! : runStart
  const count = ends.at(-1)! - start
  // For each tile, the least cost of the rows from it on, and where the first of those ends.
  const costs = new Float64Array(count + 1).fill(Infinity, 0, count)
  const bestEnds = new Uint32Array(count)
  for (let first = count - 1; first >= 0; first--) {
    let aspectSum = 0
    for (let end = first + 1; end <= count; end++) {
      aspectSum += aspects[start + end - 1]!
      const cost = costOf(fillingHeight(columns, end - first, aspectSum) / columns.rowHeightPx) + costs[end]!
      if (cost >= costs[first]!) continue
      costs[first] = cost
      bestEnds[first] = end
    }
  }
  ends.length = fromRow
  for (let first = 0; first < count; first = bestEnds[first]!) ends.push(start + bestEnds[first]!)
}

/** Half the height is as bad as twice, and a row that cannot be filled is worse than any that can. */
function costOf(enlargement: number): number {
  return Math.log(enlargement) ** 2 + (enlargement > MOST_ENLARGEMENT ? 1000 : 0)
}
