import { describeError, warn } from '../../../feed/warn'
import { LazyFeature } from '../../lazy-feature'
import { decode, type DecodeJob, type DecodeResult } from '../decode/decode'
import { download, type DownloadJob } from '../download/download'
import { NETWORK_ERROR } from '../failure'
import { failed, type Outcome } from '../outcome'
import type { WorkerRelay } from './worker-relay'

const workerCode = new LazyFeature('The picture worker', () => import('./worker-relay'))

/** Downloads and decodes in a worker. The main thread downloads until that runs, and does both if it fails. */
export class WorkerClient {
  #relay: WorkerRelay | undefined
  #starting: Promise<void> | undefined
  readonly #life = new AbortController()

  start(): Promise<void> {
    this.#starting ??= this.#load()
    return this.#starting
  }

  async download(job: DownloadJob, signal: AbortSignal): Promise<Outcome> {
    const outcome = this.#relay?.isRunning && (await this.#relay.download(job, signal))
    if (outcome) return outcome
    return signal.aborted ? failed(NETWORK_ERROR) : download(job, signal)
  }

  async decode(job: DecodeJob): Promise<DecodeResult> {
    if (!this.#relay) await this.start()
    // A file that was dropped meanwhile has lost its bytes, and cannot be sent.
    const isWanted = () => job.file.bytes.length > 0 && !this.#life.signal.aborted
    let result = isWanted() ? await this.#relay?.decode(job) : undefined
    if (!result && isWanted()) result = await decode(job)
    return result ?? failed(NETWORK_ERROR, 'undecodable')
  }

  destroy(): void {
    this.#life.abort()
    this.#relay?.destroy()
  }

  async #load(): Promise<void> {
    if (typeof OffscreenCanvas === 'undefined') return
    workerCode.want(() => this.#startRelay(), this.#life.signal)
    await workerCode.load()
  }

  #startRelay(): void {
    try {
      if (workerCode.code) this.#relay = new workerCode.code.WorkerRelay(warnOfLoss)
    } catch (error) {
      warnOfLoss(describeError(error))
    }
  }
}

function warnOfLoss(reason: string): void {
  warn(`Pictures are decoded without a worker: ${reason}.`)
}
