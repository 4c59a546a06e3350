import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { Worker } from 'node:worker_threads'
import sharp from 'sharp'
import type { Size } from '../shared/scene'
import type { FolderFile } from './locate'

const ICC_HEADER = Buffer.from('ICC_PROFILE\0\x01\x01', 'latin1')
const LONGEST_JPEG_SEGMENT = 0xffff

/** As many as have ever been busy at once, which the work queue bounds. */
const idleWorkers: Worker[] = []

/**
 * An upright JPEG about `widthPx` wide or wider. sharp's own build reads the header of a HEIC file but not its
 * pixels, and the decoder that does would hold up the server for seconds if it ran on this thread.
 */
export async function heicToJpeg(file: FolderFile, shape: Size, widthPx: number): Promise<Buffer> {
  const bytes = await readFile(file.path)
  const { icc } = await sharp(bytes, { unlimited: true }).metadata()
  const worker =
    idleWorkers.pop() ?? new Worker(new URL('./heic-worker.mjs', import.meta.url), { execArgv: [] })
  worker.ref()
  worker.postMessage({ bytes, shape, widthPx })
  // A failure ends the worker and rejects this, so a decoder in a bad state is never used again.
  const [{ data, width, height }] = (await once(worker, 'message')) as [Size & { data: Uint8ClampedArray }]
  worker.unref()
  idleWorkers.push(worker)

  const jpeg = await sharp(data, { raw: { width, height, channels: 4 } })
    .jpeg({ quality: 95, optimiseCoding: false })
    .toBuffer()
  return icc ? withProfile(jpeg, icc) : jpeg
}

/** iPhones shoot in Display P3, which looks dull when taken for sRGB. sharp cannot be told the profile of raw pixels. */
function withProfile(jpeg: Buffer, icc: Buffer): Buffer {
  const length = 2 + ICC_HEADER.length + icc.length
  if (length > LONGEST_JPEG_SEGMENT) return jpeg
  const marker = Buffer.from([0xff, 0xe2, length >> 8, length & 0xff])
  return Buffer.concat([jpeg.subarray(0, 2), marker, ICC_HEADER, icc, jpeg.subarray(2)])
}
