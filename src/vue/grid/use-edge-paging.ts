import { nextTick, ref, watch } from 'vue'
import type { GridEngine } from '../../render/grid-engine'
import { useVibe, type Edge } from '../context'
import type { Grid } from './grid-context'

/** While scrolling toward an edge, the next page is asked for this far from it, in viewports and in travel time. */
const LEAD_VIEWPORTS = 1.5
const LEAD_SECONDS = 1.5
const LONGEST_LEAD_VIEWPORTS = 6
/** At rest, only an end that is as good as in view is worth a request. */
const RESTING_LEAD_PX = 200
/** Wheel events further apart than this belong to different gestures. */
const GESTURE_GAP_MS = 300
/** A finger that moves less is tapping. */
const LEAST_PUSH_PX = 10

/** From 0 at one end to 1 at `triggerPx` from the other, or halfway in a feed too short for that. */
function progressOf(behindPx: number, aheadPx: number, triggerPx: number): number {
  const rangePx = behindPx + aheadPx
  if (rangePx <= 0) return 1
  return Math.min(1, Math.max(0, behindPx / Math.max(rangePx - triggerPx, rangePx / 2)))
}

/** Asks the feed for pages as the view nears its edges, and tells the app what is in view. */
export function useEdgePaging({ engine, onFrame }: Grid) {
  const { paging, status, emit } = useVibe()
  const isNearEnd = ref(false)
  let shownStart = 0
  let shownEnd = 0
  let lastTopPx = NaN
  let inputAtMs = -Infinity
  let touchY = 0

  function check({ layout, view }: GridEngine) {
    if (!layout || layout.length === 0 || view.heightPx === 0 || status.surfaceMode !== 'list') return
    const belowPx = layout.filledBottomPx - view.bottomPx
    const abovePx = view.topPx - layout.filledTopPx
    const triggerPx = LEAD_VIEWPORTS * view.heightPx
    paging.setProgress('next', progressOf(abovePx, belowPx, triggerPx))
    paging.setProgress('previous', progressOf(belowPx, abovePx, triggerPx))
    isNearEnd.value = belowPx <= triggerPx
    // Pages that arrive unseen above an article would leave the end just as near, and so never stop coming.
    if (view.isOutOfView) return

    const isMoving = view.isScrolling || Math.abs(view.topPx - lastTopPx) > 0
    lastTopPx = view.topPx
    const travelPx = LEAD_SECONDS * Math.abs(view.pxPerSecond)
    const leadPx = Math.min(triggerPx + travelPx, LONGEST_LEAD_VIEWPORTS * view.heightPx)
    if (belowPx < (isMoving && view.direction > 0 ? leadPx : RESTING_LEAD_PX)) paging.approach('next')
    // A feed opened in its middle stays put until the user heads for what came before.
    const isUnfilled = layout.bottomPx - layout.topPx <= view.heightPx
    if (isUnfilled || (isMoving && view.direction < 0 && abovePx < leadPx)) paging.approach('previous')
  }

  /** The user pushed toward an edge, which raises no scroll event once it is reached. */
  function push(edge: Edge, isFresh = true) {
    const { layout, view } = engine.value ?? {}
    if (!layout || !view) return
    const leftPx = edge === 'next' ? layout.bottomPx - view.bottomPx : view.topPx - layout.topPx
    if (leftPx > 1) return
    paging.approach(edge)
    if (isFresh) paging.insist(edge)
  }

  onFrame((running) => {
    check(running)
    const { visible } = running
    const start = visible[0]?.index ?? 0
    const end = (visible.at(-1)?.index ?? -1) + 1
    if (start === shownStart && end === shownEnd) return
    shownStart = start
    shownEnd = end
    emit('visible-range-change', { start, end })
  })
  watch(
    () => [status.phase, status.pageLoadingLocked],
    () => nextTick(() => engine.value && check(engine.value)),
  )

  return {
    isNearEnd,
    push,
    onWheel({ deltaY, ctrlKey, timeStamp }: WheelEvent) {
      if (deltaY !== 0 && !ctrlKey)
        push(deltaY > 0 ? 'next' : 'previous', timeStamp - inputAtMs > GESTURE_GAP_MS)
      inputAtMs = timeStamp
    },
    onTouchStart({ touches }: TouchEvent) {
      touchY = touches[0]!.clientY
    },
    onTouchMove({ touches }: TouchEvent) {
      const movedPx = touches[0]!.clientY - touchY
      if (touches.length > 1 || !(Math.abs(movedPx) > LEAST_PUSH_PX)) return
      push(movedPx < 0 ? 'next' : 'previous')
      touchY = NaN
    },
  }
}
