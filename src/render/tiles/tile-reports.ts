import { itemPreviewUrl } from '../../feed/item'
import type { Failure } from '../pictures/failure'
import type { Tile } from './tile'

export interface ReportListener {
  onLoad(tile: Tile, url: string): void
  onError(tile: Tile, url: string, failure: Failure): void
}

/** Tells of each occurrence's load once, however often it is decoded again, and of each failure once. */
export class TileReports {
  /** By serial, a hash of the URL that was reported: four bytes an item, where a set would take fifty. */
  #loadedUrlHashes = new Int32Array(0)
  readonly #toldOfFailure = new WeakMap<Failure, Set<number>>()

  readonly #listener: ReportListener

  constructor(listener: ReportListener) {
    this.#listener = listener
  }

  /** Loads count once they are in view. */
  reviewLoads(visible: readonly Tile[]): void {
    for (const tile of visible) {
      if (!tile.isReported && tile.asset?.isReadyFor(tile) && !tile.cropFailure) this.#reportLoad(tile)
    }
  }

  /** Failures count at once, so that an app can drop the item unseen. */
  reviewFailures(nearby: readonly Tile[]): void {
    for (const tile of nearby) {
      const { failure } = tile
      if (failure) this.#reportFailure(tile, failure)
    }
  }

  #reportLoad(tile: Tile): void {
    const { item, serial } = tile
    tile.isReported = true
    if (serial >= this.#loadedUrlHashes.length) {
      const grown = new Int32Array(Math.ceil(serial * 1.25) + 1024)
      grown.set(this.#loadedUrlHashes)
      this.#loadedUrlHashes = grown
    }
    const hash = hashOf(itemPreviewUrl(item) ?? item.url)
    if (this.#loadedUrlHashes[serial] === hash) return
    this.#loadedUrlHashes[serial] = hash
    this.#listener.onLoad(tile, tile.cell ? tile.source!.url : tile.asset!.url)
  }

  #reportFailure(tile: Tile, failure: Failure): void {
    const told = this.#toldOfFailure.get(failure) ?? new Set()
    if (told.has(tile.serial)) return
    this.#toldOfFailure.set(failure, told.add(tile.serial))
    // An app that was told of the failure is to hear of the recovery too.
    if (tile.asset?.failure) {
      this.#loadedUrlHashes.fill(0, tile.serial, tile.serial + 1)
      tile.isReported = false
    }
    this.#listener.onError(tile, failure === tile.health ? tile.healthUrl! : tile.asset!.url, failure)
  }
}

/** Never 0, which stands for "not reported". */
function hashOf(text: string): number {
  let hash = text.length
  for (let at = Math.max(0, text.length - 512); at < text.length; at++)
    hash = Math.imul(hash, 31) + text.charCodeAt(at)
  return hash | 0 || 1
}
