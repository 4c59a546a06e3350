import { itemPreviewUrl } from '../../feed/item'
import type { VibeCrop, VibeViewerItem } from '../../feed/types'
import type { Bitmap, Size } from '../pictures/bitmap'
import type { Asset, Demand } from '../pictures/cache/asset'
import { UNREADABLE, type Failure } from '../pictures/failure'
import type { Picture } from '../pictures/outcome'
import type { Cell } from '../pictures/sheets/sheet'
import { cropFailure, isSameCrop, type TileCrop } from '../pictures/source/crop'
import { colorOf } from '../pictures/source/placeholder'
import type { PreviewAnswer } from '../pictures/source/preview-answer'
import type { TileSource } from '../pictures/source/tile-source'
import { Mark, markOf, SELECTED } from '../paint/marks'

const NO_BOX: Size = { width: 0, height: 0 }

/** One occurrence of an item, for as long as it is near the view. Lengths are in layout px. */
export class Tile implements Demand {
  readonly serial: number
  item: VibeViewerItem
  index = 0
  x = 0
  y = 0
  width = 0
  height = 0
  captionPx = 0
  /** While it slides after a removal: where it is going, and how far off it started. */
  slide: { x: number; y: number; offsetX: number; offsetY: number } | null = null

  /** Its own file, whether or not it is showing that. */
  source: TileSource | null = null
  answer: PreviewAnswer | undefined
  asset: Asset | null = null
  crop: TileCrop | undefined
  /** Set while `asset` is a sheet of `sheetUrl`. */
  cell: Cell | undefined
  /** Why it has that cell, which spares choosing again in every plan. Null when the choice may no longer hold. */
  cellChoice: 'awaited' | 'coarse' | 'sharp' | null = null
  box = NO_BOX
  halvings: number | null = null
  rank = 0
  /** Whether its picture is the cover of audio or a file, which can do without one. */
  isCover = false
  /** Shown until `asset` is ready, when a zoom or an update has changed the URL. */
  former: { asset: Asset; crop: TileCrop | undefined } | null = null
  /** The asset that `loadPreview` had no bytes for. */
  declinedKey = ''
  /** The decoded ThumbHash: undefined until tried, null when there is none. */
  blur: Bitmap | null | undefined
  /** What the health check found: undefined until it has answered, null when all is well. */
  health: Failure | null | undefined

  /** Too small for marks as elements, so the painter draws them. */
  isSmall = false
  isSelected = false
  isPlaying = false
  /** How its own file may move, for a tile that shows a cell. */
  expectedMotion: Picture['motion']
  /** Set once it has been picked to play, which takes its own file. */
  isToPlay = false
  /** Whether its load has been looked into since its item was last read. */
  isReported = false
  /** What the canvas shows here. */
  painted: Bitmap | string | null = null
  paintedMarks = 0

  #asOnlyDemand: readonly Demand[] | undefined
  #typeMark: number = Mark.none
  #color: string | undefined
  #thumbhash: unknown
  #healthUrl: string | undefined
  #url = ''
  #previewUrl: string | null = null
  #previewCrop: VibeCrop | undefined

  constructor(serial: number, item: VibeViewerItem) {
    this.serial = serial
    this.item = item
  }

