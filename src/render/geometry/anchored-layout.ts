import type { FeedChange, FeedView } from '../../feed/feed-view'
import type { Edit, EditableLayout } from '../layout/layout'
import { nearestTile } from '../layout/neighbours'
import type { ItemShapes } from '../layout/tile-shapes'
import type { Scroller } from '../scroll/scroller'
import type { GridPosition } from '../types'

/** A point of a tile, as a share of its height, and how far below the viewport's top it is to stay. */
interface Anchor {
  index: number
  share: number
  offsetPx: number
}

/** What caused an edit. After `learnt`, which is for exact screenshots, the layout depends on the shapes alone. */
export type Cause = 'prepended' | 'hidden' | 'shown' | 'edited' | 'replaced' | 'learnt'

export type ScrolledView = Pick<
  Scroller,
  'topPx' | 'bottomPx' | 'heightPx' | 'sync' | 'setContent' | 'moveTo' | 'isScrolling'
>

/**
 * Applies changes to a layout of any kind while the tile that the user is looking at stays where it is. That is all
 * a grid needs at its top. `StillLayout`, which loads on demand, holds every tile in view.
 */
export class AnchoredLayout {
  layout: EditableLayout
  /** The tile to hold on to while it is in view: the active one. */
  activeSerial = -1
  /** Scrollable room under the last tiles. */
  roomBelowPx = 0
  /** How far the last change moved the view along with the tiles. */
  movedByPx = 0
  /** Kept through a run of resizes, so that rounding does not add up. */
  protected heldAnchor: Anchor | null = null

  constructor(
    readonly feed: FeedView,
    readonly view: ScrolledView,
    readonly shapes: ItemShapes,
    layout: EditableLayout,
  ) {
    this.layout = layout
  }

  /** One of this class that carries on from `anchored`. */
  static from(anchored: AnchoredLayout): AnchoredLayout {
    return anchored
  }

  /** These two return whether anything moved. */
  levelTop?(): boolean
  takeCaptions?(indexes: number[], heightsPx: number[], isExact: boolean): boolean

  /** Call after the view has moved for any reason but a change made here. */
  noteScroll(): void {
    this.heldAnchor = null
  }

  /** Makes the resizes that follow keep this point in place, until the next scroll. */
  hold(x: number, y: number): void {
    this.heldAnchor = this.#anchorAt(nearestTile(this.layout, x, y), y)
  }

  /** Runs `layAfresh`, which resizes or replaces the layout, about the held point or the tile being looked at. */
  relay(layAfresh: () => void): void {
    const { topPx } = this.view
    this.heldAnchor ??= this.lookedAt(this.inView())
    const pastTopPx = topPx - this.layout.topPx
    const pastBottomPx = topPx - this.layout.bottomPx
    layAfresh()
    if (this.heldAnchor) this.settle(this.topFor(this.heldAnchor))
    // With no tile in view and the top scrolled away, the user is reading what comes after the grid.
    else this.settle(pastTopPx > 0 ? Math.max(0, this.layout.bottomPx + pastBottomPx) : pastTopPx)
  }

  /** Returns false if no tile has moved, come or gone. */
  apply(change: FeedChange): boolean {
    const { length } = this.layout
    this.view.sync()
    this.heldAnchor = null
    if (change.kind === 'reset' || length === 0 || this.feed.length === 0) return this.startOver()
    if ('firstIndex' in change) return this.reflow(change, change.kind)
    if (change.kind === 'prepended') return this.reflow({ firstIndex: 0 }, 'prepended')
    this.layout.layFrom({ firstIndex: length })
    return this.settle(this.view.topPx)
  }

  /** An edit that starts above the view is taken to lie above it altogether. */
  reflow(edit: Edit, cause: Cause): boolean {
    const { layout, feed } = this
    if (cause === 'replaced' && layout.firstChanged(edit) === Infinity) return false
    const inView = this.inView()
    const anchor = cause === 'prepended' ? this.#anchorAt(inView[0] ?? -1, 0) : this.lookedAt(inView)
    const index = (anchor?.index ?? -Infinity) + feed.length - layout.length
    const isHeld = index >= 0 && (edit.firstIndex <= inView[0]! || feed.length === layout.length)
    layout.layFrom(edit)
    return this.settle(isHeld ? this.topFor({ ...anchor!, index }) : this.view.topPx)
  }

  savePosition(): GridPosition | null {
    const { layout } = this
    const { topPx } = this.view
    const index = this.inView()[0] ?? nearestTile(layout, 0, topPx)
    return index < 0 ? null : { index, offsetPx: layout.rectOf(index).y - topPx }
  }

  restorePosition(position: GridPosition): void {
    const { layout } = this
    const topPx = layout.rectOf(Math.min(position.index, layout.length - 1)).y - position.offsetPx
    this.settle(topPx)
    // Unlike a correction, this moves a page on which the grid is out of view.
    this.view.moveTo(topPx)
    this.noteScroll()
  }

  /** Tells the scroller of the layout's extent, with `topPx` at the top of the viewport. */
  settle(topPx: number, leastBottomPx = -Infinity): true {
    const { layout, view } = this
    const fromPx = view.topPx
    const bottomPx = layout.bottomPx + (layout.length > 0 ? this.roomBelowPx : 0)
    view.setContent(layout.topPx, Math.max(bottomPx, leastBottomPx), topPx)
    this.movedByPx = view.topPx - fromPx
    return true
  }

  /** Goes to the start of a fresh layout, with as much of any header showing as now. */
  protected startOver(): true {
    const topPx = Math.min(0, this.view.topPx - this.layout.topPx)
    this.layout.rebuild()
    return this.settle(topPx)
  }

  /** The serial of the tile that the layout has at an index. */
  protected serialAt(index: number): number | undefined {
    return this.feed.serialAt(index)
  }

  protected inView(): number[] {
    const indexes: number[] = []
    this.layout.forEachIn(this.view.topPx, this.view.bottomPx, (index) => indexes.push(index))
    return indexes
  }

  /** The active tile if it is among these, else the one nearest the middle. Null at the very top, which is to stay the top. */
  protected lookedAt(indexes: number[]): Anchor | null {
    const { layout } = this
    const { topPx, heightPx } = this.view
    if (topPx <= layout.topPx) return null
    let nearest = -1
    let nearestPx = Infinity
    for (const index of indexes) {
      const { y, height } = layout.rectOf(index)
      const isActive = this.serialAt(index) === this.activeSerial
      const distancePx = isActive ? -1 : Math.abs(y + height / 2 - topPx - heightPx / 2)
      if (distancePx >= nearestPx) continue
      nearest = index
      nearestPx = distancePx
    }
    return this.#anchorAt(nearest, topPx)
  }

  /** Holds the point of a tile that is nearest to `heightPx`. */
  #anchorAt(index: number, heightPx: number): Anchor | null {
    if (index < 0) return null
    const { y, height } = this.layout.rectOf(index)
    const share = Math.min(1, Math.max(0, (heightPx - y) / height))
    return { index, share, offsetPx: y + share * height - this.view.topPx }
  }

  protected topFor({ index, share, offsetPx }: Anchor): number {
    const { y, height } = this.layout.rectOf(index)
    return Math.max(this.layout.topPx, Math.round(y + share * height - offsetPx))
  }
}
