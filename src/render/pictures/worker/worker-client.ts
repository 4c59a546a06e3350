import { describeError, warn } from '../../../feed/warn'
import type { DecodeJob, DecodeResult } from '../decode/decode'
import { download, type DownloadJob } from '../download/download'
import { NETWORK_ERROR } from '../failure'
import { failed, type Outcome } from '../outcome'
import type { WorkerReply, WorkerRequest } from './picture-worker'

/** A worker that is killed raises no event, so one that stays silent for this long is asked for a sign of life. */
const SILENCE_MS = 2500
const PING_ID = 0
/** Chromium seldom collects a worker's garbage, of which each request leaves some 100 kB. A new worker has none. */
const DOWNLOADS_PER_WORKER = 400

interface Waiting {
  request: WorkerRequest
  signal?: AbortSignal
  /** Null until there is one. */
  worker: Worker | null
  resolve(result: unknown): void
}

/** Downloads and decodes in a worker. The main thread downloads until that runs, and does both if it fails. */
export class WorkerClient {
  #state: 'unstarted' | 'starting' | 'running' | 'stopped' = 'unstarted'
  #Worker: (new () => Worker) | undefined
  #worker: Worker | null = null
  /** The one before, while it finishes its jobs. */
  #retiring: Worker | null = null
  #downloadCount = 0
  readonly #waiting = new Map<number, Waiting>()
  #lastId = PING_ID
  #silences = 0
  #watchdog?: ReturnType<typeof setInterval>

  async start(): Promise<void> {
    if (this.#state !== 'unstarted') return
    if (typeof OffscreenCanvas === 'undefined') return this.#stop()
    this.#state = 'starting'
    try {
      // Inlined, because no way of naming a worker's file survives every bundler and sub-path.
      this.#Worker = (await import('./picture-worker?worker&inline')).default
      if (this.#state === 'starting') this.#renew()
    } catch (error) {
      this.#fallBack(describeError(error))
    }
  }

  download(job: DownloadJob, signal: AbortSignal): Promise<Outcome> {
    if (this.#state !== 'running') return download(job, signal)
    this.#downloadCount++
    if (this.#downloadCount > DOWNLOADS_PER_WORKER && !this.#retiring) this.#renew()
    const id = ++this.#lastId
    signal.addEventListener('abort', () => this.#waiting.get(id)?.worker?.postMessage({ id }))
    return this.#ask({ id, download: job }, signal)
  }

  decode(job: DecodeJob): Promise<DecodeResult> {
    void this.start()
    return this.#state === 'stopped' ? decodeHere(job) : this.#ask({ id: ++this.#lastId, decode: job })
  }

  destroy(): void {
    this.#stop()
    this.#waiting.clear()
  }

  #renew(): void {
    const worker = new this.#Worker!()
    this.#retiring = this.#worker
    this.#worker = worker
    this.#downloadCount = 0
    worker.onmessage = ({ data: { id, result } }: MessageEvent<WorkerReply>) => {
      if (this.#state === 'starting') this.#state = 'running'
      this.#silences = 0
      if (!result) return
      this.#waiting.get(id)?.resolve(result)
      this.#waiting.delete(id)
      this.#dismissIfDone()
    }
    worker.onerror = (event) => {
      event.preventDefault()
      this.#fallBack(event.message || 'it could not start')
    }
    worker.postMessage({ id: PING_ID })
    for (const waiting of this.#waiting.values()) {
      if (!waiting.worker) worker.postMessage(waiting.request)
      waiting.worker ??= worker
    }
  }

  #dismissIfDone(): void {
    if (!this.#retiring) return
    for (const { worker } of this.#waiting.values()) if (worker === this.#retiring) return
    this.#retiring.terminate()
    this.#retiring = null
  }

  #ask<Result>(request: WorkerRequest, signal?: AbortSignal): Promise<Result> {
    this.#worker?.postMessage(request)
    this.#watchdog ??= setInterval(() => this.#checkAlive(), SILENCE_MS)
    return new Promise((resolve) =>
      this.#waiting.set(request.id, { request, signal, resolve, worker: this.#worker }),
    )
  }

  #checkAlive(): void {
    if (this.#waiting.size === 0) return this.#stopWatching()
    // Its code may still be on the way, and the main thread's would take as long.
    if (!this.#worker) return
    this.#silences++
    if (this.#silences > 2) this.#fallBack('it stopped answering')
    else this.#worker.postMessage({ id: PING_ID })
  }

  #fallBack(reason: string): void {
    if (this.#state === 'stopped') return
    warn(`Pictures are decoded without a worker: ${reason}.`)
    this.#stop()
    for (const { request, signal, resolve } of this.#waiting.values()) {
      resolve(request.decode ? decodeHere(request.decode) : download(request.download!, signal!))
    }
    this.#waiting.clear()
  }

  #stopWatching(): void {
    clearInterval(this.#watchdog)
    this.#watchdog = undefined
  }

  #stop(): void {
    this.#stopWatching()
    this.#retiring?.terminate()
    this.#worker?.terminate()
    this.#worker = null
    this.#state = 'stopped'
  }
}

/** Few pages ever need this, so its code is not loaded with the rest. */
async function decodeHere(job: DecodeJob): Promise<DecodeResult> {
  const code = await import('../decode/decode').catch(() => null)
  return code ? code.decode(job) : failed(NETWORK_ERROR, 'undecodable')
}
