import type { VibeAssetErrorKind } from '../types'

export interface Failure {
  kind: VibeAssetErrorKind
  /** The cause in a few words, such as "HTTP 503". */
  reason: string
  /** Whether trying again by ourselves could help. */
  transient: boolean
  retryAfterMs?: number
}

const LONGEST_RETRY_AFTER_MS = 10 * 60_000
const PROBE_TIMEOUT_MS = 5000

export function genericFailure(reason: string, transient: boolean): Failure {
  return { kind: 'generic', reason, transient }
}

export const UNREADABLE = genericFailure('unreadable file', false)
export const NETWORK_ERROR = genericFailure('network error', true)
export const TIMED_OUT = genericFailure('timed out', true)

export function failureOfStatus({ status, headers }: Pick<Response, 'status' | 'headers'>): Failure {
  return {
    kind: status === 404 || status === 410 ? 'not-found' : 'generic',
    reason: `HTTP ${status}`,
    transient: status === 408 || status === 429 || status >= 500,
    retryAfterMs: readRetryAfterMs(headers.get('retry-after')),
  }
}

function readRetryAfterMs(header: string | null): number | undefined {
  if (!header) return undefined
  const waitMs = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()
  return waitMs > 0 ? Math.min(waitMs, LONGEST_RETRY_AFTER_MS) : undefined
}

/** Asks why an element failed to load `url`, since elements do not say. */
export async function probeFailure(url: string): Promise<Failure> {
  try {
    // Not HEAD: signed URLs are often valid for GET alone.
    const response = await fetch(url, { signal: AbortSignal.timeout(PROBE_TIMEOUT_MS) })
    void response.body?.cancel().catch(() => {})
    // Either the fault has just cleared or the file is unreadable; another try tells which.
    return response.ok ? { ...UNREADABLE, transient: true } : failureOfStatus(response)
  } catch {
    return NETWORK_ERROR
  }
}
