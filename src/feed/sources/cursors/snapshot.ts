import { readBatch, readCount, type Proxies } from '../../entries'
import type { Stored } from '../../snapshot'
import type { VibeViewerItem } from '../../types'
import { warn } from '../../warn'
import type { PagedList, PageSpan } from './paged-list'
import { readCursor } from './reply'

/** A removed occurrence, by its place among all that are loaded. */
interface Hidden {
  index: number
  item: VibeViewerItem
}

/** `items` holds the visible items only, so a snapshot is a plain initial state too. */
export function writePages(list: PagedList) {
  const items: VibeViewerItem[] = []
  const hidden: Hidden[] = []
  const inserted: number[] = []
  for (let place = 0; place < list.loadedCount; place++) {
    const item = list.rawItemIn(place)!
    if (list.shows(place)) items.push(item)
    else hidden.push({ index: place, item })
    if (list.isInserted(place)) inserted.push(place)
  }
  return {
    items,
    hidden,
    ...(inserted.length > 0 && { inserted }),
    cursor: list.edgePage('next')?.cursor ?? null,
    nextCursor: list.cursors.next,
    previousCursor: list.cursors.previous,
    pages: list.pages.map((page) => ({ ...page })),
  }
}

/** The stored pages with their removed items back in place, or null when the figures do not add up. */
function splitPages(visible: unknown[], { pages, hidden = [] }: Stored) {
  if (!Array.isArray(pages) || !Array.isArray(hidden)) return null
  const spans = pages as (Partial<PageSpan> | null)[]
  const removed = hidden as (Hidden | null)[]
  const loadedCount = spans.reduce((sum, span) => sum + (readCount(span?.count) ?? NaN), 0)
  if (loadedCount !== visible.length + removed.length) return null
  let visibleCount = 0
  let removedCount = 0
  const nextEntry = () =>
    removed[removedCount]?.index === visibleCount + removedCount
      ? removed[removedCount++]!.item
      : visible[visibleCount++]
  const split = spans.map((span) => ({
    cursor: span!.cursor,
    entries: Array.from({ length: span!.count! }, nextEntry),
  }))
  return removedCount === removed.length ? split : null
}

/** Fills an empty list from a snapshot or a plain initial state, using whatever of it is sound. */
export function readPages(list: PagedList, given: Stored, proxies: Proxies): void {
  const stored = proxies.unwrap(given)
  const entries = proxies.unwrap(given.items)
  const split = splitPages(entries, stored)
  if (!split && stored.version && stored.pages)
    warn(
      'initialState.pages does not match its items, which are read as one page. Pass what getSnapshot() gave, unchanged.',
    )
  const pages = (split ?? [{ cursor: stored.cursor, entries }]).map((page) => ({
    cursor: readCursor(page.cursor),
    items: readBatch(page.entries, 'initialState.items', proxies).items,
    wrap: proxies.wrapFor(given.items),
  }))
  if (!pages.some((page) => page.items.length)) return
  list.add('next', pages)
  // Places mean nothing once the items have been edited.
  const inserted = split && Array.isArray(stored.inserted) ? stored.inserted : []
  for (const place of inserted) list.markInserted(readCount(place) ?? -1)
  list.cursors = { next: readCursor(stored.nextCursor), previous: readCursor(stored.previousCursor) }
}
