// `ImageDecoder` reads bytes directly. `createImageBitmap` needs a Blob, which in Chromium costs a trip to
// another process: more than the decode of a thumbnail.
import type { Fit, Size } from '../bitmap'
import { fittedSize, isChromium, smoothingFor } from './scale'

/** At full size, Chromium's `ImageDecoder` holds on to far more memory, so large files go the other way. */
const MOST_WHOLE_PIXELS = 1_000_000
/** A damaged file can leave the decoder waiting for more. */
const OPEN_STREAM_MS = 3000
/** A JPEG can be decoded at so many eighths of its size: from a half down, for about a third of the work. */
const EIGHTHS = 8

type CopyFrame = (frame: VideoFrame) => Promise<ImageBitmap> | null

/** Chromium keeps its own copy of the bytes until a garbage collection, but frees at once a copy that it is given. */
function handOver(bytes: Uint8Array) {
  const data = bytes.slice()
  return { data, transfer: [data.buffer] }
}

async function viaFrame(init: ImageDecoderInit, copy: CopyFrame) {
  let decoder: ImageDecoder | undefined
  let frame: VideoFrame | undefined
  try {
    // eslint-disable-next-line compat/compat -- Both callers look for it first.
    decoder = new ImageDecoder(init)
    frame = (await decoder.decode()).image
    // Not through a canvas, which in Chromium holds on to each frame until a garbage collection.
    return await copy(frame)
  } catch {
    return null
  } finally {
    frame?.close()
    decoder?.close()
  }
}

/**
 * Given a whole WebP or JPEG to decode at full size, Chromium makes YUV. Converting that is slow, and leaves a copy
 * in a cache that grows to about 500 MB. From a stream that is still open it decodes straight to RGB.
 */
function viaOpenStream(bytes: Uint8Array, type: string, copy: CopyFrame) {
  let timer: ReturnType<typeof setTimeout> | undefined
  const data = new ReadableStream({
    start(stream) {
      stream.enqueue(bytes)
      timer = setTimeout(() => stream.error(), OPEN_STREAM_MS)
    },
  })
  return viaFrame({ data, type }, copy).finally(() => clearTimeout(timer))
}

/** Fits an upright JPEG by way of a fraction of its size. Null when that does not apply, or fails. */
export async function decodeReduced(bytes: Uint8Array, size: Size, fit: Fit): Promise<ImageBitmap | null> {
  const { box, halvings } = fit
  const scale =
    halvings === null ? Math.max(box.width / size.width, box.height / size.height) : 0.5 ** halvings
  const fraction = Math.ceil(EIGHTHS * scale) / EIGHTHS
  if (typeof ImageDecoder === 'undefined' || (halvings !== null && fraction !== scale)) return null
  if (fraction >= 1 && size.width * size.height > MOST_WHOLE_PIXELS) return null

  const copy: CopyFrame = (frame) => {
    const { displayWidth: width, displayHeight: height } = frame
    // Not every browser heeds the desired size.
    if (halvings !== null) return width === fittedSize(size, fit).width ? createImageBitmap(frame) : null
    const frameScale = Math.max(box.width / width, box.height / height)
    const x = Math.floor((width - box.width / frameScale) / 2 + 0.499)
    const y = Math.floor((height - box.height / frameScale) / 2 + 0.499)
    return createImageBitmap(frame, x, y, width - 2 * x, height - 2 * y, {
      resizeWidth: box.width,
      resizeHeight: box.height,
      resizeQuality: smoothingFor(frameScale),
    })
  }
  if (fraction >= 1 && isChromium() && hasEndMarker(bytes)) return viaOpenStream(bytes, 'image/jpeg', copy)
  const desiredWidth = Math.ceil(size.width * Math.min(1, fraction))
  const desiredHeight = Math.ceil(size.height * Math.min(1, fraction))
  return viaFrame({ ...handOver(bytes), type: 'image/jpeg', desiredWidth, desiredHeight }, copy)
}

/** Decodes a small WebP or PNG whole. Null for other files (AVIF is quicker through a Blob), or on failure. */
export async function decodeWhole(bytes: Uint8Array, header: Size & { type: string }) {
  if (!isChromium() || typeof ImageDecoder === 'undefined') return null
  if (header.width * header.height > MOST_WHOLE_PIXELS) return null
  const copy = (frame: VideoFrame & { rotation?: number; flip?: boolean }) =>
    frame.rotation || frame.flip ? null : createImageBitmap(frame)
  if (header.type === 'png') return viaFrame({ ...handOver(bytes), type: 'image/png' }, copy)
  return header.type === 'webp' && !isCutShort(bytes) ? viaOpenStream(bytes, 'image/webp', copy) : null
}

function hasEndMarker(jpeg: Uint8Array): boolean {
  return jpeg.at(-2) === 0xff && jpeg.at(-1) === 0xd9
}

function isCutShort(webp: Uint8Array): boolean {
  return new DataView(webp.buffer, webp.byteOffset).getUint32(4, true) + 8 > webp.length
}
