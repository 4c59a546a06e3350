import { readCount, readReplyItems, type Proxies } from '../../entries'
import type { Cursor, Edge } from '../../types'
import { describeValue } from '../../warn'
import type { Page } from './paged-list'

export interface Reply extends Page, Record<Edge, Cursor> {
  total: number | null
}

/** Cursors are opaque: a number goes back to `resolve` as the number it was. */
export function readCursor(value: unknown): Cursor {
  return value || value === 0 ? (value as string) : null
}

/** Equal for cursors that mean the same page, such as `7` and `'7'`. */
export function cursorKey(cursor: Cursor): string {
  if (cursor === null) return ''
  return typeof cursor === 'object' ? JSON.stringify(cursor) : String(cursor)
}

/** Throws when what `resolve` gave is no page. */
export function readReply(result: unknown, cursor: Cursor, proxies: Proxies): Reply {
  const { items, wrap } = readReplyItems(result, `the reply for cursor ${describeValue(cursor)}`, proxies)
  const { nextPage, previousPage, total } = proxies.unwrap(result) as Record<string, unknown>
  return {
    cursor,
    // Copied because a fill holds it for a while, and the app may reuse its array.
    items: items.slice(),
    wrap,
    next: readCursor(nextPage),
    previous: readCursor(previousPage),
    total: readCount(total),
  }
}
