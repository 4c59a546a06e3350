import { failureOfStatus, type Failure } from '../failure'
import { absoluteUrl } from './origins'
import { noteAnswer, pauseOf } from './pauses'
import { probe } from './probe'

const PROBES_AT_ONCE = 4
const TIMEOUT_MS = 10_000
const REMEMBERED_URLS = 5000

/** Probes `healthCheck` URLs, each once. */
export class HealthChecks {
  /** Null stands for healthy. */
  readonly #verdicts = new Map<string, Failure | null>()
  readonly #running = new Map<string, AbortController>()
  #pauseTimer?: ReturnType<typeof setTimeout>

  readonly #onSettled: () => void

  constructor(onSettled: () => void) {
    this.#onSettled = onSettled
  }

  /** Undefined until the URL has answered. */
  verdictOf(url: string): Failure | null | undefined {
    return this.#verdicts.get(url)
  }

  /** Starts a probe if there is room; `onSettled` is the cue to ask again. */
  probe(url: string, request: RequestInit | null = null): void {
    if (this.#verdicts.has(url) || this.#running.has(url) || this.#running.size >= PROBES_AT_ONCE) return
    const address = absoluteUrl(url, document)
    const pause = pauseOf(address)
    if (pause) return this.#askAgainIn(pause.retryAfterMs!)
    const controller = new AbortController()
    const timer = setTimeout(() => controller.abort(), TIMEOUT_MS)
    this.#running.set(url, controller)
    void verdictFrom(address, request, controller.signal).then((verdict) => {
      clearTimeout(timer)
      if (!this.#running.delete(url)) return
      if (this.#verdicts.size >= REMEMBERED_URLS) this.#verdicts.delete(this.#verdicts.keys().next().value!)
      if (!verdict?.isWait) this.#verdicts.set(url, verdict)
      this.#onSettled()
    })
  }

  /** Has failures that a retry could cure probed again: those of one URL, or all. */
  forgive(only?: string): void {
    for (const [url, verdict] of this.#verdicts) {
      if (verdict?.kind === 'generic' && (only ?? url) === url) this.#verdicts.delete(url)
    }
  }

  destroy(): void {
    for (const controller of this.#running.values()) controller.abort()
    this.#running.clear()
    clearTimeout(this.#pauseTimer)
  }

  #askAgainIn(waitMs: number): void {
    clearTimeout(this.#pauseTimer)
    this.#pauseTimer = setTimeout(this.#onSettled, waitMs + 1)
  }
}

async function verdictFrom(url: string, request: RequestInit | null, signal: AbortSignal) {
  const response = await probe(url, request, { method: 'HEAD', signal }).catch(() => null)
  // No answer, as from a host without CORS, and "HEAD is not supported" say nothing of the file.
  const isHealthy = !response || response.ok || [405, 501].includes(response.status)
  return noteAnswer(url, isHealthy ? null : failureOfStatus(response))
}
