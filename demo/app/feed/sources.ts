import type { VibeResolveParams, VibeResolveResult, VibeViewerItem } from 'vibe-canvas'
import { feedItems } from '../../../media-server/shared/feed-item'
import { fetchJson } from '../fetch-json'

export const PAGE_SIZE = 50
/** A generated list repeats after this many items, whose copies share their strings to save memory. */
const DISTINCT_ITEMS = 10_000

export interface Source {
  resolve(params: VibeResolveParams): Promise<VibeResolveResult>
  /** The page that holds the item at `position`, and the item's index in it. */
  locate(position: number): { cursor: string | null; index: number }
}

/** A field of the demo's own: an item's place in its source, which removals do not change. */
export const positionOf = (item: VibeViewerItem) => item.position as number

/** Pages from the media server: the endless feed, or a folder. A cursor is the position of a page's first item. */
export function serverSource(originals: boolean): Source {
  return {
    async resolve({ cursor, pageSize, signal }) {
      const start = Number(cursor)
      const query = `cursor=${start}&pageSize=${pageSize}&mixed=1${originals ? '&originals=1' : ''}`
      const page = await fetchJson<VibeResolveResult>(`/api/feed?${query}`, { signal })
      return {
        ...page,
        items: page.items.map((item, index) => ({ ...item, position: start + index })),
        previousPage: start > 0 ? page.previousPage : null,
      }
    },
    locate: (position) => ({
      cursor: String(position - (position % PAGE_SIZE)),
      index: position % PAGE_SIZE,
    }),
  }
}

/** `count` items made in the page, and handed over in one reply. */
export function generatedSource(count: number, originals: boolean): Source {
  return {
    async resolve() {
      // Lets the loading state show first.
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
      const distinct = feedItems(0, Math.min(count, DISTINCT_ITEMS), { mixed: true, originals })
      const items = Array.from({ length: count }, (_, position) => {
        const { type, url, title, color, width, height, preview } = distinct[position % DISTINCT_ITEMS]!
        return { id: `item-${position}`, position, type, url, title, color, width, height, preview }
      })
      return { items, nextPage: null, total: count }
    },
    locate: (position) => ({ cursor: null, index: position }),
  }
}
