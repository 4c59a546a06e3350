import { bisect } from '../../../feed/bisect'
import type { SavedHead, VibeRect } from '../../types'
import type { Columns } from '../columns'
import type { Layout } from '../layout'
import { Placement, type Section } from './placement'
import { fitsHead, placeHead, saveHead } from './saved-head'
import { stretchColumns } from './stretch'
import { TileSearch } from '../tile-search'
import type { TileShapes } from '../tile-shapes'
import { SPANS_ROW, STARTS_SECTION, type TileTable } from '../tile-table'

/** A stretch is spread over this many rows at most: enough to be invisible, few enough to be cheap. */
const STRETCHED_ROWS = 40

/**
 * Shortest-column layout. Heights are in CSS px on an axis that never shifts: prepended tiles take
 * ever smaller, negative, values, so that no tile already placed has to move.
 */
export class Masonry implements Layout {
  sections: Section[] = []
  /** How many leading tiles were laid upward or stretched, and so cannot be derived from the items. */
  private pinnedCount = 0
  /** Per column, where its first tile or header starts, and where its next tile would. */
  private ceiling = new Float64Array(0)
  private floor: Float64Array = new Float64Array(0)
  private readonly placement: Placement
  private readonly table: TileTable
  private readonly search: TileSearch

  constructor(shapes: TileShapes, columns: Columns, headerHeightPx: number) {
    this.placement = new Placement(shapes, columns, headerHeightPx)
    this.table = this.placement.table
    this.search = new TileSearch(this.table)
    this.rebuild()
  }

  get length(): number {
    return this.table.length
  }

  get columns(): Columns {
    return this.placement.columns
  }

  get headerHeightPx(): number {
    return this.placement.headerHeightPx
  }

  get tallestPx(): number {
    return this.search.tallestPx
  }

  get topPx(): number {
    return Math.min(...this.ceiling) - this.columns.gapPx
  }

  get bottomPx(): number {
    return this.length > 0 ? Math.max(...this.floor) : this.topPx
  }

  /** Between these two heights every column has tiles. */
  get filledTopPx(): number {
    return Math.max(...this.ceiling) - this.columns.gapPx
  }

  get filledBottomPx(): number {
    return Math.min(...this.floor)
  }

  /** The picture's rectangle, without the caption. */
  rectOf(index: number, into = { x: 0, y: 0, width: 0, height: 0 }): VibeRect {
    const { table, columns } = this
    const spans = this.spansRow(index)
    into.x = spans ? columns.gapPx : columns.leftsPx[table.columns[index]!]!
    into.y = table.tops[index]!
    into.width = spans ? columns.rowWidthPx : columns.widthsPx[table.columns[index]!]!
    into.height = table.heights[index]!
    return into
  }

  nominalWidthOf(index: number): number {
    return Math.ceil(this.spansRow(index) ? this.columns.rowWidthPx : this.columns.tileWidthPx)
  }

  captionOf(index: number): number {
    return this.table.captions[index]!
  }

  spansRow(index: number): boolean {
    return (this.table.flags[index]! & SPANS_ROW) !== 0
  }

  forEachIn(topPx: number, bottomPx: number, visit: (index: number) => void): void {
    this.search.forEachIn(topPx, bottomPx, visit)
  }

  /** The tile whose picture is at that point, or -1. */
  hitTest(x: number, y: number): number {
    let hit = -1
    this.forEachIn(y, y + 1, (index) => {
      const rect = this.rectOf(index)
      if (x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height) hit = index
    })
    return hit
  }

  /** The first tile from `start` to `end` whose shape has changed since it was laid, or `end`. */
  firstChanged(start: number, end = Math.min(this.length, this.placement.shapes.length)): number {
    return this.placement.firstChanged(start, end)
  }

  /** Lays everything out from scratch. */
  rebuild(columns = this.columns, headerHeightPx = this.headerHeightPx): void {
    Object.assign(this.placement, { columns, headerHeightPx })
    this.ceiling = new Float64Array(columns.count).fill(columns.gapPx)
    this.search.reset()
    this.layFrom(0)
  }

  /** Lays the tiles from `start` on; those before it stay. With `start` at the end, this appends. */
  layFrom(start: number, end = this.placement.shapes.length): void {
    if (start === 0) this.ceiling.fill(Math.min(...this.ceiling))
    const floor = start > 0 && start === this.length ? this.floor : this.floorAt(start)
    if (start > 0 && this.pinnedCount > 0) this.search.allowDisorder(Math.max(...floor) - Math.min(...floor))
    this.pinnedCount = Math.min(this.pinnedCount, start)
    this.sections.length = this.sectionsBefore(start)
    this.table.resize(Math.max(end, this.length))
    this.measure(start, end)
    this.placement.layDownward(start, end, floor, this.sections)
    this.table.resize(end)
    this.floor = floor
  }

  /** Lays `count` new leading tiles above the others, none of which moves. */
  prepend(count: number): void {
    const { table, placement, ceiling } = this
    if (this.length === 0) return this.rebuild()
    table.openFront(count)
    this.pinnedCount += count
    for (const section of this.sections) section.index += count
    this.measure(0, count)

    // The old first tile may turn out to be in the middle of its section.
    table.flags[count] = placement.shapes.flagsAt(count)
    const header = this.sections.shift()
    if (header && table.flags[count]! & STARTS_SECTION) this.sections.unshift(header)
    else if (header) ceiling.fill(header.topPx + this.headerHeightPx)

    // Only the tiles that join the old ones need laying upward; whole runs above them go the usual way.
    const joinStart = table.runStart(count)
    placement.layUpward(joinStart, count, ceiling)
    if (joinStart > 0 || header) this.closeRun(joinStart, count)
    if (joinStart > 0) {
      const floor = ceiling.map(() => 0)
      const above: Section[] = []
      placement.layDownward(0, joinStart, floor, above)
      const topPx = ceiling[0]! - Math.max(...floor)
      this.translate(0, joinStart, above, topPx)
      this.sections = above.concat(this.sections)
      ceiling.fill(topPx)
    }
    this.search.review(count)
  }

