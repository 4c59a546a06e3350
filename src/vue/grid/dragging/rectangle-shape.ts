import type { FeedView } from '../../../feed/feed-view'
import type { Choice } from '../../../feed/selection/choice'
import type { GridEngine } from '../../../render/grid-engine'
import { nearestTile } from '../../../render/layout/neighbours'
import { HeldTile } from './held-tile'
import { layoutPointOf, type Point } from './layout-point'
import { rectangleChoice, type Bounds } from './rectangle-choice'
import type { Shape } from './select-drag'

/** Everything that the rectangle between the press and the mouse touches. */
export class RectangleShape implements Shape {
  readonly start: HeldTile
  readonly isRange = false
  readonly slopPx = 5
  readonly #feed: FeedView
  readonly #engine: GridEngine
  readonly #plane: Element
  readonly #box: HTMLElement
  readonly #unsubscribe: () => void
  /** The pressed point. Its height counts from the top of `start`, which moves when sections above it load. */
  readonly #corner: Point
  #reached = ''

  constructor(feed: FeedView, engine: GridEngine, content: HTMLElement, down: PointerEvent) {
    const layout = engine.layout!
    const { x, y } = layoutPointOf(engine, down)
    const index = Math.max(0, nearestTile(layout, x, y))
    this.start = new HeldTile(feed, index)
    this.#corner = { x, y: y - layout.rectOf(index).y }
    this.#feed = feed
    this.#engine = engine
    this.#plane = content.querySelector('.vibe-plane')!
    this.#box = Object.assign(content.ownerDocument.createElement('div'), {
      className: 'vibe-drag-rectangle',
    })
    this.#unsubscribe = feed.subscribe(() => {
      this.#reached = ''
    })
  }

  reach({ x, y }: Point): Choice | undefined {
    const cornerX = this.#corner.x
    const cornerY = this.#corner.y + this.#engine.layout!.rectOf(this.start.index).y
    const bounds = {
      left: Math.min(x, cornerX),
      top: Math.min(y, cornerY),
      right: Math.max(x, cornerX),
      bottom: Math.max(y, cornerY),
    }
    this.#draw(bounds)
    const reached = Object.values(bounds).join()
    if (reached === this.#reached) return undefined
    this.#reached = reached
    return rectangleChoice(this.#feed, () => this.#engine.layout, bounds)
  }

  destroy(): void {
    this.#unsubscribe()
    this.#box.remove()
  }

  #draw({ left, top, right, bottom }: Bounds): void {
    const { view } = this.#engine
    // Cut to the part near the view: it can be taller than any element may be.
    const fromPx = Math.max(top, view.topPx - view.heightPx)
    const toPx = Math.min(bottom, view.bottomPx + view.heightPx)
    Object.assign(this.#box.style, {
      transform: `translate(${left}px, ${fromPx - view.originPx}px)`,
      width: `${right - left}px`,
      height: `${toPx - fromPx}px`,
    })
    if (!this.#box.isConnected) this.#plane.append(this.#box)
  }
}
