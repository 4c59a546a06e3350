import type { VibeViewerItem } from './types'

/** The most items a feed holds. A page that would exceed it fails with a message. */
export const MAX_ITEM_COUNT = 10_000_000

/** What happened to the visible items. Listeners run synchronously, once the feed is in its new state. */
export type FeedChange =
  | { kind: 'reset' }
  | { kind: 'appended' | 'prepended'; count: number }
  /**
   * Items before `firstIndex` are as they were. `edited` is any mix of inserts, removals, moves and new
   * objects: an edit of the app's array, or a change of a timeline. Items that stay keep their serials.
   */
  | {
      kind: 'hidden' | 'shown' | 'replaced' | 'edited'
      firstIndex: number
      /** So many trailing items are known to be the very objects they were. */
      unchangedAtEnd?: number
    }

/** A section of a timeline. The feed changes these in place, so copy what is to be compared later. */
export interface OutlineSection {
  readonly key: string
  readonly label: string
  /** The index of its first item. */
  readonly start: number
  /** Its visible items or, until it has loaded, its placeholders. At least 1. */
  readonly length: number
  readonly isLoaded: boolean
  /** Whether it has no items yet, or they are out of date. */
  readonly isDue: boolean
  /** Differs whenever this section's own items do, and never comes back, even under another key. */
  readonly revision: number
}

/** The read side of the feed: its visible items, in order. */
export interface FeedView {
  readonly length: number
  readonly activeSerial: number
  /** Whether there is a cursor before the first item. */
  readonly hasPrevious: boolean
  /**
   * A timeline's sections in order, covering every index; null for other feeds. An unloaded index has a
   * serial like any other, and the item that loads into that place of its section takes the serial over.
   */
  readonly outline: readonly OutlineSection[] | null
  /** The very object the app gave, proxy included, or a placeholder that `isUnloaded` tells. */
  itemAt(index: number): VibeViewerItem | undefined
  /** The same without a proxy, for scans: `itemAt` would make one for each item of a reactive array. */
  rawItemAt(index: number): VibeViewerItem | undefined
  /** Identifies an occurrence for good. Serials count up from 0 and are never reused. O(1). */
  serialAt(index: number): number
  /** -1 when that occurrence is hidden or gone. May scan, so call it once per change, not per tile. */
  indexOfSerial(serial: number): number
  /** While a change is told: the index of that occurrence, or of the nearest that is left. -1 when none is. */
  indexNear(serial: number): number
  /** The public `occurrenceKey`, built on demand. */
  keyAt(index: number): string
  subscribe(listener: (change: FeedChange) => void): () => void
}
