import { photoSize, photoUrl } from '../../../media-server'
import type { VibeViewerItem } from '../../../src/feed/types'

/** Few enough for the server to draw quickly. Each item still has a URL of its own. */
const PICTURE_COUNT = 11

/** Grainy JPEGs, in which any difference of filtering or position shows. Not for baselines: sharp draws them. */
export function photos(count: number): VibeViewerItem[] {
  return Array.from({ length: count }, (_, n) => ({
    id: `item-${n}`,
    type: 'image',
    url: `${photoUrl(n % PICTURE_COUNT)}?item=${n}`,
    ...photoSize(n % PICTURE_COUNT),
  }))
}
