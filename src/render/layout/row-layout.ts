import { bisect } from '../../feed/bisect'
import type { GridPosition, VibeRect } from '../types'
import type { Columns } from './columns'
import type { Edit, EditableLayout, Section } from './layout'
import { readUpTo, runStart, startsRun, translate } from './table-edits'
import { TableLayout } from './table-layout'
import type { TileShapes } from './tile-shapes'
import { STARTS_SECTION, TileTable } from './tile-table'

/**
 * Tiles in order, row under row. A subclass says where rows break and how wide their tiles are. Rows are given as
 * `ends`: the index after the last tile of each. A row is as tall as its tiles with their tallest caption.
 */
export abstract class RowLayout extends TableLayout implements EditableLayout {
  topPx = 0
  /** Always the start of a row. */
  #pinnedCount = 0

  constructor(shapes: TileShapes, columns: Columns, headerHeightPx: number) {
    super(new TileTable('lefts', 'widths'), shapes, columns, headerHeightPx)
  }

  /** Differs whenever the same items would break into other rows. */
  protected abstract get laidAs(): string
  /** Adds the rows of a run to `ends`. With `isContinued`, placed rows follow, so the last should be full. */
  protected abstract breakRun(start: number, end: number, isContinued: boolean, ends: number[]): void
  /** Whether these tiles can be one row. */
  protected abstract fits(start: number, end: number): boolean
  /**
   * Sets a row's lefts, as from left to right, widths and heights. One that is not full keeps to the left if it
   * ends its run, and else to the right, so that it reads on into the next.
   */
  protected abstract placeRow(start: number, end: number, endsRun: boolean): void

  get bottomPx(): number {
    if (this.length === 0) return this.topPx
    return this.#rowBottom(this.#rowStart(this.length - 1), this.length)
  }

  get filledTopPx(): number {
    return this.#isTopRagged ? this.table.bottomOf(0) : this.topPx
  }

  get filledBottomPx(): number {
    const { tops, lefts, widths } = this.table
    const last = this.length - 1
    const isShort = last >= 0 && lefts[last]! + widths[last]! < this.columns.gapPx + this.columns.rowWidthPx
    return isShort ? tops[last]! : this.bottomPx
  }

  rectOf(index: number, into = { x: 0, y: 0, width: 0, height: 0 }): VibeRect {
    const { tops, lefts, widths, heights } = this.table
    into.x = this.columns.rtl ? this.columns.widthPx - lefts[index]! - widths[index]! : lefts[index]!
    into.y = tops[index]!
    into.width = widths[index]!
    into.height = heights[index]!
    return into
  }

  prepend(count: number): void {
    // A first row that is not full is completed by the new tiles.
    const oldKept = this.#isTopRagged ? this.#rowEnd(0) : 0
    this.table.openFront(count)
    this.read(0, count + oldKept)
    this.#layAbove(0, this.topPx + this.columns.gapPx, oldKept, oldKept + count)
  }

  layAround(edit: Edit, oldKept: number, newKept: number): boolean {
    // Whole rows are kept, and captions alone never change where they break.
    const placeInRow = oldKept - this.#rowStart(oldKept)
    if (edit.heldUntil || placeInRow > newKept) {
      this.layFrom(edit)
      return false
    }
    const oldRow = oldKept - placeInRow
    const newRow = newKept - placeInRow
    const firstIndex = Math.min(edit.firstIndex, oldRow, newRow)
    // From the start of the run, which is where a row that is not full belongs.
    const start = runStart(this.table, firstIndex - 1)
    const topPx = this.#topAbove(start)
    readUpTo(this, { ...edit, firstIndex }, oldRow, newRow)
    this.#layAbove(start, topPx, oldRow, newRow)
    this.layFrom({ ...edit, firstIndex: newRow })
    return true
  }

