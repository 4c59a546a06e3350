import type { FeedView } from '../../../feed/feed-view'

/** Follows one occurrence through changes of the feed. */
export class HeldTile {
  readonly #feed: FeedView
  readonly #serial: number
  #index: number

  constructor(feed: FeedView, index: number) {
    this.#feed = feed
    this.#serial = feed.serialAt(index)
    this.#index = index
  }

  /** -1 once it is gone. */
  get index(): number {
    const isInPlace = this.#index >= 0 && this.#feed.serialAt(this.#index) === this.#serial
    if (!isInPlace) this.#index = this.#feed.indexOfSerial(this.#serial)
    return this.#index
  }
}
