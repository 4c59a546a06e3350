import type { Scroller } from '../scroll/scroller'
import type { Tile } from '../tiles/tile'

/** Everything a painter needs for one frame. */
export interface Scene {
  tiles: readonly Tile[]
  view: Scroller
  widthPx: number
  contentTopPx: number
  pixelRatio: number
  radiusPx: number
  tileColor: string
  deterministic: boolean
  /** Whether tiles may have moved, or anything but their pictures changed, since the last frame. */
  isStale: boolean
}
