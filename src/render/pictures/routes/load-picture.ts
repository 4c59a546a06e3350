import { urlPath } from '../../../feed/item'
import type { DecodeJob } from '../decode/decode'
import type { Decoder } from '../decode/decoder'
import { captureStill, loadImage, loadVideoFrame } from './element-load'
import { genericFailure, probeFailure, type Failure } from '../failure'
import { isElementOnly, noteElementOnly, noteFetched } from '../download/origins'
import { releaseImage, type Size, type Still } from '../still'
import type { SourceKind } from '../source/tile-source'

export interface PictureJob {
  url: string
  kind: SourceKind
  box: Size
  request: RequestInit | null
  /** Counted from 1; later attempts are given longer. */
  attempt: number
  /** Set once a failure has been retried, since the HTTP cache may hold what caused it. */
  skipsCache: boolean
  /** Set by the DOM renderer, and for a URL that has needed an element before. */
  preferElement: boolean
  /** Whether nothing may move, so that any element that might animate has to be frozen. */
  motionless: boolean
  signal: AbortSignal
}

export interface Picture {
  /** Pixels at tile size, or else an element that shows the picture by itself. */
  still?: Still
  element?: HTMLImageElement
  /** Width over height of the whole picture. */
  aspect: number
  /** What element can play it, if it moves. */
  motion?: 'img' | 'video'
  /** Stands in for a URL that only answers the app's own request. Whoever keeps it revokes it. */
  objectUrl?: string
}

const STALL_MS = 15_000
/** Elements report no progress, so their time-out has to cover a whole slow download. */
const ELEMENT_TIMEOUT_MS = 30_000
const TIMED_OUT = genericFailure('timed out', true)
/** What `<img>` would ask for, short of AVIF, so that hosts that negotiate send a small format. */
const ACCEPT = 'image/webp,image/*,*/*;q=0.8'

/** One attempt at a picture, by whichever route can show it. */
export async function loadPicture(job: PictureJob, decoder: Decoder): Promise<Picture | Failure> {
  const url = absoluteUrl(job.url)
  const isElementFirst = job.request
    ? !job.request.headers && isElementOnly(url)
    : job.preferElement || isElementOnly(url) || hasFormat(url, 'svg')
  if (job.kind !== 'video' && !isElementFirst) return viaFetch(url, job, decoder)

  const picture = job.kind === 'video' ? await viaVideo(url, job) : await viaImage(url, job)
  if (picture) return picture
  return job.signal.aborted || isElementOnly(url) ? genericFailure('network error', true) : probeFailure(url)
}

async function viaFetch(url: string, job: PictureJob, decoder: Decoder): Promise<Picture | Failure> {
  const headers = new Headers(job.request?.headers)
  if (!headers.has('accept')) headers.set('accept', ACCEPT)
  const decodeJob: DecodeJob = {
    url,
    box: job.box,
    // An inline worker would otherwise send no referrer, which hosts that guard against hotlinking refuse.
    request: {
      referrer: location.href,
      referrerPolicy: pageReferrerPolicy(),
      cache: job.skipsCache ? 'reload' : 'default',
      ...job.request,
      headers: [...headers],
    },
    timeoutMs: STALL_MS * job.attempt,
    isRetry: job.attempt > 1,
    mayBeVideo: job.kind === 'unknown',
    keepFile: job.request !== null,
  }
  let result = await decoder.decode(decodeJob, job.signal)

  if ('failure' in result) {
    const { failure, obstacle, file } = result
    if (!obstacle || job.signal.aborted) return failure
    if (obstacle === 'video') return (await viaVideo(url, job)) ?? failure
    // A data URL, since an SVG behind an object URL could run script as this origin if opened.
    const shown = await viaImage(file ? await dataUrlOf(file) : url, job)
    if (!shown || 'reason' in shown || obstacle === 'undecodable' || isElementOnly(url))
      return shown ?? failure

    // It may have been an outage that has ended, or a response cached for an <img> without its CORS headers.
    decodeJob.request.cache = 'reload'
    result = await decoder.decode(decodeJob, job.signal)
    if ('failure' in result) {
      if (result.obstacle && !job.signal.aborted) noteElementOnly(url)
      return shown
    }
    if (shown.still) releaseImage(shown.still.image)
  }

  noteFetched(url)
  return {
    still: { ...job.box, image: result.image, readable: true },
    aspect: result.aspect,
    motion: result.animated ? 'img' : undefined,
    objectUrl: result.file && URL.createObjectURL(result.file),
  }
}

/** Null when the element failed, which it does without saying why. */
async function viaImage(url: string, job: PictureJob): Promise<Picture | Failure | null> {
  const element = await loadImage(
    url,
    ELEMENT_TIMEOUT_MS * job.attempt,
    job.signal,
    job.request?.referrerPolicy,
  )
  if (element === 'timed out') return TIMED_OUT
  if (typeof element === 'string')
    return job.kind === 'unknown' && !job.signal.aborted ? viaVideo(url, job) : null

  const size = { width: element.naturalWidth, height: element.naturalHeight }
  const aspect = size.width / size.height || 0
  // An element does not tell whether it animates, so the format's name has to do.
  const mayMove = job.motionless ? !hasFormat(url, 'jpe?g|png|svg') : hasFormat(url, 'gif|apng')
  return mayMove && aspect
    ? { still: captureStill(element, size, job.box), aspect, motion: 'img' }
    : { element, aspect }
}

async function viaVideo(url: string, job: PictureJob): Promise<Picture | Failure | null> {
  const frame = await loadVideoFrame(url, job.box, ELEMENT_TIMEOUT_MS * job.attempt, job.signal)
  if (frame === 'timed out') return TIMED_OUT
  return typeof frame === 'string' ? null : { ...frame, motion: 'video' }
}

function hasFormat(url: string, formats: string): boolean {
  const name = url.startsWith('data:') ? url.slice(0, 16) : urlPath(url).slice(-5)
  return new RegExp(`^data:image/(${formats})|\\.(${formats})$`, 'i').test(name)
}

/** Chromium's inline workers do not inherit the page's policy, and only a `<meta>` tag can be read. */
function pageReferrerPolicy(): ReferrerPolicy {
  const tag = [...document.head.querySelectorAll<HTMLMetaElement>('meta[name=referrer i]')].at(-1)
  // The property reads as '' for a value that would make `fetch` throw.
  const referrerPolicy = tag?.content.replace(/^never$/, 'no-referrer')
  return (tag ? Object.assign(new Image(), { referrerPolicy }).referrerPolicy : '') as ReferrerPolicy
}

/** A worker has a base URL of its own. */
function absoluteUrl(url: string): string {
  try {
    return url.startsWith('data:') ? url : new URL(url, document.baseURI).href
  } catch {
    return url
  }
}

function dataUrlOf(file: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader()
    reader.onloadend = () => resolve(String(reader.result))
    reader.readAsDataURL(file)
  })
}
