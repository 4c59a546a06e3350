import { isAnimated } from '../render/pictures/decode/animation'
import { loadSharp } from './load-sharp'

export const RGB = 3
export const RGBA = 4
const OPAQUE = 255

const DECODE_DEADLINE_SECONDS = 30

/** By a file's first byte, among those that sharp has read. */
const FORMATS: Record<number, string> = { 0x47: 'gif', 0x52: 'webp', 0x89: 'png' }

export interface Cell {
  /** Rows of RGB, or of RGBA if the picture shows anything through. */
  pixels: Uint8Array
  isAnimated: boolean
}

export const channelsOf = (pixels: Uint8Array, cellPx: number) => pixels.byteLength / cellPx ** 2

/** The picture's first frame in sRGB, upright and stretched to a square. */
export async function decodeCell(picture: Uint8Array, cellPx: number): Promise<Cell> {
  const sharp = await loadSharp()
  // Many good files draw warnings. One that is cut short is better left to the browser.
  const pixels = await sharp(picture, { failOn: 'error' })
    .timeout({ seconds: DECODE_DEADLINE_SECONDS })
    .rotate()
    .resize(cellPx, cellPx, { fit: 'fill' })
    .toColourspace('srgb')
    .raw()
    .toBuffer()
  const hasIdleAlpha = channelsOf(pixels, cellPx) === RGBA && isOpaque(pixels)
  return {
    pixels: hasIdleAlpha ? withChannels(pixels, cellPx, RGB) : pixels,
    isAnimated: isAnimated(picture, FORMATS[picture[0]!]),
  }
}

/** Screenshots often have an alpha channel that says nothing. Resizing can round it down by one. */
function isOpaque(rgba: Uint8Array): boolean {
  for (let at = RGB; at < rgba.length; at += RGBA) if (rgba[at]! < OPAQUE - 1) return false
  return true
}

/** Drops the alpha channel, or adds an opaque one. */
export function withChannels(pixels: Uint8Array, cellPx: number, channels: number): Uint8Array {
  const oldChannels = channelsOf(pixels, cellPx)
  if (oldChannels === channels) return pixels
  const converted = Buffer.alloc(cellPx ** 2 * channels, OPAQUE)
  for (let pixel = 0; pixel < cellPx ** 2; pixel++) {
    for (let channel = 0; channel < RGB; channel++)
      converted[pixel * channels + channel] = pixels[pixel * oldChannels + channel]!
  }
  return converted
}
