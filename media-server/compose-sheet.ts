import sharp, { type Sharp } from 'sharp'
import type { Size } from './shared/scene'
import { cornerOfCell, LARGEST_CELL_PX, SHEET_COLUMNS, sizeInCell } from './shared/sheet'

const CHANNELS = 3
/** Behind transparent pictures, and in cells with none. It suits both themes. */
const GREY = 128

/** The RGB pixels of a cell of the largest size. */
export function drawCell(picture: Sharp, shape: Size): Promise<Buffer> {
  const { width, height } = sizeInCell(shape, LARGEST_CELL_PX)
  return (
    picture
      .resize(width, height)
      .flatten({ background: { r: GREY, g: GREY, b: GREY } })
      // Repeating the edge leaves no other colour for the encoder or the browser to smear into the picture.
      .extend({ right: LARGEST_CELL_PX - width, bottom: LARGEST_CELL_PX - height, extendWith: 'copy' })
      .raw()
      .toBuffer()
  )
}

/** A JPEG of these cells from `drawCell`, with as many rows as they need. */
export function composeSheet(cells: (Buffer | undefined)[], cellPx: number): Promise<Buffer> {
  const width = Math.min(cells.length, SHEET_COLUMNS) * cellPx
  const height = Math.ceil(cells.length / SHEET_COLUMNS) * cellPx
  const sheet = Buffer.alloc(width * height * CHANNELS, GREY)
  const rowBytes = cellPx * CHANNELS
  for (const [place, cell] of cells.entries()) {
    if (!cell) continue
    const pixels = shrink(cell, cellPx)
    const { x, y } = cornerOfCell(place, cellPx)
    for (let row = 0; row < cellPx; row++)
      pixels.copy(sheet, ((y + row) * width + x) * CHANNELS, row * rowBytes, (row + 1) * rowBytes)
  }
  return (
    sharp(sheet, { raw: { width, height, channels: CHANNELS } })
      // Subsampled colour would be shared with the next cell.
      .jpeg({ quality: 85, chromaSubsampling: '4:4:4' })
      .toBuffer()
  )
}

/** Resizing a whole sheet would mix neighbours, and a call to sharp for each cell costs far more than this. */
function shrink(cell: Buffer, cellPx: number): Buffer {
  let pixels = cell
  for (let sidePx = LARGEST_CELL_PX; sidePx > cellPx; sidePx /= 2) pixels = halve(pixels, sidePx)
  return pixels
}

function halve(pixels: Buffer, sidePx: number): Buffer {
  const rowBytes = sidePx * CHANNELS
  const half = Buffer.alloc(pixels.length / 4)
  let written = 0
  for (let y = 0; y < sidePx; y += 2) {
    for (let x = 0; x < sidePx; x += 2) {
      for (let channel = 0; channel < CHANNELS; channel++) {
        const upper = y * rowBytes + x * CHANNELS + channel
        const lower = upper + rowBytes
        const sum = pixels[upper]! + pixels[upper + CHANNELS]! + pixels[lower]! + pixels[lower + CHANNELS]!
        half[written++] = Math.round(sum / 4)
      }
    }
  }
  return half
}
