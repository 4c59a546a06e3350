import { isElementOnly, noteFetched } from '../download/origins'
import type { Outcome } from '../outcome'
import type { PictureJob, Route } from './route'

const STALL_MS = 15_000
/** What `<img>` would ask for, short of AVIF, which takes three times as long to decode as WebP. */
const ACCEPT: [string, string][] = [['accept', 'image/webp,image/*,*/*;q=0.8']]

const SVG = /^data:image\/svg|^[^?#]*\.svg($|[?#])/i

/** The usual route: the file is fetched, to be decoded at the tile's size. */
export const fetchRoute: Route = {
  applies: (job, setback) => !setback && job.kind !== 'video' && !needsElement(job),
  load: (job) => fetchFile(job, job.skipsCache),
}

function needsElement({ url, host, request, prefersElement }: PictureJob): boolean {
  if (request) return !request.headers && isElementOnly(host)
  return prefersElement || isElementOnly(host) || SVG.test(url)
}

export async function fetchFile(job: PictureJob, skipsCache: boolean): Promise<Outcome> {
  const { url, kind, attempt, mostBytes } = job
  const headers = job.request?.headers as [string, string][] | undefined
  const request: RequestInit = {
    // An inline worker would otherwise send no referrer, which hosts that guard against hotlinking refuse.
    referrer: location.href,
    referrerPolicy: referrerPolicyOf(job.document),
    cache: skipsCache ? 'reload' : 'default',
    priority: job.isUrgent ? 'high' : 'low',
    ...job.request,
    headers: headers?.some(([name]) => name === 'accept') ? headers : (headers?.concat(ACCEPT) ?? ACCEPT),
  }
  const outcome = await job.worker.download(
    {
      url,
      kind,
      request,
      hasOwnHeaders: Boolean(headers),
      timeoutMs: STALL_MS * attempt,
      isRetry: attempt > 1,
      mostBytes,
    },
    job.signal,
  )
  // An endpoint for sheets says nothing of the files beside it.
  if (outcome.kind === 'file' && kind !== 'sheet') noteFetched(job.host)
  return outcome
}

/** Chromium's inline workers do not inherit the page's policy, and only a `<meta>` tag can be read. */
function referrerPolicyOf(owner: Document): ReferrerPolicy {
  const tags = owner.head.querySelectorAll<HTMLMetaElement>('meta[name=referrer i]')
  if (tags.length === 0) return ''
  // The property reads as '' for a value that would make `fetch` throw.
  const referrerPolicy = tags[tags.length - 1]!.content.replace(/^never$/, 'no-referrer')
  return Object.assign(new Image(), { referrerPolicy }).referrerPolicy as ReferrerPolicy
}
