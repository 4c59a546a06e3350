import type { VibeViewerItem } from '../../feed/types'
import { describeError } from '../../feed/warn'
import { guarded } from '../guarded'
import { bitmapOf, releaseImage } from './bitmap'
import type { Asset, Demand } from './cache/asset'
import type { AssetCache } from './cache/asset-cache'
import { FileCache } from './cache/file-cache'
import { DecodeQueue } from './queues/decode-queue'
import { DownloadQueue, type DownloadTerms } from './queues/download-queue'
import { absoluteUrl, hostOf } from './download/origins'
import { pauseOf } from './download/pauses'
import { sanitizeRequest } from './download/request'
import { genericFailure, type Failure } from './failure'
import { failed, type Outcome, type Picture } from './outcome'
import { attemptsUsedBy, retryDelayMs } from './retry-policy'
import { followRoutes } from './routes/routes'
import { widthStepFor, type PreviewSize } from './source/tile-source'
import { WorkerClient } from './worker/worker-client'

/** A picture is late once the scroll will have passed its tile within this. */
const LATE_MS = 1500

export interface LoaderOptions {
  assetRequest?: (url: string, item: VibeViewerItem) => RequestInit | undefined
  loadPreview?: (item: VibeViewerItem, request: PreviewSize & { signal: AbortSignal }) => Promise<unknown>
  assetAttempts: number
  renderer: 'canvas' | 'dom'
  isSimulated: boolean
}

/** Takes the wanted pictures through the stages: download → decode → cache, with retries. */
export class PictureLoader {
  readonly worker = new WorkerClient()
  prefersElements = false
  motionless = false
  /** Whether frames are to be given up for late pictures, where the processor cannot have both. */
  outranksFrames = false

