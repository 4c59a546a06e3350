import { hashToUnit } from '../../../media-server/shared/random'
import { SWATCH_PERIOD, swatchUrl, type SwatchOptions } from '../../../media-server/shared/swatch'
import type { VibeViewerItem } from '../../../src/feed/types'

export interface SwatchItemOptions extends SwatchOptions {
  /** The number of the first swatch. */
  start?: number
  /** Gives each item a preview, and a `url` four times as large. */
  preview?: boolean
}

const HEIGHTS_PER_WIDTH = [1, 0.75, 1.25, 2 / 3, 1.5, 0.6, 1.75]

/** Item `n` shows `swatchColor(n)`. Shapes vary unless `height` is given. */
export function swatchItem(n: number, options: SwatchItemOptions = {}): VibeViewerItem {
  const width = options.width ?? 120
  const shape = HEIGHTS_PER_WIDTH[Math.floor(hashToUnit(n) * HEIGHTS_PER_WIDTH.length)]
  const height = options.height ?? Math.round(width * shape)
  const { format, pattern, origin } = options
  const urlAt = (scale: number) =>
    swatchUrl(n, { width: width * scale, height: height * scale, format, pattern, origin })
  const scale = options.preview ? 4 : 1
  const item: VibeViewerItem = {
    id: `item-${n}`,
    type: 'image',
    title: `Swatch ${n}`,
    swatch: n,
    url: urlAt(scale),
    width: width * scale,
    height: height * scale,
  }
  if (options.preview) item.preview = { url: urlAt(1), width, height }
  return item
}

/** A feed repeats its pictures after this many, in step with the colours, which makes a million items in a fifth of the time. */
const MOST_PICTURES = 200 * SWATCH_PERIOD

export function swatchItems(count: number, options: SwatchItemOptions = {}): VibeViewerItem[] {
  const { start = 0 } = options
  const items: VibeViewerItem[] = []
  for (let index = 0; index < count; index++) {
    const n = start + index
    items.push(
      index < MOST_PICTURES ? swatchItem(n, options) : { ...items[index % MOST_PICTURES], id: `item-${n}` },
    )
  }
  return items
}
