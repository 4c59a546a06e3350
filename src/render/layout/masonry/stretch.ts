import type { TileTable } from '../tile-table'

/** Pictures are cropped to cover, so a stretched tile shows less of its picture; past this, too little. */
const MOST_STRETCH = 2

/**
 * Lengthens each column by its share of `growthPx` (negative shortens), spread over its tiles from
 * `start` to `end`, growing `toward` one end while the other stays put. Changes nothing and returns
 * false when some column has too few tiles to take it.
 */
export function stretchColumns(
  table: TileTable,
  start: number,
  end: number,
  growthPx: readonly number[],
  toward: 'top' | 'bottom',
): boolean {
  const { tops, heights, columns } = table
  const lengthsPx = growthPx.map(() => 0)
  for (let index = start; index < end; index++) lengthsPx[columns[index]!]! += heights[index]!
  const fits = lengthsPx.every((lengthPx, column) => {
    const stretchedPx = lengthPx + growthPx[column]!
    return stretchedPx <= lengthPx * MOST_STRETCH && stretchedPx >= lengthPx / MOST_STRETCH
  })
  if (!fits) return false

  const grownPx = growthPx.map(() => 0)
  for (let step = 0; step < end - start; step++) {
    const index = toward === 'top' ? end - 1 - step : start + step
    const column = columns[index]!
    const heightPx = heights[index]!
    const share = Math.round(((growthPx[column]! - grownPx[column]!) * heightPx) / lengthsPx[column]!)
    lengthsPx[column]! -= heightPx
    heights[index] = heightPx + share
    tops[index]! += toward === 'top' ? -grownPx[column]! - share : grownPx[column]!
    grownPx[column]! += share
  }
  return true
}
