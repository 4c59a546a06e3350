import { describeError, warn } from '../../../feed/warn'
import { LazyFeature } from '../../lazy-feature'
import type { DecodeJob, DecodeResult } from '../decode/decode'
import { download, type DownloadJob } from '../download/download'
import { NETWORK_ERROR } from '../failure'
import { failed, type Outcome } from '../outcome'
import type { WorkerRelay } from './worker-relay'
import { WorkerStrain } from './worker-strain'

const workerCode = new LazyFeature('The picture worker', () => import('./worker-relay'))

/**
 * Downloads and decodes in a worker. The main thread downloads until that runs, helps when it falls behind a scroll,
 * and does all if it fails.
 */
export class WorkerClient {
  #relay: WorkerRelay | undefined
  #starting: Promise<void> | undefined
  readonly #strain = new WorkerStrain()
  readonly #life = new AbortController()

  /** Call ahead of the first downloads. On a slow link the code would else arrive after all of them. */
  preload(): void {
    workerCode.preload()
  }

  start(): Promise<void> {
    this.#starting ??= this.#load()
    return this.#starting
  }

  async download(job: DownloadJob, signal: AbortSignal): Promise<Outcome> {
    const isForWorker = this.#relay?.isRunning && !this.#strain.isRelieved
    const outcome = isForWorker && (await this.#relay!.download(job, signal))
    if (outcome) return outcome
    return signal.aborted ? failed(NETWORK_ERROR) : download(job, signal)
  }

  /** `isLate` is set when a scroll is about to show the picture. */
  async decode(job: DecodeJob, isLate: boolean): Promise<DecodeResult> {
    if (!this.#relay) await this.start()
    const { code } = workerCode
    const staysHere = isLate && this.#strain.relieve() && code?.isQuickToDecode(job.file)
    const relay = staysHere ? undefined : this.#relay
    // A file that was dropped meanwhile has lost its bytes, and cannot be sent.
    const isWanted = () => job.file.bytes.length > 0 && !this.#life.signal.aborted
    let result = relay && isWanted() ? await this.#strain.watch(relay.decode(job)) : undefined
    if (!result && isWanted()) result = await code?.decode(job)
    return result ?? failed(NETWORK_ERROR, 'undecodable')
  }

  destroy(): void {
    this.#life.abort()
    this.#relay?.destroy()
  }

  async #load(): Promise<void> {
    workerCode.want(() => this.#startRelay(), this.#life.signal)
    await workerCode.load()
  }

  #startRelay(): void {
    if (typeof OffscreenCanvas === 'undefined') return
    try {
      if (workerCode.code) this.#relay = new workerCode.code.WorkerRelay(warnOfLoss)
    } catch (error) {
      warnOfLoss(describeError(error))
    }
  }
}

function warnOfLoss(reason: string): void {
  warn(`Pictures are decoded without a worker: ${reason}. Check that worker-src allows blob:.`)
}
