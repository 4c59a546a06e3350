import type { Batch } from '../../entries'
import type { FeedChange, OutlineSection } from '../../feed-view'
import { ItemList } from '../../item-list'
import type { ListScope } from '../source'

/** Consecutive serials that belong to one section, for its places from `offset` on. */
export interface SerialRange {
  section: Section
  firstSerial: number
  offset: number
}

export interface SectionScope extends ListScope {
  /** Every range that a section has reserved, in ascending order. */
  ranges: SerialRange[]
}

/** One section: nothing but a count until it has loaded, and then a list of its own. */
export class Section implements OutlineSection {
  readonly #scope: SectionScope
  #reservedCount = 0
  #ranges: SerialRange[] = []
  label = ''
  /** As the outline gives it. */
  count = 0
  start = 0
  revision = 0
  list: ItemList | null = null
  /** Whether its items are to be requested when it is near the view: it has none, or they are out of date. */
  isDue = true
  errorMessage: string | null = null

  constructor(
    scope: SectionScope,
    readonly key: string,
  ) {
    this.#scope = scope
  }

  get isLoaded(): boolean {
    return this.list !== null
  }

  get length(): number {
    return this.list?.length ?? this.count
  }

  /** False when it would have to be requested again while it takes no room, and so is never near the view. */
  canRefreshTo(count: number): boolean {
    return !this.list || count === this.count || (count > 0 && this.length > 0)
  }

  setCount(count: number): void {
    // A count that only catches up with the reply is no news.
    if (count !== this.count && count !== this.list?.loadedCount) this.isDue = true
    this.count = count
    if (!this.list) this.#reserve(count)
  }

  serialAt(offset: number): number {
    return this.list ? this.list.serialAt(offset) : this.#reservedSerialAt(offset)
  }

  /**
   * Takes in a reply. The first one gives the placeholders' serials to its items, in order, so that whatever
   * rests on a placeholder stays there. `fromEnd` pairs the last with the last instead.
   */
  receive(batch: Batch, fromEnd: boolean): FeedChange | null {
    this.isDue = false
    if (this.list) return this.list.merge(0, this.list.loadedCount, batch)
    const shift = fromEnd ? this.count - batch.items.length : 0
    const serials = batch.items.map((_, place) => {
      const offset = place + shift
      return offset >= 0 && offset < this.count ? this.#reservedSerialAt(offset) : -1
    })
    this.list = new ItemList({ ...this.#scope, takeSerial: () => this.#takeSerial() })
    this.list.splice(0, 0, batch, serials)
    return { kind: 'edited', firstIndex: 0 }
  }

  #reservedSerialAt(offset: number): number {
    const range = this.#ranges.findLast((range) => range.offset <= offset)!
    return range.firstSerial + offset - range.offset
  }

  #takeSerial(): number {
    this.#reserve(this.#reservedCount + 1)
    return this.#reservedSerialAt(this.#reservedCount - 1)
  }

  #reserve(count: number): void {
    if (count <= this.#reservedCount) return
    const { ranges, takeSerial } = this.#scope
    const range = {
      section: this,
      firstSerial: takeSerial(count - this.#reservedCount),
      offset: this.#reservedCount,
    }
    this.#reservedCount = count
    // The latest range simply grows, since no serial has been taken after it.
    if (ranges.at(-1)?.section === this) return
    ranges.push(range)
    this.#ranges = [...this.#ranges, range]
  }
}
