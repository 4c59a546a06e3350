import type { VibeResolveResult } from '../../src/feed/types'
import { readFlag, readInteger } from '../http/query'
import { jsonReply, type Route } from '../http/reply'
import { feedItems } from '../shared/feed-item'
import { sceneThumbhash } from './scene'

/** `start` is the number of the page's first item, or null for a request without a cursor. */
export type FeedSource = (start: number | null, pageSize: number, url: URL) => Promise<VibeResolveResult>

const FURTHEST_ITEM = 1e12

export function feedRoute(source: FeedSource): Route {
  return async (url) => {
    if (url.pathname !== '/api/feed') return undefined
    const start = readInteger(url, 'cursor', { min: -FURTHEST_ITEM, max: FURTHEST_ITEM, fallback: 0 })
    const pageSize = readInteger(url, 'pageSize', { min: 1, max: 5000, fallback: 25 })
    return jsonReply(await source(url.searchParams.get('cursor') ? start : null, pageSize, url))
  }
}

export const generatedFeed: FeedSource = async (cursor, pageSize, url) => {
  const start = cursor ?? 0
  const total = readInteger(url, 'total', { min: 0, max: FURTHEST_ITEM, fallback: Infinity })
  const isEndless = total === Infinity
  const end = Math.min(start + pageSize, total)
  const items = feedItems(start, Math.max(0, end - start), {
    mixed: readFlag(url, 'mixed'),
    originals: readFlag(url, 'originals'),
    origin: readFlag(url, 'crossOrigin') ? twinOrigin(url) : '',
  })
  await Promise.all(
    items.map(async (item, index) => {
      if (item.type === 'image') item.thumbhash = await sceneThumbhash(start + index)
    }),
  )
  // Without a cursor the feed starts at its top, or it would load backwards as soon as it was shown.
  const previous = isEndless
    ? cursor === null
      ? null
      : String(start - pageSize)
    : cursorBefore(start, pageSize)
  return {
    items,
    nextPage: end < total ? String(end) : null,
    previousPage: previous,
    total: isEndless ? null : total,
  }
}

/** For a feed that begins at item 0. */
export function cursorBefore(start: number, pageSize: number): string | null {
  return start > 0 ? String(Math.max(0, start - pageSize)) : null
}

/** This server under its other name, which browsers treat as another origin. */
function twinOrigin({ hostname, port }: URL): string {
  return `http://${hostname === 'localhost' ? '127.0.0.1' : 'localhost'}:${port}`
}
