import type { Choice } from '../../../feed/selection/choice'
import type { Selection } from '../../../feed/selection/selection'
import type { GridEngine } from '../../../render/grid-engine'
import { EdgeScroll } from './edge-scroll'
import type { HeldTile } from './held-tile'
import { layoutPointOf, type Point } from './layout-point'

/** What a drag covers. */
export interface Shape {
  /** The tile that it is measured from. The drag is called off when that goes. */
  readonly start: HeldTile
  /** Whether a later Shift+click goes on from `start`. */
  readonly isRange: boolean
  /** A press that moves less is a click, or a long press. */
  readonly slopPx: number
  /** Undefined when it covers what it did before. */
  reach(point: Point): Choice | undefined
  destroy(): void
}

export interface DragScope {
  engine: GridEngine
  selection: Selection
  scroller: HTMLElement
  content: HTMLElement
}

/** One press that selects as it moves. */
export class SelectDrag {
  hasMoved = false
  readonly #down: PointerEvent
  readonly #shape: Shape
  readonly #scope: DragScope
  readonly #window: Window
  readonly #edges: EdgeScroll
  readonly #life = new AbortController()
  #pointer: PointerEvent
  #frame = 0

  constructor(down: PointerEvent, shape: Shape, scope: DragScope) {
    this.#down = down
    this.#pointer = down
    this.#shape = shape
    this.#scope = scope
    this.#window = scope.content.ownerDocument.defaultView!
    this.#edges = new EdgeScroll(scope.engine)

    const options = { signal: this.#life.signal, capture: true }
    const follow = (
      type: 'pointermove' | 'pointerup' | 'pointercancel',
      act: (event: PointerEvent) => void,
    ) =>
      this.#window.addEventListener(
        type,
        (event) => event.pointerId === down.pointerId && act(event),
        options,
      )
    follow('pointermove', (event) => this.#move(event))
    follow('pointerup', () => this.end())
    follow('pointercancel', () => this.cancel())
    this.#window.addEventListener('keydown', (event) => this.#onKeyDown(event), options)
    // The browser would drag a link, or select the page's text.
    for (const type of ['dragstart', 'selectstart'])
      this.#window.addEventListener(type, (event) => event.preventDefault(), options)
    // A touch stays with its element, and no longer bubbles once that has scrolled out of the DOM.
    const holdStill = (event: Event) => this.holdStill(event)
    down.target?.addEventListener('touchmove', holdStill, { ...options, passive: false })
  }

  /** Keeps the finger from scrolling. */
  holdStill(touchMove: Event): void {
    if (!this.#life.signal.aborted && touchMove.cancelable) touchMove.preventDefault()
  }

  end(): void {
    if (this.hasMoved) this.#sweep()
    if (this.#stop()) this.#scope.selection.endSweep(this.#shape.isRange ? this.#shape.start.index : -1)
  }

  cancel(): void {
    if (this.#stop()) this.#scope.selection.cancelSweep()
  }

  /** Returns whether it was under way. */
  #stop(): boolean {
    if (this.#life.signal.aborted) return false
    this.#life.abort()
    this.#window.cancelAnimationFrame(this.#frame)
    this.#shape.destroy()
    return this.hasMoved
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.hasMoved) return
    event.preventDefault()
    event.stopPropagation()
    this.cancel()
  }

  #move(event: PointerEvent): void {
    // The button was let go where no event could tell of it, such as in a menu.
    if (event.buttons === 0) return this.end()
    this.#pointer = event
    const down = this.#down
    const distancePx = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY)
    if (this.hasMoved || distancePx <= this.#shape.slopPx) return
    this.hasMoved = true
    this.#scope.content.setPointerCapture(event.pointerId)
    this.#scope.scroller.focus({ preventScroll: true })
    this.#step(down)
  }

  /** Runs on every frame, since the tiles can move under a pointer that does not. */
  #step(scrollsBy = this.#pointer): void {
    if (!this.#sweep()) return
    this.#edges.step(layoutPointOf(this.#scope.engine, scrollsBy).y)
    this.#frame = this.#window.requestAnimationFrame(() => this.#step())
  }

  /** Returns whether the drag goes on. */
  #sweep(): boolean {
    const { engine, selection } = this.#scope
    if (!engine.layout?.length || this.#shape.start.index < 0) this.cancel()
    if (this.#life.signal.aborted) return false
    const { x, y } = layoutPointOf(engine, this.#pointer)
    // Nothing is selected unseen: beyond an edge, the view scrolls to it first.
    const choice = this.#shape.reach({ x, y: Math.min(engine.view.bottomPx, Math.max(engine.view.topPx, y)) })
    if (choice) selection.sweep(choice)
    return true
  }
}
