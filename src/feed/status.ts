import { Collect, FillUntil } from './load'
import type { Paging, PagingScope } from './paging'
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

function fillProgress({ goal, calls, total }: FillUntil, loadedCount: number): number | null {
  if (goal.mode === 'count') return calls / goal.calls
  return goal.mode === 'end' && total !== null ? Math.min(1, total ? loadedCount / total : 1) : null
}

/** Derives the status from the state, so the two cannot disagree. */
export function readStatus(
  scope: PagingScope,
  paging: Paging,
  activeIndex: number,
  itemsRevision: number,
): FeedStatus {
  const { list, removals, settings } = scope
  const { pager, lastFill } = paging
  const { state, running } = pager
  const failed = state.name === 'failed'
  const restingPhase = failed ? 'failed' : paging.firstLoadDue && pager.canRun ? 'initializing' : 'idle'
  const phase = running?.phase ?? restingPhase
  const collect = phase === 'filling' && running instanceof Collect ? running : null
  const fill = running instanceof FillUntil ? running : null
  return {
    activeIndex,
    itemCount: list.length,
    itemsRevision,
    removedRevision: removals.revision,
    phase,
    loadState: failed ? 'failed' : phase === 'idle' ? 'loaded' : 'loading',
    errorMessage: failed ? state.message : null,
    currentCursor: list.cursorOf(list.serialAt(activeIndex)),
    nextCursor: list.cursors.next,
    previousCursor: list.cursors.previous,
    hasNextPage: list.cursors.next !== null,
    hasPreviousPage: list.cursors.previous !== null,
    pageLoadingLocked: pager.locked || !!fill,
    removedCount: removals.ids.length,
    removedIds: removals.ids,
    fillCollectedCount: collect?.visibleCount ?? (fill && list.length),
    fillTargetCount: collect && settings.pageSize,
    fillCursor: (collect ?? fill)?.cursor ?? null,
    fillDelayRemainingMs: state.name === 'waiting' ? state.remainingMs : null,
    fillMode: fill?.goal.mode ?? 'idle',
    fillCompletedCalls: lastFill?.calls ?? 0,
    fillTargetCalls: lastFill?.goal.mode === 'count' ? lastFill.goal.calls : null,
    fillLoadedCount: list.loadedCount,
    fillTotalCount: lastFill?.total ?? null,
    fillProgress: lastFill && fillProgress(lastFill, list.loadedCount),
    total: pager.total,
  }
}
