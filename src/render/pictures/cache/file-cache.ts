import { releaseFile, type PictureFile } from '../outcome'
import type { Asset } from './asset'

/** Decoded files are kept up to this, so that one URL at several sizes, or a zoom, costs one request. */
const SPARE_BYTES = 6 * 2 ** 20

/** Downloaded files: those that wait for a decode, and the latest of the others. */
export class FileCache {
  waitingBytes = 0
  #spareBytes = 0
  readonly #waiting = new Set<Asset>()
  /** Oldest first. */
  readonly #spare = new Set<Asset>()

  get waitingCount(): number {
    return this.#waiting.size
  }

  add(asset: Asset, file: PictureFile): void {
    this.drop(asset)
    asset.file = file
    this.#waiting.add(asset)
    this.waitingBytes += file.bytes.length
  }

  /** Counts a file as spare, unless a tile still waits for it. */
  review(asset: Asset): void {
    if (!this.#waiting.has(asset) || isAwaited(asset)) return
    const { length } = asset.file!.bytes
    if (length > SPARE_BYTES) return this.drop(asset)
    this.#waiting.delete(asset)
    this.waitingBytes -= length
    this.#spare.add(asset)
    this.#spareBytes += length
    for (const oldest of this.#spare) {
      if (this.#spareBytes <= SPARE_BYTES) break
      if (!isAwaited(oldest)) this.drop(oldest)
    }
  }

  reviewAll(): void {
    for (const asset of this.#waiting) this.review(asset)
  }

  drop(asset: Asset): void {
    if (!asset.file) return
    const { length } = asset.file.bytes
    if (this.#waiting.delete(asset)) this.waitingBytes -= length
    if (this.#spare.delete(asset)) this.#spareBytes -= length
    releaseFile(asset.file)
    asset.file = null
  }

  clear(): void {
    for (const asset of [...this.#waiting, ...this.#spare]) this.drop(asset)
  }
}

function isAwaited(asset: Asset): boolean {
  return asset.isBusy || asset.demands.some((demand) => asset.isMissingFor(demand))
}
