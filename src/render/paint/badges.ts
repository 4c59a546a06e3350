// What the painters need of `itemBadges`. Declared here so that only a grid with badges loads their code.
import type { Tile } from '../tiles/tile'
import type { VibeRect } from '../types'
import type { Stage } from './stage'

/** One tile's badges, in their places. It stays the same object for as long as they look the same. */
export interface TileBadges {
  /** Set when an icon comes from a host without CORS, which the canvas cannot show. */
  readonly needsElement: boolean
  /** `tile` is in device px. */
  stamp(stage: Stage, tile: VibeRect): void
  createElement(): HTMLElement
}

export interface Badges {
  readonly mayNeedElements: boolean
  /** Null for a tile that has none, or no room for any. */
  of(tile: Tile): TileBadges | null
  /** Call before each repaint of the canvas. */
  beginRepaint(pixelRatio: number): void
  pendingWork(): string[]
}
