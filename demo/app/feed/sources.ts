import type { VibeResolveParams, VibeResolveResult, VibeViewerItem } from 'vibe-canvas'
import { feedItems } from '../../../media-server/shared/feed-item'
import { CELLS_PER_SHEET } from '../../../media-server/shared/sheet'
import { fetchJson } from '../fetch-json'

/** One page fills a wall of 12 px tiles. */
export const PAGE_SIZE = 8000
/** A list made in the page repeats after this many items, whose copies share their strings to save memory. */
const DISTINCT_ITEMS = 40 * CELLS_PER_SHEET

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
  const distinct = feedItems(0, Math.min(count, DISTINCT_ITEMS), { mixed: true })
  return Array.from({ length: count }, (_, position) => {
    const { type, url, title, color, width, height, preview, cell } = distinct[position % DISTINCT_ITEMS]!
    return { id: `item-${position}`, type, url, title, color, width, height, preview, cell }
  })
}
