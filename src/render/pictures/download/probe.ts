import { failureOfStatus, NETWORK_ERROR, UNREADABLE, type Failure } from '../failure'
import { hostOf, isElementOnly } from './origins'
import { isRefusal } from './request'

const EXPLANATION_TIMEOUT_MS = 5000

/** Asks as a picture is asked for: with the app's request, and if its headers are refused, as an element would. */
export async function probe(url: string, request: RequestInit | null, own: RequestInit): Promise<Response> {
  const first = request?.headers ? await fetch(url, { ...request, ...own }).catch(() => null) : null
  if (first && !isRefusal(first, true)) return first
  const cookies = isElementOnly(hostOf(url)) && { credentials: 'include' as const }
  const second = fetch(url, { ...request, ...cookies, ...own, headers: undefined })
  if (!first) return second
  const response = await second.catch(() => first)
  return response.ok ? response : first
}

/** Asks why an element failed to load `url`, since elements do not say. */
export async function explainFailure(url: string, request: RequestInit | null): Promise<Failure> {
  try {
    // Not HEAD: signed URLs are often valid for GET alone.
    const response = await probe(url, request, { signal: AbortSignal.timeout(EXPLANATION_TIMEOUT_MS) })
    const reader = response.body?.getReader()
    const hasBytes = response.ok && (await reader?.read())?.done === false
    reader?.cancel().catch(() => {})
    // Either the fault has just cleared or the file is unreadable; another try tells which.
    return response.ok ? { ...UNREADABLE, transient: hasBytes } : failureOfStatus(response)
  } catch {
    return NETWORK_ERROR
  }
}
