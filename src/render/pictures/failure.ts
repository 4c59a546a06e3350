import type { VibeAssetErrorKind } from '../types'

export interface Failure {
  kind: VibeAssetErrorKind
  /** The cause in a few words, such as "HTTP 503". */
  reason: string
  /** Whether trying again by ourselves could help. */
  transient: boolean
  retryAfterMs?: number
  /** Set when the host is paused for `retryAfterMs`. That uses up no attempt. */
  isWait?: boolean
}

const LONGEST_RETRY_AFTER_MS = 10 * 60_000

export function genericFailure(reason: string, transient: boolean): Failure {
  return { kind: 'generic', reason, transient }
}

export const UNREADABLE = genericFailure('unreadable file', false)
export const NETWORK_ERROR = genericFailure('network error', true)
export const TIMED_OUT = genericFailure('timed out', true)

export function failureOfStatus({ status, headers }: Pick<Response, 'status' | 'headers'>): Failure {
  const transient = status === 408 || status === 429 || status >= 500
  return {
    kind: status === 404 || status === 410 ? 'not-found' : 'generic',
    reason: `HTTP ${status}`,
    transient,
    retryAfterMs: transient ? readRetryAfterMs(headers) : undefined,
  }
}

/** A date is read by the host's own clock where that shows, since the device's may be wrong. */
function readRetryAfterMs(headers: Headers): number | undefined {
  const header = headers.get('retry-after') ?? ''
  const nowMs = readDateMs(headers.get('date') ?? '') || Date.now()
  const waitMs = /^\d+$/.test(header) ? Number(header) * 1000 : readDateMs(header) - nowMs
  return Number.isNaN(waitMs) ? undefined : Math.min(Math.max(0, waitMs), LONGEST_RETRY_AFTER_MS)
}

/** Each of HTTP's three forms starts with the weekday and is in GMT, though the oldest does not say so. */
function readDateMs(text: string): number {
  if (!/^[a-z]{3}.* \d\d:\d\d:\d\d /i.test(text)) return NaN
  return Date.parse(/ \d{4}$/.test(text) ? `${text} GMT` : text)
}
