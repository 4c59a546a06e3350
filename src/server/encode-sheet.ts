import { channelsOf, RGB, RGBA, withChannels, type Cell } from './cell'
import { loadSharp } from './load-sharp'
import type { SheetShape } from './sheet-query'

const QUALITY = 80
const JPEG = {
  quality: QUALITY,
  // Subsampled colour would be shared with the next cell.
  chromaSubsampling: '4:4:4',
  // It would save 3% of the bytes, in twice the time.
  optimiseCoding: false,
}
/** For clients that cannot read `Vibe-Missing`: it suits light and dark pages. */
const EMPTY_GREY = 128

export interface Sheet {
  /** A JPEG, or a WebP if any cell shows something through. */
  file: Uint8Array
  /** For each cell. */
  areAnimated: boolean[]
}

export async function encodeSheet(cells: (Cell | undefined)[], shape: SheetShape): Promise<Sheet> {
  const { cellPx, columns, rows } = shape
  const channels = cells.some((cell) => cell && channelsOf(cell.pixels, cellPx) === RGBA) ? RGBA : RGB
  const width = columns * cellPx
  const height = rows * cellPx
  const pixels = Buffer.alloc(width * height * channels, channels === RGB ? EMPTY_GREY : 0)
  const rowBytes = cellPx * channels
  // Copying rows takes less than half the time of sharp's `composite`.
  for (const [place, cell] of cells.entries()) {
    if (!cell) continue
    const source = withChannels(cell.pixels, cellPx, channels)
    const corner = (Math.floor(place / columns) * width + (place % columns)) * rowBytes
    for (let row = 0; row < cellPx; row++)
      pixels.set(source.subarray(row * rowBytes, (row + 1) * rowBytes), corner + row * width * channels)
  }

  const sharp = await loadSharp()
  const sheet = sharp(pixels, { raw: { width, height, channels } })
  if (channels === RGBA) sheet.webp({ quality: QUALITY, effort: 1 })
  else sheet.jpeg(JPEG)
  return { file: await sheet.toBuffer(), areAnimated: cells.map((cell) => cell?.isAnimated ?? false) }
}

/** Undefined for bytes that `encodeSheet` did not make, or not all of them. */
export function contentTypeOf(sheet: Uint8Array): string | undefined {
  const bytes = Buffer.from(sheet.buffer, sheet.byteOffset, sheet.byteLength)
  if (bytes.length < 12) return undefined
  if (bytes.readUInt16BE(0) === 0xffd8 && bytes.readUInt16BE(bytes.length - 2) === 0xffd9) return 'image/jpeg'
  const isWebp = bytes.toString('latin1', 8, 12) === 'WEBP' && bytes.readUInt32LE(4) + 8 === bytes.length
  return isWebp ? 'image/webp' : undefined
}
