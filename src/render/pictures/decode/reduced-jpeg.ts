import { coverSize, smoothingFor, type Size } from '../still'

/**
 * Crops and scales a JPEG to `box` by way of so many eighths of its size, which is less work than
 * decoding it whole: about a third, from a half down. Null when that does not apply, or fails.
 */
export async function decodeReduced(bytes: Uint8Array, size: Size, box: Size): Promise<ImageBitmap | null> {
  const fraction = Math.ceil(8 * Math.max(box.width / size.width, box.height / size.height)) / 8
  // At full size, Chromium's `ImageDecoder` is no faster and holds far more memory.
  if (!(fraction < 1)) return null
  // Not every `ImageDecoder` applies the EXIF orientation.
  if (typeof ImageDecoder === 'undefined' || isTurned(bytes)) return null
  let decoder: ImageDecoder | undefined
  let frame: VideoFrame | undefined
  try {
    const [desiredWidth, desiredHeight] = [
      Math.ceil(size.width * fraction),
      Math.ceil(size.height * fraction),
    ]
    decoder = new ImageDecoder({ data: bytes, type: 'image/jpeg', desiredWidth, desiredHeight })
    frame = (await decoder.decode()).image
    const { displayWidth, displayHeight } = frame
    const crop = coverSize({ width: displayWidth, height: displayHeight }, box)
    const [x, y] = [
      Math.round((displayWidth - crop.width) / 2),
      Math.round((displayHeight - crop.height) / 2),
    ]
    // Not through a canvas, which in Chromium holds on to each frame until a garbage collection.
    return await createImageBitmap(frame, x, y, displayWidth - 2 * x, displayHeight - 2 * y, {
      resizeWidth: box.width,
      resizeHeight: box.height,
      resizeQuality: smoothingFor(box.width / crop.width),
    })
  } catch {
    return null
  } finally {
    frame?.close()
    decoder?.close()
  }
}

/** Whether the file may have an EXIF orientation other than upright. */
export function isTurned(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  try {
    for (let at = 2; view.getUint16(at) !== 0xffda; at += 2 + view.getUint16(at + 2)) {
      if (bytes[at] !== 0xff) return true
      const isExif = bytes[at + 1] === 0xe1 && view.getUint32(at + 4) === 0x45786966
      if (!isExif) continue
      const isLittleEndian = bytes[at + 10] === 0x49
      const tags = at + 10 + view.getUint32(at + 14, isLittleEndian)
      for (let left = view.getUint16(tags, isLittleEndian), tag = tags + 2; left > 0; left--, tag += 12) {
        if (view.getUint16(tag, isLittleEndian) === 0x0112)
          return view.getUint16(tag + 8, isLittleEndian) !== 1
      }
    }
    return false
  } catch {
    return true
  }
}
