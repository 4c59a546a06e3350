/** Lower goes first. */
export const URGENCY = { onePicture: 0, wantedSheet: 1, spareTime: 2 } as const

// Node has four threads for sharp and the disk together; the index and the originals need the other two.
const MOST_AT_ONCE = 2

interface Waiting {
  urgency: () => number
  start: () => void
}

/** Takes turns at decoding pictures: by urgency, which may change during the wait, then in order of arrival. */
export class WorkQueue {
  readonly #waiting: Waiting[] = []
  #runningCount = 0

  async run<Result>(urgency: () => number, work: () => Promise<Result>): Promise<Result> {
    await new Promise<void>((start) => {
      this.#waiting.push({ urgency, start })
      this.#startNext()
    })
    try {
      return await work()
    } finally {
      this.#runningCount--
      this.#startNext()
    }
  }

  #startNext(): void {
    if (this.#waiting.length === 0 || this.#runningCount === MOST_AT_ONCE) return
    const next = this.#waiting.reduce((best, other) => (other.urgency() < best.urgency() ? other : best))
    // Work that nobody waits for leaves a core to the browser.
    if (next.urgency() === URGENCY.spareTime && this.#runningCount > 0) return
    this.#waiting.splice(this.#waiting.indexOf(next), 1)
    this.#runningCount++
    next.start()
    this.#startNext()
  }
}
