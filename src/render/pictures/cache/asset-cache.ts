import { Asset, type Demand } from './asset'
import { bytesOf, releaseImage, type Still } from '../still'
import type { TileSource } from '../source/tile-source'

/** What is known of tiles that have left, such as a failure, is remembered for this many URLs. */
const REMEMBERED_ASSETS = 600
/** Freeing a little more than is needed spares a sort for every arrival. */
const FREED_SHARE = 0.1

/** Holds assets by URL, and their decoded pixels within a byte budget, least recently used out first. */
export class AssetCache {
  bytes = 0
  budgetBytes = 0
  private readonly assets = new Map<string, Asset>()
  private demands: readonly Demand[] = []
  private plan = 0
  private sweepAtSize = 2 * REMEMBERED_ASSETS

  assetFor({ url, kind }: TileSource): Asset {
    let asset = this.assets.get(url)
    if (!asset) this.assets.set(url, (asset = new Asset(url, kind)))
    asset.usedInPlan = this.plan + 1
    return asset
  }

  all(): Iterable<Asset> {
    return this.assets.values()
  }

  /** Marks what all nearby tiles use. The pictures of `demands`, which fit in the budget, are never evicted. */
  use(nearby: readonly Demand[], demands: readonly Demand[]): void {
    this.plan++
    this.demands = demands
    for (const { asset } of nearby) if (asset) asset.usedInPlan = this.plan
    this.evict()
    // An element or an object URL holds a whole file, and the budget sees neither.
    const files = this.unused((asset) => asset.element ?? (asset.objectUrl && !asset.stills[0]))
    this.empty(files.slice(nearby.length))
    if (this.assets.size > this.sweepAtSize) this.sweep()
  }

  add(asset: Asset, still: Still): void {
    asset.stills.push(still)
    this.bytes += bytesOf(still)
    this.evict()
  }

  /** Drops what is held of an asset, or of all, but keeps what is known of them. */
  empty(assets: Iterable<Asset> = this.all()): void {
    for (const asset of assets) {
      for (const still of asset.stills) this.release(asset, still)
      if (asset.objectUrl) URL.revokeObjectURL(asset.objectUrl)
      asset.objectUrl = undefined
      asset.element = null
    }
  }

  private evict(): void {
    if (this.bytes <= this.budgetBytes) return
    const shown = new Set(this.demands.map((demand) => demand.still))
    const sharp = new Set(this.demands.map(({ asset, box }) => asset?.stillAt(box)))
    const spare = [...this.all()]
      .flatMap((asset) =>
        asset.stills.filter((still) => !sharp.has(still)).map((still) => ({ asset, still })),
      )
      .sort((a, b) => +shown.has(a.still) - +shown.has(b.still) || a.asset.usedInPlan - b.asset.usedInPlan)
    for (const { asset, still } of spare) {
      if (this.bytes <= this.budgetBytes * (shown.has(still) ? 1 : 1 - FREED_SHARE)) break
      this.release(asset, still)
    }
  }

  private release(asset: Asset, still: Still): void {
    asset.stills = asset.stills.filter((other) => other !== still)
    this.bytes -= bytesOf(still)
    releaseImage(still.image)
  }

  /** The matching assets that no nearby tile uses, most recently used first. */
  private unused(matches: (asset: Asset) => unknown): Asset[] {
    return [...this.all()]
      .filter((asset) => asset.usedInPlan < this.plan && matches(asset))
      .sort((a, b) => b.usedInPlan - a.usedInPlan)
  }

  private sweep(): void {
    const forgotten = this.unused((asset) => !asset.stills[0]).slice(REMEMBERED_ASSETS)
    this.empty(forgotten)
    for (const { url } of forgotten) this.assets.delete(url)
    this.sweepAtSize = this.assets.size + REMEMBERED_ASSETS
  }
}
