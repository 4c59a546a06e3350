import type { Tile } from './tile'

/** Slow pictures may hold the rest up for no longer than this after the last one that came. */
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
  #pendingCount = Infinity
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
    // Not at once: the first requests, which may wait for the code for sheets, leave before the search for a GPU.
    const hasAsked = visible.some((tile) => !tile.isPending || tile.asset?.requestedAtMs)
    if (visible.length > MOST_STAND_INS && hasAsked) this.#crowding ??= setTimeout(() => this.#freeCanvas())
    if (isScrolling) return this.#end()
    const pendingCount = visible.filter((tile) => tile.isPending).length
    if (pendingCount === 0) this.#ending ??= setTimeout(() => this.#end(), PAINT_MS)
    else if (pendingCount < this.#pendingCount) this.#renewLimit(pendingCount)
  }

  destroy(): void {
    clearTimeout(this.#emptiness)
    clearTimeout(this.#crowding)
    clearTimeout(this.#limit)
    clearTimeout(this.#ending)
  }

  #renewLimit(pendingCount: number): void {
    this.#pendingCount = pendingCount
    clearTimeout(this.#limit)
    this.#limit = setTimeout(() => this.#end(), LONGEST_MS)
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
