import { itemPreviewUrl } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
import { isSameCrop } from './crop'
import { differsBySignature } from './signing'
import { sourceOf, type PreviewUrl, type TileSource } from './tile-source'
import { readOnce, type TrackReads } from './tracked'

/** Deep enough for an item's `preview` and its `crop`. */
const COMPARED_DEPTH = 3

/** What `previewUrl` said for a tile, and all that this depended on. */
export class PreviewAnswer {
  source: TileSource | null
  readonly stop: () => void
  readonly #previewUrl: PreviewUrl
  readonly #item: VibeViewerItem
  readonly #widthPx: number
  /** Noted, since an item that is not reactive can change in place. */
  readonly #ownUrl: string
  #hasStateChanged = false

  constructor(
    previewUrl: PreviewUrl,
    item: VibeViewerItem,
    widthPx: number,
    trackReads: TrackReads,
    onStateChange: () => void,
  ) {
    const { value, stop } = trackReads(
      () => sourceOf(item, widthPx, previewUrl),
      () => {
        this.#hasStateChanged = true
        onStateChange()
      },
    )
    this.source = value
    this.stop = stop
    this.#previewUrl = previewUrl
    this.#item = item
    this.#widthPx = widthPx
    this.#ownUrl = itemPreviewUrl(item) ?? item.url
  }

  /** Whether a later answer names the same picture by another URL. */
  isRestatedBy(later: PreviewAnswer, trackReads: TrackReads): boolean {
    const { source } = this
    if (!source || !later.source || source.url === later.source.url) return false
    if (this.#hasStateChanged || !isSameCrop(source.crop, later.source.crop)) return false
    if (this.#widthPx !== later.#widthPx || this.#ownUrl !== later.#ownUrl) return false
    if (!isAlike(this.#item, later.#item, COMPARED_DEPTH)) return false
    return differsBySignature(
      { giver: this.#previewUrl, url: source.url },
      { giver: later.#previewUrl, url: later.source.url },
      () => readOnce(trackReads, () => sourceOf(this.#item, this.#widthPx, this.#previewUrl))?.url,
    )
  }
}

/** A computed list makes all its items afresh when one is added. */
function isAlike(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime()
  if (depth === 0 || !hasFields(a) || !hasFields(b)) return false
  return Object.keys({ ...a, ...b }).every((key) => isAlike(a[key], b[key], depth - 1))
}

function hasFields(value: unknown): value is Record<string, unknown> {
  return (
    Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype)
  )
}
