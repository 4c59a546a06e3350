import sharp from 'sharp'
import { readInteger } from '../http/query'
import { HttpError, mediaReply, type Route } from '../http/reply'
import { PromiseCache } from '../promise-cache'
import { swatchColor } from '../shared/swatch'
import { SWATCH_SHEET_DEFAULTS } from '../shared/swatch-sheet'

const LONGEST_SIDE_PX = 16_000
const encoded = new PromiseCache<Buffer>(500)

export const swatchSheetRoute: Route = async (url) => {
  const match = /^\/swatch-sheet\/(-?\d{1,12})\.png$/.exec(url.pathname)
  if (!match) return undefined
  const read = (name: keyof typeof SWATCH_SHEET_DEFAULTS) =>
    readInteger(url, name, { min: 1, max: 2048, fallback: SWATCH_SHEET_DEFAULTS[name] })
  const first = Number(match[1])
  const cell = read('cell')
  const columns = read('columns')
  const rows = read('rows')
  if (cell * Math.max(columns, rows) > LONGEST_SIDE_PX)
    throw new HttpError(400, `cell times columns or rows must be at most ${LONGEST_SIDE_PX}`)

  const bytes = await encoded.get(`${first} ${cell} ${columns} ${rows}`, () => {
    const pixelPerCell = Array.from({ length: columns * rows }, (_, place) => swatchColor(first + place))
    return sharp(Buffer.from(pixelPerCell.flat()), { raw: { width: columns, height: rows, channels: 3 } })
      .resize(columns * cell, rows * cell, { kernel: 'nearest' })
      .png({ compressionLevel: 3 })
      .toBuffer()
  })
  return mediaReply(bytes, 'image/png')
}
