import type { Tile } from './tile'

/** One slow picture may hold the rest up for no longer than this. */
const LONGEST_MS = 1000
/** Time for the last picture, or the loading state, to get on screen. */
const PAINT_MS = 50
/** Painting more tiles than this with elements costs about as much as starting Pixi, which has to follow anyway. */
const MOST_STAND_INS = 60

/**
 * Until this is over, pictures outside the first screen wait, and leave it the network and the processor: without
 * that it takes 40% longer. It is not shown by <img>, or uncacheable pictures would be requested twice.
 */
export class HeadStart {
  isOver = false
  #freesCanvas = false
  #emptiness?: ReturnType<typeof setTimeout>
  #crowding?: ReturnType<typeof setTimeout>
  #limit?: ReturnType<typeof setTimeout>
  #ending?: ReturnType<typeof setTimeout>

  readonly #onChange: () => void

  constructor(onChange: () => void) {
    this.#onChange = onChange
  }

  /** Whether the canvas is to wait too, while elements paint. */
  get holdsCanvas(): boolean {
    return !this.isOver && !this.#freesCanvas
  }

  /** Call on every update of an empty feed. The wait for its first page leaves time to start the canvas. */
  reviewEmpty(): void {
    this.#emptiness ??= setTimeout(() => this.#freeCanvas(), PAINT_MS)
  }

  /** Call on every update of a feed that has items. */
  review(visible: readonly Tile[], isScrolling: boolean): void {
    if (this.isOver) return
    clearTimeout(this.#emptiness)
    // Not at once: the first requests are to leave before the search for a GPU.
    if (visible.length > MOST_STAND_INS) this.#crowding ??= setTimeout(() => this.#freeCanvas())
    if (isScrolling) return this.#end()
    if (visible.some((tile) => tile.isPending)) this.#limit ??= setTimeout(() => this.#end(), LONGEST_MS)
    else this.#ending ??= setTimeout(() => this.#end(), PAINT_MS)
  }

  destroy(): void {
    clearTimeout(this.#emptiness)
    clearTimeout(this.#crowding)
    clearTimeout(this.#limit)
    clearTimeout(this.#ending)
  }

  #freeCanvas(): void {
    this.#freesCanvas = true
    this.#onChange()
  }

  #end(): void {
    this.destroy()
    this.isOver = true
    this.#onChange()
  }
}
