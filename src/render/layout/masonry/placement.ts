import type { Columns } from '../columns'
import type { TileShapes } from '../tile-shapes'
import { SPANS_ROW, STARTS_SECTION, TileTable } from '../tile-table'

export interface Section {
  /** Of its first tile. */
  index: number
  /** Of its header. */
  topPx: number
}

/** Puts tiles into the table, one after another, each into the column that has most room. */
export class Placement {
  readonly table = new TileTable()

  constructor(
    readonly shapes: TileShapes,
    public columns: Columns,
    public headerHeightPx: number,
  ) {}

  /** Reads the tiles' shapes into the table. Returns the height of the tallest. */
  measure(start: number, end: number): number {
    const { shapes, columns } = this
    const { heights, aspects, captions, flags } = this.table
    let tallestPx = 0
    for (let index = start; index < end; index++) {
      const widthPx =
        (flags[index] = shapes.flagsAt(index)) & SPANS_ROW ? columns.rowWidthPx : columns.tileWidthPx
      const heightPx = Math.max(1, Math.round(widthPx / (aspects[index] = shapes.aspectAt(index))))
      heights[index] = heightPx
      tallestPx = Math.max(tallestPx, heightPx + (captions[index] = shapes.captionAt(index, widthPx)))
    }
    return tallestPx
  }

  /** The first tile from `start` to `end` whose shape is no longer what was measured, or `end`. */
  firstChanged(start: number, end: number): number {
    const { shapes, columns, table } = this
    for (let index = start; index < end; index++) {
      const flags = shapes.flagsAt(index)
      const widthPx = flags & SPANS_ROW ? columns.rowWidthPx : columns.tileWidthPx
      const same =
        table.flags[index] === flags &&
        table.aspects[index] === Math.fround(shapes.aspectAt(index)) &&
        table.captions[index] === shapes.captionAt(index, widthPx)
      if (!same) return index
    }
    return end
  }

  /** Lays measured tiles below `floor`, each column's next free height, and moves that down. */
  layDownward(start: number, end: number, floor: Float64Array, sections: Section[]): void {
    const { tops, heights, captions, columns, flags } = this.table
    const { count, gapPx } = this.columns
    for (let index = start; index < end; index++) {
      const flag = flags[index]!
      if (flag !== 0) {
        const levelPx = Math.max(...floor)
        if (flag & STARTS_SECTION) sections.push({ index, topPx: levelPx })
        floor.fill(flag & STARTS_SECTION ? levelPx + this.headerHeightPx : levelPx)
      }
      let shortest = 0
      let topPx = floor[0]!
      for (let column = 1; column < count; column++) {
        if (floor[column]! < topPx) topPx = floor[(shortest = column)]!
      }
      tops[index] = topPx
      columns[index] = shortest
      floor[shortest] = topPx + heights[index]! + captions[index]! + gapPx
      if (flag & SPANS_ROW) floor.fill(floor[shortest]!)
    }
  }

  /** Lays measured one-column tiles above `ceiling`, last first, and moves that up. */
  layUpward(start: number, end: number, ceiling: Float64Array): void {
    const { tops, heights, captions, columns } = this.table
    const { count, gapPx } = this.columns
    for (let index = end - 1; index >= start; index--) {
      let shortest = count - 1
      for (let column = count - 2; column >= 0; column--) {
        if (ceiling[column]! > ceiling[shortest]!) shortest = column
      }
      columns[index] = shortest
      tops[index] = ceiling[shortest]! -= gapPx + heights[index]! + captions[index]!
    }
  }
}
