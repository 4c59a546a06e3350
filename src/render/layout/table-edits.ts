// For layouts that lay tiles above others that stay.
import type { Edit, Section } from './layout'
import { knownAtEnd, type TableLayout } from './table-layout'
import type { TileTable } from './tile-table'

/** A *run* is a stretch of tiles with a straight edge above and below it: headers and full rows divide runs. */
export function startsRun(table: TileTable, index: number): boolean {
  return table.flags[index] !== 0 || (index > 0 && table.spansRow(index - 1))
}

/** The first tile of the run that `index` is in. */
export function runStart(table: TileTable, index: number): number {
  while (index > 0 && !startsRun(table, index)) index--
  return Math.max(0, index)
}

/** Reads an edit's shapes up to a tile that has gone from `oldKept` to `newKept`. Later records move with it. */
export function readUpTo(layout: TableLayout, edit: Edit, oldKept: number, newKept: number): void {
  const shift = newKept - oldKept
  const tail = Math.min(oldKept, layout.length - knownAtEnd(edit))
  layout.table.moveTail(tail, shift)
  layout.read(edit.firstIndex, tail + shift)
}

export function translate(
  { tops }: TileTable,
  start: number,
  end: number,
  sections: Section[],
  offsetPx: number,
): void {
  for (let index = start; index < end; index++) tops[index]! += offsetPx
  for (const section of sections) section.topPx += offsetPx
}
