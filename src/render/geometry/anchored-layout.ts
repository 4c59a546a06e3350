import type { FeedChange, FeedView } from '../../feed/feed-view'
import type { Edit, EditableLayout } from '../layout/layout'
import { nearestTile } from '../layout/neighbours'
import type { Scroller } from '../scroll/scroller'
import type { GridPosition } from '../types'
import { movedTogether, NotedTiles } from './noted-tiles'

/** A point of a tile, as a share of its height, and how far below the viewport's top it is to stay. */
interface Anchor {
  index: number
  share: number
  offsetPx: number
}

/** What caused an edit. After `learnt`, which is for exact screenshots, the layout depends on the shapes alone. */
export type Cause = 'hidden' | 'shown' | 'edited' | 'replaced' | 'learnt'

export type ScrolledView = Pick<
  Scroller,
  'topPx' | 'bottomPx' | 'heightPx' | 'sync' | 'setContent' | 'moveTo' | 'isScrolling'
>

/** Applies changes to a layout of any kind while what the user is looking at stays where it is. */
export class AnchoredLayout {
  layout: EditableLayout
  /** The tile to hold on to while it is in view: the active one. */
  activeSerial = -1
  /** Scrollable room under the last tiles. */
  roomBelowPx = 0
  /** How far the last change moved the view along with the tiles. */
  movedByPx = 0
  readonly #feed: FeedView
  readonly #view: ScrolledView
  readonly #noted: NotedTiles
  /** Set while the feed is known to have changed, and the layout has yet to follow. */
  #isBehind = false
  /** Kept through a run of resizes, so that rounding does not add up. */
  #heldAnchor: Anchor | null = null
  /** After a removal at the very end, empty room stays below until the user scrolls away from it. */
  #heldBottomPx = -Infinity

  constructor(feed: FeedView, view: ScrolledView, layout: EditableLayout) {
    this.#feed = feed
    this.#view = view
    this.layout = layout
    this.#noted = new NotedTiles(feed)
  }

