import type { FeedView } from '../../feed/feed-view'
import { declaredAspect, itemType } from '../../feed/item'
import type { VibeViewerItem } from '../../feed/types'
import { guarded } from '../guarded'
import { SPANS_ROW, STARTS_SECTION } from './tile-table'

/** What the layout needs to know of each tile. */
export interface TileShapes {
  readonly length: number
  /** Width over height. */
  aspectAt(index: number): number
  /** `SPANS_ROW` and `STARTS_SECTION`. */
  flagsAt(index: number): number
  captionAt(index: number, widthPx: number): number
}

export interface ShapeOptions {
  captionHeight: number | ((item: VibeViewerItem, width: number) => number)
  sectionOf?: (item: VibeViewerItem) => string
  naturalSize: boolean
}

const TALLEST_ASPECT = 1 / 3
const WIDEST_ASPECT = 12
const WIDEST_IMAGE_ASPECT = 2
const TALLEST_CAPTION_PX = 10_000

/** Reads tile shapes off the feed's items. */
export class ItemShapes implements TileShapes {
  private readonly naturalAspects = new Map<string, number>()

  constructor(
    private readonly feed: Pick<FeedView, 'length' | 'itemAt'>,
    public options: ShapeOptions,
  ) {}

  get length(): number {
    return this.feed.length
  }

  aspectAt(index: number): number {
    const item = this.feed.itemAt(index)!
    const type = itemType(item)
    if (type === 'audio' || type === 'other') return 1
    const aspect = ownAspect(item) || (this.options.naturalSize && this.naturalAspects.get(item.url)) || 1
    // A panorama in one column would be a sliver; across a whole row it is what the app asked for.
    if (aspect > WIDEST_IMAGE_ASPECT && type === 'image' && item.span !== 'full') return 1
    return Math.min(WIDEST_ASPECT, Math.max(TALLEST_ASPECT, aspect))
  }

  flagsAt(index: number): number {
    const spans = this.feed.itemAt(index)!.span === 'full' ? SPANS_ROW : 0
    if (!this.options.sectionOf) return spans
    return index === 0 || this.sectionAt(index) !== this.sectionAt(index - 1) ? spans | STARTS_SECTION : spans
  }

  captionAt(index: number, widthPx: number): number {
    const { captionHeight } = this.options
    const heightPx =
      typeof captionHeight === 'number'
        ? captionHeight
        : guarded('captionHeight', captionHeight, this.feed.itemAt(index)!, widthPx)
    return heightPx ? Math.min(TALLEST_CAPTION_PX, Math.max(0, Math.ceil(heightPx) || 0)) : 0
  }

  sectionAt(index: number): string {
    return String(guarded('sectionOf', this.options.sectionOf, this.feed.itemAt(index)!) ?? '')
  }

  /** Notes the shape of an item's picture. Returns whether that is news to the layout. */
  learn(item: VibeViewerItem, aspect: number): boolean {
    if (!this.options.naturalSize || !aspect || ownAspect(item) || this.naturalAspects.has(item.url))
      return false
    this.naturalAspects.set(item.url, aspect)
    return true
  }
}

function ownAspect(item: VibeViewerItem): number {
  return declaredAspect(item.preview) || declaredAspect(item)
}
