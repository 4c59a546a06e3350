import type { FeedView } from '../../../feed/feed-view'
import { rangeChoice, type Choice } from '../../../feed/selection/choice'
import type { GridEngine } from '../../../render/grid-engine'
import { nearestTile } from '../../../render/layout/neighbours'
import { HeldTile } from './held-tile'
import type { Point } from './layout-point'
import type { Shape } from './select-drag'

/** Everything in feed order from the pressed tile to the finger. */
export class RangeShape implements Shape {
  readonly start: HeldTile
  readonly isRange = true
  readonly slopPx = 10
  readonly #feed: FeedView
  readonly #engine: GridEngine
  readonly destroy: () => void
  /** -1 when what lies up to it has to be read again. */
  #reachedIndex = -1

  constructor(feed: FeedView, engine: GridEngine, index: number) {
    this.start = new HeldTile(feed, index)
    this.#feed = feed
    this.#engine = engine
    this.destroy = feed.subscribe(() => {
      this.#reachedIndex = -1
    })
  }

  reach({ x, y }: Point): Choice | undefined {
    const index = nearestTile(this.#engine.layout!, x, y)
    if (index < 0 || index === this.#reachedIndex) return undefined
    this.#reachedIndex = index
    const from = this.start.index
    return rangeChoice(this.#feed, Math.min(from, index), Math.max(from, index) + 1)
  }
}
