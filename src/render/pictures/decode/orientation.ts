import type { Size } from '../bitmap'

export const UPRIGHT = 1

const START_OF_SCAN = 0xffda
const EXIF_SEGMENT = 0xe1
const EXIF_NAME = 0x45786966
const ORIENTATION_TAG = 0x0112

export interface Orientation {
  /** The EXIF value, from 1 to 8. */
  value: number
  /** The byte of the file that holds it. */
  at: number
}

/** A JPEG's orientation. Null when the file cannot be followed, and is best left to the browser. */
export function readOrientation(bytes: Uint8Array): Orientation | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  try {
    for (let at = 2; view.getUint16(at) !== START_OF_SCAN; at += 2 + view.getUint16(at + 2)) {
      if (bytes[at] !== 0xff) return null
      if (bytes[at + 1] !== EXIF_SEGMENT || view.getUint32(at + 4) !== EXIF_NAME) continue
      const isLittleEndian = bytes[at + 10] === 0x49
      const tags = at + 10 + view.getUint32(at + 14, isLittleEndian)
      const end = tags + 2 + 12 * view.getUint16(tags, isLittleEndian)
      for (let tag = tags + 2; tag < end; tag += 12) {
        if (view.getUint16(tag, isLittleEndian) !== ORIENTATION_TAG) continue
        const value = view.getUint16(tag + 8, isLittleEndian)
        return value >= 1 && value <= 8 ? { value, at: tag + (isLittleEndian ? 8 : 9) } : null
      }
    }
    return { value: UPRIGHT, at: -1 }
  } catch {
    return null
  }
}

/** The size after the turn, or before it: the two differ by the same swap. */
export function turnedSize({ width, height }: Size, orientation: number): Size {
  return orientation > 4 ? { width: height, height: width } : { width, height }
}

/** Draws stored pixels upright, filling the context's canvas. */
export function drawUpright(
  context: CanvasRenderingContext2D,
  stored: ImageBitmap,
  orientation: number,
): void {
  const { width, height } = context.canvas
  const x = [2, 3, 6, 7].includes(orientation) ? -1 : 1
  const y = [3, 4, 7, 8].includes(orientation) ? -1 : 1
  context.setTransform(x, 0, 0, y, x < 0 ? width : 0, y < 0 ? height : 0)
  if (orientation > 4) context.transform(0, 1, 1, 0, 0, 0)
  context.drawImage(stored, 0, 0)
  context.resetTransform()
}
