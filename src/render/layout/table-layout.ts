import { bisect } from '../../feed/bisect'
import type { Columns } from './columns'
import type { Edit, Section } from './layout'
import { TileSearch } from './tile-search'
import type { TileShapes } from './tile-shapes'
import { SPANS_ROW, STARTS_SECTION, type TileTable } from './tile-table'

/**
 * What the layouts that keep a record of every tile share: reading shapes, and finding tiles and sections.
 * Each is empty until its first `rebuild`.
 */
export abstract class TableLayout {
  sections: Section[] = []
  protected readonly search: TileSearch

  constructor(
    readonly table: TileTable,
    readonly shapes: TileShapes,
    public columns: Columns,
    public headerHeightPx: number,
  ) {
    this.search = new TileSearch(table)
  }

  /** The tile's width before it is rounded to the pixels of its column. */
  protected abstract exactWidthOf(index: number): number
  protected abstract aspectAt(index: number): number
  /** Lays the whole table from a top of 0. */
  protected abstract layAll(): void
  /** Takes in an edit, and lays the tiles from `start` on whether they have changed or not. */
  protected abstract layRest(start: number, edit: Edit): void

  get length(): number {
    return this.table.length
  }

  get tallestPx(): number {
    return this.search.tallestPx
  }

  captionOf(index: number): number {
    return this.table.captions[index]!
  }

  nominalWidthOf(index: number): number {
    return Math.ceil(this.exactWidthOf(index))
  }

  forEachIn(topPx: number, bottomPx: number, visit: (index: number) => void): void {
    this.search.forEachIn(topPx, bottomPx, visit)
  }

  rebuild(): void {
    this.readRest(0, { firstIndex: 0 })
    this.resize(this.columns, this.headerHeightPx)
  }

  resize(columns: Columns, headerHeightPx: number): void {
    this.columns = columns
    this.headerHeightPx = headerHeightPx
    this.sections = []
    this.search.reset()
    this.layAll()
  }

  firstChanged(edit: Edit): number {
    const { table, shapes } = this
    const sharedLength = Math.min(table.length, shapes.length)
    const end = sharedLength - knownAtEnd(edit)
    let index = Math.min(edit.firstIndex, sharedLength)
    for (; index < end; index++) {
      const isSame =
        table.flags[index] === this.#flagsAt(index) &&
        table.aspects[index] === this.aspectAt(index) &&
        table.captions[index] === shapes.captionAt(index, this.exactWidthOf(index))
      if (!isSame) return index
    }
    return table.length === shapes.length ? Infinity : index
  }

  layFrom(edit: Edit): void {
    const start = this.firstChanged(edit)
    if (start < Infinity) this.layRest(start, edit)
  }

  read(start: number, end: number): void {
    const { aspects, flags } = this.table
    for (let index = start; index < end; index++) {
      flags[index] = this.#flagsAt(index)
      aspects[index] = this.aspectAt(index)
    }
  }

  /** Brings the table's shapes from `start` on in line with the items. */
  protected readRest(start: number, edit: Edit): void {
    const { length } = this.shapes
    const known = Math.min(knownAtEnd(edit), this.length - start, length - start)
    this.table.moveTail(this.length - known, length - this.length)
    this.read(start, length - known)
  }

  protected sectionsBefore(index: number): number {
    return bisect(this.sections.length, (position) => this.sections[position]!.index >= index)
  }

  #flagsAt(index: number): number {
    const { shapes } = this
    return (shapes.spansRow(index) ? SPANS_ROW : 0) | (shapes.startsSection(index) ? STARTS_SECTION : 0)
  }
}

/** One less than the unchanged items: whether the first of them starts a section depends on the one before. */
export function knownAtEnd({ unchangedAtEnd = 0 }: Edit): number {
  return Math.max(0, unchangedAtEnd - 1)
}
