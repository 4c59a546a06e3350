import type { VibeRect } from '../../types'
import type { Columns } from '../columns'
import type { Edit } from '../layout'
import { TableLayout } from '../table-layout'
import type { TileShapes } from '../tile-shapes'
import { TileTable } from '../tile-table'
import { layDownward } from './placement'

/** Each tile goes into the shortest column. `PinnedMasonry` adds what it takes to lay tiles above others that stay. */
export class Masonry extends TableLayout {
  /** Per column, where its first tile or header starts, and where its next tile would. */
  protected ceiling = new Float64Array(0)
  protected floor: Float64Array = new Float64Array(0)

  constructor(shapes: TileShapes, columns: Columns, headerHeightPx: number) {
    super(new TileTable('columns'), shapes, columns, headerHeightPx)
  }

  get topPx(): number {
    return least(this.ceiling) - this.columns.gapPx
  }

  get bottomPx(): number {
    return this.length > 0 ? most(this.floor) : this.topPx
  }

  get filledTopPx(): number {
    return most(this.ceiling) - this.columns.gapPx
  }

  get filledBottomPx(): number {
    return least(this.floor)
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
    this.ceiling = new Float64Array(this.columns.count).fill(this.columns.gapPx)
    this.floor = this.layBetween(0, this.length)
  }

  protected layRest(start: number, edit: Edit): void {
    this.readRest(start, edit)
    this.floor = this.layBetween(start, this.length)
  }

  /** Returns the floor below the tiles. The sections after them are dropped. */
  protected layBetween(start: number, end: number, heldUntil = 0): Float64Array {
    const floor = this.floorAt(start)
    this.measure(start, end)
    const above = this.sections.slice(0, this.sectionsBefore(start))
    this.sections = above.concat(layDownward(this, start, end, floor, heldUntil))
    return floor
  }

  protected measure(start: number, end: number): void {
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
  protected floorAt(end: number): Float64Array {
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
    return withRest((column) => this.ceiling[column]!)
  }
}

// Loops, because these run on every frame of a scroll and a spread would allocate.
export function least(values: Float64Array): number {
  let found = Infinity
  for (let at = 0; at < values.length; at++) found = Math.min(found, values[at]!)
  return found
}

export function most(values: Float64Array): number {
  let found = -Infinity
  for (let at = 0; at < values.length; at++) found = Math.max(found, values[at]!)
  return found
}
