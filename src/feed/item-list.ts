import { bisect } from './bisect'
import type { FeedChange } from './feed-view'
import { itemId } from './item'
import { idForms, type Removals } from './removals'
import { SerialDeque } from './serial-deque'
import type { Cursor, Edge, Page, VibeViewerItem } from './types'

/** A loaded page; `count` includes its removed items. */
export interface PageSpan {
  cursor: Cursor
  count: number
}

/**
 * Every loaded occurrence, removed ones included, and which of them show. It holds one reference and two
 * serials per item. Methods that change what shows say how, or return null when nothing did.
 */
export class ItemList {
  readonly #removals: Removals
  /** By serial, less `#firstSerial`. */
  #items: (VibeViewerItem | undefined)[] = []
  #firstSerial = 0
  /** Where each run of serials starts and which cursor brought it; ascending. */
  #runs: { serial: number; cursor: Cursor }[] = []
  #all = new SerialDeque()
  #visible = new SerialDeque()
  pages: PageSpan[] = []
  /** The cursor beyond each edge. */
  cursors: Record<Edge, Cursor> = { next: null, previous: null }

  constructor(removals: Removals) {
    this.#removals = removals
  }

  get length(): number {
    return this.#visible.length
  }

  get loadedCount(): number {
    return this.#all.length
  }

  get nextSerial(): number {
    return this.#firstSerial + this.#items.length
  }

  serialAt(index: number): number {
    return index >= 0 && index < this.length ? this.#visible.at(index) : -1
  }

  itemOf(serial: number): VibeViewerItem | undefined {
    return serial >= this.#firstSerial ? this.#items[serial - this.#firstSerial] : undefined
  }

