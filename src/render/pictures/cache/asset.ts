import type { VibeViewerItem } from '../../../feed/types'
import { matchesFit, type Bitmap, type Fit, type Size } from '../bitmap'
import type { Failure } from '../failure'
import type { Failed, Picture, PictureFile } from '../outcome'
import type { SourceKind } from '../source/tile-source'

/** A tile's need for a picture. */
export interface Demand extends Fit {
  item: VibeViewerItem
  asset: Asset | null
  /** Lower is more urgent; below zero is in view. */
  rank: number
}

/** Shared, since an array for each asset in each plan was the largest part of a scroll's garbage. */
export const NO_DEMANDS: readonly Demand[] = []

/** All that is known and held of one file. Any number of tiles share it. */
export class Asset implements Size {
  /** One per fit; nearly always a single one. */
  bitmaps: Bitmap[] = []
  element: HTMLImageElement | null = null
  /** While it waits for a decode, and for a while after. */
  file: PictureFile | null = null
  /** Stands in for a URL that only answers the app's own request. */
  objectUrl: string | undefined

  /** Of the whole picture; 0 until it is known. */
  width = 0
  height = 0
  /** 0 unless the file has proved larger than expected. */
  fileBytes = 0
  motion: Picture['motion']
  needsElement = false
  /** Whether the URL alone would not bring the file: it came by `assetRequest` or `loadPreview`. */
  hasOwnRequest = false
  /** Set when `loadPreview` has left it to its URL. */
  isDeclined = false
  /** The absolute URL and its host, worked out when it is first queued. */
  address: { url: string; host: string } | undefined

  /** Of a reply of `sheetUrl`: the headers that list cells. */
  cellNotes: { missing: string; animated: string } | undefined

  requestedAtMs = 0
  /** While it is being downloaded or decoded. */
  isBusy = false
  /** Set when the file could not be decoded, and an element has yet to try. */
  setback: Failed | null = null
  /** Set once the attempts have run out. */
  failure: Failure | null = null
  failedAttempts = 0
  skipsCache = false
  retryAtMs = 0

  /** The last plan in which a tile was near the view with it. */
  usedInPlan = 0
  /** In that plan, the most urgent demand for each fit that is to be loaded. */
  demands = NO_DEMANDS
  /** In that plan, how long until the scroll has left all of its tiles behind. */
  staysMs = 0
  /** In that plan, a bitmap that a tile in view shows until its own has come. */
  standIn: Bitmap | undefined

  readonly key: string
  readonly url: string
  kind: SourceKind

  /** `key` is the URL, except for what `loadPreview` supplies. */
  constructor(key: string, url: string, kind: SourceKind) {
    this.key = key
    this.url = url
    this.kind = kind
  }

  get isFromApp(): boolean {
    return this.key !== this.url
  }

  get isInView(): boolean {
    return this.demands.some(({ rank }) => rank < 0)
  }

  bitmapFor(fit: Fit): Bitmap | undefined {
    const { bitmaps } = this
    for (let at = 0; at < bitmaps.length; at++) {
      const bitmap = bitmaps[at]!
      if (matchesFit(fit, bitmap, bitmap.halvings)) return bitmap
    }
    return undefined
  }

  isReadyFor(fit: Fit): boolean {
    return (this.element !== null && fit.halvings === null) || this.bitmapFor(fit) !== undefined
  }

  isMissingFor(fit: Fit): boolean {
    return !this.failure && !this.isReadyFor(fit)
  }

  /** Whether its file is here, and worth decoding. */
  get isDecodable(): boolean {
    return this.file !== null && !this.setback
  }

  needsDownloadFor(fit: Fit): boolean {
    return !this.isBusy && !this.isDecodable && !this.retryAtMs && !this.isDeclined && this.isMissingFor(fit)
  }

  needsDecodeFor(fit: Fit): boolean {
    return !this.isBusy && this.isDecodable && this.isMissingFor(fit)
  }
}
