import { itemId, itemPreviewUrl } from '../../../feed/item'
import type { VibeCrop, VibeViewerItem } from '../../../feed/types'
import type { Size } from '../bitmap'
import type { Asset } from '../cache/asset'
import type { SheetShape } from '../source/sheet-url'

/** One item's place on a sheet. */
export interface Cell extends VibeCrop {
  sheet: Sheet
  place: number
  id: string
  /** The item's URLs when the sheet was asked for. */
  url: string
  previewUrl: string | null
  isEmpty: boolean
  isAnimated: boolean
}

/** A reply of `sheetUrl`, asked for or yet to be. */
export class Sheet {
  readonly asset: Asset
  readonly cellPx: number
  readonly cells: Cell[]
  readonly size: Size
  /** Set once the book has forgotten it. */
  isDropped = false

  constructor(asset: Asset, items: readonly VibeViewerItem[], { cellPx, columns }: SheetShape) {
    this.asset = asset
    this.cellPx = cellPx
    this.size = { width: columns * cellPx, height: Math.ceil(items.length / columns) * cellPx }
    this.cells = items.map((item, place) => ({
      sheet: this,
      place,
      id: itemId(item),
      url: item.url,
      previewUrl: itemPreviewUrl(item),
      isEmpty: false,
      isAnimated: false,
      x: (place % columns) * cellPx,
      y: Math.floor(place / columns) * cellPx,
      width: cellPx,
      height: cellPx,
    }))
    // Lets the budget count it before it has come.
    if (asset.width === 0) Object.assign(asset, this.size)
    this.readNotes()
  }

  get isReady(): boolean {
    return this.asset.bitmaps.length > 0
  }

  get isAwaited(): boolean {
    return !this.isReady && !this.isDropped && !this.asset.failure
  }

  /** Whether giving it up would waste a request. */
  get isStarted(): boolean {
    return this.isReady || this.asset.isBusy || this.asset.file !== null
  }

  /** Takes in what the reply's headers say of its cells. */
  readNotes(): void {
    const missing = placesIn(this.asset.cellNotes?.missing)
    const animated = placesIn(this.asset.cellNotes?.animated)
    this.cells.forEach((cell, place) => {
      cell.isEmpty = missing.has(place)
      cell.isAnimated = animated.has(place)
    })
  }
}

function placesIn(header = ''): Set<number> {
  return new Set(header.match(/\d+/g)?.map(Number))
}
