import { affordableCellFor } from './cell-sizes'

/** Sheets may take this share of what the link and the device have managed. Painting needs the rest. */
const USABLE_SHARE = 0.6
const NEWEST_WEIGHT = 0.3
/** A struggling device reports its speed in fits, so a drop is believed only slowly. */
const KEPT_SPEED = 0.85
/** Where sheets take longer than this, a view at rest gets coarse cells first too. */
const SLOW_WAIT_MS = 1500

/** Weighs how quickly the scroll needs tiles against how quickly sheets have been coming. */
export class Pace {
  /** From the request to the decoded pixels, for a typical sheet; 0 until one has come. */
  waitMs = 0
  tilesPerSecond = 0
  #sheetPixels = 0

  noteSheet(pixels: number, waitMs: number): void {
    const weight = this.waitMs > 0 ? NEWEST_WEIGHT : 1
    this.waitMs += weight * (waitMs - this.waitMs)
    this.#sheetPixels += weight * (pixels - this.#sheetPixels)
  }

  noteScroll(isScrolling: boolean, tilesPerSecond: number): void {
    this.tilesPerSecond = isScrolling ? Math.max(tilesPerSecond, KEPT_SPEED * this.tilesPerSecond) : 0
  }

  /** The cell for a tile that has no picture yet. `tilePx` is in device px. */
  cellFor(tilePx: number, sharpPx: number, tilesInView: number): number {
    const neededPerSecond = Math.max(this.tilesPerSecond, this.waitMs > SLOW_WAIT_MS ? tilesInView : 0)
    if (neededPerSecond === 0 || this.waitMs === 0) return sharpPx
    const pixelsPerSecond = (USABLE_SHARE * 1000 * this.#sheetPixels) / this.waitMs
    return affordableCellFor(tilePx, sharpPx, pixelsPerSecond / neededPerSecond)
  }
}
