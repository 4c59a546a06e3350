import type { Failure } from './failure'

const FIRST_BACKOFF_MS = 400
const LONGEST_BACKOFF_MS = 10_000

/** How many of a picture's attempts a failure uses up. */
export function attemptsUsedBy(failure: Failure): number {
  return failure.isWait ? 0 : 1
}

/** The wait before the next try, after `failedAttempts` have failed. Null when the failure is final. */
export function retryDelayMs(
  failure: Failure,
  failedAttempts: number,
  allowedAttempts: number,
): number | null {
  if (failure.isWait) return failure.retryAfterMs!
  if (!failure.transient || failedAttempts >= allowedAttempts) return null
  const backoffMs = Math.min(FIRST_BACKOFF_MS * 2 ** (failedAttempts - 1), LONGEST_BACKOFF_MS)
  // Jitter keeps a screenful of tiles from hitting a struggling host at the same instant.
  return Math.max(failure.retryAfterMs ?? 0, backoffMs * (1 + Math.random() / 2))
}