  /** Call after the view has moved for any reason but a change made here. */
  noteScroll(): void {
    this.#heldAnchor = null
    if (!this.#noted.covers(this.#view)) this.#note()
  }

  /** Makes the resizes that follow keep this point in place, until the next scroll. */
  hold(x: number, y: number): void {
    this.#heldAnchor = this.#anchorAt(nearestTile(this.layout, x, y), y)
  }

  /** Runs `layAfresh`, which resizes or replaces the layout, about the held point or the tile being looked at. */
  relay(layAfresh: () => void): void {
    const { topPx } = this.#view
    this.#heldAnchor ??= this.#lookedAt(this.#inView())
    const pastTopPx = topPx - this.layout.topPx
    const pastBottomPx = topPx - this.layout.bottomPx
    this.#heldBottomPx = -Infinity
    layAfresh()
    if (this.#heldAnchor) this.settle(this.#topFor(this.#heldAnchor))
    // With no tile in view and the top scrolled away, the user is reading what comes after the grid.
    else this.settle(pastTopPx > 0 ? Math.max(0, this.layout.bottomPx + pastBottomPx) : pastTopPx)
  }

  /** Returns false if no tile has moved, come or gone. */
  apply(change: FeedChange): boolean {
    const { layout } = this
    this.#isBehind = true
    this.#view.sync()
    this.#isBehind = false
    this.#heldAnchor = null

    const { topPx } = this.#view
    if (change.kind === 'reset' || layout.length === 0 || this.#feed.length === 0) return this.#startOver()
    const followedPx = layout.followOutline?.(this.#view, this.#noted.indexOfSerial(this.activeSerial))
    if (followedPx !== undefined) return this.settle(followedPx)
    if ('firstIndex' in change) return this.reflow(change, change.kind)
    if (change.kind === 'appended') layout.layFrom({ firstIndex: layout.length })
    else {
      const firstInView = this.#inView()[0] ?? 0
      layout.prepend(change.count)
      if (!this.#feed.hasPrevious) layout.levelTop?.(change.count + firstInView)
    }
    return this.settle(topPx)
  }

  /** Takes in an edit. What changed above the view is absorbed there, so that no tile in view moves. */
  reflow(edit: Edit, cause: Cause): boolean {
    const { layout } = this
    const { topPx, bottomPx } = this.#view
    const inView = this.#inView().filter((index) => this.#noted.serialAt(index) !== undefined)
    const survivors = this.#noted.survivors(inView, edit.firstIndex)
    const start = layout.firstChanged(edit)
    const isReshape = cause === 'replaced' || cause === 'learnt'
    const isStill =
      survivors.length === inView.length && survivors.every((tile) => tile.newIndex === tile.oldIndex)
    if (isReshape && start === Infinity && isStill) {
      this.#note()
      return false
    }
    if (cause === 'edited' && inView.length > 0 && survivors.length === 0 && !this.#feed.outline)
      return this.#startOver()

    const together = movedTogether(survivors, inView.length)
    const oldKept = inView[0] ?? -1
    const newKept = together[0]?.newIndex ?? -1
    // At the very top, what is inserted before the first tile is there to be seen.
    const isInsertedAbove = together[0]?.oldIndex === oldKept && newKept > oldKept && topPx > layout.topPx
    const isAbove = edit.firstIndex < oldKept || isInsertedAbove

    // Where tiles in view come or go, those before them stay by themselves.
    const candidates = together.length > 0 ? together : survivors
    const needsAnchor = isReshape || isAbove || this.#isAboveView(edit.firstIndex)
    const anchor = needsAnchor ? this.#lookedAt(candidates.map((tile) => tile.oldIndex)) : null
    if (anchor) anchor.index = candidates.find((tile) => tile.oldIndex === anchor.index)!.newIndex

    const formerBottomPx = Math.max(layout.bottomPx + this.roomBelowPx, this.#heldBottomPx)
    if (isAbove && cause !== 'learnt' && newKept >= 0 && (start < oldKept || newKept !== oldKept)) {
      const offsetPx = layout.rectOf(oldKept).y - topPx
      const firstIndex = Math.min(start, oldKept, newKept)
      const isKept = layout.layAround({ ...edit, firstIndex }, oldKept, newKept)
      if (isKept && !isReshape) return this.settle(layout.rectOf(newKept).y - offsetPx)
    } else if (start < Infinity) layout.layFrom({ ...edit, firstIndex: start })

    const newTopPx = anchor ? this.#topFor(anchor) : topPx
    const showsTiles = newTopPx > layout.topPx && newTopPx < layout.bottomPx - layout.columns.gapPx
    const heldBottomPx = Math.min(bottomPx, formerBottomPx) + newTopPx - topPx
    this.#heldBottomPx = showsTiles && !isReshape ? heldBottomPx : -Infinity
    return this.settle(newTopPx)
  }

  /** Takes in captions that were measured. The tiles in view keep their columns, unless `isExact`. */
  reflowCaptions(edit: Edit, isExact: boolean): boolean {
    if (isExact) return this.reflow(edit, 'learnt')
    return this.reflow({ ...edit, heldUntil: (this.#inView().at(-1) ?? -1) + 1 }, 'replaced')
  }

  /**
   * Makes the top flush once no page is left before it. Where that cannot be done unseen, it waits until the user
   * arrives there. Returns whether anything moved.
   */
  levelTop(): boolean {
    const { layout } = this
    const { topPx, isScrolling } = this.#view
    if (this.#feed.hasPrevious || layout.filledTopPx === layout.topPx) return false
    if (topPx <= layout.topPx) return this.#startOver()
    return !isScrolling && Boolean(layout.levelTop?.(this.#inView()[0] ?? 0)) && this.settle(topPx)
  }

  savePosition(): GridPosition | null {
    const { layout } = this
    const { topPx } = this.#view
    const index = this.#inView()[0] ?? nearestTile(layout, 0, topPx)
    return index < 0 ? null : { index, offsetPx: layout.rectOf(index).y - topPx, ...layout.savePins?.() }
  }

  restorePosition(position: GridPosition): void {
    const { layout } = this
    layout.restorePins?.(position)
    const topPx = layout.rectOf(Math.min(position.index, layout.length - 1)).y - position.offsetPx
    this.settle(topPx)
    // Unlike a correction, this moves a page on which the grid is out of view.
    this.#view.moveTo(topPx)
    this.noteScroll()
  }

  /** Tells the scroller of the layout's extent, with `topPx` at the top of the viewport. */
  settle(topPx: number): true {
    const { layout } = this
    const view = this.#view
    const fromPx = view.topPx
    const bottomPx = layout.bottomPx + (layout.length > 0 ? this.roomBelowPx : 0)
    this.#heldBottomPx = Math.min(this.#heldBottomPx, topPx + view.heightPx)
    view.setContent(layout.topPx, Math.max(bottomPx, this.#heldBottomPx), topPx)
    this.movedByPx = view.topPx - fromPx
    this.#note()
    return true
  }

  /** Goes to the start of a fresh layout, with as much of any header showing as now. */
  #startOver(): true {
    const topPx = Math.min(0, this.#view.topPx - this.layout.topPx)
    this.#heldBottomPx = -Infinity
    this.layout.rebuild()
    return this.settle(topPx)
  }

  #note(): void {
    // Between a change to the feed and its layout, only what was noted before can be trusted.
    if (!this.#isBehind && this.layout.length === this.#feed.length) this.#noted.note(this.layout, this.#view)
  }

  #inView(): number[] {
    const indexes: number[] = []
    this.layout.forEachIn(this.#view.topPx, this.#view.bottomPx, (index) => indexes.push(index))
    return indexes
  }

  #isAboveView(index: number): boolean {
    if (index >= this.layout.length) return false
    const { y, height } = this.layout.rectOf(index)
    return y + height <= this.#view.topPx
  }

  /** The active tile if it is among these, else the one nearest the middle. Null at the very top, which is to stay the top. */
  #lookedAt(indexes: number[]): Anchor | null {
    const { layout } = this
    const { topPx, heightPx } = this.#view
    if (topPx <= layout.topPx) return null
    let nearest = -1
    let nearestPx = Infinity
    for (const index of indexes) {
      const { y, height } = layout.rectOf(index)
      const isActive = this.#noted.serialAt(index) === this.activeSerial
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
    return { index, share, offsetPx: y + share * height - this.#view.topPx }
  }

  #topFor({ index, share, offsetPx }: Anchor): number {
    const { y, height } = this.layout.rectOf(index)
    return Math.max(this.layout.topPx, Math.round(y + share * height - offsetPx))
  }
}
