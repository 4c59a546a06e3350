import type { VibeViewerItem } from '../../feed/types'
import { guarded } from '../../render/guarded'
import type { Settings } from '../context'

/** An item's link, if the app gives one that can only lead to a web address. Works on a server too. */
export function hrefOf(item: VibeViewerItem, itemHref: Settings['itemHref']): string | undefined {
  if (!itemHref) return undefined
  const checked = () => {
    const href = itemHref(item)
    if (!href) return undefined
    // The parser sees through the case, blanks and control characters that disguise a scheme.
    const { href: absolute, protocol } = new URL(href, 'https://relative.invalid')
    if (!/^https?:$/.test(protocol)) throw new Error(`not an http:, https: or relative URL: ${absolute}`)
    return String(href)
  }
  return guarded('itemHref', checked, item)
}
