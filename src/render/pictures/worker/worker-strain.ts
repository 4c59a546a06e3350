/** A worker that takes longer than this over a decode is short of processor time. */
const STARVED_MS = 100
/** Long enough for the requests of the next few rows. */
const RELIEF_MS = 500

/**
 * Browsers give frames the processor before a worker, so on a full one a scroll would be smooth and empty. This says
 * when the main thread is to take over work, whose time then comes out of the frames.
 */
export class WorkerStrain {
  /** When each unfinished decode was handed to the worker, oldest first. */
  readonly #handedAtMs = new Map<Promise<unknown>, number>()
  #relievedUntilMs = 0

  /** Whether downloads are to stay on the main thread for now. */
  get isRelieved(): boolean {
    return performance.now() < this.#relievedUntilMs
  }

  async watch<Result>(decoding: Promise<Result>): Promise<Result> {
    this.#handedAtMs.set(decoding, performance.now())
    return decoding.finally(() => this.#handedAtMs.delete(decoding))
  }

  /** Call for a picture that is late. Returns whether the main thread is to decode it. */
  relieve(): boolean {
    const nowMs = performance.now()
    const [oldestAtMs = nowMs] = this.#handedAtMs.values()
    const isStarved = nowMs - oldestAtMs > STARVED_MS
    if (isStarved) this.#relievedUntilMs = nowMs + RELIEF_MS
    return isStarved
  }
}
