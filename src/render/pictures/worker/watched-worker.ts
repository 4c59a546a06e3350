import type { WorkerReply, WorkerRequest } from './picture-worker'

/** A worker that is killed raises no event, so one that stays silent for this long is asked for a sign of life. */
const SILENCE_MS = 2500
const MOST_UNANSWERED_PINGS = 2
const PING_ID = 0

/** One worker, its unfinished jobs, and a watch on whether it still lives. */
export class WatchedWorker {
  hasAnswered = false
  isEnded = false
  readonly #worker: Worker
  readonly #onLost: (reason: string) => void
  readonly #jobs = new Map<number, (result?: unknown) => void>()
  #lastId = PING_ID
  #unansweredPings = 0
  #isRetiring = false
  #watchdog?: ReturnType<typeof setInterval>

  constructor(worker: Worker, onLost: (reason: string) => void) {
    this.#worker = worker
    this.#onLost = onLost
    worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => this.#hear(data)
    worker.onerror = (event) => {
      event.preventDefault()
      onLost(event.message || 'it could not start')
    }
    worker.postMessage({ id: PING_ID })
  }

  /** Gives undefined if the worker ends first. */
  async run<Result>(job: Omit<WorkerRequest, 'id'>, signal?: AbortSignal): Promise<Result | undefined> {
    if (this.isEnded) return undefined
    const id = ++this.#lastId
    this.#worker.postMessage({ id, ...job })
    signal?.addEventListener('abort', () => this.#jobs.has(id) && this.#worker.postMessage({ id }))
    this.#watchdog ??= setInterval(() => this.#checkAlive(), SILENCE_MS)
    return new Promise((resolve) => this.#jobs.set(id, resolve as (result?: unknown) => void))
  }

  /** Ends it once its jobs are done. */
  retire(): void {
    this.#isRetiring = true
    if (this.#jobs.size === 0) this.end()
  }

  end(): void {
    this.isEnded = true
    this.#stopWatching()
    this.#worker.terminate()
    for (const resolve of this.#jobs.values()) resolve()
    this.#jobs.clear()
  }

  #hear({ id, result }: WorkerReply): void {
    this.hasAnswered = true
    this.#unansweredPings = 0
    if (!result) return
    this.#jobs.get(id)?.(result)
    this.#jobs.delete(id)
    if (this.#isRetiring) this.retire()
  }

  #checkAlive(): void {
    if (this.#jobs.size === 0) return this.#stopWatching()
    if (this.#unansweredPings === MOST_UNANSWERED_PINGS) return this.#onLost('it stopped answering')
    this.#unansweredPings++
    this.#worker.postMessage({ id: PING_ID })
  }

  #stopWatching(): void {
    clearInterval(this.#watchdog)
    this.#watchdog = undefined
  }
}
