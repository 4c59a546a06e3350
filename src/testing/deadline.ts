const RETRY_MS = 30
/** How long a page gets to say what it is waiting for, once time is up. */
const LAST_WORD_MS = 5000

/** One time limit for all the steps of a call. It is kept in Node, since a test may have stopped the page's clock. */
export class Deadline {
  private readonly endMs: number

  constructor(private readonly timeoutMs: number) {
    if (!(timeoutMs > 0)) throw new RangeError(`timeoutMs must be more than 0, not ${timeoutMs}.`)
    this.endMs = performance.now() + timeoutMs
  }

  /** For a single step, which is not cut short merely because the waiting before it was long. */
  get stepMs(): number {
    return Math.min(2 ** 31 - 1, Math.max(LAST_WORD_MS, this.endMs - performance.now()))
  }

  /** Whether `work` finished in time. */
  async allows(work: Promise<unknown>): Promise<boolean> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const leftMs = Math.min(this.stepMs, Math.max(0, this.endMs - performance.now()))
    const late = new Promise<boolean>((resolve) => {
      timer = setTimeout(resolve, leftMs, false)
    })
    return Promise.race([work.then(() => true), late]).finally(() => clearTimeout(timer))
  }

  /** Repeats `attempt` for as long as it returns a string, which says what is in the way. */
  async retry<Result>(failure: string, attempt: () => Promise<Result | string>): Promise<Result> {
    for (;;) {
      const result = await attempt()
      if (typeof result !== 'string') return result
      if (performance.now() + RETRY_MS >= this.endMs)
        throw new Error(`${failure} within ${this.timeoutMs} ms: ${result}`)
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
    }
  }
}
