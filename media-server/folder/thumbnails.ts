import { createHash, randomUUID } from 'node:crypto'
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import sharp from 'sharp'
import { HttpError } from '../http/reply'
import { THUMBNAIL_HEIGHT_LIMIT_PX } from './describe-file'
import type { FolderFile } from './locate'

// Node has four threads for sharp and the disk together; paging and originals need the other two.
const MOST_AT_ONCE = 2

export class Thumbnails {
  private readonly cacheFolder: string | null
  private readonly waiting: (() => void)[] = []
  private runningCount = 0

  constructor(cacheFolder: string | null) {
    this.cacheFolder = cacheFolder
  }

  /** Upright WebP, no wider than `widthPx`. */
  async get(file: FolderFile, widthPx: number, signal: AbortSignal): Promise<Buffer> {
    if (!this.cacheFolder) return this.make(file, widthPx, signal)
    const key = createHash('sha1').update(`${file.path}\n${file.version}\n${widthPx}`).digest('hex')
    const cachePath = join(this.cacheFolder, `${key}.webp`)
    return readFile(cachePath).catch(async () => {
      const bytes = await this.make(file, widthPx, signal)
      // A full or read-only disk costs only the caching.
      await writeWhole(cachePath, bytes).catch(() => {})
      return bytes
    })
  }

  private async make(file: FolderFile, widthPx: number, signal: AbortSignal): Promise<Buffer> {
    if (this.runningCount < MOST_AT_ONCE) this.runningCount++
    else await new Promise<void>((start) => this.waiting.push(start))
    try {
      signal.throwIfAborted()
      // Like a browser, show what there is of a damaged file.
      return await sharp(file.path, { autoOrient: true, failOn: 'none' })
        .resize(widthPx, THUMBNAIL_HEIGHT_LIMIT_PX, { fit: 'inside', withoutEnlargement: true })
        .webp({ quality: 82, effort: 1 })
        .toBuffer()
    } catch (error) {
      throw new HttpError(422, `No thumbnail could be made: ${String(error)}`)
    } finally {
      const next = this.waiting.shift()
      if (next) next()
      else this.runningCount--
    }
  }
}

/** Through another name, so that no reader sees half a file. */
async function writeWhole(path: string, bytes: Buffer): Promise<void> {
  const partPath = `${path}.${randomUUID()}`
  await mkdir(dirname(path), { recursive: true })
  await writeFile(partPath, bytes)
  await rename(partPath, path)
}
