import { bytesOf } from '../bitmap'

/**
 * The most cells on a sheet, for each size of cell. A larger sheet would keep its first tile waiting, and smaller
 * ones would bring back the cost of requests.
 */
const MOST_CELLS = new Map([
  [16, 1024],
  [24, 768],
  [32, 512],
  [48, 256],
  [64, 160],
  [96, 128],
  [128, 96],
  [192, 48],
  [256, 32],
])
const CELLS_PX = [...MOST_CELLS.keys()]
/** A cell is square and its picture seldom is, so it needs more than the tile's width for the longer side. */
const SHARP_SHARE = 1.25
/** Below this share of its tile's width, a cell shows little more than a ThumbHash does. */
const COARSEST_SHARE = 0.24
/** Two such sheets lie side by side on a page of the WebGL atlas. */
const WIDEST_SHEET_PX = 1024
/** Past this, cells would be a pixel. */
const MOST_HALVINGS = 3

export interface SharpCell {
  cellPx: number
  /** Above 0 only where not even the smallest cells fit the budget. */
  halvings: number
}

/** Coarse sheets hold more cells, but not so many more that the server would be long in making them. */
export function mostCellsFor(cellPx: number, sharpPx = cellPx): number {
  return Math.min(MOST_CELLS.get(cellPx)!, 2 * MOST_CELLS.get(sharpPx)!)
}

/** As few rows as can be, with the last one as full as can be. */
export function columnsFor(cellCount: number, cellPx: number): number {
  const rows = Math.ceil(cellCount / Math.floor(WIDEST_SHEET_PX / cellPx))
  return Math.ceil(cellCount / rows)
}

/** The cell that tiles of this width in device px have at rest, as far as the budget holds a view of them. */
export function sharpCellFor(tilePx: number, tilesInView: number, budgetBytes: number): SharpCell {
  const wantedPx = CELLS_PX.find((cellPx) => cellPx >= SHARP_SHARE * tilePx) ?? CELLS_PX.at(-1)!
  // The sheets at both edges of the view reach beyond it.
  const bytesFor = (cellPx: number) =>
    (tilesInView + 2 * mostCellsFor(cellPx)) * bytesOf({ width: cellPx, height: cellPx })
  const cellPx = CELLS_PX.findLast((px) => px <= wantedPx && bytesFor(px) <= budgetBytes) ?? CELLS_PX[0]!
  const halvings = Math.ceil(Math.log2(bytesFor(cellPx) / budgetBytes) / 2)
  return { cellPx, halvings: Math.max(0, Math.min(MOST_HALVINGS, halvings)) }
}

/** The largest cell, up to the sharp one, that has no more than so many pixels. */
export function affordableCellFor(tilePx: number, sharpPx: number, pixelsPerTile: number): number {
  if (sharpPx ** 2 <= pixelsPerTile) return sharpPx
  // Every size costs the server a decode of each picture, so every other one is left out.
  const choicesPx = CELLS_PX.filter((px) => px < sharpPx && px >= COARSEST_SHARE * tilePx && isPowerOfTwo(px))
  return choicesPx.findLast((px) => px ** 2 <= pixelsPerTile) ?? choicesPx[0] ?? sharpPx
}

function isPowerOfTwo(count: number): boolean {
  return Number.isInteger(Math.log2(count))
}
