import type { VibeViewerItem } from '../../../feed/types'
import { guarded } from '../../guarded'
import type { SheetShape, SheetUrl } from '../source/sheet-url'
import { differsBySignature, type GivenUrl } from '../source/signing'
import { readOnce, type TrackReads } from '../source/tracked'
import { withQuery } from './address'

export interface SheetQuestion {
  items: VibeViewerItem[]
  shape: SheetShape
  query: string
}

/** A sheet's URL, kept for as long as nothing has changed that `sheetUrl` made it from. */
export class SheetRequest {
  /** '' when the app's function gave none. */
  readonly url: string
  readonly #question: SheetQuestion
  readonly #trackReads: TrackReads
  readonly #onStateChange: () => void
  #sheetUrl: SheetUrl
  #hasStateChanged = false
  #stopTracking: (() => void) | undefined

  constructor(
    sheetUrl: SheetUrl,
    question: SheetQuestion,
    trackReads: TrackReads,
    onStateChange: () => void,
  ) {
    this.#sheetUrl = sheetUrl
    this.#question = question
    this.#trackReads = trackReads
    this.#onStateChange = onStateChange
    this.url = this.#askAndTrack(sheetUrl)
  }

  /** Takes in the prop as it is now. Returns whether the URL still holds. */
  follow(sheetUrl: SheetUrl): boolean {
    const earlier = this.#sheetUrl
    const hasStateChanged = this.#hasStateChanged
    if (sheetUrl === earlier && !hasStateChanged) return true
    const before: GivenUrl = { giver: earlier, url: this.url }
    const now: GivenUrl = { giver: sheetUrl, url: this.#askAndTrack(sheetUrl) }
    if (now.url === before.url) return true
    const askAgain = () => readOnce(this.#trackReads, () => this.#ask(earlier))
    return !hasStateChanged && differsBySignature(before, now, askAgain)
  }

  stop(): void {
    this.#stopTracking?.()
  }

  #askAndTrack(sheetUrl: SheetUrl): string {
    this.stop()
    const { value, stop } = this.#trackReads(
      () => this.#ask(sheetUrl),
      () => {
        this.#hasStateChanged = true
        this.#onStateChange()
      },
    )
    this.#sheetUrl = sheetUrl
    this.#hasStateChanged = false
    this.#stopTracking = stop
    return value
  }

  #ask(sheetUrl: SheetUrl): string {
    const { items, shape, query } = this.#question
    if (typeof sheetUrl === 'string') return withQuery(sheetUrl, query)
    // Copies, since the app may sort what it is given.
    const url: unknown = guarded('sheetUrl', sheetUrl, [...items], { ...shape })
    return typeof url === 'string' ? url : ''
  }
}
