import { RowLayout } from '../row-layout'
import { balanceLastRows, fillingHeight, MOST_ENLARGEMENT, nextBreak } from './row-breaks'

/** Past this, either way, a tile would be too thin to see or to hit. */
const MOST_ELONGATION = 50

/** Rows that are flush on both sides, in which every picture keeps its shape. */
export class JustifiedRows extends RowLayout {
  protected get laidAs(): string {
    const { rowWidthPx, rowHeightPx, gapPx } = this.columns
    return `rows ${rowWidthPx} ${rowHeightPx} ${gapPx}`
  }

  protected exactWidthOf(index: number): number {
    return this.table.widths[index]!
  }

  protected aspectAt(index: number): number {
    const aspect = this.shapes.aspectAt(index, !this.shapes.spansRow(index))
    return Math.min(MOST_ELONGATION, Math.max(1 / MOST_ELONGATION, aspect))
  }

  protected breakRun(start: number, end: number, isContinued: boolean, ends: number[]): void {
    const { table, columns } = this
    const firstRow = ends.length
    for (let rowStart = start; rowStart < end; rowStart = ends.at(-1)!) {
      ends.push(nextBreak(table.aspects, columns, rowStart, end))
    }
    if (isContinued) balanceLastRows(table.aspects, columns, start, ends, firstRow)
  }

  protected fits(start: number, end: number): boolean {
    return fillingHeight(this.columns, end - start, 1) > 0
  }

  protected placeRow(start: number, end: number, endsRun: boolean): void {
    const { aspects, lefts, widths, heights } = this.table
    const { gapPx, rowWidthPx, rowHeightPx } = this.columns
    const count = end - start
    let aspectSum = 0
    for (let index = start; index < end; index++) aspectSum += aspects[index]!
    const fillingPx = fillingHeight(this.columns, count, aspectSum)
    const isFull = fillingPx <= (endsRun ? rowHeightPx : MOST_ENLARGEMENT * rowHeightPx)
    const heightPx = isFull ? fillingPx : rowHeightPx

    const picturesPx = Math.max(count, Math.round(aspectSum * heightPx))
    const sparePx = endsRun ? 0 : rowWidthPx - picturesPx - (count - 1) * gapPx
    let exactPx = 0
    let usedPx = 0
    for (let index = start; index < end; index++) {
      // Edges are rounded, not widths, so that the errors do not add up. Every tile gets a pixel.
      exactPx += aspects[index]! * heightPx
      const latestPx = picturesPx - (end - 1 - index)
      const edgePx =
        index === end - 1 ? picturesPx : Math.min(latestPx, Math.max(usedPx + 1, Math.round(exactPx)))
      lefts[index] = sparePx + usedPx + (index - start + 1) * gapPx
      widths[index] = edgePx - usedPx
      heights[index] = Math.max(1, Math.round(heightPx))
      usedPx = edgePx
    }
  }
}
