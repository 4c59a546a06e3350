import { describeValue } from '../feed/warn'

/** Multiples of 8, so that no block of a JPEG spans two cells. */
const CELL_SIZES_PX = [16, 24, 32, 48, 64, 96, 128, 192, 256]
const MOST_CELLS = 1024
const LONGEST_SIDE_PX = 4096

export interface SheetShape {
  cellPx: number
  columns: number
  rows: number
}

export interface SheetQuery {
  ids: string[]
  shape: SheetShape
}

/** What the request asks for, or why it is refused. */
export function readSheetQuery(query: URLSearchParams): SheetQuery | { refusal: string } {
  const cellText = query.getAll('cell').join()
  const cellPx = CELL_SIZES_PX.find((sizePx) => String(sizePx) === cellText)
  if (!cellPx)
    return { refusal: `cell must be one of ${CELL_SIZES_PX.join(', ')}, not ${describeValue(cellText)}.` }

  const columnsText = query.getAll('columns').join()
  if (!/^[1-9]\d*$/.test(columnsText))
    return { refusal: `columns must be a whole number from 1 up, not ${describeValue(columnsText)}.` }

  const ids = query.getAll('id')
  if (ids.length === 0 || ids.length > MOST_CELLS)
    return {
      refusal: `id must be given 1 to ${MOST_CELLS} times, once for each cell, not ${ids.length} times.`,
    }

  const columns = Number(columnsText)
  const rows = Math.ceil(ids.length / columns)
  if (Math.max(columns, rows) * cellPx > LONGEST_SIDE_PX) {
    const size = `${columns * cellPx} by ${rows * cellPx} px`
    return { refusal: `cell and columns make a sheet of ${size}. The most is ${LONGEST_SIDE_PX} px a side.` }
  }
  return { ids, shape: { cellPx, columns, rows } }
}
