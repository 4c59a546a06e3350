import type { VibeViewerItem } from './types'

/** The most items a feed holds. A page that would exceed it fails with a message. */
export const MAX_ITEM_COUNT = 10_000_000

/** What happened to the visible items. Listeners run synchronously, once the feed is in its new state. */
export type FeedChange =
  | { kind: 'reset' }
  | { kind: 'appended' | 'prepended'; count: number }
  /** Items before `firstIndex` are as they were. */
  | { kind: 'hidden' | 'shown' | 'replaced'; firstIndex: number }

/** The read side of the feed: its visible items, in order. */
export interface FeedView {
  readonly length: number
  /** Whether there is a cursor before the first item. */
  readonly hasPrevious: boolean
  /** The app's own object, untouched. O(1). */
  itemAt(index: number): VibeViewerItem | undefined
  /** Identifies an occurrence for good. Serials count up from 0 and are never reused. O(1). */
  serialAt(index: number): number
  /** -1 when that occurrence is hidden or gone. May scan, so call it once per change, not per tile. */
  indexOfSerial(serial: number): number
  /** The public `occurrenceKey`, built on demand. */
  keyAt(index: number): string
  subscribe(listener: (change: FeedChange) => void): () => void
}
