import { readFlag, readInteger } from '../http/query'
import { jsonReply, type Route } from '../http/reply'
import { feedItems } from '../shared/feed-item'
import { sceneThumbhash } from './scene'

const FURTHEST_ITEM = 1e12
/** A longer page would wait for every scene to be drawn. */
const LONGEST_PAGE_WITH_THUMBHASHES = 200

export const feedRoute: Route = async (url) => {
  if (url.pathname !== '/api/feed') return undefined
  const start = readInteger(url, 'cursor', { min: -FURTHEST_ITEM, max: FURTHEST_ITEM, fallback: 0 })
  const pageSize = readInteger(url, 'pageSize', { min: 1, max: 20_000, fallback: 25 })
  const total = readInteger(url, 'total', { min: 0, max: FURTHEST_ITEM, fallback: Infinity })
  const end = Math.min(start + pageSize, total)
  const items = feedItems(start, Math.max(0, end - start), {
    mixed: readFlag(url, 'mixed'),
    originals: readFlag(url, 'originals'),
    origin: readFlag(url, 'crossOrigin') ? twinOrigin(url) : '',
  })
  if (pageSize <= LONGEST_PAGE_WITH_THUMBHASHES) {
    await Promise.all(
      items.map(async (item, index) => {
        if (item.type === 'image') item.thumbhash = await sceneThumbhash(start + index)
      }),
    )
  }

  // Without a cursor an endless feed starts at its top, or it would load backwards as soon as it was shown.
  const runsBackwards = total === Infinity && url.searchParams.get('cursor')
  const top = runsBackwards ? -Infinity : 0
  return jsonReply({
    items,
    nextPage: end < total ? String(end) : null,
    previousPage: start > top ? String(Math.max(top, start - pageSize)) : null,
    total: total === Infinity ? null : total,
  })
}

/** This server under its other name, which browsers treat as another origin. */
function twinOrigin({ hostname, port }: URL): string {
  return `http://${hostname === 'localhost' ? '127.0.0.1' : 'localhost'}:${port}`
}
