import type { VibeViewerItem } from '../../../feed/types'
import type * as Thumbhash from './thumbhash'

/** Set once its code has come, which only feeds with hashes ask for. */
export let thumbhash: typeof Thumbhash | undefined

export async function loadThumbhash(): Promise<void> {
  thumbhash = await import('./thumbhash').catch(() => undefined)
}

/** The item's own placeholder colour, or '' for the theme's. */
export function colorOf(item: VibeViewerItem): string {
  if (typeof item.color === 'string' && globalThis.CSS?.supports('color', item.color)) return item.color
  return thumbhash?.averageColorOf(item) ?? ''
}
