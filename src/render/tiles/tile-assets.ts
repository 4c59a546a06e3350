import { isUnloaded, itemId, itemPreviewUrl } from '../../feed/item'
import type { GridOptions } from '../grid-options'
import type { Asset } from '../pictures/cache/asset'
import type { AssetCache } from '../pictures/cache/asset-cache'
import { cropFailure, halvingsFor, isSameCrop } from '../pictures/source/crop'
import { sourceOf, widthStepFor, type TileSource } from '../pictures/source/tile-source'
import type { Tile } from './tile'
import type { TileBudget } from './tile-budget'

/** The smallest texture limit among devices in use. */
const LONGEST_SIDE_PX = 4096
const UNKNOWN_SIZE = { width: 0, height: 0 }

/** Gives tiles their assets, and the sizes to decode them at. */
export class TileAssets {
  readonly #cache: AssetCache
  readonly #budget: TileBudget
  readonly #options: () => GridOptions

  constructor(cache: AssetCache, budget: TileBudget, options: () => GridOptions) {
    this.#cache = cache
    this.#budget = budget
    this.#options = options
  }

  /** `widthPx` is nominal, so that a tile that moves to a column one pixel wider keeps its picture. */
  size(tile: Tile, widthPx: number): void {
    const scale = Math.min(this.#budget.pixelsPerPx, LONGEST_SIDE_PX / Math.max(widthPx, tile.height))
    const round = scale < 1 ? Math.floor : Math.ceil
    const width = Math.max(1, round(widthPx * scale))
    const height = Math.max(1, round(tile.height * scale))
    if (width !== tile.box.width || height !== tile.box.height) tile.box = { width, height }
  }

  /** Asks the app where the tile's picture is. */
  assign(tile: Tile): void {
    const { previewUrl, isSimulated } = this.#options()
    const source = sourceOf(tile.item, tile.box.width, previewUrl)
    const fromApp = this.#fromApp(tile, source)
    const asset = fromApp ?? (source && this.#cache.assetFor(source.url, source.kind))
    const crop = fromApp || isSimulated ? undefined : source?.crop
    const isSameCell = isSameCrop(crop, tile.crop)

    if (asset !== tile.asset && tile.hasOwnPicture) tile.former = { asset: tile.asset!, crop: tile.crop }
    if (!asset) tile.former = null
    // No marks are like these, so the tile is repainted although its sheet is the same.
    if (!isSameCell && asset === tile.asset) tile.paintedMarks = -1
    // A copy, since the app may reuse its object or change it in place.
    if (!isSameCell) tile.crop = crop && { x: crop.x, y: crop.y, width: crop.width, height: crop.height }
    tile.asset = asset
    tile.isCover = source?.kind === 'cover'
    const isSound = crop !== undefined && !cropFailure(crop, UNKNOWN_SIZE)
    tile.halvings = isSound ? halvingsFor(crop, tile.box) + this.#budget.extraHalvings : null
  }

  #fromApp(tile: Tile, source: TileSource | null): Asset | null {
    const { item } = tile
    const { loadPreview, isSimulated } = this.#options()
    if (!loadPreview || isSimulated || isUnloaded(item)) return null
    const key = `${itemId(item)} ${widthStepFor(tile.box.width)} ${itemPreviewUrl(item) ?? item.url}`
    if (key === tile.declinedKey) return null
    const asset = this.#cache.assetFor(source?.url ?? item.url, 'image', key)
    if (asset.isDeclined) tile.declinedKey = key
    return asset.isDeclined ? null : asset
  }
}
