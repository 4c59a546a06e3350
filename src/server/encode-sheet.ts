import { channelsOf, OPAQUE, RGB, RGBA, type CellPixels } from './cell-pixels'
import { loadSharp } from './load-sharp'
import type { SheetShape } from './sheet-query'

const QUALITY = 80
/** For clients that cannot read `Vibe-Missing`: it suits light and dark pages. */
const EMPTY_GREY = 128

/** A JPEG, or a WebP if any cell shows something through. */
export async function encodeSheet(cells: (CellPixels | undefined)[], shape: SheetShape): Promise<Uint8Array> {
  const { cellPx, columns, rows } = shape
  const channels = cells.some((cell) => cell && channelsOf(cell, cellPx) === RGBA) ? RGBA : RGB
  const width = columns * cellPx
  const height = rows * cellPx
  const pixels = Buffer.alloc(width * height * channels, channels === RGB ? EMPTY_GREY : 0)
  const rowBytes = cellPx * channels
  // Copying rows takes less than half the time of sharp's `composite`.
  for (const [place, cell] of cells.entries()) {
    if (!cell) continue
    const source = channelsOf(cell, cellPx) === channels ? cell : withAlpha(cell)
    const corner = (Math.floor(place / columns) * width + (place % columns)) * rowBytes
    for (let row = 0; row < cellPx; row++)
      pixels.set(source.subarray(row * rowBytes, (row + 1) * rowBytes), corner + row * width * channels)
  }

  const sharp = await loadSharp()
  const sheet = sharp(pixels, { raw: { width, height, channels } })
  if (channels === RGBA) return sheet.webp({ quality: QUALITY, effort: 1 }).toBuffer()
  // Subsampled colour would be shared with the next cell.
  return sheet.jpeg({ quality: QUALITY, chromaSubsampling: '4:4:4' }).toBuffer()
}

/** Undefined for bytes that `encodeSheet` did not make, or not all of them. */
export function contentTypeOf(sheet: Uint8Array): string | undefined {
  const bytes = Buffer.from(sheet.buffer, sheet.byteOffset, sheet.byteLength)
  if (bytes.length < 12) return undefined
  if (bytes.readUInt16BE(0) === 0xffd8 && bytes.readUInt16BE(bytes.length - 2) === 0xffd9) return 'image/jpeg'
  const isWebp = bytes.toString('latin1', 8, 12) === 'WEBP' && bytes.readUInt32LE(4) + 8 === bytes.length
  return isWebp ? 'image/webp' : undefined
}

function withAlpha(rgb: Uint8Array): Uint8Array {
  const rgba = Buffer.alloc((rgb.length / RGB) * RGBA, OPAQUE)
  for (let from = 0, to = 0; from < rgb.length; from += RGB, to += RGBA) {
    rgba[to] = rgb[from]!
    rgba[to + 1] = rgb[from + 1]!
    rgba[to + 2] = rgb[from + 2]!
  }
  return rgba
}
