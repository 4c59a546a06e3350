import { describeError } from '../../../feed/warn'
import type { DecodeJob, DecodeResult } from '../decode/decode'
import type { DownloadJob } from '../download/download'
import type { Outcome } from '../outcome'
// Inlined, because no way of naming a worker's file survives every bundler and sub-path.
import PictureWorker from './picture-worker?worker&inline'
import { WatchedWorker } from './watched-worker'

// For the main thread, which needs them seldom and never before this file.
export { decode, isQuickToDecode } from '../decode/decode'

/** Chromium seldom collects a worker's garbage, of which each request leaves some 100 kB. A new worker has none. */
const DOWNLOADS_PER_WORKER = 400

/** Hands the work from one worker to the next. Once one is lost, all jobs give undefined. */
export class WorkerRelay {
  readonly #onLost: (reason: string) => void
  readonly #createWorker: () => Worker
  #current: WatchedWorker
  /** The one before, which may still be finishing its jobs. */
  #former: WatchedWorker | undefined
  #downloadCount = 0

  constructor(onLost: (reason: string) => void, createWorker = () => new PictureWorker()) {
    this.#onLost = onLost
    this.#createWorker = createWorker
    this.#current = this.#startWorker()
  }

  get isRunning(): boolean {
    return !this.#current.isEnded && (this.#former ?? this.#current).hasAnswered
  }

  download(job: DownloadJob, signal: AbortSignal): Promise<Outcome | undefined> {
    const isFormerBusy = this.#former?.isEnded === false
    if (this.#downloadCount >= DOWNLOADS_PER_WORKER && !isFormerBusy) this.#renew()
    this.#downloadCount++
    return this.#current.run({ download: job }, signal)
  }

  decode(job: DecodeJob): Promise<DecodeResult | undefined> {
    return this.#current.run({ decode: job })
  }

  destroy(): void {
    this.#former?.end()
    this.#current.end()
  }

  #startWorker(): WatchedWorker {
    return new WatchedWorker(this.#createWorker(), (reason) => this.#giveUp(reason))
  }

  #renew(): void {
    try {
      const next = this.#startWorker()
      this.#former = this.#current
      this.#current = next
      this.#downloadCount = 0
      this.#former.retire()
    } catch (error) {
      this.#giveUp(describeError(error))
    }
  }

  #giveUp(reason: string): void {
    if (this.#current.isEnded) return
    this.destroy()
    this.#onLost(reason)
  }
}
