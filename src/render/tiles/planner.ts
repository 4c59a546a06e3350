import type { Masonry } from '../layout/masonry'
import { BAND_VIEWPORTS } from '../paint/band'
import type { Scroller } from '../scroll/scroller'
import { LOAD_AHEAD, type TilePictures } from './tile-pictures'
import type { TileWindow } from './tile-window'

/** Tiles and loads are worked out again each time the view has moved this many viewports. */
export const REPLAN_VIEWPORTS = 1 / 8

/** Decides when the tiles near the view and their loads are worked out again, and how far they reach. */
export class Planner {
  /** What the last plan was made for. */
  private planned = { topPx: NaN, originPx: 0, direction: 0, isFlinging: false }
  private slidesByPx: number | undefined

  constructor(
    private readonly view: Scroller,
    private readonly window: TileWindow,
    private readonly pictures: TilePictures,
  ) {}

  get hasOriginMoved(): boolean {
    return this.view.originPx !== this.planned.originPx
  }

  expire(): void {
    this.planned.topPx = NaN
  }

  /** Has tiles slide to their places in the next plan. The view has moved by `scrolledPx` along with them. */
  slide(scrolledPx: number): void {
    this.slidesByPx = (this.slidesByPx ?? 0) + scrolledPx
  }

  /** Makes a new plan if one is needed, and returns whether it was. */
  update(layout: Masonry, isStale: boolean): boolean {
    const { view, window, planned, slidesByPx } = this
    const { topPx, bottomPx, heightPx, originPx, direction, isFlinging } = view
    const isNear = Math.abs(topPx - planned.topPx) < REPLAN_VIEWPORTS * heightPx
    if (!isStale && isNear && direction === planned.direction && isFlinging === planned.isFlinging)
      return false
    this.planned = { topPx, originPx, direction, isFlinging }
    this.slidesByPx = undefined

    const bandPx = (BAND_VIEWPORTS - 1 + REPLAN_VIEWPORTS) * heightPx
    const aheadPx = Math.max(bandPx, LOAD_AHEAD * heightPx)
    const [abovePx, belowPx] = direction > 0 ? [bandPx, aheadPx] : [aheadPx, bandPx]
    // With a header above it, the band starts lower than the viewport and so reaches further.
    const fromPx = Math.max(0, Math.min(heightPx, layout.topPx - topPx))
    const refresh = () => window.refresh(layout, topPx - abovePx, bottomPx + belowPx + fromPx, isStale)
    if (slidesByPx === undefined) refresh()
    else window.slideThrough(slidesByPx, refresh)
    this.pictures.plan(window.tiles, view)
    return true
  }
}
