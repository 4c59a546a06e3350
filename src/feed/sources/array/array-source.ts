import { readBatch, readCount, TOO_MANY_ITEMS, usableItems } from '../../entries'
import { MAX_ITEM_COUNT, type FeedChange } from '../../feed-view'
import { ItemList } from '../../item-list'
import { readSnapshot } from '../../snapshot'
import type { FeedStatus } from '../../status'
import type { Edge } from '../../types'
import { INSIST_INTERVAL_MS, type FeedSource, type SourceScope } from '../source'

/** Follows the array in `items`, which the app owns. */
export class ArraySource implements FeedSource {
  readonly #scope: SourceScope
  readonly #loadMore: () => void
  /** A copy of the array as last read, to tell whether it has been changed in place. */
  #entries: readonly unknown[] | null = null
  #skippedCount = 0
  #isTooLong = false
  #isStarted = false
  #isLocked = false
  /** When `loadMore` was called; null once new items have come since. */
  #askedMs: number | null = null
  readonly list: ItemList
  readonly initialIndex: number | null

  constructor(scope: SourceScope, loadMore: () => void) {
    this.#scope = scope
    this.#loadMore = loadMore
    this.list = new ItemList({
      ...scope,
      takeSerial: () => {
        this.#askedMs = null
        return scope.takeSerial()
      },
    })
    this.initialIndex = readCount(readSnapshot(scope)?.activeIndex)
    this.#read()
  }

  status(): Partial<FeedStatus> {
    const { length } = this.list
    // The app's request may fail unheard, so it shows as loading only where there is nothing else to show.
    const isWaiting = !this.#entries || (this.hasMore('next') && this.#scope.activeIndex() >= length)
    const waitingPhase = length ? 'loading' : 'initializing'
    return {
      phase: isWaiting ? waitingPhase : 'idle',
      errorMessage: this.#isTooLong ? TOO_MANY_ITEMS : null,
      pageLoadingLocked: this.#isLocked,
    }
  }

  hasMore(edge: Edge): boolean {
    return edge === 'next' && !!this.#entries && !!this.#scope.settings.hasMore
  }

  sync(): void {
    this.#scope.publish(this.#read())
  }

  start(): void {
    this.#isStarted = true
  }

  close(): void {
    this.#isStarted = false
  }

  approach(edge: Edge): void {
    if (this.#askedMs === null) this.load(edge)
  }

  insist(edge: Edge): void {
    if (this.#scope.clock.nowMs() - (this.#askedMs ?? -Infinity) >= INSIST_INTERVAL_MS) this.load(edge)
  }

  load(edge: Edge): void {
    if (!this.#isStarted || this.#isLocked || !this.hasMore(edge)) return
    this.#askedMs = this.#scope.clock.nowMs()
    this.#loadMore()
  }

  setLocked(isLocked: boolean): void {
    this.#isLocked = isLocked
    this.#scope.publish()
  }

  #read(): FeedChange | null {
    const { settings, proxies } = this.#scope
    const entries = proxies.unwrap(settings.items)
    const before = this.#entries
    this.#isTooLong = !!entries && entries.length > MAX_ITEM_COUNT
    if (!entries) {
      this.#entries = null
      this.#askedMs = null
      return before && this.list.clear()
    }
    const isSame = before?.length === entries.length && before.every((entry, at) => entry === entries[at])
    if (isSame || this.#isTooLong) return null
    this.#entries = entries.slice()
    return this.#merge(entries, settings.items!)
  }

  /** Reads only the entries between the two ends that are as they were. */
  #merge(entries: readonly unknown[], given: readonly unknown[]): FeedChange | null {
    const { list } = this
    const { proxies } = this.#scope
    const wrap = proxies.wrapFor(given)
    let start = 0
    let oldEnd = list.loadedCount
    let newEnd = entries.length
    while (start < oldEnd && list.holds(start, entries[start], wrap)) start++
    while (start < oldEnd && start < newEnd && list.holds(oldEnd - 1, entries[newEnd - 1], wrap)) {
      oldEnd--
      newEnd--
    }

    const items = usableItems(entries.slice(start, newEnd), proxies)
    const skippedCount = newEnd - start - items.length
    // For its warning, which a bad entry that stays in the array should not repeat on every edit.
    if (skippedCount > this.#skippedCount) readBatch(entries, 'items', proxies)
    this.#skippedCount = skippedCount
    return list.merge(start, oldEnd, { items, wrap })
  }
}
