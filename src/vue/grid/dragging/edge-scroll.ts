import type { GridEngine } from '../../../render/grid-engine'

const ZONE_PX = 56
/** At the very edge. Beyond it the speed goes on growing, up to `MOST_DEPTH` zones in. */
const EDGE_PX_PER_SECOND = 700
const MOST_DEPTH = 2
/** After a stall, it goes on from where it was. */
const LONGEST_STEP_MS = 100

/** Scrolls while a drag is near the top or the bottom of the view. */
export class EdgeScroll {
  readonly #engine: GridEngine
  /** How far up and down in the view the drag has been, so that one which starts at an edge can leave it. */
  #highestPx = Infinity
  #lowestPx = -Infinity
  #steppedAtMs = performance.now()

  constructor(engine: GridEngine) {
    this.#engine = engine
  }

  /** Call on every frame, with the layout height under the pointer. */
  step(y: number): void {
    const { view, layout } = this.#engine
    const elapsedMs = Math.min(LONGEST_STEP_MS, performance.now() - this.#steppedAtMs)
    this.#steppedAtMs = performance.now()
    const inViewPx = y - view.topPx
    this.#highestPx = Math.min(this.#highestPx, inViewPx)
    this.#lowestPx = Math.max(this.#lowestPx, inViewPx)

    const padding = view.padding()
    const zonePx = Math.min(ZONE_PX, view.heightPx / 6)
    const upperPx = Math.min(padding.topPx + layout!.headerHeightPx + zonePx, this.#lowestPx)
    const lowerPx = Math.max(view.heightPx - padding.bottomPx - zonePx, this.#highestPx)
    const depthPx = inViewPx < upperPx ? inViewPx - upperPx : Math.max(0, inViewPx - lowerPx)
    const depth = Math.min(MOST_DEPTH, Math.abs(depthPx) / zonePx)
    const wayPx = Math.round((depth ** 2 * EDGE_PX_PER_SECOND * elapsedMs) / 1000)
    // A page that scrolls the grid must not carry it out of sight.
    const leftPx =
      depthPx < 0
        ? view.topPx + padding.topPx - layout!.topPx
        : layout!.bottomPx - view.bottomPx + padding.bottomPx
    const stepPx = Math.min(wayPx, Math.ceil(leftPx))
    if (stepPx > 0) this.#engine.geometry.scroller.scrollBy(Math.sign(depthPx) * stepPx)
  }
}
