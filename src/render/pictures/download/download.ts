import { failureOfStatus, genericFailure, type Failure } from '../failure'

const MOST_FILE_BYTES = 256 * 2 ** 20
const SMALL_FILE_BYTES = 128 * 1024

/** A request waiting behind others on a busy connection has not stalled, but cannot wait for ever. */
const LONGEST_QUEUE_MS = 120_000

/** Why an element might succeed where `fetch` and `createImageBitmap` did not. */
export type Obstacle = 'blocked' | 'denied' | 'undecodable' | 'video'

export interface Refusal {
  failure: Failure
  obstacle?: Obstacle
}

export interface DownloadJob {
  url: string
  request: RequestInit
  /** How long the request may go without receiving anything. */
  timeoutMs: number
  isRetry: boolean
  /** Whether the URL could be a video, which is then left to an element rather than downloaded whole. */
  mayBeVideo: boolean
}

export interface Download {
  bytes: Uint8Array<ArrayBuffer>
  type: string
}

let anyProgressAtMs = 0

export async function download(job: DownloadJob, cancelled: AbortSignal): Promise<Download | Refusal> {
  const controller = new AbortController()
  const abort = () => controller.abort()
  const startedAtMs = performance.now()
  let progressAtMs = 0
  let timer = setTimeout(function watch() {
    const nowMs = performance.now()
    const isQueued = progressAtMs === 0 && nowMs - startedAtMs < LONGEST_QUEUE_MS
    const leftMs = (isQueued ? anyProgressAtMs : progressAtMs) + job.timeoutMs - nowMs
    if (leftMs > 0 && anyProgressAtMs > 0) timer = setTimeout(watch, leftMs)
    else abort()
  }, job.timeoutMs)
  const refuse = (refusal: Refusal) => (abort(), refusal)
  const tooLarge = () =>
    refuse({ failure: genericFailure(`larger than ${MOST_FILE_BYTES / 2 ** 20} MB`, false) })
  if (cancelled.aborted) abort()
  cancelled.addEventListener('abort', abort)

  try {
    const response = await fetch(job.url, { ...job.request, signal: controller.signal })
    progressAtMs = anyProgressAtMs = performance.now()
    const type = response.headers.get('content-type') ?? ''
    if (!response.ok) {
      // Another origin got no cookies, and some hosts then say that a private file does not exist.
      const isDenied =
        [0, 401, 403].includes(response.status) || (response.status === 404 && response.type === 'cors')
      return refuse({ failure: failureOfStatus(response), obstacle: isDenied ? 'denied' : undefined })
    }
    if (job.mayBeVideo && type.startsWith('video/')) {
      return refuse({ failure: genericFailure('unreadable file', false), obstacle: 'video' })
    }
    const declaredBytes = Number(response.headers.get('content-length'))
    if (declaredBytes > MOST_FILE_BYTES) return tooLarge()
    // Cheaper than a stream, but blind to progress: on a very slow link it times out, and the retry streams.
    if (declaredBytes > 0 && declaredBytes <= SMALL_FILE_BYTES && !job.isRetry) {
      return { bytes: new Uint8Array(await response.arrayBuffer()), type }
    }

    const chunks: Uint8Array<ArrayBuffer>[] = []
    let length = 0
    for (const reader = response.body?.getReader(); reader;) {
      const { value } = await reader.read()
      if (!value) break
      progressAtMs = anyProgressAtMs = performance.now()
      chunks.push(value)
      if ((length += value.length) > MOST_FILE_BYTES) return tooLarge()
    }
    return { bytes: join(chunks, length), type }
  } catch {
    if (controller.signal.aborted) return { failure: genericFailure('timed out', true) }
    // A missing CORS header and an outage raise the same error.
    return { failure: genericFailure('network error', true), obstacle: progressAtMs ? undefined : 'blocked' }
  } finally {
    clearTimeout(timer)
  }
}

function join(chunks: Uint8Array<ArrayBuffer>[], length: number): Uint8Array<ArrayBuffer> {
  if (chunks.length === 1) return chunks[0]!
  const bytes = new Uint8Array(length)
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0)
  return bytes
}
