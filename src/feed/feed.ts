import { systemClock, type Clock } from './clock'
import { readBatch, readCount, type Proxies } from './entries'
import type { FeedChange, FeedView, OutlineSection } from './feed-view'
import { isUnloaded } from './item'
import { idForms, Removals } from './removals'
import { writeSnapshot } from './snapshot'
import { CursorSource } from './sources/cursors/cursor-source'
import type { CreateSource, FeedSettings, FeedSource, SourceScope, ViewPosition } from './sources/source'
import { readStatus, type FeedStatus } from './status'
import type { Ids, VibeInitialState, VibeRemoveResult, VibeViewerItem } from './types'
import { warn } from './warn'

const KEY_PREFIX = 'vibe-occurrence-'
const NO_PROXIES: Proxies = { unwrap: (value) => value, wrapFor: () => undefined }

export interface FeedOptions {
  settings: FeedSettings
  /** Default: pages from `resolve`. */
  createSource?: CreateSource
  clock?: Clock
  proxies?: Proxies
  isViewing?(): boolean
  /** Runs after anything changed, before the subscribers do. */
  onUpdate?(change?: FeedChange | null): void
}

/** The store: a source's items, which of them is active, and the commands that all sources share. */
export class Feed implements FeedView {
  readonly #onUpdate: FeedOptions['onUpdate']
  readonly #scope: SourceScope
  readonly #removals = new Removals()
  readonly #listeners = new Set<(change: FeedChange) => void>()
  #serialCount = 0
  #itemsRevision = 1
  #activeIndex = 0
  /** The active occurrence, or the last one while the loading slide is active. */
  #activeSerial = -1
  #isOnLoadingSlide = false
  #isLocked = false
  source: FeedSource

  constructor({
    settings,
    createSource = (scope) => new CursorSource(scope),
    clock = systemClock,
    proxies = NO_PROXIES,
    isViewing = () => false,
    onUpdate,
  }: FeedOptions) {
    this.#onUpdate = onUpdate
    this.#scope = {
      settings,
      clock,
      proxies,
      isViewing,
      removals: this.#removals,
      activeIndex: () => this.#activeIndex,
      publish: (change) => this.#publish(change),
      takeSerial: (count = 1) => {
        this.#serialCount += count
        return this.#serialCount - count
      },
    }
    this.source = createSource(this.#scope)
    this.#activate(Math.min(this.source.initialIndex ?? 0, this.length - 1))
  }

  get length(): number {
    return this.source.list.length
  }

  get activeSerial(): number {
    return this.#activeSerial
  }

  get outline(): readonly OutlineSection[] | null {
    return this.source.list.outline
  }

  get hasPrevious(): boolean {
    return this.source.hasMore?.('previous') ?? false
  }

  get status(): FeedStatus {
    return {
      ...readStatus(this.source.status(), this.#removals),
      activeIndex: this.#activeIndex,
      itemCount: this.length,
      fillLoadedCount: this.source.list.loadedCount,
      hasNextPage: this.source.hasMore?.('next') ?? false,
      hasPreviousPage: this.hasPrevious,
      itemsRevision: this.#itemsRevision,
    }
  }

  itemAt(index: number): VibeViewerItem | undefined {
    return this.source.list.itemAt(index)
  }

  rawItemAt(index: number): VibeViewerItem | undefined {
    return this.source.list.rawItemAt(index)
  }

  serialAt(index: number): number {
    return this.source.list.serialAt(index)
  }

  indexOfSerial(serial: number): number {
    return this.source.list.indexOfSerial(serial)
  }

  indexNear(serial: number): number {
    return this.source.list.countBefore(serial)
  }

  keyAt(index: number): string {
    return KEY_PREFIX + (this.serialAt(index) + 1)
  }

  subscribe(listener: (change: FeedChange) => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  getItems(): VibeViewerItem[] {
    return this.source.list.getItems()
  }

  itemByKey(key: string): VibeViewerItem | null {
    const index = this.indexOfSerial(Number(String(key).slice(KEY_PREFIX.length)) - 1)
    const item = this.itemAt(index)
    return item && !isUnloaded(item) && key === this.keyAt(index) ? item : null
  }

  getSnapshot(position?: ViewPosition): VibeInitialState {
    const activeIndex = Math.max(0, Math.min(this.#activeIndex, this.length - 1))
    const own = this.source.snapshot?.(position)
    return {
      ...writeSnapshot(this.#removals, activeIndex),
      ...(position && !this.outline && { position }),
      ...own,
    }
  }

  /** Starts afresh with another source, which is yet to be started. Removals and the lock stay. */
  replaceSource<Source extends FeedSource>(createSource: CreateSource<Source>): Source {
    this.source.close?.()
    const source = createSource(this.#scope)
    this.source = source
    this.#publish({ kind: 'reset' })
    if (this.#isLocked) this.setLocked(true)
    return source
  }

  setLocked(isLocked: boolean): void {
    this.#isLocked = isLocked
    this.source.setLocked?.(isLocked)
  }

  setActiveIndex(index: number): void {
    const before = this.#activeIndex
    if (Number.isFinite(index)) this.#activate(Math.floor(index))
    if (this.#activeIndex === before) return
    this.source.resume?.()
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

  /** Returns the usable ones of `given`. */
  updateItems(given: readonly VibeViewerItem[]): readonly VibeViewerItem[] {
    const { items, wrap } = this.#read(given, 'updateItems()')
    const byId = new Map(items.flatMap((item) => idForms(item.id).map((id) => [id, item] as const)))
    this.#publish(this.source.list.update({ byId, wrap }))
    return items
  }

  insertItems(given: readonly VibeViewerItem[], index = 0): void {
    if (!this.source.insert)
      return warn('insertItems() is for "resolve": change "items" or "sections" instead.')
    this.source.insert(this.#read(given, 'insertItems()'), readCount(Math.min(index, this.length)) ?? 0)
  }

  #read(given: readonly VibeViewerItem[], origin: string) {
    return readBatch(Array.isArray(given) ? given : [given], origin, this.#scope.proxies)
  }

  #refilter(kind: 'hidden' | 'shown', ids: string[]): VibeRemoveResult {
    if (ids.length) this.#publish(this.source.list.refilter(kind))
    return { ids }
  }

  #activate(index: number): void {
    const { length } = this
    const { settings, isViewing } = this.#scope
    const hasLoadingSlide =
      this.source.hasMore?.('next') && (settings.resolve ?? settings.items) && isViewing()
    this.#activeIndex = Math.max(0, Math.min(index, hasLoadingSlide ? length : length - 1))
    this.#isOnLoadingSlide = this.#activeIndex === length
    this.#activeSerial = this.serialAt(Math.min(this.#activeIndex, length - 1))
  }

  /** Where the active item is after a change; the item that followed it, if it is hidden or gone. */
  #follow(change?: FeedChange | null): number {
    const index = this.#activeIndex
    if (!change || change.kind === 'appended') return index
    if (change.kind === 'reset' || this.#activeSerial < 0) return 0
    if ('count' in change) return index + change.count
    const before = this.indexNear(this.#activeSerial)
    if (before < 0) return Math.min(index, change.firstIndex)
    return this.#isOnLoadingSlide && this.serialAt(before) === this.#activeSerial ? before + 1 : before
  }

  #publish(change?: FeedChange | null): void {
    if (change) this.#itemsRevision++
    this.#activate(this.#follow(change))
    this.#onUpdate?.(change)
    if (change) for (const listener of [...this.#listeners]) listener(change)
  }
}
