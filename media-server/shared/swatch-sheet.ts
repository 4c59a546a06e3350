import type { Size } from './scene'

export interface SwatchSheetOptions {
  /** The side of a cell, in pixels. */
  cell?: number
  columns?: number
  rows?: number
  origin?: string
}

export interface SwatchCell {
  url: string
  crop: Size & { x: number; y: number }
}

export const SWATCH_SHEET_DEFAULTS = { cell: 16, columns: 16, rows: 16 } as const

/** A sheet without gutters, whose cell `i`, counted along the rows, is flat `swatchColor(first + i)`. */
export function swatchSheetUrl(first: number, options: SwatchSheetOptions = {}): string {
  const { cell, columns, rows, origin = '' } = { ...SWATCH_SHEET_DEFAULTS, ...options }
  return `${origin}/swatch-sheet/${first}.png?cell=${cell}&columns=${columns}&rows=${rows}`
}

/** Where swatch `n` is when all swatches are dealt into full sheets. Fit for `preview` and for `previewUrl`. */
export function swatchCell(n: number, options: SwatchSheetOptions = {}): SwatchCell {
  const { cell, columns, rows } = { ...SWATCH_SHEET_DEFAULTS, ...options }
  const first = Math.floor(n / (columns * rows)) * columns * rows
  const place = n - first
  return {
    url: swatchSheetUrl(first, options),
    crop: { x: (place % columns) * cell, y: Math.floor(place / columns) * cell, width: cell, height: cell },
  }
}
