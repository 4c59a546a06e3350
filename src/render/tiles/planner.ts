import type { Layout } from '../layout/layout'
import { BAND_VIEWPORTS } from '../paint/scene'
import type { Scroller } from '../scroll/scroller'
import type { TilePictures } from './tile-pictures'
import type { TileWindow } from './tile-window'

/** Tiles and loads are worked out again each time the view has moved this many viewports. */
export const REPLAN_VIEWPORTS = 1 / 8
/** The furthest that the band can reach past the view before the next plan. */
const BAND_REACH_VIEWPORTS = BAND_VIEWPORTS - 1 + REPLAN_VIEWPORTS
/** How far pictures are loaded in the direction of travel, and at rest against it, in viewports. */
const LEAST_AHEAD = 1.6
const MOST_AHEAD = 4
const BEHIND = 0.5
/** A picture should be there when the band reaches its tile, even if it takes twice as long as most. */
const DELAY_MARGIN = 2

/** Decides when the tiles near the view and their loads are worked out again, and how far they reach. */
export class Planner {
  readonly #view: Scroller
  readonly #window: TileWindow
  readonly #pictures: TilePictures
  /** What the last plan was made for. */
  #planned = { topPx: NaN, originPx: 0, direction: 0, isFlinging: false }
  /** How far ahead the last plan reached. A dip in speed must not pull that back, and cancel what is on its way. */
  #aheadPx = 0
  #slidesByPx: number | undefined

  constructor(view: Scroller, window: TileWindow, pictures: TilePictures) {
    this.#view = view
    this.#window = window
    this.#pictures = pictures
  }

  get hasOriginMoved(): boolean {
    return this.#view.originPx !== this.#planned.originPx
  }

  expire(): void {
    this.#planned.topPx = NaN
  }

  /** Has tiles slide to their places in the next plan. The view has moved by `scrolledPx` along with them. */
  slide(scrolledPx: number): void {
    this.#slidesByPx = (this.#slidesByPx ?? 0) + scrolledPx
  }

  /** Makes a new plan if one is needed, and returns whether it was. */
  update(layout: Layout, isStale: boolean): boolean {
    const planned = this.#planned
    const { topPx, heightPx, originPx, direction, isFlinging } = this.#view
    const isNear = Math.abs(topPx - planned.topPx) < REPLAN_VIEWPORTS * heightPx
    if (!isStale && isNear && direction === planned.direction && isFlinging === planned.isFlinging)
      return false
    const travelledPx = direction * (topPx - planned.topPx)
    const goesOn = travelledPx >= 0 && direction === planned.direction && !isFlinging
    this.#aheadPx = goesOn ? this.#aheadPx - travelledPx : 0
    this.#planned = { topPx, originPx, direction, isFlinging }
    this.#plan(layout, isStale)
    return true
  }

  #plan(layout: Layout, isStale: boolean): void {
    const { topPx, bottomPx, heightPx, direction, isScrolling, isFlinging, pxPerSecond } = this.#view
    const bandPx = BAND_REACH_VIEWPORTS * heightPx
    const travelPx = isFlinging ? 0 : (DELAY_MARGIN * Math.abs(pxPerSecond) * this.#pictures.delayMs) / 1000
    const neededPx = Math.max(LEAST_AHEAD * heightPx, bandPx + travelPx, this.#aheadPx)
    const aheadPx = Math.min(MOST_AHEAD * heightPx, neededPx)
    this.#aheadPx = aheadPx
    // With a header above it, the band starts lower than the viewport and so reaches further.
    const headerPx = Math.max(0, Math.min(heightPx, layout.topPx - topPx))
    const fromPx = topPx - (direction > 0 ? bandPx : aheadPx)
    const toPx = bottomPx + (direction > 0 ? aheadPx : bandPx) + headerPx

    const refresh = () => this.#window.refresh(layout, fromPx, toPx, isStale)
    if (this.#slidesByPx === undefined) refresh()
    else this.#window.slideThrough(this.#slidesByPx, refresh)
    this.#slidesByPx = undefined
    // What a scroll has left behind without a picture would be decoded only to be thrown away.
    const behindPx = isScrolling ? 0 : BEHIND * heightPx
    this.#pictures.plan(this.#window.tiles, this.#view, aheadPx, behindPx)
  }
}
