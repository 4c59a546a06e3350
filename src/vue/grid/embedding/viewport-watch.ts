import type { GridEngine } from '../../../render/grid-engine'
import type { ScrollHost } from '../../../render/scroll/scroll-host'
import { scrollingAncestor } from '../../../render/scroll/scrolling-ancestor'
import type { Settings } from '../../context'
import type { GridRefs } from '../use-engine'
import { CHECK_AFTER_MS, checkSetUp } from './set-up-check'

/** A move is noticed once it passes a twentieth of the viewport, far less than is painted around it. */
const MOVE_THRESHOLDS = Array.from({ length: 21 }, (_, step) => step / 20)

interface Parts {
  engine: GridEngine
  host: ScrollHost
  refs: GridRefs
  settings: Settings
  beforeMeasure(): void
  signal: AbortSignal
}

/** Tells the engine of everything but scrolling that changes its view: resizes, another scroller, being moved. */
export function watchViewport({ engine, host, refs, settings, beforeMeasure, signal }: Parts) {
  const { box, window } = host
  const { view } = engine
  const content = refs.content.value!
  const mark = refs.viewMark.value!
  const resizes = new window.ResizeObserver(review)
  const moves = new window.IntersectionObserver(noteMove, { threshold: MOVE_THRESHOLDS })
  let markTopPx = NaN
  let frame = 0
  let check: ReturnType<typeof setTimeout> | undefined

  const isMeasured = () =>
    host.widthPx === 0 || (host.widthPx === view.widthPx && host.heightPx === view.heightPx)

  function observe() {
    resizes.observe(refs.header.value!)
    if (host.events !== window) resizes.observe(host.element)
  }

  function review() {
    if (host.isHeld) return
    const target = settings.scrollTarget
    const former = host.element
    const isRendered = box.getClientRects().length > 0
    if (target === 'self') host.element = box
    else if (isRendered)
      host.element = scrollingAncestor(box, content, former, target === 'window' ? undefined : target)
    beforeMeasure()
    engine.measure()
    markTopPx = NaN
    if (isRendered) check ??= setTimeout(runCheck, CHECK_AFTER_MS)
    if (isMeasured() && host.element === former) return
    // The tiles' height brought a scrollbar, or grew their scroller. To an observer that is a loop, and an error.
    resizes.disconnect()
    window.cancelAnimationFrame(frame)
    frame = window.requestAnimationFrame(observe)
    if (!isMeasured()) engine.measure()
  }

  function runCheck() {
    if (box.getClientRects().length > 0) checkSetUp(host, content, settings.scrollTarget)
  }

  function noteMove() {
    engine.catchUp()
    if (!isMeasured()) review()
  }

  /**
   * No event tells that something above the grid has changed height. So an empty element lies over the part
   * of the grid that is taken to be in view, and the browser reports when less or more of it is.
   */
  function placeMark() {
    const { layout } = engine
    if (!layout || view.isScrolling || host.element === box) return
    const topPx =
      Math.max(layout.topPx, Math.min(view.topPx, layout.bottomPx - view.heightPx)) - view.originPx
    if (topPx === markTopPx) return
    markTopPx = topPx
    mark.style.top = `${topPx}px`
    mark.style.height = `${view.heightPx}px`
    moves.disconnect()
    moves.observe(mark)
    moves.observe(content)
  }

  window.addEventListener('resize', () => host.events === window && review(), { signal })
  signal.addEventListener('abort', () => {
    resizes.disconnect()
    moves.disconnect()
    window.cancelAnimationFrame(frame)
    clearTimeout(check)
  })
  observe()
  review()
  return { review, placeMark }
}
