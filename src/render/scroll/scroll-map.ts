/**
 * The tallest element we ask a browser for. Browsers give up between 16 and 33 million px, and lose
 * sub-pixel precision well before that on dense screens.
 */
export const TALLEST_SCROLL_PX = 4_000_000

/** Both ends map one to one over this length, so that a scroll arrives at them without correction. */
const END_ZONE_PX = 20_000

/**
 * Maps a scroll position in the element (native) to a height in the layout: height = native + shift.
 * The shift is the content's top until the content outgrows the element, and then grows in proportion.
 */
export class ScrollMap {
  readonly nativeHeightPx: number
  readonly #excessPx: number
  readonly #viewportPx: number

  constructor(
    readonly topPx: number,
    readonly bottomPx: number,
    viewportPx: number,
  ) {
    this.#viewportPx = viewportPx
    this.nativeHeightPx = Math.min(bottomPx - topPx, TALLEST_SCROLL_PX)
    this.#excessPx = bottomPx - topPx - this.nativeHeightPx
  }

  shiftAtNative(nativePx: number): number {
    return this.#shiftAt(nativePx, this.nativeHeightPx)
  }

  shiftAtHeight(heightPx: number): number {
    return this.#shiftAt(heightPx - this.topPx, this.bottomPx - this.topPx)
  }

  #shiftAt(positionPx: number, lengthPx: number): number {
    if (this.#excessPx === 0) return this.topPx
    const progress = (positionPx - END_ZONE_PX) / (lengthPx - this.#viewportPx - 2 * END_ZONE_PX)
    return this.topPx + this.#excessPx * Math.min(1, Math.max(0, progress))
  }
}
