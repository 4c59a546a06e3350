import type { VibeCrop } from '../../../feed/types'
import { absoluteUrl, hostOf, isFetchable } from '../../../render/pictures/download/origins'
import { NETWORK_ERROR, UNREADABLE, type Failure } from '../../../render/pictures/failure'
import { failed, type PictureFile } from '../../../render/pictures/outcome'
import { appRoute } from '../../../render/pictures/routes/app-route'
import { fetchClip } from '../../../render/pictures/routes/clip-route'
import type { PictureJob, Route } from '../../../render/pictures/routes/route'
import { followRoutes } from '../../../render/pictures/routes/routes'
import { WorkerClient } from '../../../render/pictures/worker/worker-client'
import { isRareFormat } from './unsupported'

/** Where a slide's picture, video or sound comes from. */
export interface AssetSource {
  /** Empty when only `load` can supply it. */
  url: string
  crop?: VibeCrop
  /** The app's own way to the bytes, which is tried first. */
  load?: (signal: AbortSignal) => Promise<Blob | undefined>
  /** Whether the tile shows this URL too. */
  isTilePicture?: boolean
}

/** What an element is given to show. */
export interface Address {
  src?: string
  /** In place of `src`. */
  decoded?: ImageBitmap
  crop?: VibeCrop
  crossOrigin?: 'anonymous'
  referrerPolicy?: ReferrerPolicy
}

export interface Attempt extends Pick<PictureJob, 'kind' | 'request' | 'attempt' | 'isUrgent' | 'document'> {
  /** Aborting it also frees what was made for the element. */
  signal: AbortSignal
  /** Whether the cause of an element's error is worth a request. */
  asksHost: boolean
  /** Gives an element the address. Resolves if that fails, which a video can do at any time. */
  showUntilError(address: Address): Promise<void>
}

/** Never started, so it downloads on the main thread, where the element needs the bytes. */
const downloader = new WorkerClient()

/**
 * Takes a file along the grid's routes, with the slide's own element in place of the grid's: that one is on screen
 * while it loads. Resolves only when the attempt has failed.
 */
export async function showUntilFailure(source: AssetSource, attempt: Attempt): Promise<Failure> {
  const job = jobOf(source, attempt)
  const plain = { src: source.url, crop: source.crop, referrerPolicy: job.request?.referrerPolicy }
  const elementRoute: Route = {
    applies: () => true,
    async load(_, setback) {
      if (!setback && isCachedWithCors(source, job))
        await attempt.showUntilError({ ...plain, crossOrigin: 'anonymous' })
      await attempt.showUntilError(plain)
      if (job.kind === 'video' && job.request?.headers && !isRareFormat(job.url)) return fetchClip(job)
      return setback ?? (attempt.asksHost ? failed(NETWORK_ERROR, 'unexplained') : failed(UNREADABLE))
    },
  }

  const { load } = source
  const supplied = load && (await appRoute.load({ ...job, askApp: () => load(job.signal) }, null))
  if (supplied?.kind === 'failed') return supplied.failure
  if (supplied?.kind === 'file') return showFile(supplied.file, undefined, plain, attempt)
  if (!source.url) return UNREADABLE

  const outcome = await followRoutes(job, null, [elementRoute])
  if (outcome.kind === 'file') return showFile(outcome.file, source.crop, plain, attempt)
  return outcome.kind === 'failed' ? outcome.failure : UNREADABLE
}

function jobOf(source: AssetSource, attempt: Attempt): PictureJob {
  const url = absoluteUrl(source.url, attempt.document)
  return {
    ...attempt,
    url,
    host: hostOf(url),
    fit: { box: { width: 0, height: 0 }, halvings: null },
    askApp: null,
    file: null,
    skipsCache: attempt.attempt > 1,
    prefersElement: true,
    motionless: false,
    mostBytes: Infinity,
    worker: downloader,
  }
}

/** Under `Vary: Origin`, only a request like the grid's finds the tile's file in the HTTP cache. */
function isCachedWithCors({ isTilePicture }: AssetSource, { url, host }: PictureJob): boolean {
  const isForeign = url.startsWith('http') && !url.startsWith(`${location.origin}/`)
  return !!isTilePicture && isForeign && isFetchable(host)
}

async function showFile(
  { bytes, type }: PictureFile,
  crop: VibeCrop | undefined,
  plain: Address,
  { kind, signal, showUntilError }: Attempt,
): Promise<Failure> {
  const blob = new Blob([bytes], { type })
  await showUntilError({ src: await urlOf(blob, signal), crop })
  if (kind === 'video') return UNREADABLE
  // A Content Security Policy may forbid that URL. The file's own comes next, since only an element animates.
  if (plain.src) await showUntilError(plain)
  const decoded = await createImageBitmap(blob).catch(() => null)
  if (decoded) await showUntilError({ decoded, crop })
  return UNREADABLE
}

async function urlOf(blob: Blob, signal: AbortSignal): Promise<string> {
  signal.throwIfAborted()
  // Opened in a tab of its own, an SVG behind an object URL would run script as this origin.
  if (blob.type.startsWith('image/svg')) return `data:image/svg+xml,${encodeURIComponent(await blob.text())}`
  const url = URL.createObjectURL(blob)
  signal.addEventListener('abort', () => URL.revokeObjectURL(url))
  return url
}
