import type { VibeRect } from '../types'
import type { Columns } from './columns'

export type LayoutKind = 'masonry' | 'rows' | 'square'

export interface Section {
  /** Of its first tile. */
  index: number
  /** Of its header. */
  topPx: number
}

/**
 * Where every tile is. Heights are in CSS px on an axis that never shifts: prepended tiles take ever
 * smaller, negative, values, so that no tile already placed has to move.
 */
export interface Layout {
  readonly length: number
  /** The columns that the width divides into. Rows have none, and read only the gap and the widths here. */
  readonly columns: Columns
  readonly sections: readonly Section[]
  readonly headerHeightPx: number
  /** No tile is taller, caption included. */
  readonly tallestPx: number
  readonly topPx: number
  readonly bottomPx: number
  /** Between these two heights the tiles reach from side to side. */
  readonly filledTopPx: number
  readonly filledBottomPx: number
  /** The picture's rectangle, without the caption. It is written to `into`, for callers that must not allocate. */
  rectOf(index: number, into?: VibeRect): VibeRect
  /** The height of the tile's caption. */
  captionOf(index: number): number
  /** Superseded by `nominalWidthOf`. */
  spansRow(index: number): boolean
  /** The width to decode at, in whole px: the same for columns that rounding made one pixel apart. */
  nominalWidthOf(index: number): number
  /** Visits, in order, every tile that overlaps the span from `topPx` to `bottomPx`, caption included. */
  forEachIn(topPx: number, bottomPx: number, visit: (index: number) => void): void
}
