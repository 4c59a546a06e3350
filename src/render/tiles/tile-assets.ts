import { isUnloaded, itemId, itemPreviewUrl } from '../../feed/item'
import type { GridOptions } from '../grid-options'
import type { Asset } from '../pictures/cache/asset'
import type { AssetCache } from '../pictures/cache/asset-cache'
import { cropFailure, halvingsFor } from '../pictures/source/crop'
import { PreviewAnswer } from '../pictures/source/preview-answer'
import { sourceOf, widthStepFor } from '../pictures/source/tile-source'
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
  readonly #onStateChange: () => void

  constructor(cache: AssetCache, budget: TileBudget, options: () => GridOptions, onStateChange: () => void) {
    this.#cache = cache
    this.#budget = budget
    this.#options = options
    this.#onStateChange = onStateChange
  }

  /** `widthPx` is nominal, so that a tile that moves to a column one pixel wider keeps its picture. */
  size(tile: Tile, widthPx: number): void {
    const scale = Math.min(this.#budget.pixelsPerPx, LONGEST_SIDE_PX / Math.max(widthPx, tile.height))
    const round = scale < 1 ? Math.floor : Math.ceil
    const width = Math.max(1, round(widthPx * scale))
    const height = Math.max(1, round(tile.height * scale))
    if (width !== tile.box.width || height !== tile.box.height) tile.box = { width, height }
  }

  /** Asks the app where the tile's own file is. */
  readSource(tile: Tile): void {
    const { previewUrl, trackReads } = this.#options()
    const { item, box, answer: earlier } = tile
    earlier?.stop()
    const answer =
      previewUrl && new PreviewAnswer(previewUrl, item, box.width, trackReads, this.#onStateChange)
    if (answer && earlier?.isRestatedBy(answer, trackReads) && this.#holdsOwnFile(tile))
      answer.source = earlier.source
    tile.answer = answer
    tile.source = answer ? answer.source : sourceOf(item, box.width)
  }

  isFromApp(tile: Tile): boolean {
    return this.#fromApp(tile) !== null
  }

  useOwnFile(tile: Tile): void {
    const { source } = tile
    const fromApp = this.#fromApp(tile)
    const asset = fromApp ?? (source && this.#cache.assetFor(source.url, source.kind))
    const crop = fromApp || this.#options().isSimulated ? undefined : source?.crop
    // A copy, since the app may reuse its object or change it in place.
    tile.show(asset, crop && { x: crop.x, y: crop.y, width: crop.width, height: crop.height })
    const isSound = crop !== undefined && !cropFailure(crop, UNKNOWN_SIZE)
    tile.halvings = isSound ? halvingsFor(crop, tile.box) + this.#budget.extraHalvings : null
  }

  /** Whether it has that file's picture, or soon will. */
  #holdsOwnFile(tile: Tile): boolean {
    const asset = this.#cache.find(tile.source!.url)
    if (!asset || asset.failure) return false
    return asset.isBusy || asset.file !== null || asset.isReadyFor(tile)
  }

  #fromApp(tile: Tile): Asset | null {
    const { item, source } = tile
    const { loadPreview, isSimulated } = this.#options()
    if (!loadPreview || isSimulated || isUnloaded(item)) return null
    const key = `${itemId(item)} ${widthStepFor(tile.box.width)} ${itemPreviewUrl(item) ?? item.url}`
    if (key === tile.declinedKey) return null
    const asset = this.#cache.assetFor(source?.url ?? item.url, 'image', key)
    if (asset.isDeclined) tile.declinedKey = key
    return asset.isDeclined ? null : asset
  }
}
