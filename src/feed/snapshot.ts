import { MAX_ITEM_COUNT } from './feed-view'
import type { PageSpan } from './item-list'
import type { LoadScope } from './load'
import { readCount, readCursor, readItems, type Unwrap } from './reply'
import type { Page, VibeInitialState, VibeViewerItem } from './types'
import { describeValue, warn } from './warn'

const VERSION = 1

/** `items` holds the visible items only, so a snapshot is a plain initial state too. */
export interface FeedSnapshot extends VibeInitialState {
  version: number
  total: number | null
  pages: PageSpan[]
  /** Removed occurrences, by their ascending index among all that are loaded. */
  hidden: { index: number; item: VibeViewerItem }[]
  removedIds: string[]
  undoHistory: string[][]
}

type Stored = Partial<Record<keyof FeedSnapshot, unknown>>

export function writeSnapshot({ list, removals }: LoadScope, activeIndex: number, total: number | null) {
  const snapshot: FeedSnapshot = {
    version: VERSION,
    items: [],
    cursor: list.edgePage('next')?.cursor ?? null,
    nextCursor: list.cursors.next,
    previousCursor: list.cursors.previous,
    activeIndex: Math.max(0, Math.min(activeIndex, list.length - 1)),
    total,
    pages: list.pages.map((page) => ({ ...page })),
    hidden: [],
    removedIds: [...removals.ids],
    undoHistory: removals.history.map((ids) => [...ids]),
  }
  list.loadedItems().forEach((item, index) => {
    if (removals.hides(item)) snapshot.hidden.push({ index, item })
    else snapshot.items.push(item)
  })
  return snapshot
}

/** The stored pages with their removed items back in place, or null when the figures do not add up. */
function splitPages(visible: unknown[], { pages, hidden = [] }: Stored) {
  if (!Array.isArray(pages) || !Array.isArray(hidden)) return null
  const spans = pages as (Partial<PageSpan> | null)[]
  const removed = hidden as (FeedSnapshot['hidden'][number] | null)[]
  const loadedCount = spans.reduce((sum, span) => sum + (readCount(span?.count) ?? NaN), 0)
  if (loadedCount !== visible.length + removed.length) return null
  let index = 0
  let removedCount = 0
  const split = spans.map((span) => ({
    cursor: span!.cursor,
    entries: Array.from({ length: span!.count! }, () =>
      removed[removedCount]?.index === index++
        ? removed[removedCount++]!.item
        : visible[index - 1 - removedCount],
    ),
  }))
  return removedCount === removed.length ? split : null
}

function readPages(entries: unknown[], stored: Stored): Page[] {
  const split = splitPages(entries, stored)
  if (!split && stored.version && stored.pages)
    warn('initialState.pages does not match its items, which are read as one page.')
  return (split ?? [{ cursor: stored.cursor, entries }]).map((page) => ({
    cursor: readCursor(page.cursor),
    items: readItems(page.entries, 'initialState.items'),
  }))
}

/** Fills an empty list from a snapshot or a plain initial state, using whatever of it is sound. */
export function readSnapshot(state: unknown, { list, removals }: LoadScope, unwrap: Unwrap) {
  const stored: Stored = Object(unwrap(state))
  const { version = VERSION } = stored
  if (version !== VERSION)
    warn(`initialState has format version ${describeValue(version)}, not ${VERSION}: parts may be ignored.`)
  if (state != null && !Array.isArray(stored.items))
    warn('initialState has no "items" array, and is ignored.')
  if (!Array.isArray(stored.items)) return {}
  const entries = unwrap(stored.items)
  if (entries.length > MAX_ITEM_COUNT) {
    warn(
      `initialState is ignored: it has ${entries.length} items, and a feed holds at most ${MAX_ITEM_COUNT}.`,
    )
    return {}
  }
  if (stored.removedIds) removals.load(stored.removedIds, stored.undoHistory)
  const pages = readPages(entries, stored)
  if (!pages.some((page) => page.items.length)) return {}
  list.add('next', pages)
  list.cursors = { next: readCursor(stored.nextCursor), previous: readCursor(stored.previousCursor) }
  return { activeIndex: readCount(stored.activeIndex), total: readCount(stored.total) }
}
