import { itemId, itemPreviewUrl } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
import type { SheetShape } from '../source/sheet-url'
import { hashOf } from './hash'

/** Proxies and servers commonly refuse a request line of 8 kB, and some of 4 kB. */
const LONGEST_URL = 4000
const LONGEST_FIXED_PART = '?cell=256&columns=64&v=1z141z3'.length

/** What an item adds to the query; '' for an id that no URL can hold. */
export function idParameterOf(item: VibeViewerItem): string {
  try {
    return `&id=${encodeURIComponent(itemId(item))}`
  } catch {
    return ''
  }
}

/** How many characters are left for ids. `endpoint` is absolute. */
export function roomForIds(endpoint: string): number {
  return LONGEST_URL - LONGEST_FIXED_PART - endpoint.length
}

/** Names a sheet and all that is on it. */
export function queryFor(items: readonly VibeViewerItem[], { cellPx, columns }: SheetShape): string {
  const version = items.reduce((hash, item) => hashOf(`${item.url} ${itemPreviewUrl(item)}`, hash), 0)
  return `cell=${cellPx}&columns=${columns}${items.map(idParameterOf).join('')}&v=${version.toString(36)}`
}

export function withQuery(endpoint: string, query: string): string {
  const [beforeFragment = ''] = endpoint.split('#')
  return `${beforeFragment}${beforeFragment.includes('?') ? '&' : '?'}${query}`
}
