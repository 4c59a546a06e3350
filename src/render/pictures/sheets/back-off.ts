import { warn } from '../../../feed/warn'

const FAILURES_IN_A_ROW = 3
const FIRST_PAUSE_MS = 30_000
const LONGEST_PAUSE_MS = 5 * 60_000

/** Leaves an endpoint alone while it keeps failing, for longer each time. */
export class BackOff {
  #failures = 0
  #pauseMs = FIRST_PAUSE_MS
  #pausedUntilMs = 0
  #hasWarned = false

  get isPaused(): boolean {
    return performance.now() < this.#pausedUntilMs
  }

  noteFailure(reason: string): void {
    if (this.isPaused || ++this.#failures < FAILURES_IN_A_ROW) return
    this.#pausedUntilMs = performance.now() + this.#pauseMs
    this.#pauseMs = Math.min(LONGEST_PAUSE_MS, 2 * this.#pauseMs)
    if (this.#hasWarned) return
    this.#hasWarned = true
    warn(
      `\`sheetUrl\` keeps failing (${reason}), so tiles load their own files for a while. ` +
        'Check its replies in the network panel. From another origin they need CORS headers.',
    )
  }

  /** A sheet has come, or there is other reason for hope. */
  reset(): void {
    this.#failures = 0
    this.#pauseMs = FIRST_PAUSE_MS
    this.#pausedUntilMs = 0
  }
}
