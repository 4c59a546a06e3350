import { warn } from '../../../feed/warn'
import type { GridPosition, VibeRect } from '../../types'
import type { Columns } from '../columns'
import type { Edit, EditableLayout } from '../layout'
import { readUpTo, runStart, startsRun, translate } from '../table-edits'
import { TableLayout } from '../table-layout'
import type { TileShapes } from '../tile-shapes'
import { TileTable } from '../tile-table'
import { layDownward, layUpward } from './placement'
import { fitsHead, isSoundHead, placeHead, saveHead } from './saved-head'
import { stretchColumns } from './stretch'

/** A stretch is spread over this many rows at most: enough to be invisible, few enough to be cheap. */
const STRETCHED_ROWS = 40

/** Each tile goes into the shortest column, unless it is pinned so that others stay where they are. */
export class Masonry extends TableLayout implements EditableLayout {
  /** Per column, where its first tile or header starts, and where its next tile would. */
  #ceiling = new Float64Array(0)
  #floor: Float64Array = new Float64Array(0)
  #pinnedCount = 0

  constructor(shapes: TileShapes, columns: Columns, headerHeightPx: number) {
    super(new TileTable('columns'), shapes, columns, headerHeightPx)
  }

  get topPx(): number {
    return least(this.#ceiling) - this.columns.gapPx
  }

  get bottomPx(): number {
    return this.length > 0 ? most(this.#floor) : this.topPx
  }

  get filledTopPx(): number {
    return most(this.#ceiling) - this.columns.gapPx
  }

  get filledBottomPx(): number {
    return least(this.#floor)
  }

  rectOf(index: number, into = { x: 0, y: 0, width: 0, height: 0 }): VibeRect {
    const { table, columns } = this
    const spans = table.spansRow(index)
    into.x = spans ? columns.gapPx : columns.leftsPx[table.columns[index]!]!
    into.y = table.tops[index]!
    into.width = spans ? columns.rowWidthPx : columns.widthsPx[table.columns[index]!]!
    into.height = table.heights[index]!
    return into
  }

  protected exactWidthOf(index: number): number {
    return this.table.spansRow(index) ? this.columns.rowWidthPx : this.columns.tileWidthPx
  }

  protected aspectAt(index: number): number {
    return this.shapes.aspectAt(index)
  }

  protected layAll(): void {
    this.#ceiling = new Float64Array(this.columns.count).fill(this.columns.gapPx)
    this.#floor = this.#layBetween(0, this.length)
  }

  prepend(count: number): void {
    const { table } = this
    const ceiling = this.#ceiling
    table.openFront(count)
    this.#pinnedCount += count
    for (const section of this.sections) section.index += count
    // With the old first tile, which may turn out to be in the middle of its section.
    this.read(0, count + 1)
    this.#measure(0, count)
    const header = this.sections.shift()
    if (header && table.startsSection(count)) this.sections.unshift(header)
    else if (header) ceiling.fill(header.topPx + this.headerHeightPx)

    // Only the tiles that join the old ones need laying upward; whole runs above them go the usual way.
    const joinStart = runStart(table, count)
    layUpward(this, joinStart, count, ceiling)
    if (joinStart > 0 || header) this.#closeRun(joinStart, count)
    if (joinStart > 0) {
      const floor = ceiling.map(() => 0)
      const above = layDownward(this, 0, joinStart, floor)
      const topPx = ceiling[0]! - most(floor)
      translate(this.table, 0, joinStart, above, topPx)
      this.sections = above.concat(this.sections)
      ceiling.fill(topPx)
    }
    this.#review(count)
  }

  levelTop(end: number): boolean {
    let runEnd = 0
    const limit = Math.min(end, this.length, STRETCHED_ROWS * this.columns.count)
    while (runEnd < limit && !startsRun(this.table, runEnd)) runEnd++
    if (!this.#level(0, runEnd)) return false
    this.#pin(runEnd)
    return true
  }

  /** The columns above the kept tiles are stretched to meet them. */
  layAround(edit: Edit, oldKept: number, newKept: number): boolean {
    const { table } = this
    const pinnedCount = this.#pinnedCount
    const keptFloor = this.#floorAt(oldKept)
    const below = this.sections.slice(this.sectionsBefore(oldKept))
    readUpTo(this, edit, oldKept, newKept)
    const floor = this.#layBetween(edit.firstIndex, newKept)

    const offsetPx = Math.round(mean(floor) - mean(keptFloor))
    const growthPx = Array.from(keptFloor, (heightPx, column) => heightPx + offsetPx - floor[column]!)
    const isAligned = growthPx.every((px) => px === 0)
    if (table.flags[newKept] || !(isAligned || this.#lengthen(newKept, growthPx))) {
      this.layRest(newKept, edit)
      return false
    }
    for (const section of below) section.index += newKept - oldKept
    translate(this.table, newKept, this.length, below, offsetPx)
    this.sections = this.sections.concat(below)
    this.#floor = this.#floor.map((heightPx) => heightPx + offsetPx)
    const isDerivable = isAligned && pinnedCount <= edit.firstIndex
    if (!isDerivable) this.#pin(newKept + Math.max(1, pinnedCount - oldKept))
    this.layFrom({ ...edit, firstIndex: newKept })
    return true
  }

  savePins(): Partial<GridPosition> | undefined {
    return this.#pinnedCount > 0 ? { head: saveHead(this, this.#pinnedCount) } : undefined
  }

  restorePins({ head }: GridPosition): void {
    if (!head) return
    if (!isSoundHead(head))
      return warn(
        'initialState.position is damaged, so its tiles are laid afresh. Pass what getSnapshot() gave, unchanged.',
      )
    if (!fitsHead(this, head)) return
    const { length } = this
    this.sections = placeHead(this, head, this.#ceiling)
    const count = this.length
    this.#pin(count)
    this.table.resize(length)
    this.#floor = this.#layBetween(count, length)
  }

  protected layRest(start: number, edit: Edit): void {
    const { heldUntil = 0 } = edit
    this.readRest(start, edit)
    this.#floor = this.#layBetween(start, this.length, heldUntil)
    if (heldUntil > start) this.#pin(heldUntil)
  }

  /** Returns the floor below the tiles. The sections after them are dropped. */
  #layBetween(start: number, end: number, heldUntil = 0): Float64Array {
    if (start === 0) this.#ceiling.fill(least(this.#ceiling))
    const floor = this.#floorAt(start)
    if (this.#pinnedCount > 0) this.#allowDisorder(most(floor) - least(floor))
    this.#pinnedCount = Math.min(this.#pinnedCount, start)
    this.#measure(start, end)
    const above = this.sections.slice(0, this.sectionsBefore(start))
    this.sections = above.concat(layDownward(this, start, end, floor, heldUntil))
    return floor
  }

  #measure(start: number, end: number): void {
    const { heights, aspects, captions } = this.table
    let { tallestPx } = this
    for (let index = start; index < end; index++) {
      const widthPx = this.exactWidthOf(index)
      const heightPx = Math.max(1, Math.round(widthPx / aspects[index]!))
      const captionPx = this.shapes.captionAt(index, widthPx)
      heights[index] = heightPx
      captions[index] = captionPx
      if (heightPx + captionPx > tallestPx) tallestPx = heightPx + captionPx
    }
    this.search.tallestPx = tallestPx
  }

  /** Each column's next free height once the tiles before `end` are laid. */
  #floorAt(end: number): Float64Array {
    const { table } = this
    const { count, gapPx } = this.columns
    const floor = new Float64Array(count).fill(NaN)
    const withRest = (restPx: (column: number) => number) =>
      floor.map((px, column) => (isNaN(px) ? restPx(column) : px))
    for (let index = end - 1, unseen = count; index >= 0 && unseen > 0; index--) {
      const belowPx = table.bottomOf(index) + gapPx
      if (table.spansRow(index)) return withRest(() => belowPx)
      if (isNaN(floor[table.columns[index]!]!)) {
        floor[table.columns[index]!] = belowPx
        unseen--
      }
      if (table.startsSection(index)) {
        return withRest(() => this.sections[this.sectionsBefore(index)]!.topPx + this.headerHeightPx)
      }
    }
    return withRest((column) => this.#ceiling[column]!)
  }

  #pin(end: number): void {
    this.#pinnedCount = Math.max(this.#pinnedCount, end)
    this.#review(end)
  }

  /** Lets the search find the first `end` tiles, after they were placed other than by laying downward. */
  #review(end: number): void {
    const { table, search } = this
    const knownPx = search.disorderPx
    let lowestTopPx = -Infinity
    for (let index = 0; index < table.length; index++) {
      const topPx = table.tops[index]!
      if (index < end) {
        lowestTopPx = Math.max(lowestTopPx, topPx)
        search.tallestPx = Math.max(search.tallestPx, table.bottomOf(index) - topPx)
      } else if (topPx - knownPx >= lowestTopPx) return
      this.#allowDisorder(lowestTopPx - topPx)
    }
  }

  #allowDisorder(disorderPx: number): void {
    this.search.disorderPx = Math.max(this.search.disorderPx, disorderPx)
  }

  /** Makes each column of the tiles before `end` reach further down by its share of `growthPx`, if it can. */
  #lengthen(end: number, growthPx: number[]): boolean {
    const { table } = this
    const start = Math.max(runStart(table, end - 1), end - STRETCHED_ROWS * this.columns.count)
    if (!table.spansRow(start) && stretchColumns(table, start, end, growthPx, 'bottom')) return true
    if (start > 0 || table.flags[0]) return false
    // Too few tiles, but nothing is above them: they move whole, and leave a ragged top as a prepended page does.
    for (let index = 0; index < end; index++) table.tops[index]! += growthPx[table.columns[index]!]!
    this.#ceiling = this.#ceiling.map((topPx, column) => topPx + growthPx[column]!)
    return true
  }

  /** Ends a run that was laid upward with a straight edge, and its header if it has one. */
  #closeRun(start: number, end: number): void {
    this.#level(start, end)
    let topPx = least(this.#ceiling)
    if (start < end && this.table.startsSection(start)) {
      topPx -= this.headerHeightPx
      this.sections.unshift({ index: start, topPx })
    }
    this.#ceiling.fill(topPx)
  }

  #level(start: number, end: number): boolean {
    const levelPx = Math.round(mean(this.#ceiling))
    const growthPx = Array.from(this.#ceiling, (topPx) => topPx - levelPx)
    const isLevelled = stretchColumns(this.table, start, end, growthPx, 'top')
    if (isLevelled) this.#ceiling.fill(levelPx)
    return isLevelled
  }
}

// Loops, because these run on every frame of a scroll and a spread would allocate.
function least(values: Float64Array): number {
  let found = Infinity
  for (let at = 0; at < values.length; at++) found = Math.min(found, values[at]!)
  return found
}

function most(values: Float64Array): number {
  let found = -Infinity
  for (let at = 0; at < values.length; at++) found = Math.max(found, values[at]!)
  return found
}

function mean(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value) / values.length
}
