import type { VibeRect } from '../../types'
import { measureColumns, type Columns } from '../columns'
import type { LayoutKind } from '../layout'

/** The mean shape of a library with two pictures lying for each one standing. */
const ASPECT_IN_ROWS = 1.2

/** The equal cells that stand for a section's items until they have loaded. Heights count from its first row. */
export class Placeholders {
  readonly widthPx: number
  readonly heightPx: number
  readonly #cells: Columns
  readonly #pitchPx: number

  constructor(kind: LayoutKind, columns: Columns, captionPx: number) {
    const { widthPx, gapPx, rtl, rowHeightPx } = columns
    const isRows = kind === 'rows'
    const fixedCount = Math.round((widthPx - gapPx) / (rowHeightPx * ASPECT_IN_ROWS + gapPx))
    this.#cells = isRows ? measureColumns({ widthPx, gapPx, rtl, fixedCount, leastWidthPx: 0 }) : columns
    const { tileWidthPx } = this.#cells
    this.widthPx = Math.ceil(tileWidthPx)
    this.heightPx = Math.max(1, Math.round(isRows ? tileWidthPx / ASPECT_IN_ROWS : tileWidthPx))
    this.#pitchPx = this.heightPx + captionPx + gapPx
  }

  /** With the gap below the last row. */
  heightOf(length: number): number {
    return Math.ceil(length / this.#cells.count) * this.#pitchPx
  }

  rectOf(place: number, into: VibeRect): VibeRect {
    const { count, leftsPx, widthsPx } = this.#cells
    into.x = leftsPx[place % count]!
    into.y = Math.floor(place / count) * this.#pitchPx
    into.width = widthsPx[place % count]!
    into.height = this.heightPx
    return into
  }

  forEachIn(length: number, topPx: number, bottomPx: number, visit: (place: number) => void): void {
    const { count } = this.#cells
    const firstRow = Math.max(0, Math.floor((topPx - this.heightPx) / this.#pitchPx) + 1)
    const end = Math.min(length, Math.ceil(bottomPx / this.#pitchPx) * count)
    for (let place = firstRow * count; place < end; place++) visit(place)
  }
}
