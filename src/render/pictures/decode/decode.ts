// Runs in the worker, or on the main thread where there is none.
import { imageDimensionsFromData } from 'image-dimensions'
import { contextOf, createCanvas, type BitmapImage, type Fit, type Size } from '../bitmap'
import { genericFailure, UNREADABLE } from '../failure'
import { failed, type Failed, type PictureFile } from '../outcome'
import { isAnimated } from './animation'
import { decodeReduced, decodeWhole } from './frame-decoder'
import { drawUpright, readOrientation, turnedSize, UPRIGHT } from './orientation'
import { drawFitted, fittedSize, isChromium } from './scale'

const MOST_PIXELS = 256_000_000
/** Originals are decoded whole before they are scaled, so this bounds the memory that takes. */
const PIXELS_AT_ONCE = 24_000_000
/** The browser decodes on a thread of its own, and scaling so many takes the caller's a few milliseconds. */
const MOST_QUICK_PIXELS = 500_000

export interface DecodeJob {
  file: PictureFile
  fit: Fit
}

interface Fitted {
  image: BitmapImage
  /** Of the whole picture, upright. */
  size: Size
}

export type DecodeResult = ({ kind: 'decoded'; isAnimated: boolean } & Fitted) | Failed

type Header = ReturnType<typeof imageDimensionsFromData>

const decoding = new Set<Promise<unknown>>()
let decodingPixels = 0
let scratch: OffscreenCanvas | undefined

export async function decode({ file, fit }: DecodeJob): Promise<DecodeResult> {
  const header = readHeader(file.bytes)
  const pixels = header ? header.width * header.height : 0
  if (pixels > MOST_PIXELS)
    return failed(genericFailure(`larger than ${MOST_PIXELS / 1e6} megapixels`, false))
  while (decoding.size > 0 && decodingPixels + pixels > PIXELS_AT_ONCE) await Promise.race(decoding)

  const work = fitFile(file, header, fit).catch(() => null)
  decoding.add(work)
  decodingPixels += pixels
  const fitted = await work
  decoding.delete(work)
  decodingPixels -= pixels
  if (!fitted) return failed(UNREADABLE, 'undecodable')
  return { kind: 'decoded', ...fitted, isAnimated: isAnimated(file.bytes, header?.type) }
}

export function isQuickToDecode({ bytes }: PictureFile): boolean {
  const header = readHeader(bytes)
  return header !== undefined && header.width * header.height <= MOST_QUICK_PIXELS
}

function readHeader(bytes: Uint8Array): Header {
  try {
    // The reader copies what it is given, and nearly every header is within the first few kilobytes.
    return imageDimensionsFromData(bytes.subarray(0, 4096)) ?? imageDimensionsFromData(bytes)
  } catch {
    return undefined
  }
}

async function fitFile({ bytes, type }: PictureFile, header: Header, fit: Fit): Promise<Fitted> {
  const reduced = header?.type === 'jpeg' && (await fitJpeg(bytes, header, fit))
  if (reduced) return reduced

  const whole =
    (header && (await decodeWhole(bytes, header))) ?? (await createImageBitmap(new Blob([bytes], { type })))
  const size = { width: whole.width, height: whole.height }
  // WebKit cannot upload a bitmap that a worker made straight from a file.
  if (fit.halvings === 0 && isChromium()) return { image: whole, size }
  try {
    const image = paint(fittedSize(size, fit), (canvas) => drawFitted(canvas, whole, size, fit, newCanvas))
    return { image, size }
  } finally {
    whole.close()
  }
}

async function fitJpeg(bytes: Uint8Array, storedSize: Size, fit: Fit): Promise<Fitted | null> {
  const orientation = readOrientation(bytes)
  if (!orientation) return null
  const { value, at } = orientation
  const size = turnedSize(storedSize, value)
  if (value === UPRIGHT) {
    const image = await decodeReduced(bytes, size, fit)
    return image && { image, size }
  }
  if (fit.halvings !== null) return null

  // Some `ImageDecoder`s apply the orientation and some do not, so they get a file without it.
  const unturned = bytes.slice()
  unturned[at] = UPRIGHT
  const stored = await decodeReduced(unturned, storedSize, {
    box: turnedSize(fit.box, value),
    halvings: null,
  })
  if (!stored) return null
  const image = paint(fit.box, (canvas) => drawUpright(contextOf(canvas), stored, value))
  stored.close()
  return { image, size }
}

function newCanvas(size: Size): HTMLCanvasElement | OffscreenCanvas {
  if (typeof OffscreenCanvas === 'undefined') return createCanvas(size)
  // eslint-disable-next-line compat/compat -- Looked for just above.
  return new OffscreenCanvas(size.width, size.height)
}

function paint(size: Size, draw: (canvas: HTMLCanvasElement | OffscreenCanvas) => void): BitmapImage {
  const canvas = scratch ? Object.assign(scratch, size) : newCanvas(size)
  draw(canvas)
  if (!('transferToImageBitmap' in canvas)) return canvas
  scratch = canvas
  return canvas.transferToImageBitmap()
}
