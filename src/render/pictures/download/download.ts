// Runs in the worker, or on the main thread until that has started.
import { failureOfStatus, genericFailure, NETWORK_ERROR, TIMED_OUT, UNREADABLE } from '../failure'
import { failed, type Outcome, type PictureFile } from '../outcome'
import type { SourceKind } from '../source/tile-source'
import { isRefusal } from './request'

const MOST_FILE_BYTES = 256 * 2 ** 20
const SMALL_FILE_BYTES = 128 * 1024
/** A request waiting behind others on a busy connection has not stalled, but cannot wait for ever. */
const LONGEST_QUEUE_MS = 120_000

export interface DownloadJob {
  url: string
  kind: SourceKind
  request: RequestInit
  /** Whether `assetRequest` has added any. */
  hasOwnHeaders: boolean
  /** How long the request may go without receiving anything. */
  timeoutMs: number
  isRetry: boolean
  /** The room that is kept for the file. */
  mostBytes: number
}

let anyProgressAtMs = 0

export async function download(job: DownloadJob, cancelled: AbortSignal): Promise<Outcome> {
  const controller = new AbortController()
  const abort = () => controller.abort()
  const startedAtMs = performance.now()
  /** Stays 0 until the body comes in parts. Before that, the progress of other requests counts. */
  let progressAtMs = 0
  let hasAnswered = false
  let timer = setTimeout(function watch() {
    const nowMs = performance.now()
    const isQueued = progressAtMs === 0 && nowMs - startedAtMs < LONGEST_QUEUE_MS
    const leftMs = (isQueued ? anyProgressAtMs : progressAtMs) + job.timeoutMs - nowMs
    if (leftMs > 0 && anyProgressAtMs > 0) timer = setTimeout(watch, leftMs)
    else abort()
  }, job.timeoutMs)
  const noteProgress = () => {
    anyProgressAtMs = performance.now()
    progressAtMs = anyProgressAtMs
  }
  if (cancelled.aborted) abort()
  cancelled.addEventListener('abort', abort)

  try {
    const response = await fetch(job.url, { ...job.request, signal: controller.signal })
    hasAnswered = true
    anyProgressAtMs = performance.now()
    const type = response.headers.get('content-type') ?? ''
    const declaredBytes = Number(response.headers.get('content-length'))
    // Cheaper than a stream, but blind to progress: on a very slow link it times out, and the retry streams.
    const isSmall = declaredBytes > 0 && declaredBytes <= SMALL_FILE_BYTES && !job.isRetry
    const body =
      refuseResponse(job, response, type) ??
      refuseSize(job, declaredBytes) ??
      (isSmall ? new Uint8Array(await response.arrayBuffer()) : await readParts(job, response, noteProgress))
    if ('kind' in body) {
      abort()
      return body
    }
    anyProgressAtMs = performance.now()
    if (body.length === 0) return failed(UNREADABLE)
    const file: PictureFile = { bytes: body, type }
    if (job.kind === 'sheet') file.cellNotes = cellNotesOf(response)
    return { kind: 'file', file }
  } catch {
    if (controller.signal.aborted) return failed(TIMED_OUT)
    // A missing CORS header and an outage raise the same error.
    return failed(NETWORK_ERROR, hasAnswered ? undefined : 'blocked')
  } finally {
    clearTimeout(timer)
  }
}

function cellNotesOf({ headers }: Response): PictureFile['cellNotes'] {
  return { missing: headers.get('vibe-missing') ?? '', animated: headers.get('vibe-animated') ?? '' }
}

function refuseResponse(
  { kind, hasOwnHeaders }: DownloadJob,
  response: Response,
  type: string,
): Outcome | null {
  if (!response.ok)
    return failed(failureOfStatus(response), isRefusal(response, hasOwnHeaders) ? 'denied' : undefined)
  // Neither is worth downloading whole.
  if (kind === 'unknown' && type.startsWith('video/')) return failed(UNREADABLE, 'video')
  return kind === 'cover' && /^(audio|video)\/|pdf|zip/.test(type) ? failed(UNREADABLE) : null
}

function refuseSize({ mostBytes }: DownloadJob, bytes: number): Outcome | null {
  if (bytes > MOST_FILE_BYTES)
    return failed(genericFailure(`larger than ${MOST_FILE_BYTES / 2 ** 20} MB`, false))
  return bytes > mostBytes ? { kind: 'oversize', bytes } : null
}

async function readParts(job: DownloadJob, response: Response, noteProgress: () => void) {
  const reader = response.body?.getReader()
  const parts: Uint8Array[] = []
  let length = 0
  while (reader) {
    const { value } = await reader.read()
    if (!value) break
    noteProgress()
    parts.push(value)
    length += value.length
    const refusal = refuseSize(job, length)
    if (refusal) return refusal
  }
  const bytes = new Uint8Array(length)
  let at = 0
  for (const part of parts) {
    bytes.set(part, at)
    at += part.length
  }
  return bytes
}
