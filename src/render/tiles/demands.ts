import { bytesOf, matchesFit, type Size } from '../pictures/bitmap'
import type { Demand } from '../pictures/cache/asset'
import type { AssetCache } from '../pictures/cache/asset-cache'
import type { Scroller } from '../scroll/scroller'
import type { Tile } from './tile'

/**
 * Sheets are asked for nearest first, however soon their tiles will have passed: a server makes them in turn.
 * This is long enough to be worth any request, and short of the infinity that stands for a view at rest.
 */
const SHEET_STAYS_MS = 60_000

/** Which pictures the tiles near the view need, in what order, and how many of them fit the budget. */
export class Demands {
  /** One for each file and fit, most urgent first. */
  readonly list: Demand[] = []
  hasSheets = false
  hasBadCrops = false
  /** Whether a tile in view shows another picture until its own has come. */
  hasStandIns = false
  /** Whether sheets of known size in view are more than the budget holds. */
  areSheetsTooLarge = false
  readonly #cache: AssetCache
  /** Sheets are alike, so the last one seen tells the size of those to come. */
  #sheetSize: Size = { width: 1024, height: 1024 }

  constructor(cache: AssetCache) {
    this.#cache = cache
  }

  /**
   * With `keepsStandIns`, a tile that has any picture to show asks for no other.
   * `sheetsAhead` are for tiles that are further off than any of these.
   */
  gather(
    tiles: readonly Tile[],
    view: Scroller,
    aheadPx: number,
    behindPx: number,
    keepsStandIns: boolean,
    sheetsAhead: readonly Demand[],
  ): void {
    const { topPx, bottomPx, direction } = view
    const entersAtBottom = view.isScrolling && direction > 0
    const reachBelowPx = direction > 0 ? aheadPx : behindPx
    const reachAbovePx = direction > 0 ? behindPx : aheadPx
    const msPerPx = 1000 / Math.abs(view.pxPerSecond)
    this.#cache.beginPlan()
    this.hasSheets = false
    this.hasBadCrops = false
    this.hasStandIns = false

    for (let at = 0; at < tiles.length; at++) {
      const tile = tiles[at]!
      if (!tile.asset) continue
      this.#cache.use(tile.asset)
      const belowPx = tile.y - bottomPx
      const abovePx = topPx - tile.y - tile.height
      if (belowPx >= reachBelowPx || abovePx >= reachAbovePx) continue
      if (tile.cropFailure) {
        this.hasBadCrops = true
        continue
      }
      // In view ranks below zero, those that will stay longest first; out of view, 1 is as far as we load.
      if (belowPx >= 0) tile.rank = belowPx / reachBelowPx
      else if (abovePx >= 0) tile.rank = abovePx / reachAbovePx
      else tile.rank = entersAtBottom ? abovePx : belowPx
      const staysPx = Math.max(1, direction > 0 ? -abovePx : -belowPx)
      tile.asset.staysMs = Math.max(tile.asset.staysMs, staysPx * msPerPx, tile.cell ? SHEET_STAYS_MS : 0)
      if (!(this.#holdStandIn(tile) && keepsStandIns)) this.#add(tile)
    }
    for (const demand of sheetsAhead) this.#addAhead(demand)
    let count = 0
    for (const { demands } of this.#cache.used) {
      for (let at = 0; at < demands.length; at++) this.list[count++] = demands[at]!
    }
    this.list.length = count
    // Whole numbers, which need no memory of their own.
    this.list.sort((a, b) => Math.sign(a.rank - b.rank) | 0)
  }

  /** Drops the demands out of view that the budget has no room for. */
  fitBudget(): void {
    const { list } = this
    const { budgetBytes } = this.#cache
    let bytes = 0
    let sheetBytesInView = 0
    let count = 0
    for (const demand of list) {
      const asset = demand.asset!
      const demandBytes = this.#bytesFor(demand)
      bytes += demandBytes
      if (demand.rank < 0 && demand.halvings !== null && asset.width > 0) sheetBytesInView += demandBytes
      if (demand.rank < 0 || bytes <= budgetBytes) count++
      else asset.demands = asset.demands.filter((other) => other !== demand)
    }
    list.length = count
    this.areSheetsTooLarge = sheetBytesInView > budgetBytes
    this.#cache.endPlan()
  }

  /** Returns whether the tile waits for its picture, and has another to show. */
  #holdStandIn(tile: Tile): boolean {
    if (tile.asset!.isReadyFor(tile)) return false
    const { bitmap } = tile
    if (tile.former) this.#cache.use(tile.former.asset)
    if (bitmap && tile.rank < 0) {
      tile.shown.asset!.standIn = bitmap
      this.hasStandIns ||= tile.isPending
    }
    return Boolean(bitmap ?? tile.element)
  }

  #add(tile: Tile): void {
    const asset = tile.asset!
    const { demands } = asset
    this.hasSheets ||= tile.halvings !== null
    let at = 0
    while (at < demands.length && !matchesFit(tile, demands[at]!.box, demands[at]!.halvings)) at++
    if (at < demands.length && demands[at]!.rank <= tile.rank) return
    const isOnly = at === 0 && demands.length <= 1
    asset.demands = isOnly ? tile.asOnlyDemand : [...demands.slice(0, at), tile, ...demands.slice(at + 1)]
  }

  #addAhead(demand: Demand): void {
    const asset = demand.asset!
    this.#cache.use(asset)
    asset.staysMs = Math.max(asset.staysMs, SHEET_STAYS_MS)
    if (asset.demands.length === 0) asset.demands = [demand]
  }

  #bytesFor({ asset, box, halvings }: Demand): number {
    if (halvings === null) return bytesOf(box)
    if (asset!.width > 0) this.#sheetSize = asset!
    return bytesOf(this.#sheetSize) / 4 ** halvings
  }
}
