// The head is the leading tiles, up to the last pinned one. The items do not say where they are, so a snapshot does.
import type { SavedHead } from '../../types'
import type { Section } from '../layout'
import type { Placement } from './placement'

export function saveHead({ table, columns }: Placement, pinnedCount: number): SavedHead {
  // The row after the pinned tiles goes too: it may sit below a hole that laying afresh would fill.
  let length = pinnedCount
  for (const seen = new Set(); length < table.length && seen.size < columns.count; length++) {
    if (table.flags[length]) break
    seen.add(table.columns[length])
  }
  const copy = (field: ArrayLike<number>) => Array.from({ length }, (_, index) => field[index]!)
  return {
    columnCount: columns.count,
    tileWidthPx: columns.tileWidthPx,
    columns: copy(table.columns),
    topsPx: copy(table.tops),
    heightsPx: copy(table.heights),
  }
}

/** A snapshot comes from the app's storage, and may hold anything. */
export function isSoundHead({ columnCount, tileWidthPx, columns, topsPx, heightsPx }: SavedHead): boolean {
  const isList = (list: number[]) =>
    Array.isArray(list) && list.length === columns.length && list.every(Number.isFinite)
  return (
    Number.isInteger(columnCount) &&
    Number.isFinite(tileWidthPx) &&
    tileWidthPx > 0 &&
    [columns, topsPx, heightsPx].every(isList) &&
    columns.every((column) => Number.isInteger(column) && column >= 0 && column < columnCount) &&
    heightsPx.every((heightPx) => heightPx >= 0)
  )
}

/** Whether the head was saved at this size, and from no more tiles than there are. */
export function fitsHead({ table, columns }: Placement, head: SavedHead): boolean {
  return (
    head.columnCount === columns.count &&
    head.tileWidthPx === columns.tileWidthPx &&
    head.columns.length > 0 &&
    head.columns.length <= table.length
  )
}

/** Makes the head the table's only tiles, and sets `ceiling` to its top. Returns its sections. */
export function placeHead(placement: Placement, head: SavedHead, ceiling: Float64Array): Section[] {
  const { table, columns, headerHeightPx } = placement
  const count = head.columns.length
  table.columns.set(head.columns)
  table.tops.set(head.topsPx)
  table.heights.set(head.heightsPx)
  table.resize(count)

  const sections: Section[] = []
  ceiling.fill(table.bottomOf(count - 1) + columns.gapPx)
  let runTopPx = Infinity
  for (let index = count - 1; index >= 0; index--) {
    ceiling[table.columns[index]!] = table.tops[index]!
    runTopPx = Math.min(runTopPx, table.tops[index]!)
    if (table.startsSection(index)) {
      runTopPx -= headerHeightPx
      sections.push({ index, topPx: runTopPx })
    }
    if (table.flags[index]) ceiling.fill(runTopPx)
  }
  return sections.reverse()
}
