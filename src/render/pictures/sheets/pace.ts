import { affordableCellFor } from './cell-sizes'

const NEWEST_WEIGHT = 0.3
/** A struggling device reports its speed in fits, so a drop is believed only slowly. */
const KEPT_SPEED = 0.85
const SPEED_KNOWN_MS = 150
/** Where sheets take longer than this, a view at rest gets coarse cells first too. */
const SLOW_WAIT_MS = 1500

/** Weighs how quickly the scroll needs tiles against how quickly sheets have been coming. */
export class Pace {
  /** From the request to the decoded pixels, for a typical sheet; 0 until one has come. */
  waitMs = 0
  tilesPerSecond = 0
  #pixelsPerSecond = Infinity
  #scrollingSinceMs: number | undefined

  get isSpeedAwaited(): boolean {
    if (this.#scrollingSinceMs === undefined || this.tilesPerSecond > 0) return false
    return performance.now() - this.#scrollingSinceMs < SPEED_KNOWN_MS
  }

  /** `isSpared` is for a coarse sheet that came in time: it shows what can be done, but not what cannot. */
  noteSheet(pixels: number, waitMs: number, isSpared: boolean): void {
    const isFirst = this.waitMs === 0
    const blend = (average: number, sample: number) =>
      isFirst ? sample : average + NEWEST_WEIGHT * (sample - average)
    this.waitMs = blend(this.waitMs, waitMs)
    const pixelsPerSecond = (1000 * pixels) / Math.max(1, waitMs)
    if (isSpared && !isFirst && pixelsPerSecond < this.#pixelsPerSecond) return
    // Blended as times, so that a sheet from the browser's cache does not outweigh all the others.
    this.#pixelsPerSecond = 1 / blend(1 / this.#pixelsPerSecond, 1 / pixelsPerSecond)
  }

  noteScroll(isScrolling: boolean, tilesPerSecond: number): void {
    this.#scrollingSinceMs = isScrolling ? (this.#scrollingSinceMs ?? performance.now()) : undefined
    this.tilesPerSecond = isScrolling ? Math.max(tilesPerSecond, KEPT_SPEED * this.tilesPerSecond) : 0
  }

  /** The cell for a tile that has no picture yet. `tilePx` is in device px. */
  cellFor(tilePx: number, sharpPx: number, tilesInView: number): number {
    const neededPerSecond = Math.max(this.tilesPerSecond, this.waitMs > SLOW_WAIT_MS ? tilesInView : 0)
    return affordableCellFor(tilePx, sharpPx, this.#pixelsPerSecond / neededPerSecond)
  }
}
