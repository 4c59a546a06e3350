import { urlPath } from '../../../feed/item'
import { releaseImage } from '../bitmap'
import { isElementOnly, isFetchable, noteElementOnly } from '../download/origins'
import type { Outcome, Picture, PictureFile } from '../outcome'
import { fetchFile } from './fetch-route'
import { captureCode } from './lazy-capture'
import type { PictureJob, Route } from './route'
import { settle } from './settle'

/** By host, the second fetch that is to tell whether it needs elements. */
const verdicts = new Map<string, Promise<unknown>>()

/** An `<img>` shows what `fetch` may not read, or `createImageBitmap` cannot decode. */
export const imageRoute: Route = {
  applies: ({ kind }, setback) => kind !== 'video' && setback?.obstacle !== 'video',

  async load(job, setback) {
    const image = job.document.createElement('img')
    image.alt = ''
    image.referrerPolicy = job.request?.referrerPolicy ?? ''
    // A data URL, since an SVG behind an object URL could run script as this origin if opened.
    const src = job.file ? await dataUrlOf(job.file) : job.url
    if (!job.signal.aborted) image.src = src
    const failure = await settle(image, 'load', job, setback)
    if (failure) {
      // Cancels the request. Chromium keeps a detached image for good if the attribute is removed instead.
      image.src = ''
      return failure
    }
    const picture = await pictureOf(image, job)
    const wasRefused = setback !== null && setback.obstacle !== 'undecodable'
    const file = wasRefused && (await fetchAgain(job))
    if (!file) return { kind: 'picture', picture }
    if (picture.bitmap) releaseImage(picture.bitmap.image)
    return file
  },
}

async function pictureOf(element: HTMLImageElement, { fit, motionless }: PictureJob): Promise<Picture> {
  const size = { width: element.naturalWidth, height: element.naturalHeight }
  const isSheet = fit.halvings !== null
  // An element does not tell whether it animates, so the format's name has to do.
  const mayMove = motionless
    ? !hasFormat(element.src, /^(jpe?g|png|svg)/)
    : hasFormat(element.src, /gif|apng/)
  const needsPixels = (isSheet || mayMove) && size.width * size.height > 0
  if (needsPixels) await captureCode.load()
  const code = needsPixels && captureCode.code
  if (code) return { bitmap: code.capture(element, size, fit), size, motion: isSheet ? undefined : 'img' }
  if (isSheet) throw new Error('unreadable sheet')
  return { element, size }
}

/** Judges by the extension, or by the type of a `data:` URL. */
function hasFormat(url: string, formats: RegExp): boolean {
  const name = url.startsWith('data:') ? url.slice(11, 15) : /\.(\w{3,4})$/.exec(urlPath(url))?.[1]
  return formats.test(name?.toLowerCase() ?? '')
}

/** The refusal may have been an outage that has ended, or a response cached for an <img> without its CORS headers. */
async function fetchAgain(job: PictureJob): Promise<Outcome | null> {
  const { host } = job
  while (verdicts.has(host) && !isFetchable(host)) await verdicts.get(host)
  if (isElementOnly(host)) return null
  const fetching = fetchFile(job, true)
  verdicts.set(host, fetching)
  const outcome = await fetching
  verdicts.delete(host)
  if (outcome.kind !== 'failed') return outcome
  if (outcome.obstacle && !job.signal.aborted) noteElementOnly(host)
  return null
}

function dataUrlOf({ bytes, type }: PictureFile): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader()
    reader.onloadend = () => resolve(String(reader.result))
    reader.readAsDataURL(new Blob([bytes], { type }))
  })
}
