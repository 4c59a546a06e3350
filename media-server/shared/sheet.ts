// Where each picture lies in a sheet. The server draws by this and the page crops by it, so neither sends rectangles.
import type { Size } from './scene'

export const SHEET_COLUMNS = 16
export const CELLS_PER_SHEET = SHEET_COLUMNS ** 2
/** Each is twice the last, and a multiple of 8 so that no block of a JPEG spans two cells. */
export const CELL_SIZES_PX = [24, 48, 96] as const
export const LARGEST_CELL_PX = 96

/** A longer picture loses its ends, or its short side would be a few pixels. */
const LONGEST_ASPECT = 3

/** An item's place in a sheet. */
export interface Cell {
  /** Takes `?cell=`, one of `CELL_SIZES_PX`. */
  sheetUrl: string
  /** Counted along the rows. */
  place: number
}

/** A picture keeps its shape in its square cell, so that it is framed as its own file is when the two change over. */
export function sizeInCell({ width, height }: Size, cellPx: number): Size {
  const side = (share: number) => Math.round(cellPx * Math.min(1, Math.max(share, 1 / LONGEST_ASPECT)))
  return { width: side(width / height), height: side(height / width) }
}

export function cornerOfCell(place: number, cellPx: number): { x: number; y: number } {
  return { x: (place % SHEET_COLUMNS) * cellPx, y: Math.floor(place / SHEET_COLUMNS) * cellPx }
}

/** What `previewUrl` returns for a picture of this shape. */
export function cropOfCell({ sheetUrl, place }: Cell, shape: Size, cellPx: number) {
  return {
    url: `${sheetUrl}?cell=${cellPx}`,
    crop: { ...cornerOfCell(place, cellPx), ...sizeInCell(shape, cellPx) },
  }
}
