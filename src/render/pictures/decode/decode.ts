// Runs in the worker, or on the main thread where there is none.
import { imageDimensionsFromData } from 'image-dimensions'
import { isAnimated } from './animation'
import { download, type Download, type DownloadJob, type Refusal } from '../download/download'
import { genericFailure } from '../failure'
import { decodeReduced } from './reduced-jpeg'
import { createCanvas, drawCover, type Size, type StillImage } from '../still'

const MOST_PIXELS = 256_000_000

/** Originals are decoded whole before they are scaled, so this bounds the memory that takes. */
const PIXELS_AT_ONCE = 24_000_000
const DECODES_AT_ONCE = 4
/** Recent files are kept so that one URL at several sizes, or a zoom, costs one request. */
const KEPT_FILE_BYTES = 6 * 2 ** 20

export interface DecodeJob extends DownloadJob {
  box: Size
  /** Whether to hand back a file that only an element can show, because its URL alone would be refused. */
  keepFile: boolean
}

export type DecodeResult = ({ image: StillImage; aspect: number; animated: boolean } | Refusal) & {
  file?: Blob
}

const keptFiles = new Map<string, Download>()
let keptBytes = 0
const decoding = new Set<Promise<unknown>>()
let decodingPixels = 0
let scratch: OffscreenCanvas | undefined

export async function decode(job: DecodeJob, cancelled: AbortSignal): Promise<DecodeResult> {
  const key = job.url + JSON.stringify(job.request.headers ?? '')
  const file = keptFiles.get(key) ?? (await download(job, cancelled))
  if ('failure' in file) return file

  const header = readHeader(file.bytes)
  const pixels = header ? header.width * header.height : 0
  if (pixels > MOST_PIXELS)
    return { failure: genericFailure(`larger than ${MOST_PIXELS / 1e6} megapixels`, false) }
  while (
    decoding.size >= DECODES_AT_ONCE ||
    (decoding.size > 0 && decodingPixels + pixels > PIXELS_AT_ONCE)
  ) {
    await Promise.race(decoding)
  }
  if (cancelled.aborted) return { failure: genericFailure('cancelled', true) }

  const work = scale(file, header, job.box).catch(() => null)
  decoding.add(work)
  decodingPixels += pixels
  const scaled = await work
  decoding.delete(work)
  decodingPixels -= pixels

  const kept = job.keepFile ? blobOf(file) : undefined
  if (!scaled)
    return { failure: genericFailure('unreadable file', false), obstacle: 'undecodable', file: kept }
  if (!cancelled.aborted) keep(key, file)
  const animated = isAnimated(file.bytes, header?.type)
  return { ...scaled, animated, file: animated ? kept : undefined }
}

function readHeader(bytes: Uint8Array) {
  try {
    // The reader copies what it is given, and nearly every header is within the first few kilobytes.
    return imageDimensionsFromData(bytes.subarray(0, 4096)) ?? imageDimensionsFromData(bytes)
  } catch {
    return undefined
  }
}

function blobOf({ bytes, type }: Download): Blob {
  return new Blob([bytes], { type })
}

async function scale(file: Download, header: ReturnType<typeof readHeader>, box: Size) {
  const reduced = header?.type === 'jpeg' && (await decodeReduced(file.bytes, header, box))
  if (reduced) return { image: reduced, aspect: header.width / header.height }
  const whole = await createImageBitmap(blobOf(file))
  try {
    const canvas =
      typeof OffscreenCanvas === 'undefined'
        ? createCanvas(box)
        : Object.assign((scratch ??= new OffscreenCanvas(1, 1)), box)
    drawCover(canvas, whole, whole)
    const image: StillImage = 'transferToImageBitmap' in canvas ? canvas.transferToImageBitmap() : canvas
    return { image, aspect: whole.width / whole.height }
  } finally {
    whole.close()
  }
}

function keep(key: string, file: Download): void {
  if (keptFiles.has(key) || file.bytes.length > KEPT_FILE_BYTES) return
  keptFiles.set(key, file)
  keptBytes += file.bytes.length
  for (const [oldestKey, oldest] of keptFiles) {
    if (keptBytes <= KEPT_FILE_BYTES) break
    keptFiles.delete(oldestKey)
    keptBytes -= oldest.bytes.length
  }
}

export function forgetFiles(): void {
  keptFiles.clear()
  keptBytes = 0
}
