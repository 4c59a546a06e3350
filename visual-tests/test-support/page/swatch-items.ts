import { hashToUnit } from '../../../media-server/shared/random'
import { swatchUrl, type SwatchOptions } from '../../../media-server/shared/swatch'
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
  const asset = (scale: number) => {
    const size = { width: width * scale, height: height * scale }
    return { url: swatchUrl(n, { ...options, ...size }), ...size }
  }
  const item: VibeViewerItem = {
    id: `item-${n}`,
    type: 'image',
    title: `Swatch ${n}`,
    swatch: n,
    ...asset(options.preview ? 4 : 1),
  }
  if (options.preview) item.preview = asset(1)
  return item
}

export function swatchItems(count: number, options: SwatchItemOptions = {}): VibeViewerItem[] {
  return Array.from({ length: count }, (_, index) => swatchItem((options.start ?? 0) + index, options))
}
