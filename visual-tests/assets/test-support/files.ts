import { crc32 } from 'node:zlib'
import sharp from 'sharp'
import { QUADRANT_COLORS } from '../../test-support'

function painted(width, height, colorAt) {
  const pixels = Buffer.alloc(width * height * 4)
  for (let at = 0; at < width * height; at++) {
    const [red, green, blue, alpha = 255] = colorAt(at % width, Math.floor(at / width))
    pixels.set([red, green, blue, alpha], at * 4)
  }
  return { pixels, raw: { width, height, channels: 4 } }
}

export function picture(width, height, colorAt) {
  const { pixels, raw } = painted(width, height, colorAt)
  return sharp(pixels, { raw })
}

/** Colours that differ everywhere, so that any flip, shift, stretch or change of profile shows. */
export const gradient = () => picture(300, 200, (x, y) => [40 + x * 0.7, 220 - y, 60 + ((x + y) >> 2)])

/** `QUADRANT_COLORS` at 3:2, stored so that it is upright only once the orientation is applied. */
export async function orientedJpeg(orientation) {
  const colors = Object.values(QUADRANT_COLORS)
  const isTurned = orientation > 4
  const mirrorsX = [2, 3, 6, 7].includes(orientation)
  const mirrorsY = [3, 4, 7, 8].includes(orientation)
  const stored = picture(isTurned ? 200 : 300, isTurned ? 300 : 200, (x, y) => {
    const [isRight, isBottom] = isTurned ? [y >= 150, x >= 100] : [x >= 150, y >= 100]
    return colors[Number(isRight !== mirrorsX) + 2 * Number(isBottom !== mirrorsY)]
  })
  return stored.withMetadata({ orientation }).jpeg({ quality: 95 }).toBuffer()
}

/** Shows `first` for a moment and then `second` for a minute, so that one look tells whether it has played. */
export function animation(format, first, second) {
  const { pixels, raw } = painted(40, 80, (_, y) => (y < 40 ? first : second))
  const frames = sharp(pixels, { raw: { ...raw, pageHeight: 40 } })
  return frames[format]({ delay: [30, 60_000], loop: 0, lossless: true }).toBuffer()
}

/** A tiny PNG whose header claims another size. */
export async function pngClaiming(width, height) {
  const bytes = await picture(1, 1, () => [0, 0, 0])
    .png()
    .toBuffer()
  bytes.writeUInt32BE(width, 16)
  bytes.writeUInt32BE(height, 20)
  bytes.writeUInt32BE(crc32(bytes.subarray(12, 29)), 29)
  return bytes
}
