import type { VibeResolveParams, VibeResolveResult, VibeViewerItem } from 'vibe-canvas'
import { feedItems, MIXED_PERIOD } from '../../../media-server/shared/feed-item'
import { fetchJson } from '../fetch-json'

/** One page fills a wall of 12 px tiles. */
export const PAGE_SIZE = 8000

/** An item's place in the generated feed, which removals do not change. Zero for what is no such id. */
export const positionOf = (id: unknown) => Number(/^item-(\d{1,12})$/.exec(String(id))?.[1] ?? 0)

/** The cursor of the page that holds this item. A cursor is the position of a page's first item. */
export const cursorOf = (id: unknown) => String(Math.floor(positionOf(id) / PAGE_SIZE) * PAGE_SIZE)

/** The media server's endless feed, from item 0 on. */
export async function resolvePage({
  cursor,
  pageSize,
  signal,
}: VibeResolveParams): Promise<VibeResolveResult> {
  const start = Number(cursor)
  const page = await fetchJson<VibeResolveResult>(`/api/feed?cursor=${start}&pageSize=${pageSize}&mixed=1`, {
    signal,
  })
  return { ...page, previousPage: start > 0 ? page.previousPage : null }
}

export async function makeItems(count: number): Promise<VibeViewerItem[]> {
  // Lets the loading state show first.
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
  // Items that look the same share their strings, to save memory.
  const distinct = feedItems(0, Math.min(count, MIXED_PERIOD), { mixed: true })
  return Array.from({ length: count }, (_, position) => {
    const { type, url, title, color, width, height, preview, duration } = distinct[position % MIXED_PERIOD]!
    return { id: `item-${position}`, type, url, title, color, width, height, preview, duration }
  })
}
