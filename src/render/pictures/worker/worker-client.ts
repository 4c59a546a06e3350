import { describeError, warn } from '../../../feed/warn'
import type { DecodeJob, DecodeResult } from '../decode/decode'
import { download, type DownloadJob } from '../download/download'
import { NETWORK_ERROR } from '../failure'
import { failed, type Outcome } from '../outcome'
import type { WorkerRelay } from './worker-relay'

/** Downloads and decodes in a worker. The main thread downloads until that runs, and does both if it fails. */
export class WorkerClient {
  #relay: WorkerRelay | undefined
  #starting: Promise<void> | undefined
  #isDestroyed = false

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
    const isWanted = () => job.file.bytes.length > 0 && !this.#isDestroyed
    let result = isWanted() ? await this.#relay?.decode(job) : undefined
    if (!result && isWanted()) {
      // Few pages ever need this code on the main thread.
      const code = await import('../decode/decode').catch(() => null)
      if (isWanted()) result = await code?.decode(job)
    }
    return result ?? failed(NETWORK_ERROR, 'undecodable')
  }

  destroy(): void {
    this.#isDestroyed = true
    this.#relay?.destroy()
  }

  async #load(): Promise<void> {
    if (typeof OffscreenCanvas === 'undefined') return
    try {
      const { WorkerRelay } = await import('./worker-relay')
      if (!this.#isDestroyed) this.#relay = new WorkerRelay(warnOfLoss)
    } catch (error) {
      if (!this.#isDestroyed) warnOfLoss(describeError(error))
    }
  }
}

function warnOfLoss(reason: string): void {
  warn(`Pictures are decoded without a worker: ${reason}.`)
}
