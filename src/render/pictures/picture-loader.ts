import type { VibeViewerItem } from '../../feed/types'
import { describeError } from '../../feed/warn'
import { guarded } from '../guarded'
import type { Asset, Demand } from './cache/asset'
import type { AssetCache } from './cache/asset-cache'
import { Decoder } from './decode/decoder'
import { genericFailure, retryDelayMs, type Failure } from './failure'
import { loadPicture, type Picture } from './routes/load-picture'
import { sanitizeRequest } from './download/request'
import { releaseImage } from './still'

export interface LoaderOptions {
  assetRequest?: (url: string, item: VibeViewerItem) => RequestInit | undefined
  assetAttempts: number
  motionless: boolean
  preferElements: boolean
}

const SLOTS = 16
/** The rest are kept for tiles in view, so that slow loads further off cannot hold those up. */
const SLOTS_OUT_OF_VIEW = 12
const SLOTS_PER_VIDEO = 4

/** Works through the wanted pictures in order, a few at a time and one load per URL, with retries. */
export class PictureLoader {
  readonly decoder = new Decoder()
  private readonly running = new Map<Asset, AbortController>()
  private usedSlots = 0
  private queue: readonly Demand[] = []
  private inViewCount = 0
  private retryTimer?: ReturnType<typeof setTimeout>

  constructor(
    private readonly cache: AssetCache,
    private readonly options: () => LoaderOptions,
    private readonly onSettled: (demand: Demand) => void,
  ) {}

  /**
   * Replaces the queue, most urgent first, and cancels loads that are no longer in it. While `held`,
   * nothing new starts.
   */
  want(demands: readonly Demand[], inViewCount: number, held = false): void {
    const isMissing = ({ asset, box }: Demand) => asset !== null && !asset.failure && !asset.isReadyAt(box)
    const missing = demands.filter(isMissing)
    const wanted = new Set(missing.map(({ asset }) => asset))
    for (const [asset, controller] of this.running) {
      if (wanted.has(asset)) continue
      controller.abort()
      this.finish(asset)
    }
    this.queue = held ? [] : missing
    this.inViewCount = demands.slice(0, inViewCount).filter(isMissing).length
    this.pump()
  }

  /** Gives a failed asset a fresh set of attempts. */
  forgive(asset: Asset): void {
    asset.skipsCache = asset.failure !== null
    asset.failure = null
    asset.failedAttempts = asset.retryAtMs = 0
  }

  destroy(): void {
    this.want([], 0)
    this.decoder.destroy()
  }

  private pump(): void {
    clearTimeout(this.retryTimer)
    const nowMs = performance.now()
    let nextRetryAtMs = Infinity
    for (let position = 0; position < this.queue.length; position++) {
      if (this.usedSlots >= (position < this.inViewCount ? SLOTS : SLOTS_OUT_OF_VIEW)) break
      const demand = this.queue[position]!
      const asset = demand.asset!
      if (asset.failure || this.running.has(asset) || asset.isReadyAt(demand.box)) continue
      if (asset.retryAtMs > nowMs) nextRetryAtMs = Math.min(nextRetryAtMs, asset.retryAtMs)
      else void this.load(demand, asset)
    }
    if (nextRetryAtMs < Infinity) this.retryTimer = setTimeout(() => this.pump(), nextRetryAtMs - nowMs + 1)
  }

  private async load(demand: Demand, asset: Asset): Promise<void> {
    const controller = new AbortController()
    this.running.set(asset, controller)
    this.usedSlots += slotsFor(asset)
    const outcome = await this.attempt(demand, asset, controller.signal).catch((error: unknown) =>
      genericFailure(describeError(error), false),
    )
    if (controller.signal.aborted) return 'reason' in outcome ? undefined : discard(outcome)

    this.finish(asset)
    if ('reason' in outcome) this.fail(asset, outcome)
    else this.accept(asset, outcome)
    this.onSettled(demand)
    this.pump()
  }

  private async attempt(
    { item, box }: Demand,
    asset: Asset,
    signal: AbortSignal,
  ): Promise<Picture | Failure> {
    const { assetRequest, motionless, preferElements } = this.options()
    const { url, kind, skipsCache } = asset
    const request = sanitizeRequest(guarded('assetRequest', assetRequest, url, item))
    const preferElement = preferElements || asset.needsElement
    const attempt = asset.failedAttempts + 1
    return loadPicture(
      { url, kind, box, request, attempt, skipsCache, preferElement, motionless, signal },
      this.decoder,
    )
  }

  private finish(asset: Asset): void {
    this.running.delete(asset)
    this.usedSlots -= slotsFor(asset)
  }

  private fail(asset: Asset, failure: Failure): void {
    asset.failedAttempts++
    if (failure.transient && asset.failedAttempts < this.options().assetAttempts) {
      asset.retryAtMs = performance.now() + retryDelayMs(failure, asset.failedAttempts)
    } else {
      // A copy, because each failure is reported once, by its identity.
      asset.failure = { ...failure }
    }
  }

  private accept(asset: Asset, { still, element, aspect, motion, objectUrl }: Picture): void {
    this.forgive(asset)
    Object.assign(asset, { aspect, motion, element: element ?? null })
    asset.needsElement ||= !still?.readable && !this.options().preferElements
    if (motion === 'video') asset.kind = 'video'
    if (asset.objectUrl && objectUrl) URL.revokeObjectURL(objectUrl)
    asset.objectUrl ??= objectUrl
    if (still) this.cache.add(asset, still)
  }
}

function slotsFor(asset: Asset): number {
  return asset.kind === 'video' ? SLOTS_PER_VIDEO : 1
}

function discard({ still, objectUrl }: Picture): void {
  if (still) releaseImage(still.image)
  if (objectUrl) URL.revokeObjectURL(objectUrl)
}
