// A host that says when to come back is left alone until then, by every grid and viewer on the page.
import type { Failure } from '../failure'
import { originOf } from './origins'

/** Also for `Retry-After: 0`, which a host gives when it rounds down. */
const SHORTEST_PAUSE_MS = 400
/** A file that is put off more often than this in a row is failing, and must not keep the others from coming. */
const MOST_WAITS = 10
const REMEMBERED_URLS = 1000

const pauses = new Map<string, { untilMs: number; failure: Failure }>()
const waitsByUrl = new Map<string, number>()

/** What the host of `url` would answer now, if it is paused. Its `retryAfterMs` is the time that is left. */
export function pauseOf(url: string): Failure | null {
  if (pauses.size === 0) return null
  const origin = originOf(url)
  const pause = pauses.get(origin)
  const leftMs = pause ? pause.untilMs - performance.now() : 0
  if (leftMs > 0) return { ...pause!.failure, retryAfterMs: leftMs }
  pauses.delete(origin)
  return null
}

/** Takes in how a request ended. Gives its failure, marked `isWait` if the host is now paused. */
export function noteAnswer<Answer extends Failure | null>(url: string, failure: Answer): Answer {
  if (failure?.retryAfterMs === undefined) {
    waitsByUrl.delete(url)
    return failure
  }
  const waits = (waitsByUrl.get(url) ?? 0) + 1
  if (waitsByUrl.size >= REMEMBERED_URLS) waitsByUrl.clear()
  waitsByUrl.set(url, waits)
  if (waits > MOST_WAITS) return failure

  const retryAfterMs = Math.max(SHORTEST_PAUSE_MS, failure.retryAfterMs, pauseOf(url)?.retryAfterMs ?? 0)
  const wait = { ...failure, retryAfterMs, isWait: true }
  pauses.set(originOf(url), { untilMs: performance.now() + retryAfterMs, failure: wait })
  return wait
}
