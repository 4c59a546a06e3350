/** Merges any number of reasons to update into one update. There is no ticker: unasked, nothing runs. */
export class UpdateScheduler {
  #frame = 0
  #isDue = false
  readonly #update: () => void
  readonly #frames: AnimationFrameProvider

  /** `frames` is the grid's own window: another's frames stop when that one is hidden. */
  constructor(update: () => void, frames: AnimationFrameProvider = window) {
    this.#update = update
    this.#frames = frames
  }

  /** For changes that must be on screen in the very next frame, in step with the scroll position. */
  soon(): void {
    if (this.#isDue) return
    this.#isDue = true
    queueMicrotask(() => this.runIfDue())
  }

  nextFrame(): void {
    this.#frame ||= this.#frames.requestAnimationFrame(this.#update)
  }

  runIfDue(): void {
    if (this.#isDue) this.#update()
  }

  /** Also runs what was waiting for a frame, of which a background tab has none. */
  runIfAsked(): void {
    if (this.#isDue || this.#frame) this.#update()
  }

  clear(): void {
    if (this.#frame) this.#frames.cancelAnimationFrame(this.#frame)
    this.#frame = 0
    this.#isDue = false
  }
}
