// Plain JavaScript, since a worker does not inherit the loader of TypeScript.
import decode from 'heic-decode'
import { parentPort } from 'node:worker_threads'

// The decoder prints its failures as well as throwing them.
console.log = () => {}

/** A thumbnail may be this much narrower than asked for: an upright iPhone picture has one of 240 px. */
const LEAST_WIDTH_SHARE = 0.9

/**
 * The decoder lists only pictures that belong to no other. Renaming the references that make thumbnails
 * belong to theirs gets them listed too, and they decode in a small part of the time.
 */
function detachThumbnails(file) {
  const typeAt = file.indexOf('iref')
  if (typeAt < 4 || typeAt > file.indexOf('mdat')) return
  const end = Math.min(file.length, typeAt - 4 + file.readUInt32BE(typeAt - 4))
  // Each reference is a box: its length, then its type.
  for (let box = typeAt + 8; box + 8 <= end; box += Math.max(8, file.readUInt32BE(box))) {
    if (file.toString('latin1', box + 4, box + 8) === 'thmb') file.write('none', box + 4)
  }
}

async function decodeAtLeast({ bytes, shape, widthPx }) {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  detachThumbnails(file)
  const images = await decode.all({ buffer: file })
  try {
    const hasShape = ({ width, height }) => Math.abs(width / height / (shape.width / shape.height) - 1) < 0.02
    const leastWidthPx = Math.min(shape.width, widthPx * LEAST_WIDTH_SHARE)
    const fitting = images.filter((image) => hasShape(image) && image.width >= leastWidthPx)
    // The thumbnail of an edited picture may not decode.
    for (const image of fitting.sort((a, b) => a.width - b.width)) {
      const pixels = await image.decode().catch(() => undefined)
      if (pixels) return pixels
    }
    return await images[0].decode()
  } finally {
    images.dispose()
  }
}

parentPort.on('message', async (request) => {
  const pixels = await decodeAtLeast(request)
  parentPort.postMessage(pixels, [pixels.data.buffer])
})
