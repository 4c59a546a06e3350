export interface ColumnOptions {
  widthPx: number
  gapPx: number
  /** Least tile width; ignored when `fixedCount` is given. */
  leastWidthPx: number
  fixedCount?: number
  rtl?: boolean
}

/** Column edges, on whole CSS pixels. A gap's width also pads the grid on every side. */
export interface Columns {
  count: number
  widthPx: number
  gapPx: number
  rtl: boolean
  /** The exact share of one column; real columns are up to a pixel off it. */
  tileWidthPx: number
  rowWidthPx: number
  /** The height that justified rows aim at. */
  rowHeightPx: number
  leftsPx: number[]
  widthsPx: number[]
}

/** `ShortestColumn` keeps a column's number in ten bits. */
const MOST_COLUMNS = 1000

export function tileWidthFor(count: number, widthPx: number, gapPx: number): number {
  return Math.max(1, (widthPx - gapPx) / count - gapPx)
}

export function measureColumns({
  widthPx,
  gapPx,
  leastWidthPx,
  fixedCount,
  rtl = false,
}: ColumnOptions): Columns {
  const fitting = fixedCount ?? (widthPx - gapPx) / (leastWidthPx + gapPx)
  const count = Math.min(MOST_COLUMNS, Math.max(1, Math.floor(fitting)))
  const tileWidthPx = tileWidthFor(count, widthPx, gapPx)
  const leftsPx: number[] = []
  const widthsPx: number[] = []
  for (let column = 0; column < count; column++) {
    const start = Math.round(gapPx + column * (tileWidthPx + gapPx))
    const end = Math.round((column + 1) * (tileWidthPx + gapPx))
    leftsPx.push(rtl ? widthPx - end : start)
    widthsPx.push(end - start)
  }
  const rowWidthPx = Math.max(1, widthPx - 2 * gapPx)
  const rowHeightPx = fixedCount ? tileWidthPx : Math.max(1, leastWidthPx)
  return { count, widthPx, gapPx, rtl, tileWidthPx, rowWidthPx, rowHeightPx, leftsPx, widthsPx }
}
