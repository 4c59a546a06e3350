import type { Asset, Demand } from '../cache/asset'

/** Enough to keep the worker busy while the main thread paints; few, so that the choice is made late. */
const LEAST_AT_ONCE = 4
/** A small file spends most of its decode waiting for its turn on each thread, the more so on a full core. */
const MOST_AT_ONCE = 24
const SMALL_FILES_BYTES = 2 ** 20

/** Decodes wait on the processor. Each is chosen at the last moment, so that none is spent on a tile that has left. */
export class DecodeQueue {
  readonly #run: (demand: Demand, asset: Asset) => Promise<void>
  readonly #waiting: Demand[] = []
  #runningCount = 0
  #runningBytes = 0

  constructor(run: (demand: Demand, asset: Asset) => Promise<void>) {
    this.#run = run
  }

  clear(): void {
    this.#waiting.length = 0
  }

  add(demand: Demand): void {
    this.#waiting.push(demand)
  }

  /** Starts the most urgent, as far as there is room. */
  pump(): void {
    while (this.#hasRoom) {
      const demand = this.#takeMostUrgent()
      if (!demand) return
      const bytes = demand.asset!.file!.bytes.length
      this.#runningCount++
      this.#runningBytes += bytes
      void this.#run(demand, demand.asset!).finally(() => {
        this.#runningCount--
        this.#runningBytes -= bytes
        this.pump()
      })
    }
  }

  get #hasRoom(): boolean {
    return this.#runningCount < (this.#runningBytes < SMALL_FILES_BYTES ? MOST_AT_ONCE : LEAST_AT_ONCE)
  }

  #takeMostUrgent(): Demand | undefined {
    const waiting = this.#waiting
    let best = -1
    for (let at = 0; at < waiting.length; at++) {
      const demand = waiting[at]!
      if (demand.asset?.needsDecodeFor(demand) && (best < 0 || demand.rank < waiting[best]!.rank)) best = at
    }
    return best < 0 ? undefined : waiting.splice(best, 1)[0]
  }
}
