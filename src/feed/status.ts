import type { Removals } from './removals'
import type { Cursor, VibeFillMode, VibeLoadPhase } from './types'

export interface FeedStatus {
  /** Equals `itemCount` while the viewer waits on its loading slide. */
  activeIndex: number
  itemCount: number
  /** From 1; goes up when the visible items change. */
  itemsRevision: number
  /** From 1; goes up when the removed ids change. */
  removedRevision: number
  phase: VibeLoadPhase
  loadState: 'loading' | 'loaded' | 'failed'
  errorMessage: string | null
  /** The cursor of the active item's page. */
  currentCursor: Cursor
  nextCursor: Cursor
  previousCursor: Cursor
  hasNextPage: boolean
  hasPreviousPage: boolean
  pageLoadingLocked: boolean
  removedCount: number
  removedIds: readonly string[]
  fillCollectedCount: number | null
  fillTargetCount: number | null
  /** The cursor about to be requested. */
  fillCursor: Cursor
  fillDelayRemainingMs: number | null
  /** The goal of the running `fillUntil` or `fillUntilEnd`. The five fields below describe the latest one. */
  fillMode: VibeFillMode
  fillCompletedCalls: number
  fillTargetCalls: number | null
  /** Loaded items, removed ones included. */
  fillLoadedCount: number
  fillTotalCount: number | null
  /** From 0 to 1, when it can be known. */
  fillProgress: number | null
  /** The latest total a reply gave. */
  total: number | null
}

const AT_REST = {
  phase: 'idle',
  errorMessage: null,
  currentCursor: null,
  nextCursor: null,
  previousCursor: null,
  pageLoadingLocked: false,
  fillCollectedCount: null,
  fillTargetCount: null,
  fillCursor: null,
  fillDelayRemainingMs: null,
  fillMode: 'idle',
  fillCompletedCalls: 0,
  fillTargetCalls: null,
  fillTotalCount: null,
  fillProgress: null,
  total: null,
} as const

/** A source that gives an `errorMessage` has failed, whatever phase it names. */
export function readStatus(ofSource: Partial<FeedStatus>, removals: Removals) {
  const own = { ...AT_REST, ...ofSource }
  const loadState = own.phase === 'idle' ? 'loaded' : 'loading'
  return {
    ...own,
    loadState,
    ...(own.errorMessage !== null && { phase: 'failed', loadState: 'failed' }),
    removedCount: removals.ids.length,
    removedIds: removals.ids,
    removedRevision: removals.revision,
  } satisfies Partial<FeedStatus>
}
