import { warn } from '../../../feed/warn'
import type { GridPosition } from '../../types'
import type { Edit, EditableLayout } from '../layout'
import { readUpTo, runStart, startsRun, translate } from '../table-edits'
import { layUpward } from './lay-upward'
import { least, Masonry, most } from './masonry'
import { layDownward } from './placement'
import { fitsHead, isSoundHead, placeHead, saveHead } from './saved-head'
import { stretchColumns } from './stretch'

/** A stretch is spread over this many rows at most: enough to be invisible, few enough to be cheap. */
const STRETCHED_ROWS = 40

/** Masonry that takes in changes above tiles that stay where they are. */
export class PinnedMasonry extends Masonry implements EditableLayout {
  #pinnedCount = 0

  prepend(count: number): void {
    const { table } = this
    const ceiling = this.ceiling
    table.openFront(count)
    this.#pinnedCount += count
    for (const section of this.sections) section.index += count
    // With the old first tile, which may turn out to be in the middle of its section.
    this.read(0, count + 1)
    this.measure(0, count)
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
    const keptFloor = this.floorAt(oldKept)
    const below = this.sections.slice(this.sectionsBefore(oldKept))
    readUpTo(this, edit, oldKept, newKept)
    const floor = this.layBetween(edit.firstIndex, newKept)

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
    this.floor = this.floor.map((heightPx) => heightPx + offsetPx)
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
    if (!isSoundHead(head)) return warn('initialState.position is damaged, so its tiles are laid afresh.')
    if (!fitsHead(this, head)) return
    const { length } = this
    this.sections = placeHead(this, head, this.ceiling)
    const count = this.length
    this.#pin(count)
    this.table.resize(length)
    this.floor = this.layBetween(count, length)
  }

  protected override layRest(start: number, edit: Edit): void {
    const { heldUntil = 0 } = edit
    this.readRest(start, edit)
    this.floor = this.layBetween(start, this.length, heldUntil)
    if (heldUntil > start) this.#pin(heldUntil)
  }

  protected override layBetween(start: number, end: number, heldUntil = 0): Float64Array {
    if (start === 0) this.ceiling.fill(least(this.ceiling))
    else if (this.#pinnedCount > 0) {
      const floor = this.floorAt(start)
      this.#allowDisorder(most(floor) - least(floor))
    }
    this.#pinnedCount = Math.min(this.#pinnedCount, start)
    return super.layBetween(start, end, heldUntil)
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
    this.ceiling = this.ceiling.map((topPx, column) => topPx + growthPx[column]!)
    return true
  }

  /** Ends a run that was laid upward with a straight edge, and its header if it has one. */
  #closeRun(start: number, end: number): void {
    this.#level(start, end)
    let topPx = least(this.ceiling)
    if (start < end && this.table.startsSection(start)) {
      topPx -= this.headerHeightPx
      this.sections.unshift({ index: start, topPx })
    }
    this.ceiling.fill(topPx)
  }

  #level(start: number, end: number): boolean {
    const levelPx = Math.round(mean(this.ceiling))
    const growthPx = Array.from(this.ceiling, (topPx) => topPx - levelPx)
    const isLevelled = stretchColumns(this.table, start, end, growthPx, 'top')
    if (isLevelled) this.ceiling.fill(levelPx)
    return isLevelled
  }
}

function mean(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value) / values.length
}
