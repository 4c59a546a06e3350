import { bytesOf, matchesFit, releaseImage, type Bitmap } from '../bitmap'
import type { SourceKind } from '../source/tile-source'
import { Asset, NO_DEMANDS } from './asset'

/** What is known of tiles that have left, such as a failure, is remembered for this many files. */
const REMEMBERED_ASSETS = 600
/** Freeing a little more than is needed spares a sort for every arrival. */
const FREED_SHARE = 0.1

/** Holds assets by URL, and their decoded pixels within a byte budget, least recently used out first. */
export class AssetCache {
  bytes = 0
  budgetBytes = 0
  readonly #assets = new Map<string, Asset>()
  /** The assets of the current plan. */
  readonly used: Asset[] = []
  #plan = 0
  #sweepAtSize = 2 * REMEMBERED_ASSETS

  assetFor(url: string, kind: SourceKind, key = url): Asset {
    let asset = this.#assets.get(key)
    if (!asset) {
      asset = new Asset(key, url, kind)
      this.#assets.set(key, asset)
    }
    return asset
  }

  find(key: string): Asset | undefined {
    return this.#assets.get(key)
  }

  all(): Iterable<Asset> {
    return this.#assets.values()
  }

  /** Forgets all demands. Until `endPlan`, `use` is told of the asset of every nearby tile. */
  beginPlan(): void {
    this.#plan++
    for (const asset of this.used) {
      asset.demands = NO_DEMANDS
      asset.staysMs = 0
      asset.standIn = undefined
    }
    this.used.length = 0
  }

  isUsed(asset: Asset): boolean {
    return asset.usedInPlan === this.#plan
  }

  use(asset: Asset): void {
    if (this.isUsed(asset)) return
    asset.usedInPlan = this.#plan
    this.used.push(asset)
  }

  /** What the assets' `demands` and `standIn` name from here on is never evicted. */
  endPlan(): void {
    this.#evict()
    // An element or an object URL holds a whole file, and the budget sees neither.
    this.empty(this.#unused(holdsWholeFile).slice(this.used.length))
    if (this.#assets.size > this.#sweepAtSize) this.#sweep()
  }

  add(asset: Asset, bitmap: Bitmap): void {
    asset.bitmaps = [...asset.bitmaps, bitmap]
    this.bytes += bytesOf(bitmap)
    this.#evict()
  }

  /** Drops the pixels of an asset, or of all, but keeps what is known of them. */
  empty(assets: Iterable<Asset> = this.all()): void {
    for (const asset of assets) {
      for (const bitmap of asset.bitmaps) this.#release(asset, bitmap)
      if (asset.objectUrl) URL.revokeObjectURL(asset.objectUrl)
      asset.objectUrl = undefined
      asset.element = null
    }
  }

  #evict(): void {
    if (this.bytes <= this.budgetBytes) return
    const holders = this.#matching(({ bitmaps }) => bitmaps.length > 0)
    for (const asset of holders.sort((a, b) => a.usedInPlan - b.usedInPlan)) {
      const targetBytes = this.budgetBytes * (asset.usedInPlan === this.#plan ? 1 : 1 - FREED_SHARE)
      for (const bitmap of asset.bitmaps) {
        if (this.bytes <= targetBytes) return
        if (!isNeeded(asset, bitmap)) this.#release(asset, bitmap)
      }
    }
  }

  #release(asset: Asset, bitmap: Bitmap): void {
    asset.bitmaps = asset.bitmaps.filter((other) => other !== bitmap)
    this.bytes -= bytesOf(bitmap)
    releaseImage(bitmap.image)
  }

  #matching(matches: (asset: Asset) => unknown): Asset[] {
    const found: Asset[] = []
    this.#assets.forEach((asset) => matches(asset) && found.push(asset))
    return found
  }

  /** The matching assets that no nearby tile uses, most recently used first. */
  #unused(matches: (asset: Asset) => unknown): Asset[] {
    const unused = this.#matching((asset) => asset.usedInPlan < this.#plan && matches(asset))
    return unused.sort((a, b) => b.usedInPlan - a.usedInPlan)
  }

  #sweep(): void {
    // A sheet whose file is kept can be decoded again, and its pixels must then be found here to be freed.
    const holdsNothing = (asset: Asset) =>
      !asset.bitmaps[0] && !asset.isBusy && !(asset.kind === 'sheet' && asset.file)
    const forgotten = this.#unused(holdsNothing).slice(REMEMBERED_ASSETS)
    this.empty(forgotten)
    for (const { key } of forgotten) this.#assets.delete(key)
    this.#sweepAtSize = this.#assets.size + REMEMBERED_ASSETS
  }
}

function holdsWholeFile(asset: Asset): unknown {
  return asset.element ?? (asset.objectUrl && !asset.bitmaps[0])
}

function isNeeded({ demands, standIn }: Asset, bitmap: Bitmap): boolean {
  if (bitmap === standIn) return true
  for (const demand of demands) if (matchesFit(demand, bitmap, bitmap.halvings)) return true
  return false
}
