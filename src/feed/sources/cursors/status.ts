import type { FeedStatus } from '../../status'
import { Collect, FillUntil } from './load'
import type { CursorScope } from './paged-list'
import type { Pager } from './pager'

function fillProgress({ goal, calls, total }: FillUntil, loadedCount: number): number | null {
  if (goal.mode === 'count') return calls / goal.calls
  return goal.mode === 'end' && total !== null ? Math.min(1, total ? loadedCount / total : 1) : null
}

/** Derives the status from the state, so the two cannot disagree. */
export function pagingStatus(
  { list, settings, activeIndex }: CursorScope,
  pager: Pager,
  lastFill: FillUntil | null,
  isFirstLoadDue: boolean,
): Partial<FeedStatus> {
  const { state, running } = pager
  const restingPhase = isFirstLoadDue && pager.canRun ? 'initializing' : 'idle'
  const phase = running?.phase ?? restingPhase
  const collect = phase === 'filling' && running instanceof Collect ? running : null
  const fill = running instanceof FillUntil ? running : null
  return {
    phase,
    errorMessage: state.name === 'failed' ? state.message : null,
    currentCursor: list.cursorAt(activeIndex()),
    nextCursor: list.cursors.next,
    previousCursor: list.cursors.previous,
    pageLoadingLocked: pager.locked || !!fill,
    fillCollectedCount: collect?.visibleCount ?? (fill && list.length),
    fillTargetCount: collect && settings.pageSize,
    fillCursor: (collect ?? fill)?.cursor ?? null,
    fillDelayRemainingMs: state.name === 'waiting' ? state.remainingMs : null,
    fillMode: fill?.goal.mode ?? 'idle',
    fillCompletedCalls: lastFill?.calls ?? 0,
    fillTargetCalls: lastFill?.goal.mode === 'count' ? lastFill.goal.calls : null,
    fillTotalCount: lastFill?.total ?? null,
    fillProgress: lastFill && fillProgress(lastFill, list.loadedCount),
    total: pager.total,
  }
}
