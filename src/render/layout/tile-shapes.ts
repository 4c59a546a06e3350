import type { FeedView } from '../../feed/feed-view'
import { declaredAspect, itemId, itemPreviewUrl, itemType } from '../../feed/item'
import type { VibeViewerItem } from '../../feed/types'
import { guarded } from '../guarded'

/** What a layout needs to know of each tile. */
export interface TileShapes {
  readonly length: number
  /** Width over height, for a tile of a given width. With `isWhole`, that of the whole picture, however extreme. */
  aspectAt(index: number, isWhole?: boolean): number
  spansRow(index: number): boolean
  startsSection(index: number): boolean
  captionAt(index: number, widthPx: number): number
}

export interface ShapeOptions {
  captionHeight: number | 'auto' | ((item: VibeViewerItem, width: number) => number)
  sectionOf?: (item: VibeViewerItem) => string
  naturalSize: boolean
}

export type ShapeSource = Pick<FeedView, 'length' | 'rawItemAt' | 'serialAt'>

const TALLEST_ASPECT = 1 / 3
const WIDEST_ASPECT = 12
const WIDEST_IMAGE_ASPECT = 2
const TALLEST_CAPTION_PX = 10_000
/** Two lines of text with padding. A constant, so that the layout does not depend on what was measured first. */
export const ESTIMATED_CAPTION_PX = 48

/** Reads tile shapes off the feed's items. */
export class ItemShapes implements TileShapes {
  options: ShapeOptions
  /** By serial, for `captionHeight="auto"`. */
  readonly measuredCaptionsPx = new Map<number, number>()
  /** By id, with the file that each was learnt from. */
  readonly #naturalShapes = new Map<string, { url: string; aspect: number }>()
  readonly #feed: ShapeSource

  constructor(feed: ShapeSource, options: ShapeOptions) {
    this.#feed = feed
    this.options = options
  }

  get length(): number {
    return this.#feed.length
  }

  aspectAt(index: number, isWhole?: boolean): number {
    const item = this.#itemAt(index)
    const type = itemType(item)
    if (type === 'audio' || type === 'other') return 1
    const aspect = ownAspect(item) || (this.options.naturalSize && this.#naturalAspect(item)) || 1
    if (isWhole) return aspect
    // A panorama in one column would be a sliver; across a whole row it is what the app asked for.
    if (aspect > WIDEST_IMAGE_ASPECT && type === 'image' && item.span !== 'full') return 1
    return Math.min(WIDEST_ASPECT, Math.max(TALLEST_ASPECT, aspect))
  }

  spansRow(index: number): boolean {
    return this.#itemAt(index).span === 'full'
  }

  startsSection(index: number): boolean {
    if (!this.options.sectionOf) return false
    return index === 0 || this.sectionAt(index) !== this.sectionAt(index - 1)
  }

  captionAt(index: number, widthPx: number): number {
    const heightPx = this.#askedCaptionAt(index, widthPx)
    return heightPx ? Math.min(TALLEST_CAPTION_PX, Math.max(0, Math.ceil(heightPx) || 0)) : 0
  }

  sectionAt(index: number): string {
    return String(guarded('sectionOf', this.options.sectionOf, this.#itemAt(index)) ?? '')
  }

  /** Notes the shape of an item's picture. Returns whether that is news to the layout. */
  learn(item: VibeViewerItem, aspect: number): boolean {
    if (!this.options.naturalSize || !aspect || ownAspect(item) || this.#naturalAspect(item)) return false
    this.#naturalShapes.set(itemId(item), { url: itemPreviewUrl(item) ?? item.url, aspect })
    return true
  }

  /** Ignores an index that no tile has, since a snapshot may hold anything. */
  setCaption(index: number, heightPx: number): void {
    if (Number.isInteger(index) && this.#feed.rawItemAt(index))
      this.measuredCaptionsPx.set(this.#feed.serialAt(index), heightPx)
  }

  #naturalAspect(item: VibeViewerItem): number {
    const known = this.#naturalShapes.get(itemId(item))
    return known?.url === (itemPreviewUrl(item) ?? item.url) ? known.aspect : 0
  }

  #itemAt(index: number): VibeViewerItem {
    return this.#feed.rawItemAt(index)!
  }

  #askedCaptionAt(index: number, widthPx: number): number | undefined {
    const { captionHeight } = this.options
    if (typeof captionHeight === 'number') return captionHeight
    if (captionHeight !== 'auto') return guarded('captionHeight', captionHeight, this.#itemAt(index), widthPx)
    return this.measuredCaptionsPx.get(this.#feed.serialAt(index)) ?? ESTIMATED_CAPTION_PX
  }
}

function ownAspect(item: VibeViewerItem): number {
  return declaredAspect(item.preview) || declaredAspect(item.preview?.crop) || declaredAspect(item)
}
