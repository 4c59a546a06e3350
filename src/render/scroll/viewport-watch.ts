import type { Layout } from '../layout/layout'
import { holdForPrinting } from './printing'
import type { Scroller } from './scroller'
import { scrollingAncestor, type ScrollTarget } from './scrolling-ancestor'
import { checkSetUp } from './set-up-check'

/** Long enough for a stylesheet or a parent's layout to arrive late. */
const CHECK_AFTER_MS = 2000
/** A move is noticed once it passes a twentieth of the viewport, far less than is painted around it. */
const MOVE_THRESHOLDS = Array.from({ length: 21 }, (_, step) => step / 20)

export interface Measured {
  readonly scroller: Scroller
  readonly layout: Layout | null
  measure(): void
}

export interface Viewport {
  /** Finds the scroller and measures again, as is done by itself on a resize. */
  review(): void
  /** Call after every update. */
  placeMark(): void
}

interface Surroundings {
  header: HTMLElement
  /** An empty layer in the plane. */
  viewMark: HTMLElement
  scrollTarget(): ScrollTarget
  beforeMeasure(): void
}

/** Follows everything but scrolling that changes a grid's view: resizes, another scroller, being moved, printing. */
export function watchViewport(grid: Measured, surroundings: Surroundings, signal: AbortSignal): Viewport {
  const { header, viewMark, scrollTarget, beforeMeasure } = surroundings
  const { scroller: view } = grid
  const { host } = view
  const { box, content, window } = host
  const resizes = new window.ResizeObserver(review)
  const moves = new window.IntersectionObserver(noteMove, { threshold: MOVE_THRESHOLDS })
  let markTopPx = NaN
  let frame = 0
  let check: ReturnType<typeof setTimeout> | undefined

  const isRendered = () => box.getClientRects().length > 0
  const isMeasured = () =>
    host.widthPx === 0 || (host.widthPx === view.widthPx && host.heightPx === view.heightPx)

  function observe() {
    resizes.observe(header)
    if (host.events !== window) resizes.observe(host.element)
  }

  function review() {
    if (host.isHeld) return
    const target = scrollTarget()
    const former = host.element
    if (target === 'self') host.element = box
    else if (isRendered()) host.element = scrollingAncestor(host, target)
    beforeMeasure()
    grid.measure()
    markTopPx = NaN
    if (isRendered())
      check ??= setTimeout(() => isRendered() && checkSetUp(host, scrollTarget()), CHECK_AFTER_MS)
    if (isMeasured() && host.element === former) return
    // The tiles' height brought a scrollbar, or grew their scroller. To an observer that is a loop, and an error.
    resizes.disconnect()
    window.cancelAnimationFrame(frame)
    frame = window.requestAnimationFrame(observe)
    if (!isMeasured()) grid.measure()
  }

  function noteMove() {
    view.sync()
    if (!isMeasured()) review()
  }

  /**
   * No event tells that something above the grid has changed height. So an empty element lies over the part
   * of the grid that is taken to be in view, and the browser reports when less or more of it is.
   */
  function placeMark() {
    if (view.isScrolling || host.element === box || !grid.layout) return
    const { topPx, bottomPx } = grid.layout
    const inPlanePx = Math.max(topPx, Math.min(view.topPx, bottomPx - view.heightPx)) - view.originPx
    if (inPlanePx === markTopPx) return
    markTopPx = inPlanePx
    viewMark.style.top = `${inPlanePx}px`
    viewMark.style.height = `${view.heightPx}px`
    moves.disconnect()
    moves.observe(viewMark)
    moves.observe(content)
  }

  window.addEventListener('resize', () => host.element !== box && review(), { signal })
  signal.addEventListener('abort', () => {
    resizes.disconnect()
    moves.disconnect()
    window.cancelAnimationFrame(frame)
    clearTimeout(check)
  })
  observe()
  holdForPrinting(view, review, signal)
  return { review, placeMark }
}
