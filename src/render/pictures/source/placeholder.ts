import { thumbHashToAverageRGBA, thumbHashToRGBA } from 'thumbhash'
import type { VibeViewerItem } from '../../../feed/types'
import { bitmapOf, contextOf, createCanvas, type Bitmap } from '../bitmap'

const SHORTEST_HASH_BYTES = 17

function hashOf({ thumbhash }: VibeViewerItem): Uint8Array | null {
  if (typeof thumbhash !== 'string') return null
  try {
    const text = atob(thumbhash.replaceAll('-', '+').replaceAll('_', '/'))
    return text.length < SHORTEST_HASH_BYTES
      ? null
      : Uint8Array.from(text, (character) => character.charCodeAt(0))
  } catch {
    return null
  }
}

/** The item's own placeholder colour, or '' for the theme's. */
export function colorOf(item: VibeViewerItem): string {
  if (typeof item.color === 'string' && globalThis.CSS?.supports('color', item.color)) return item.color
  const hash = hashOf(item)
  if (!hash) return ''
  const { r, g, b } = thumbHashToAverageRGBA(hash)
  return `rgb(${[r, g, b].map((channel) => Math.round(channel * 255)).join()})`
}

/** The item's ThumbHash as a picture of at most 32 px; null when it has no usable one. */
export function blurOf(item: VibeViewerItem): Bitmap | null {
  const hash = hashOf(item)
  if (!hash) return null
  const { w: width, h: height, rgba } = thumbHashToRGBA(hash)
  if (!(width * height > 0)) return null
  const image = createCanvas({ width, height })
  const pixels = new ImageData(new Uint8ClampedArray(rgba), width, height)
  contextOf(image).putImageData(pixels, 0, 0)
  return bitmapOf(image, null)
}
