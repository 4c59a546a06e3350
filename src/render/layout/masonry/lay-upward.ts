import type { Placement } from './placement'

/** Lays one-column tiles above `ceiling`, last first, and moves that up. */
export function layUpward(placement: Placement, start: number, end: number, ceiling: Float64Array): void {
  const { tops, heights, captions, columns } = placement.table
  const { count, gapPx } = placement.columns
  for (let index = end - 1; index >= start; index--) {
    let shortest = count - 1
    for (let column = count - 2; column >= 0; column--) {
      if (ceiling[column]! > ceiling[shortest]!) shortest = column
    }
    ceiling[shortest]! -= gapPx + heights[index]! + captions[index]!
    columns[index] = shortest
    tops[index] = ceiling[shortest]!
  }
}
