import type { GridOptions } from '../grid-options'
import type { Layout } from '../layout/layout'
import type { Scroller } from '../scroll/scroller'
import type { Tile } from '../tiles/tile'

/** How tall the canvas is. One and a half and three both take more of the processor. */
export const BAND_VIEWPORTS = 2

/** Everything a painter needs for one frame. */
export interface Scene {
  tiles: readonly Tile[]
  visibleCount: number
  /** Changes when a painted tile has moved or gone. */
  upheavals: number
  view: Scroller
  layout: Layout
  widthPx: number
  /** The one to paint at, which may be under the screen's. */
  pixelRatio: number
  options: GridOptions
  /** Whether tiles may have moved, or anything but their pictures changed, since the last frame. */
  isStale: boolean
  /** False on a frame in which only the view has moved, and by little. */
  needsReview: boolean
  /** False when the canvas can show every tile. Only known on a review. */
  mayNeedElements: boolean
}