  /** Makes the top flush by stretching tiles before `end`. Returns false when they are too few. */
  levelTop(end: number): boolean {
    let runEnd = 0
    const limit = Math.min(end, this.length, STRETCHED_ROWS * this.columns.count)
    while (runEnd < limit && !this.table.startsRun(runEnd)) runEnd++
    if (!this.level(0, runEnd)) return false
    this.pinnedCount = Math.max(this.pinnedCount, runEnd)
    this.search.review(runEnd)
    return true
  }

  /**
   * Takes in changes from `start` on while the tiles from `oldSeam` on, now starting at `newSeam`,
   * keep their arrangement: the columns above the seam are stretched to meet them. Returns false if
   * that could not be done and they were laid afresh.
   */
  layAround(start: number, oldSeam: number, newSeam: number): boolean {
    const { table, floor, pinnedCount } = this
    const seamFloor = this.floorAt(oldSeam)
    const seamFlags = table.flags[oldSeam]
    const below = this.sections.slice(this.sectionsBefore(oldSeam))
    table.moveTail(oldSeam, newSeam)
    const length = this.length
    this.floor = this.floorAt(start)
    this.layFrom(start, newSeam)

    const offsetPx = Math.round(mean(this.floor) - mean(seamFloor))
    const growthPx = Array.from(seamFloor, (heightPx, column) => heightPx + offsetPx - this.floor[column]!)
    const runStart = Math.max(table.runStart(newSeam - 1), newSeam - STRETCHED_ROWS * this.columns.count)
    const isAligned = growthPx.every((px) => px === 0)
    const kept =
      !seamFlags &&
      newSeam > 0 &&
      (isAligned ||
        (!this.spansRow(runStart) && stretchColumns(table, runStart, newSeam, growthPx, 'bottom')))
    if (kept) {
      table.resize(length)
      for (const section of below) section.index += newSeam - oldSeam
      this.translate(newSeam, length, below, offsetPx)
      this.sections = this.sections.concat(below)
      this.floor = floor.map((heightPx) => heightPx + offsetPx)
      if (!isAligned || pinnedCount > start) this.pinnedCount = newSeam + Math.max(0, pinnedCount - oldSeam)
      this.search.review(newSeam)
    }
    this.layFrom(kept ? this.firstChanged(newSeam) : newSeam)
    return kept
  }

  /** What a snapshot needs to bring the pinned tiles back. */
  saveHead(): SavedHead | undefined {
    return this.pinnedCount > 0 ? saveHead(this.placement, this.pinnedCount) : undefined
  }

  /** Does nothing if the head was saved at another size. */
  restoreHead(head: SavedHead): void {
    if (!fitsHead(this.placement, head)) return
    this.sections = placeHead(this.placement, head, this.ceiling)
    const count = (this.pinnedCount = this.length)
    this.search.review(count)
    this.floor = this.floorAt(count)
    this.layFrom(count)
  }

  private measure(start: number, end: number): void {
    this.search.tallestPx = Math.max(this.tallestPx, this.placement.measure(start, end))
  }

  private sectionsBefore(index: number): number {
    return bisect(this.sections.length, (position) => this.sections[position]!.index >= index)
  }

  /** Each column's next free height once the tiles before `end` are laid. */
  private floorAt(end: number): Float64Array {
    const { table } = this
    const { count, gapPx } = this.columns
    const floor = new Float64Array(count).fill(NaN)
    const withRest = (restPx: (column: number) => number) =>
      floor.map((px, column) => (isNaN(px) ? restPx(column) : px))
    for (let index = end - 1, unseen = count; index >= 0 && unseen > 0; index--) {
      const belowPx = table.bottomOf(index) + gapPx
      if (this.spansRow(index)) return withRest(() => belowPx)
      if (isNaN(floor[table.columns[index]!]!)) {
        floor[table.columns[index]!] = belowPx
        unseen--
      }
      if (table.flags[index]! & STARTS_SECTION) {
        return withRest(() => this.sections[this.sectionsBefore(index)]!.topPx + this.headerHeightPx)
      }
    }
    return withRest((column) => this.ceiling[column]!)
  }

  /** Ends a run that was laid upward with a straight edge, and its header if it has one. */
  private closeRun(start: number, end: number): void {
    this.level(start, end)
    let topPx = Math.min(...this.ceiling)
    if (start < end && this.table.flags[start]! & STARTS_SECTION) {
      this.sections.unshift({ index: start, topPx: (topPx -= this.headerHeightPx) })
    }
    this.ceiling.fill(topPx)
  }

  private level(start: number, end: number): boolean {
    const levelPx = Math.round(mean(this.ceiling))
    const growthPx = Array.from(this.ceiling, (topPx) => topPx - levelPx)
    const levelled = stretchColumns(this.table, start, end, growthPx, 'top')
    if (levelled) this.ceiling.fill(levelPx)
    return levelled
  }

  private translate(start: number, end: number, sections: Section[], offsetPx: number): void {
    const { tops } = this.table
    for (let index = start; index < end; index++) tops[index]! += offsetPx
    for (const section of sections) section.topPx += offsetPx
  }
}

function mean(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value) / values.length
}
