import sharp from 'sharp'
import { contentTypeOf } from '../http/content-type'
import { readChoice, readInteger } from '../http/query'
import { mediaReply, type Route } from '../http/reply'
import { PromiseCache } from '../promise-cache'
import {
  FRAME_COLOR,
  QUADRANT_COLORS,
  SWATCH_FORMATS,
  SWATCH_PATTERNS,
  swatchColor,
  type Rgb,
  type SwatchFormat,
  type SwatchPattern,
} from '../shared/swatch'

export interface Swatch {
  color: Rgb
  width: number
  height: number
  pattern: SwatchPattern
  format: SwatchFormat
}

const PATH = new RegExp(`^/swatch/(-?\\d{1,12})\\.(${SWATCH_FORMATS.join('|')})$`)
const SIDE_PX = { min: 1, max: 16_000 }
const encoded = new PromiseCache<Buffer>(5000)

export const swatchRoute: Route = async (url) => {
  const match = PATH.exec(url.pathname)
  if (!match) return undefined
  const width = readInteger(url, 'w', { ...SIDE_PX, fallback: 120 })
  const swatch: Swatch = {
    color: swatchColor(Number(match[1])),
    width,
    height: readInteger(url, 'h', { ...SIDE_PX, fallback: width }),
    pattern: readChoice(url, 'pattern', SWATCH_PATTERNS),
    format: match[2] as SwatchFormat,
  }
  return mediaReply(await encodeSwatch(swatch), contentTypeOf(url.pathname))
}

export function encodeSwatch(swatch: Swatch): Promise<Buffer> {
  return encoded.get(JSON.stringify(swatch), () => encode(swatch))
}

function encode(swatch: Swatch): Promise<Buffer> {
  const { width, height, format } = swatch
  const image = sharp(paint(swatch), { raw: { width, height, channels: 3 } })
  if (format === 'jpg') image.jpeg({ quality: 95, chromaSubsampling: '4:4:4' })
  else if (format === 'webp') image.webp({ lossless: true, effort: 0 })
  else if (format === 'avif') image.avif({ quality: 90, effort: 0 })
  else if (format === 'gif') image.gif({ dither: 0 })
  else image.png({ compressionLevel: 3 })
  return image.toBuffer()
}

function paint({ color, width, height, pattern }: Swatch): Buffer {
  const pixels = Buffer.alloc(width * height * 3)
  const fill = (rgb: readonly number[], left: number, top: number, right: number, bottom: number) => {
    const bytes = Buffer.from(rgb)
    for (let y = top; y < bottom; y++) pixels.fill(bytes, (y * width + left) * 3, (y * width + right) * 3)
  }

  if (pattern === 'stripes') {
    fill([0, 0, 0, 255, 255, 255], 0, 0, width, height)
  } else if (pattern === 'quadrants') {
    const x = width >> 1
    const y = height >> 1
    fill(QUADRANT_COLORS.topLeft, 0, 0, x, y)
    fill(QUADRANT_COLORS.topRight, x, 0, width, y)
    fill(QUADRANT_COLORS.bottomLeft, 0, y, x, height)
    fill(QUADRANT_COLORS.bottomRight, x, y, width, height)
  } else if (pattern === 'frame') {
    const side = Math.min(width, height)
    const x = (width - side) >> 1
    const y = (height - side) >> 1
    fill(FRAME_COLOR, 0, 0, width, height)
    fill(color, x, y, x + side, y + side)
  } else {
    fill(color, 0, 0, width, height)
  }
  return pixels
}
