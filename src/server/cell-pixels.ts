import { loadSharp } from './load-sharp'

export const RGB = 3
export const RGBA = 4
export const OPAQUE = 255

const DECODE_DEADLINE_SECONDS = 30

/** Rows of RGB pixels, or of RGBA if the picture shows anything through. */
export type CellPixels = Uint8Array

export const channelsOf = (pixels: CellPixels, cellPx: number) => pixels.byteLength / cellPx ** 2

/** The picture's first frame in sRGB, upright and stretched to a square. */
export async function decodeCell(picture: Uint8Array | ArrayBuffer, cellPx: number): Promise<CellPixels> {
  const sharp = await loadSharp()
  // Many good files draw warnings. One that is cut short is better left to the browser.
  const pixels = await sharp(picture, { failOn: 'error' })
    .timeout({ seconds: DECODE_DEADLINE_SECONDS })
    .rotate()
    .resize(cellPx, cellPx, { fit: 'fill' })
    .toColourspace('srgb')
    .raw()
    .toBuffer()
  return channelsOf(pixels, cellPx) === RGBA && isOpaque(pixels) ? withoutAlpha(pixels) : pixels
}

/** Screenshots often have an alpha channel that says nothing. Resizing can round it down by one. */
function isOpaque(rgba: Uint8Array): boolean {
  for (let at = RGB; at < rgba.length; at += RGBA) if (rgba[at]! < OPAQUE - 1) return false
  return true
}

function withoutAlpha(rgba: Uint8Array): Uint8Array {
  const rgb = Buffer.alloc((rgba.length / RGBA) * RGB)
  for (let from = 0, to = 0; to < rgb.length; from += RGBA, to += RGB) {
    rgb[to] = rgba[from]!
    rgb[to + 1] = rgba[from + 1]!
    rgb[to + 2] = rgba[from + 2]!
  }
  return rgb
}