  readonly #cache: AssetCache
  readonly #document: Document
  readonly #options: () => LoaderOptions
  readonly #onSettled: (asset: Asset) => void
  readonly #files = new FileCache()
  readonly #decodes = new DecodeQueue((demand, asset) => this.#decode(demand, asset))
  readonly #downloads = new DownloadQueue({
    run: (demand, terms) =>
      this.#download(demand, terms).catch((error) => failed(genericFailure(describeError(error), false))),
    settle: (asset, outcome) => this.#settle(asset, outcome),
    waitingBytes: () => this.#files.waitingBytes,
    waitingCount: () => this.#files.waitingCount,
    dueInViewCount: () => this.#demands.filter(isDueInView).length,
  })
  #demands: readonly Demand[] = []
  #retryTimer?: ReturnType<typeof setTimeout>
  /** Counts the times that everything was dropped, so that a decode can tell that it is no longer wanted. */
  #resets = 0

  constructor(
    cache: AssetCache,
    owner: Document,
    options: () => LoaderOptions,
    onSettled: (asset: Asset) => void,
  ) {
    this.#cache = cache
    this.#document = owner
    this.#options = options
    this.#onSettled = onSettled
    if (options().renderer === 'canvas' && !options().isSimulated) this.worker.preload()
  }

  /** How long a download takes these days. */
  get delayMs(): number {
    return this.#downloads.delayMs
  }

  /** Sets what may start, most urgent first. Downloads that no asset's `demands` name any more are cancelled. */
  want(demands: readonly Demand[]): void {
    this.#demands = demands
    this.#downloads.cancel((asset) => asset.demands.length === 0)
    this.#files.reviewAll()
    this.#requeue()
  }

  /** Cancels every download, and starts nothing until the next `want`. */
  pause(): void {
    this.#downloads.cancel(() => true)
    this.want([])
  }

  /** Gives a failed asset a fresh set of attempts. */
  forgive(asset: Asset): void {
    asset.skipsCache = asset.failure !== null
    asset.failure = null
    asset.failedAttempts = 0
    asset.retryAtMs = 0
  }

  /** Drops all that is held or under way. */
  reset(): void {
    this.#resets++
    this.pause()
    this.#files.clear()
    this.#cache.empty()
  }

  destroy(): void {
    this.reset()
    this.worker.destroy()
  }

  #requeue(): void {
    clearTimeout(this.#retryTimer)
    this.#downloads.clear()
    this.#decodes.clear()
    const nowMs = performance.now()
    let nextRetryAtMs = Infinity
    for (let at = 0; at < this.#demands.length; at++) {
      const demand = this.#demands[at]!
      const { asset } = demand
      if (!asset?.isMissingFor(demand)) continue
      if (asset.retryAtMs && asset.retryAtMs <= nowMs) asset.retryAtMs = 0
      const dueAtMs = asset.retryAtMs || this.#pausedUntilMs(asset, nowMs)
      if (dueAtMs) nextRetryAtMs = Math.min(nextRetryAtMs, dueAtMs)
      else if (asset.isDecodable) this.#decodes.add(demand)
      else this.#downloads.add(demand, this.#addressOf(asset).host)
    }
    if (nextRetryAtMs < Infinity)
      this.#retryTimer = setTimeout(() => this.#requeue(), nextRetryAtMs - nowMs + 1)
    this.#downloads.pump()
    this.#decodes.pump()
  }

  /** 0 unless it needs a host that has asked to be left alone. */
  #pausedUntilMs(asset: Asset, nowMs: number): number {
    const pause = !asset.file && pauseOf(this.#addressOf(asset).host)
    return pause ? nowMs + pause.retryAfterMs! : 0
  }

  #addressOf(asset: Asset): NonNullable<Asset['address']> {
    if (asset.address) return asset.address
    const url = absoluteUrl(asset.url, this.#document)
    asset.address = { url, host: asset.isFromApp ? 'loadPreview' : hostOf(url) }
    return asset.address
  }

  #requestFor(asset: Asset, item: VibeViewerItem): RequestInit | null {
    return asset.isFromApp
      ? null
      : sanitizeRequest(guarded('assetRequest', this.#options().assetRequest, asset.url, item))
  }

  async #download({ item, asset: wanted, box, halvings }: Demand, terms: DownloadTerms) {
    const asset = wanted!
    const { signal } = terms
    const { url, host } = this.#addressOf(asset)
    const { loadPreview } = this.#options()
    const askApp = asset.isFromApp
      ? async () => loadPreview?.(item, { width: widthStepFor(box.width), tileWidth: box.width, signal })
      : null
    const request = this.#requestFor(asset, item)
    asset.hasOwnRequest = asset.isFromApp || request !== null
    asset.requestedAtMs = performance.now()
    return followRoutes(
      {
        url,
        host,
        kind: asset.isFromApp ? 'image' : asset.kind,
        fit: { box, halvings },
        request,
        askApp,
        file: asset.hasOwnRequest ? asset.file : null,
        attempt: asset.failedAttempts + 1,
        skipsCache: asset.skipsCache,
        prefersElement: this.prefersElements || asset.needsElement,
        motionless: this.motionless,
        ...terms,
        document: this.#document,
        worker: this.worker,
      },
      asset.setback,
    )
  }

  #settle(asset: Asset, outcome: Outcome): void {
    asset.setback = null
    this.#files.drop(asset)
    if (outcome.kind === 'file') {
      asset.cellNotes = outcome.file.cellNotes
      this.#files.add(asset, outcome.file)
      // Not while a fling or a pause holds the loads.
      if (this.#demands.length > 0) for (const demand of asset.demands) this.#decodes.add(demand)
      this.#decodes.pump()
      return this.#downloads.pump()
    }
    if (outcome.kind === 'picture') this.#accept(asset, outcome.picture)
    if (outcome.kind === 'failed') this.#fail(asset, outcome.failure)
    if (outcome.kind === 'declined') asset.isDeclined = true
    this.#onSettled(asset)
    this.#requeue()
  }

  async #decode({ box, halvings }: Demand, asset: Asset): Promise<void> {
    const file = asset.file!
    const resets = this.#resets
    asset.isBusy = true
    const isLate = this.outranksFrames && asset.staysMs < LATE_MS
    const result = await this.worker.decode({ file, fit: { box, halvings } }, isLate)
    asset.isBusy = false
    if (resets !== this.#resets) {
      if (result.kind === 'decoded') releaseImage(result.image)
      return this.#requeue()
    }

    if (result.kind === 'failed') {
      if (result.obstacle && asset.kind !== 'sheet') asset.setback = result
      else this.#fail(asset, result.failure)
      this.#requeue()
    } else {
      const { image, size, isAnimated } = result
      // The player cannot make the app's request.
      if (isAnimated && asset.hasOwnRequest)
        asset.objectUrl ??= URL.createObjectURL(new Blob([file.bytes], file))
      this.#accept(asset, { bitmap: bitmapOf(image, halvings), size, motion: isAnimated ? 'img' : undefined })
      this.#files.review(asset)
      this.#downloads.pump()
    }
    this.#onSettled(asset)
  }

  #fail(asset: Asset, failure: Failure): void {
    this.#files.drop(asset)
    asset.failedAttempts += attemptsUsedBy(failure)
    // The tiles of a sheet have their own files to turn to.
    const allowedAttempts = asset.kind === 'sheet' ? 1 : this.#options().assetAttempts
    const delayMs = retryDelayMs(failure, asset.failedAttempts, allowedAttempts)
    // A copy, because each failure is reported once, by its identity.
    if (delayMs === null) asset.failure = { ...failure }
    else asset.retryAtMs = performance.now() + delayMs
  }

  #accept(asset: Asset, { bitmap, element, size, motion, clip }: Picture): void {
    this.forgive(asset)
    asset.width = size.width
    asset.height = size.height
    asset.motion = motion
    asset.element = element ?? null
    asset.needsElement ||= !bitmap?.readable && !this.prefersElements
    if (motion === 'video') asset.kind = 'video'
    if (clip) asset.objectUrl ??= URL.createObjectURL(clip)
    if (bitmap) this.#cache.add(asset, bitmap)
  }
}

function isDueInView(demand: Demand): boolean {
  const { asset, rank } = demand
  return rank < 0 && asset !== null && !asset.retryAtMs && asset.isMissingFor(demand)
}
