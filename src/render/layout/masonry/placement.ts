// Puts measured tiles into the table, one after another, each into the column that has most room.
import type { Layout, Section } from '../layout'
import type { TileTable } from '../tile-table'
import { ShortestColumn } from './shortest-column'

export interface Placement extends Pick<Layout, 'columns' | 'headerHeightPx'> {
  readonly table: TileTable
}

/**
 * Lays tiles below `floor`, each column's next free height, and moves that down. Those before `heldUntil` stay in
 * the column they have. Returns their sections.
 */
export function layDownward(
  { table, columns: { count, gapPx }, headerHeightPx }: Placement,
  start: number,
  end: number,
  floor: Float64Array,
  heldUntil = 0,
): Section[] {
  const { tops, heights, captions, columns, flags } = table
  const sections: Section[] = []
  const shortest = new ShortestColumn(count)
  shortest.setAll(floor)
  for (let index = start; index < end; index++) {
    const isPlain = flags[index] === 0
    if (!isPlain) {
      const levelPx = Math.max(...floor)
      const hasHeader = table.startsSection(index)
      if (hasHeader) sections.push({ index, topPx: levelPx })
      shortest.setAll(floor.fill(hasHeader ? levelPx + headerHeightPx : levelPx))
    }
    const column = index < heldUntil ? columns[index]! : shortest.column
    const topPx = floor[column]!
    const belowPx = topPx + heights[index]! + captions[index]! + gapPx
    tops[index] = topPx
    columns[index] = column
    floor[column] = belowPx
    if (!isPlain && table.spansRow(index)) shortest.setAll(floor.fill(belowPx))
    else shortest.set(column, belowPx)
  }
  return sections
}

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
