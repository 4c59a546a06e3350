/** Merges any number of reasons to update into one update. There is no ticker: unasked, nothing runs. */
export class UpdateScheduler {
  private frame = 0
  private isDue = false

  constructor(private readonly update: () => void) {}

  /** For changes that must be on screen in the very next frame, in step with the scroll position. */
  soon(): void {
    if (this.isDue) return
    this.isDue = true
    queueMicrotask(() => this.runIfDue())
  }

  nextFrame(): void {
    this.frame ||= requestAnimationFrame(this.update)
  }

  runIfDue(): void {
    if (this.isDue) this.update()
  }

  /** Also runs what was waiting for a frame, of which a background tab has none. */
  runIfAsked(): void {
    if (this.isDue || this.frame) this.update()
  }

  clear(): void {
    if (this.frame) cancelAnimationFrame(this.frame)
    this.frame = 0
    this.isDue = false
  }
}