  loadedItems(): VibeViewerItem[] {
    return Array.from(this.#all.view(), (serial) => this.itemOf(serial)!)
  }

  cursorOf(serial: number): Cursor {
    const runs = this.#runs
    return runs[bisect(runs.length, (index) => runs[index]!.serial > serial) - 1]?.cursor ?? null
  }

  indexOfSerial(serial: number): number {
    if (serial < 0) return -1
    // Serials ascend except where pages were prepended or refreshed, so a binary search mostly hits.
    const guess = bisect(this.length, (index) => this.#visible.at(index) > serial) - 1
    return this.serialAt(guess) === serial ? guess : this.#visible.view().indexOf(serial)
  }

  /** How many visible items come before an occurrence, shown or not; -1 when it is gone. */
  countBefore(serial: number): number {
    const all = this.#all.view()
    const visible = this.#visible.view()
    let count = 0
    for (let index = 0; index < all.length; index++) {
      if (all[index] === serial) return count
      if (all[index] === visible[count]) count++
    }
    return -1
  }

  edgePage(edge: Edge): PageSpan | undefined {
    return this.pages.at(edge === 'next' ? -1 : 0)
  }

  /** Visible items in the page at an edge, counted no further than `limit`. */
  countVisibleAt(edge: Edge, limit = Infinity): number {
    const serials = this.#edgeSerials(edge)
    let count = 0
    for (let index = 0; index < serials.length && count < limit; index++)
      if (this.#shows(serials[index]!)) count++
    return count
  }

  clear(): FeedChange {
    this.#firstSerial = this.nextSerial
    this.#items = []
    this.#runs = []
    this.#all = new SerialDeque()
    this.#visible = new SerialDeque()
    this.pages = []
    this.cursors = { next: null, previous: null }
    return { kind: 'reset' }
  }

  /** Adds pages at an edge, each further out than the one before. */
  add(edge: Edge, pages: readonly Page[]): FeedChange | null {
    const before = this.length
    for (const page of pages) {
      this.pages[edge === 'next' ? 'push' : 'unshift']({ cursor: page.cursor, count: page.items.length })
      this.#place(edge, this.#register(page))
    }
    const count = this.length - before
    return count ? { kind: edge === 'next' ? 'appended' : 'prepended', count } : null
  }

  /** Adds to the last page those of `items` that it lacks. */
  topUp(items: readonly VibeViewerItem[]): FeedChange | null {
    const page = this.edgePage('next')!
    const known = this.#match(this.#edgeSerials('next'), items)
    const added = items.filter((_, index) => known[index] === undefined)
    const before = this.length
    page.count += added.length
    this.#place('next', this.#register({ cursor: page.cursor, items: added }))
    return this.length > before ? { kind: 'appended', count: this.length - before } : null
  }

  /** Replaces the page at an edge. Its removed items stay, out of sight, so that they can be restored. */
  replace(edge: Edge, items: readonly VibeViewerItem[]): FeedChange {
    const page = this.edgePage(edge)!
    const old = [...this.#edgeSerials(edge)]
    const known = this.#match(old, items)
    const visibleCount = this.countVisibleAt(edge)
    const firstIndex = edge === 'next' ? this.length - visibleCount : 0
    const serials = items.map((item, index) => {
      const serial = known[index] ?? this.#register({ cursor: page.cursor, items: [item] })[0]!
      this.#items[serial - this.#firstSerial] = item
      return serial
    })
    let place = 0
    for (const serial of old) {
      const index = serials.indexOf(serial)
      if (index >= 0) place = index + 1
      else if (this.#shows(serial)) this.#items[serial - this.#firstSerial] = undefined
      else serials.splice(place++, 0, serial)
    }
    this.#all.grow(edge, -old.length)
    this.#visible.grow(edge, -visibleCount)
    this.#place(edge, Uint32Array.from(serials))
    page.count = serials.length
    return { kind: 'replaced', firstIndex }
  }

  update(items: readonly VibeViewerItem[]): FeedChange | null {
    const byId = new Map(items.flatMap((item) => idForms(item.id).map((id) => [id, item] as const)))
    this.#items.forEach((item, slot) => {
      if (item) this.#items[slot] = byId.get(item.id) ?? item
    })
    const firstIndex = this.#visible.view().findIndex((serial) => byId.has(this.itemOf(serial)!.id))
    return firstIndex < 0 ? null : { kind: 'replaced', firstIndex }
  }

  /** Brings what shows in line with the removals, after ids were removed or else after they were restored. */
  refilter(kind: 'hidden' | 'shown'): FeedChange | null {
    const before = this.length
    const all = this.#all.view()
    this.#visible.grow('next', all.length - before)
    const visible = this.#visible.view()
    let count = 0
    let firstIndex = before
    for (let index = 0; index < all.length; index++) {
      const serial = all[index]!
      if (!this.#shows(serial)) continue
      if (count < firstIndex && visible[count] !== serial) firstIndex = count
      visible[count++] = serial
    }
    this.#visible.grow('next', count - all.length)
    return count === before ? null : { kind, firstIndex: Math.min(firstIndex, count) }
  }

  #shows(serial: number): boolean {
    return !this.#removals.hides(this.#items[serial - this.#firstSerial]!)
  }

  #edgeSerials(edge: Edge): Uint32Array {
    const count = this.edgePage(edge)?.count ?? 0
    const start = edge === 'next' ? this.loadedCount - count : 0
    return this.#all.view().subarray(start, start + count)
  }

  /** For each of `items`, the serial of its earlier occurrence if it had one. Repeats of an id pair up in order. */
  #match(serials: Iterable<number>, items: readonly VibeViewerItem[]): (number | undefined)[] {
    const byId = new Map<string, number[]>(items.map((item) => [itemId(item), []]))
    for (const serial of serials) byId.get(itemId(this.itemOf(serial)!))?.push(serial)
    return items.map((item) => byId.get(itemId(item))!.shift())
  }

  #register({ cursor, items }: Page): Uint32Array {
    const first = this.nextSerial
    if (items.length) this.#runs.push({ serial: first, cursor })
    // One bulk copy is much quicker than a million pushes, and leaves no spare capacity.
    if (items.length > this.#items.length) this.#items = this.#items.concat(items)
    else for (const item of items) this.#items.push(item)
    const serials = new Uint32Array(items.length)
    for (let index = 0; index < serials.length; index++) serials[index] = first + index
    return serials
  }

  #place(edge: Edge, serials: Uint32Array): void {
    this.#all.add(edge, serials)
    this.#visible.add(edge, this.#removals.ids.length ? serials.filter((s) => this.#shows(s)) : serials)
  }
}