  savePins(): Partial<GridPosition> | undefined {
    if (this.#pinnedCount === 0) return undefined
    const ends = this.#endsBetween(0, this.#pinnedCount)
    return { rows: { laidAs: this.laidAs, lengths: ends.map((end, row) => end - (ends[row - 1] ?? 0)) } }
  }

  /** Takes the saved rows as far as they make sense for these items. */
  restorePins({ rows }: GridPosition): void {
    if (rows?.laidAs !== this.laidAs || !Array.isArray(rows.lengths)) return
    const ends: number[] = []
    let start = 0
    for (const length of rows.lengths) {
      const end = start + length
      const isSound = Number.isInteger(length) && length > 0 && end <= this.length
      if (!isSound || this.#runEnd(start, end) < end || !this.fits(start, end)) break
      ends.push(end)
      start = end
    }
    this.#pinnedCount = start
    this.#layDownward(0, this.length, this.#topAbove(0), ends)
  }

  protected layAll(): void {
    this.topPx = 0
    this.#pinnedCount = 0
    this.#layDownward(0, this.length, this.columns.gapPx, [])
  }

  protected layRest(start: number, edit: Edit): void {
    // Where a row breaks depends on the tile after it, so the row before the edit is laid again too.
    const from = this.#rowStart(start - 1)
    const topPx = this.#topAbove(from)
    const keepsBreak = start <= this.#pinnedCount && !startsRun(this.table, start)
    const ends = this.#endsBetween(from, Math.max(edit.heldUntil ?? 0, keepsBreak ? start : 0))
    this.#pinnedCount = Math.min(this.#pinnedCount, ends.at(-1) ?? from)
    this.readRest(start, edit)
    this.#layDownward(from, this.length, topPx, ends)
  }

  get #isTopRagged(): boolean {
    return this.length > 0 && this.table.lefts[0]! > this.columns.gapPx
  }

  /** Lays the tiles from `start` up to a row that stays, and moves all that is above that row to meet it. */
  #layAbove(start: number, topPx: number, oldKept: number, newKept: number): void {
    const { table, shapes } = this
    const below = this.sections.slice(this.sectionsBefore(oldKept + 1))
    for (const section of below) section.index += newKept - oldKept
    // The row may have gained or lost a header.
    table.flags[newKept]! &= ~STARTS_SECTION
    if (shapes.startsSection(newKept)) table.flags[newKept]! |= STARTS_SECTION
    const keptTopPx = table.tops[newKept]! - (table.startsSection(newKept) ? this.headerHeightPx : 0)
    if (table.startsSection(newKept)) below.unshift({ index: newKept, topPx: keptTopPx })

    this.sections.length = this.sectionsBefore(start)
    const offsetPx = keptTopPx - this.#layDownward(start, newKept, topPx, [])
    translate(this.table, 0, newKept, this.sections, offsetPx)
    this.topPx += offsetPx
    this.sections = this.sections.concat(below)
    this.#pinnedCount = newKept + Math.max(0, this.#pinnedCount - oldKept)
  }

  /** Lays the rows that `ends` gives, and then the rest. Returns the next free height, and drops later sections. */
  #layDownward(start: number, end: number, topPx: number, ends: number[]): number {
    for (let from = ends.at(-1) ?? start; from < end;) {
      const runEnd = this.#runEnd(from, end)
      this.breakRun(from, runEnd, !this.#endsRun(runEnd), ends)
      from = runEnd
    }
    const sections: Section[] = this.sections.slice(0, this.sectionsBefore(start))
    for (const rowEnd of ends) {
      if (this.table.startsSection(start)) {
        sections.push({ index: start, topPx })
        topPx += this.headerHeightPx
      }
      topPx = this.#layRow(start, rowEnd, topPx)
      start = rowEnd
    }
    this.sections = sections
    return topPx
  }

  #layRow(start: number, end: number, topPx: number): number {
    const { table, columns, search } = this
    if (table.spansRow(start)) {
      table.lefts[start] = columns.gapPx
      table.widths[start] = columns.rowWidthPx
      table.heights[start] = Math.max(1, Math.round(columns.rowWidthPx / table.aspects[start]!))
    } else this.placeRow(start, end, this.#endsRun(end))
    for (let index = start; index < end; index++) {
      table.tops[index] = topPx
      table.captions[index] = this.shapes.captionAt(index, this.exactWidthOf(index))
    }
    const belowPx = this.#rowBottom(start, end)
    search.tallestPx = Math.max(search.tallestPx, belowPx - columns.gapPx - topPx)
    return belowPx
  }

  /** The next free height after a row. */
  #rowBottom(start: number, end: number): number {
    const { tops, heights, captions } = this.table
    let captionPx = 0
    for (let index = start; index < end; index++) captionPx = Math.max(captionPx, captions[index]!)
    return tops[start]! + heights[start]! + captionPx + this.columns.gapPx
  }

  /** The free height that the row at `start`, or its header, was laid at. */
  #topAbove(start: number): number {
    if (start === 0) return this.topPx + this.columns.gapPx
    return this.table.tops[start]! - (this.table.startsSection(start) ? this.headerHeightPx : 0)
  }

  #rowStart(index: number): number {
    const { tops } = this.table
    return index > 0 ? bisect(index, (other) => tops[other]! >= tops[index]!) : 0
  }

  #rowEnd(index: number): number {
    const { tops } = this.table
    return bisect(this.length, (other) => tops[other]! > tops[index]!)
  }

  /** The breaks between two rows that lie after `start` and no later than `limit`. */
  #endsBetween(start: number, limit: number): number[] {
    const { tops } = this.table
    const ends: number[] = []
    for (let end = start + 1; end <= limit && end < this.length; end++) {
      if (tops[end] !== tops[end - 1]) ends.push(end)
    }
    return ends
  }

  #runEnd(start: number, limit: number): number {
    let end = start + 1
    while (end < limit && !startsRun(this.table, end)) end++
    return end
  }

  #endsRun(end: number): boolean {
    return end === this.length || startsRun(this.table, end)
  }
}
