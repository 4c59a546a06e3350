import type { FeedView } from '../feed-view'
import { idAt } from './choice'

/** The tile that a range starts from. A placeholder has only a serial, and the app names only an id. */
export interface Anchor {
  serial?: number
  id?: string
}

export function anchorAt(feed: FeedView, index: number): Anchor {
  return { serial: feed.serialAt(index), id: idAt(feed, index) }
}

/** -1 when it is gone. Of several occurrences of an id, the one nearest to `nearIndex` makes the least range. */
export function indexOfAnchor(feed: FeedView, { serial, id }: Anchor, nearIndex: number): number {
  const index = serial === undefined ? -1 : feed.indexOfSerial(serial)
  if (index >= 0 || id === undefined) return index
  for (let step = 0; step < feed.length; step++) {
    if (idAt(feed, nearIndex - step) === id) return nearIndex - step
    if (idAt(feed, nearIndex + step) === id) return nearIndex + step
  }
  return -1
}
