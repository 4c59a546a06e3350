import { HttpError } from '../http/reply'
import type { Size } from '../shared/scene'
import type { DescribedFile } from './describe-file'
import type { DiskCache } from './disk-cache'
import { hasPicture, openPicture, type PictureFile } from './open-picture'
import { URGENCY, type WorkQueue } from './work-queue'

export const THUMBNAIL_WIDTH_PX = 512
/** The longest side that WebP can hold. */
const HEIGHT_LIMIT_PX = 16_383

export function thumbnailSize({ width, height }: Size, widthPx: number): Size {
  const scale = Math.min(1, widthPx / width, HEIGHT_LIMIT_PX / height)
  const scaled = (sidePx: number) => Math.max(1, Math.round(sidePx * scale))
  return { width: scaled(width), height: scaled(height) }
}

export class Thumbnails {
  readonly #cache: DiskCache
  readonly #queue: WorkQueue

  constructor(cache: DiskCache, queue: WorkQueue) {
    this.#cache = cache
    this.#queue = queue
  }

  /** Upright, and no wider than `widthPx`. */
  async get(file: DescribedFile, widthPx: number, signal: AbortSignal) {
    if (!hasPicture(file)) throw new HttpError(422, 'No thumbnail could be made: the file has no picture')
    const size = thumbnailSize(file.shape, widthPx)
    const key = `thumbnail ${file.path.toString('hex')} ${file.version} ${size.width}`
    let bytes = await this.#cache.read(key)
    if (!bytes) {
      bytes = await this.#queue.run(
        () => URGENCY.onePicture,
        () => encode(file, size, signal),
      )
      await this.#cache.write(key, bytes)
    }
    return { bytes, contentType: file.hasAlpha ? 'image/webp' : 'image/jpeg' }
  }
}

async function encode(file: PictureFile, { width, height }: Size, signal: AbortSignal): Promise<Buffer> {
  signal.throwIfAborted()
  try {
    const picture = (await openPicture(file, width)).resize(width, height)
    // JPEG is the quicker to make and to decode.
    return await (
      file.hasAlpha ? picture.webp({ quality: 82, effort: 1 }) : picture.jpeg({ quality: 85 })
    ).toBuffer()
  } catch (error) {
    throw new HttpError(422, `No thumbnail could be made: ${String(error)}`)
  }
}
