// Checks what apps give: lists of items, ids and counts.
import { MAX_ITEM_COUNT } from './feed-view'
import { itemPreviewUrl, itemType } from './item'
import type { VibeViewerItem } from './types'
import { describeValue, warn } from './warn'

export const MAX_FAULTS_NAMED = 5
export const TOO_MANY_ITEMS = `A feed holds at most ${MAX_ITEM_COUNT} items`

/** Gives an entry of a proxied array the proxy that reading it from that array would. */
export type Wrap = (item: VibeViewerItem) => VibeViewerItem

/** A framework's proxies. Reading a long array through one would make another for each item. */
export interface Proxies {
  unwrap<Value>(value: Value): Value
  /** Undefined for an array that hands out its entries as they are. */
  wrapFor(array: readonly unknown[]): Wrap | undefined
}

/** Usable items, and what turns each into the very object the app has. */
export interface Batch {
  items: readonly VibeViewerItem[]
  wrap?: Wrap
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
  const item = entry as VibeViewerItem
  const { id, url } = item
  if (!isId(id)) return 'has no id'
  const hasSomethingToShow =
    typeof url === 'string' && (url || itemPreviewUrl(item) || itemType(item) === 'other')
  return hasSomethingToShow ? null : `(id ${describeValue(id)}) has no url`
}

/** The same array, uncopied, when all of it is usable. */
export function usableItems(entries: readonly unknown[], { unwrap }: Proxies): readonly VibeViewerItem[] {
  const isUsable = (entry: unknown) => !faultOf(unwrap(entry))
  // Unlike `every`, `findIndex` visits the holes of a sparse array.
  const isSound = entries.findIndex((entry) => !isUsable(entry)) < 0
  return (isSound ? entries : entries.filter(isUsable)) as VibeViewerItem[]
}

/** Reads an array of the app's, with one warning for all that it skips. `origin` names the array there. */
export function readBatch(given: readonly unknown[], origin: string, proxies: Proxies): Batch {
  const entries = proxies.unwrap(given)
  const items = usableItems(entries, proxies)
  const skippedCount = entries.length - items.length
  const faults: string[] = []
  for (let index = 0; faults.length < Math.min(skippedCount, MAX_FAULTS_NAMED); index++) {
    const fault = faultOf(proxies.unwrap(entries[index]))
    if (fault) faults.push(`entry ${index} ${fault}`)
  }
  if (skippedCount)
    warn(
      `Skipped ${skippedCount} of ${entries.length} in ${origin}: ${faults.join('; ')}. Give each an id and a url.`,
    )
  return { items, wrap: proxies.wrapFor(given) }
}

/** The `items` of what a callback answered. Throws when there are none. */
export function readReplyItems(reply: unknown, origin: string, proxies: Proxies): Batch {
  const { items } = Object(reply) as { items?: unknown }
  if (!Array.isArray(items)) throw new Error(`No "items" array in ${origin}: got ${describeValue(reply)}`)
  return readBatch(items, origin, proxies)
}
