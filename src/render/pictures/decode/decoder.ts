import { describeError, warn } from '../../../feed/warn'
import type { DecodeJob, DecodeResult } from './decode'
import type { WorkerReply, WorkerRequest } from './decode-worker'
// Inlined, because no way of naming a worker's file survives every bundler and sub-path.
import DecodeWorker from './decode-worker?worker&inline'
import { genericFailure } from '../failure'

/** A worker that is killed raises no event, so one that stays silent for this long is asked for a sign of life. */
const SILENCE_MS = 2500
const PING_ID = 0

interface Waiting {
  job: DecodeJob
  signal: AbortSignal
  resolve(result: DecodeResult | Promise<DecodeResult>): void
}

/** Fetches and decodes in a worker, or on the main thread once the worker has proved unusable. */
export class Decoder {
  private worker: Worker | null = null
  private workerFailed = typeof OffscreenCanvas === 'undefined'
  private readonly waiting = new Map<number, Waiting>()
  private lastId = PING_ID
  private silences = 0
  private forgetFiles?: () => void
  private watchdog?: ReturnType<typeof setInterval>

  /** Starts the worker ahead of the first job. */
  warmUp(): void {
    if (this.worker || this.workerFailed) return
    try {
      this.worker = new DecodeWorker()
      this.worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => this.receive(data)
      this.worker.onerror = (event) => {
        event.preventDefault()
        this.fallBack(event.message || 'it could not start')
      }
    } catch (error) {
      this.fallBack(describeError(error))
    }
  }

  decode(job: DecodeJob, signal: AbortSignal): Promise<DecodeResult> {
    this.warmUp()
    if (!this.worker) return this.decodeHere(job, signal)
    return new Promise((resolve) => {
      const id = ++this.lastId
      this.waiting.set(id, { job, signal, resolve })
      this.post({ id, job })
      signal.addEventListener('abort', () => this.post({ id }))
      this.watchdog ??= setInterval(() => this.checkAlive(), SILENCE_MS)
    })
  }

  destroy(): void {
    this.stopWorker()
    this.waiting.clear()
    this.forgetFiles?.()
  }

  /** Few pages ever need this, so its code is not loaded with the rest. */
  private async decodeHere(job: DecodeJob, signal: AbortSignal): Promise<DecodeResult> {
    const code = await import('./decode').catch(() => null)
    if (!code) return { failure: genericFailure('network error', true), obstacle: 'undecodable' }
    this.forgetFiles = code.forgetFiles
    return code.decode(job, signal)
  }

  private post(request: WorkerRequest): void {
    this.worker?.postMessage(request)
  }

  private receive({ id, result }: WorkerReply): void {
    this.silences = 0
    if (!result) return
    this.waiting.get(id)?.resolve(result)
    this.waiting.delete(id)
  }

  private checkAlive(): void {
    if (this.waiting.size === 0) this.stopWatching()
    else if (++this.silences > 2) this.fallBack('it stopped answering')
    else this.post({ id: PING_ID })
  }

  private fallBack(reason: string): void {
    warn(`Pictures are decoded without a worker: ${reason}.`)
    this.stopWorker()
    for (const { job, signal, resolve } of this.waiting.values()) resolve(this.decodeHere(job, signal))
    this.waiting.clear()
  }

  private stopWatching(): void {
    clearInterval(this.watchdog)
    this.watchdog = undefined
  }

  private stopWorker(): void {
    this.stopWatching()
    this.worker?.terminate()
    this.worker = null
    this.workerFailed = true
  }
}
