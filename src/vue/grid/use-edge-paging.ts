import { nextTick, watch } from 'vue'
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

/** Asks the feed for pages as the view nears its edges, and tells the app what is in view. */
export function useEdgePaging({ engine, onFrame }: Grid) {
  const { paging, status, emit } = useVibe()
  let range = { start: 0, end: 0 }
  let lastTopPx = NaN
  let inputAtMs = -Infinity
  let touchY = 0

  function check({ geometry: { layout, scroller: view } }: GridEngine) {
    if (!layout || layout.length === 0 || view.heightPx === 0 || status.surfaceMode !== 'list') return
    const belowPx = layout.filledBottomPx - view.bottomPx
    const abovePx = view.topPx - layout.filledTopPx
    const triggerPx = LEAD_VIEWPORTS * view.heightPx
    const wayPx = abovePx + belowPx - triggerPx
    const progress = (leftPx: number) =>
      wayPx > 0 ? Math.min(1, Math.max(0, 1 - (leftPx - triggerPx) / wayPx)) : 1
    paging.setProgress('next', progress(belowPx))
    paging.setProgress('previous', progress(abovePx))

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
    const { layout, scroller: view } = engine.value?.geometry ?? {}
    if (!layout || !view) return
    const leftPx = edge === 'next' ? layout.bottomPx - view.bottomPx : view.topPx - layout.topPx
    if (leftPx > 1) return
    paging.approach(edge)
    if (isFresh) paging.insist(edge)
  }

  onFrame((running) => {
    check(running)
    const { visible } = running
    const [start, end] = [visible[0]?.index ?? 0, (visible.at(-1)?.index ?? -1) + 1]
    if (start !== range.start || end !== range.end)
      emit('visible-range-change', { ...(range = { start, end }) })
  })
  watch(
    () => [status.phase, status.pageLoadingLocked],
    () => nextTick(() => engine.value && check(engine.value)),
  )

  return {
    push,
    onWheel({ deltaY, ctrlKey, timeStamp }: WheelEvent) {
      if (deltaY !== 0 && !ctrlKey)
        push(deltaY > 0 ? 'next' : 'previous', timeStamp - inputAtMs > GESTURE_GAP_MS)
      inputAtMs = timeStamp
    },
    onTouchStart: (event: TouchEvent) => void (touchY = event.touches[0]!.clientY),
    onTouchMove({ touches }: TouchEvent) {
      const movedPx = touches[0]!.clientY - touchY
      if (touches.length > 1 || !(Math.abs(movedPx) > 10)) return
      push(movedPx < 0 ? 'next' : 'previous')
      touchY = NaN
    },
  }
}
