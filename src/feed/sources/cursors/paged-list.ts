import type { Batch } from '../../entries'
import type { FeedChange } from '../../feed-view'
import { ItemList } from '../../item-list'
import type { Cursor, Edge, VibeViewerItem } from '../../types'
import type { SourceScope } from '../source'

export type CursorScope = SourceScope & { list: PagedList }

/** Checked items, with the cursor that asked for them. */
export interface Page extends Batch {
  cursor: Cursor
}

/** A loaded page; `count` includes its removed items. */
export interface PageSpan {
  cursor: Cursor
  count: number
}

/** A list that knows which page each item came with. */
export class PagedList extends ItemList {
  /** The serials that `insert` added. The server may not list those items yet, so a refresh keeps them. */
  readonly #inserted = new Set<number>()
  pages: PageSpan[] = []
  /** The cursor beyond each edge. */
  cursors: Record<Edge, Cursor> = { next: null, previous: null }

  cursorAt(index: number): Cursor {
    return this.#pageIn(this.placeOf(index))?.cursor ?? null
  }

  edgePage(edge: Edge): PageSpan | undefined {
    return this.pages.at(edge === 'next' ? -1 : 0)
  }

  /** Visible items in the page at an edge. */
  countVisibleAt(edge: Edge): number {
    const { start, end } = this.#edgePlaces(edge)
    return this.indexFrom(end) - this.indexFrom(start)
  }

  override clear(): FeedChange {
    this.#inserted.clear()
    this.pages = []
    this.cursors = { next: null, previous: null }
    return super.clear()
  }

  /** Adds pages at an edge, each further out than the one before. */
  add(edge: Edge, pages: readonly Page[]): FeedChange | null {
    const before = this.length
    for (const page of pages) {
      const place = edge === 'next' ? this.loadedCount : 0
      // What was inserted before any page had come counts as part of the first.
      const count = page.items.length + (this.pages.length ? 0 : this.loadedCount)
      this.pages[edge === 'next' ? 'push' : 'unshift']({ cursor: page.cursor, count })
      this.merge(place, place, page)
    }
    const count = this.length - before
    return count ? { kind: edge === 'next' ? 'appended' : 'prepended', count } : null
  }

  insert(batch: Batch, index: number): FeedChange | null {
    const place = this.placeOf(index)
    const page = this.#pageIn(place) ?? this.edgePage('next')
    if (page) page.count += batch.items.length
    const change = this.merge(place, place, batch)
    batch.items.forEach((_, offset) => this.markInserted(place + offset))
    return change
  }

  markInserted(place: number): void {
    this.#inserted.add(this.serialIn(place))
  }

  isInserted(place: number): boolean {
    return this.#inserted.has(this.serialIn(place))
  }

  /** The items of a batch that the page at an edge lacks. */
  newAt(edge: Edge, { items }: Batch): VibeViewerItem[] {
    const { start, end } = this.#edgePlaces(edge)
    const serials = this.match(start, end, items)
    return items.filter((_, index) => serials[index]! < 0)
  }

  /** Adds to the last page the items that it lacks. */
  topUp(batch: Batch): FeedChange | null {
    const items = this.newAt('next', batch)
    this.edgePage('next')!.count += items.length
    return this.merge(this.loadedCount, this.loadedCount, { ...batch, items })
  }

  /** Replaces the page at an edge. Its removed items stay, out of sight, so that they can be restored. */
  replace(edge: Edge, { items, wrap }: Batch): FeedChange {
    const { start, end } = this.#edgePlaces(edge)
    const firstIndex = this.indexFrom(start)
    const serials = this.match(start, end, items)
    const merged = items.map((item) => wrap?.(item) ?? item)
    let at = 0
    for (let place = start; place < end; place++) {
      const serial = this.serialIn(place)
      const matchedAt = serials.indexOf(serial)
      if (matchedAt >= 0) at = matchedAt + 1
      else if (!this.shows(place) || this.isInserted(place)) {
        serials.splice(at, 0, serial)
        merged.splice(at++, 0, this.itemIn(place)!)
      }
    }
    this.edgePage(edge)!.count = merged.length
    this.splice(start, end, { items: merged }, serials)
    return { kind: 'replaced', firstIndex }
  }

  #edgePlaces(edge: Edge): { start: number; end: number } {
    const count = this.edgePage(edge)?.count ?? 0
    const start = edge === 'next' ? this.loadedCount - count : 0
    return { start, end: start + count }
  }

  #pageIn(place: number): PageSpan | undefined {
    let end = 0
    return this.pages.find((page) => {
      end += page.count
      return place < end
    })
  }
}
