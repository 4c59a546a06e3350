import { RowLayout } from '../row-layout'

/** Equal squares, in order. */
export class Squares extends RowLayout {
  protected get laidAs(): string {
    return `square ${this.columns.count}`
  }

  protected exactWidthOf(index: number): number {
    return this.table.spansRow(index) ? this.columns.rowWidthPx : this.columns.tileWidthPx
  }

  protected aspectAt(index: number): number {
    return this.shapes.spansRow(index) ? this.shapes.aspectAt(index) : 1
  }

  /** Squares cannot give, so for the last row to be full the first is left short. */
  protected breakRun(start: number, end: number, isContinued: boolean, ends: number[]): void {
    const { count } = this.columns
    const firstLength = (isContinued && (end - start) % count) || count
    for (let rowEnd = start + firstLength; rowEnd < end; rowEnd += count) ends.push(rowEnd)
    ends.push(end)
  }

  protected fits(start: number, end: number): boolean {
    return end - start <= this.columns.count
  }

  protected placeRow(start: number, end: number, endsRun: boolean): void {
    const { lefts, widths, heights } = this.table
    const { count, leftsPx, widthsPx, widthPx, tileWidthPx, rtl } = this.columns
    const firstColumn = endsRun ? 0 : count - (end - start)
    for (let index = start; index < end; index++) {
      const column = firstColumn + index - start
      lefts[index] = rtl ? widthPx - leftsPx[column]! - widthsPx[column]! : leftsPx[column]!
      widths[index] = widthsPx[column]!
      heights[index] = Math.round(tileWidthPx)
    }
  }
}
