import type { Cursor, Edge, Page, VibeViewerItem } from './types'
import { describeValue, warn } from './warn'

const MAX_FAULTS_NAMED = 5

export interface Reply extends Page, Record<Edge, Cursor> {
  total: number | null
}

/** Strips a framework's proxy, so that reading a long array does not wrap each item. */
export type Unwrap = <Value>(value: Value) => Value

/** Cursors are opaque: a number goes back to `resolve` as the number it was. */
export function readCursor(value: unknown): Cursor {
  return value || value === 0 ? (value as string) : null
}

/** Equal for cursors that mean the same page, such as `7` and `'7'`. */
export function cursorKey(cursor: Cursor): string {
  return typeof cursor === 'object' ? (cursor === null ? '' : JSON.stringify(cursor)) : String(cursor)
}

export function readCount(value: unknown): number | null {
  const count = typeof value === 'string' && value ? Number(value) : value
  return typeof count === 'number' && count >= 0 && count < Infinity ? Math.floor(count) : null
}

export function isId(id: unknown): id is string | number {
  return typeof id === 'string' ? id !== '' : Number.isFinite(id)
}

function faultOf(entry: unknown): string | null {
  if (typeof entry !== 'object' || entry === null) return 'is not an object'
  const { id, url } = entry as Partial<VibeViewerItem>
  if (!isId(id)) return 'has no id'
  return typeof url === 'string' && url !== '' ? null : `(id ${describeValue(id)}) has no url`
}

/** The usable entries: the same array, uncopied, when all are. */
export function readItems(entries: readonly unknown[], source: string): readonly VibeViewerItem[] {
  const faults: string[] = []
  for (let index = 0; index < entries.length && faults.length < MAX_FAULTS_NAMED; index++) {
    const fault = faultOf(entries[index])
    if (fault) faults.push(`entry ${index} ${fault}`)
  }
  if (!faults.length) return entries as VibeViewerItem[]
  const items = entries.filter((entry) => !faultOf(entry)) as VibeViewerItem[]
  warn(`Skipped ${entries.length - items.length} of ${entries.length} in ${source}: ${faults.join('; ')}.`)
  return items
}

/** Throws when what `resolve` gave is no page. */
export function readReply(result: unknown, cursor: Cursor, unwrap: Unwrap): Reply {
  const { items, nextPage, previousPage, total } = Object(unwrap(result)) as Record<string, unknown>
  const source = `the reply for cursor ${describeValue(cursor)}`
  if (!Array.isArray(items)) throw new Error(`No "items" array in ${source}: got ${describeValue(result)}`)
  return {
    cursor,
    // Copied because a fill holds it for a while, and the app may reuse its array.
    items: readItems(unwrap(items).slice(), source),
    next: readCursor(nextPage),
    previous: readCursor(previousPage),
    total: readCount(total),
  }
}