  /** Takes in an item that may be a new object, or the same one changed. */
  read(item: VibeViewerItem): void {
    const healthUrl: unknown = item.healthCheck?.url
    const usableUrl = typeof healthUrl === 'string' && healthUrl !== '' ? healthUrl : undefined
    if (item.thumbhash !== this.#thumbhash) this.blur = undefined
    if (usableUrl !== this.#healthUrl) this.health = undefined
    this.item = item
    this.isReported = false
    this.cellChoice = null
    this.#typeMark = markOf(item)
    this.#color = undefined
    this.#thumbhash = item.thumbhash
    this.#healthUrl = usableUrl
    this.#url = item.url
    this.#previewUrl = itemPreviewUrl(item)
    this.#previewCrop = item.preview?.crop
  }

  /** Whether the item still names the files that it named when it was last read. */
  hasFilesOf(item: VibeViewerItem): boolean {
    if (item.url !== this.#url || itemPreviewUrl(item) !== this.#previewUrl) return false
    return isSameCrop(item.preview?.crop, this.#previewCrop)
  }

  /** Changes to another picture. The one that it has stays until that is there. */
  show(asset: Asset | null, crop: TileCrop | undefined, cell?: Cell): void {
    if (asset !== this.asset && this.hasOwnPicture) this.former = { asset: this.asset!, crop: this.crop }
    if (!asset) this.former = null
    if (!isSameCrop(crop, this.crop)) {
      // No marks are like these, so the tile is repainted although its sheet is the same.
      if (asset === this.asset) this.paintedMarks = -1
      this.crop = crop
    }
    this.asset = asset
    this.cell = cell
    this.isCover = !cell && this.source?.kind === 'cover'
  }

  /** For an asset's `demands`, which every plan sets again. */
  get asOnlyDemand(): readonly Demand[] {
    this.#asOnlyDemand ??= [this]
    return this.#asOnlyDemand
  }

  /** The placeholder colour, or '' for the theme's. */
  get color(): string {
    this.#color ??= colorOf(this.item)
    return this.#color
  }

  /** The URL to probe, for a tile that has one and has not failed already. */
  get healthUrl(): string | undefined {
    return this.asset?.failure ? undefined : this.#healthUrl
  }

  /** False for a tile that shows an icon. */
  get hasPicture(): boolean {
    return this.asset !== null && !(this.isCover && this.asset.failure?.reason === UNREADABLE.reason)
  }

  /** A picture that only failed to come at a new size, say while offline, stays at the old one. */
  get failure(): Failure | null {
    const { asset } = this
    if (asset?.failure && !this.cell && this.hasPicture && !this.#ownBitmap) return asset.failure
    return this.cropFailure ?? this.health ?? null
  }

  get cropFailure(): Failure | null {
    return this.crop === undefined ? null : cropFailure(this.crop, this.asset!)
  }

  get isPending(): boolean {
    return this.asset !== null && this.asset.isMissingFor(this) && !this.cropFailure
  }

  /** What to show for now: the sharp picture if it is here, else one of another size or from another file. */
  get bitmap(): Bitmap | undefined {
    const { former } = this
    if (this.#ownElement) return undefined
    return this.#ownBitmap ?? (former ? latestBitmap(former.asset, former.crop) : undefined)
  }

  /** The asset that `bitmap` is of, and the tile's cell in it. */
  get shown(): { asset: Asset | null; crop: TileCrop | undefined } {
    return this.former && !this.#ownBitmap ? this.former : this
  }

  get element(): HTMLImageElement | null {
    const { former } = this
    if (!former || former.crop || !this.isPending) return this.#ownElement
    return former.asset.element
  }

  get hasOwnPicture(): boolean {
    return Boolean(this.#ownElement ?? this.#ownBitmap) && !this.cropFailure
  }

  /** Whether the canvas is unable to show its picture. */
  get needsElement(): boolean {
    return this.element !== null || this.bitmap?.readable === false
  }

  /** A `Mark`, and the bit `SELECTED`. */
  get marks(): number {
    if (!this.isSmall) return Mark.none
    return (this.failure ? Mark.failed : this.#typeMark) | (this.isSelected ? SELECTED : 0)
  }

  overlaps(topPx: number, bottomPx: number): boolean {
    return this.y < bottomPx && this.y + this.height > topPx
  }

  get #ownElement(): HTMLImageElement | null {
    return this.crop === undefined && this.asset ? this.asset.element : null
  }

  get #ownBitmap(): Bitmap | undefined {
    const { asset } = this
    if (!asset || this.cell?.isEmpty) return undefined
    return asset.bitmapFor(this) ?? latestBitmap(asset, this.crop)
  }
}

function latestBitmap({ bitmaps }: Asset, crop: VibeCrop | undefined): Bitmap | undefined {
  for (let at = bitmaps.length - 1; at >= 0; at--) {
    if ((bitmaps[at]!.halvings === null) === (crop === undefined)) return bitmaps[at]
  }
  return undefined
}
