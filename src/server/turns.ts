interface Waiter {
  rank: number
  start(): void
}

/** Lets so many jobs run at once. Of those that wait, the lowest rank goes first, then the earliest. */
export class Turns {
  readonly #waiters: Waiter[] = []
  #freeCount: number

  constructor(mostAtOnce: number) {
    this.#freeCount = mostAtOnce
  }

  get waitingCount(): number {
    return this.#waiters.length
  }

  /** Rejects at once if `signal` aborts before the job's turn. A job that has begun keeps its turn to the end. */
  async run<Result>(job: () => Promise<Result>, signal: AbortSignal, rank = 0): Promise<Result> {
    signal.throwIfAborted()
    if (this.#freeCount > 0) this.#freeCount--
    else await this.#wait(signal, rank)
    try {
      return await job()
    } finally {
      const next = this.#waiters.shift()
      if (next) next.start()
      else this.#freeCount++
    }
  }

  #wait(signal: AbortSignal, rank: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = () => {
        this.#waiters.splice(this.#waiters.indexOf(waiter), 1)
        reject(signal.reason)
      }
      const waiter: Waiter = {
        rank,
        start() {
          signal.removeEventListener('abort', leave)
          resolve()
        },
      }
      signal.addEventListener('abort', leave, { once: true })
      this.#waiters.splice(this.#waiters.findLastIndex((other) => other.rank <= rank) + 1, 0, waiter)
    })
  }
}
