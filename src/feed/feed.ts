import { systemClock, type Clock } from './clock'
import type { FeedChange, FeedView } from './feed-view'
import { ItemList } from './item-list'
import { Paging, type PagingScope } from './paging'
import { Removals } from './removals'
import { readItems, type Unwrap } from './reply'
import { readSnapshot, writeSnapshot, type FeedSnapshot } from './snapshot'
import { readStatus, type FeedStatus } from './status'
import type { Ids, VibeInitialState, VibeRemoveResult, VibeViewerItem } from './types'

const KEY_PREFIX = 'vibe-occurrence-'

export interface FeedOptions {
  settings: PagingScope['settings'] & { readonly initialState?: VibeInitialState }
  clock?: Clock
  unwrap?: Unwrap
  /** Whether the active index may rest one past the last item while more are to come. */
  hasLoadingSlide?(): boolean
  /** Runs after anything changed, before the subscribers do. */
  onUpdate?(change?: FeedChange | null): void
}

/** The store: the items, which of them is active, and the commands that change either. */
export class Feed implements FeedView {
  readonly #options: FeedOptions
  readonly #scope: PagingScope
  readonly #removals = new Removals()
  readonly #list = new ItemList(this.#removals)
  readonly #listeners = new Set<(change: FeedChange) => void>()
  #activeIndex = 0
  /** The active occurrence, or the last one while the loading slide is active. */
  #anchorSerial = -1
  #pastAnchor = false
  #itemsRevision = 1
  readonly paging: Paging
  readonly outline = null

  constructor(options: FeedOptions) {
    this.#options = options
    this.#scope = {
      list: this.#list,
      removals: this.#removals,
      settings: options.settings,
      clock: options.clock ?? systemClock,
      unwrap: options.unwrap ?? ((value) => value),
      publish: (change) => this.#publish(change),
    }
    this.paging = new Paging(this.#scope)
    this.#activate(this.#seed())
  }

  get length(): number {
    return this.#list.length
  }

  get hasPrevious(): boolean {
    return this.#list.cursors.previous !== null
  }

  get status(): FeedStatus {
    return readStatus(this.#scope, this.paging, this.#activeIndex, this.#itemsRevision)
  }

  itemAt(index: number): VibeViewerItem | undefined {
    return this.#list.itemOf(this.#list.serialAt(index))
  }

  rawItemAt(index: number): VibeViewerItem | undefined {
    return this.#scope.unwrap(this.itemAt(index))
  }

  serialAt(index: number): number {
    return this.#list.serialAt(index)
  }

  indexOfSerial(serial: number): number {
    return this.#list.indexOfSerial(serial)
  }

  keyAt(index: number): string {
    return KEY_PREFIX + (this.serialAt(index) + 1)
  }

  subscribe(listener: (change: FeedChange) => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  getItems(): VibeViewerItem[] {
    return Array.from({ length: this.length }, (_, index) => this.itemAt(index)!)
  }

  itemByKey(key: string): VibeViewerItem | null {
    const number = Number(String(key).slice(KEY_PREFIX.length))
    const item = key === KEY_PREFIX + number && this.#list.itemOf(number - 1)
    return item && !this.#removals.hides(item) ? item : null
  }

  getSnapshot(): FeedSnapshot {
    return writeSnapshot(this.#scope, this.#activeIndex, this.paging.pager.total)
  }

  setActiveIndex(index: number): void {
    const before = this.#activeIndex
    if (Number.isFinite(index)) this.#activate(Math.floor(index))
    if (this.#activeIndex === before) return
    this.paging.resume()
    this.#publish()
  }

  remove(ids: Ids): VibeRemoveResult {
    return this.#refilter('hidden', this.#removals.remove(ids))
  }

  restore(ids: Ids): VibeRemoveResult {
    return this.#refilter('shown', this.#removals.restore(ids))
  }

  undo(): VibeRemoveResult | null {
    const ids = this.#removals.history.pop()
    return ids ? this.restore(ids) : null
  }

  clearRemoved(): void {
    this.#removals.history = []
    this.restore(this.#removals.ids)
  }

  updateItems(items: readonly VibeViewerItem[]): void {
    const entries = [this.#scope.unwrap(items)].flat()
    this.#publish(this.#list.update(readItems(entries, 'updateItems()')))
  }

  /** Empties the feed for `paging.start()`. With no `resolve` to ask, the initial state is read again. */
  reset(): void {
    this.paging.reset(this.#scope.settings.resolve ? undefined : () => this.#seed())
  }

  /** Returns the stored active index. */
  #seed(): number {
    const { activeIndex, total } = readSnapshot(
      this.#options.settings.initialState,
      this.#scope,
      this.#scope.unwrap,
    )
    this.paging.pager.total = total ?? null
    this.paging.firstLoadDue = !this.#list.pages.length
    return Math.min(activeIndex ?? 0, this.length - 1)
  }

  #refilter(kind: 'hidden' | 'shown', ids: string[]): VibeRemoveResult {
    if (ids.length) this.#publish(this.#list.refilter(kind))
    return { ids }
  }

  #activate(index: number): void {
    const { length, cursors } = this.#list
    const mayWait = cursors.next !== null && this.#scope.settings.resolve && this.#options.hasLoadingSlide?.()
    this.#activeIndex = Math.max(0, Math.min(index, mayWait ? length : length - 1))
    this.#pastAnchor = this.#activeIndex === length
    this.#anchorSerial = this.serialAt(Math.min(this.#activeIndex, length - 1))
  }

  /** Where the active item is after a change; the item that followed it, if it was hidden. */
  #follow(change?: FeedChange | null): number {
    const index = this.#activeIndex
    if (!change || change.kind === 'appended') return index
    if (change.kind === 'reset' || this.#anchorSerial < 0) return 0
    if ('count' in change) return index + change.count
    const before = this.#list.countBefore(this.#anchorSerial)
    if (before < 0) return index
    return this.#pastAnchor && this.serialAt(before) === this.#anchorSerial ? before + 1 : before
  }

  #publish(change?: FeedChange | null): void {
    if (change) this.#itemsRevision++
    this.#activate(this.#follow(change))
    this.#options.onUpdate?.(change)
    if (change) for (const listener of [...this.#listeners]) listener(change)
  }
}
