import type { FeedChange, FeedView } from '../../feed/feed-view'
import type { Edit, EditableLayout, View } from '../layout/layout'
import { nearestTile } from '../layout/neighbours'
import { startOf } from '../scroll/alignment'
import type { Scroller } from '../scroll/scroller'
import { anchorOf, indexesIn, nearestToMiddle, shareAbove, topFor, type Anchor } from './anchor'
import { movedTogether, NotedTiles, type Survivor } from './noted-tiles'

/** What caused an edit. After `learnt`, which is for exact screenshots, the layout depends on the shapes alone. */
type Cause = 'hidden' | 'shown' | 'edited' | 'replaced' | 'learnt'

type ScrolledView = Pick<Scroller, 'topPx' | 'heightPx' | 'sync' | 'setContent' | 'isScrolling'>

/**
 * Makes every change to a layout, and keeps the user where they were. Where it can, it holds all tiles in view.
 * Else it holds one: the tile last pressed, the active one, the one in the middle, or the nearest that is left.
 */
export class ViewKeeper {
  /** Scrollable room under the last tiles. */
  roomBelowPx = 0
  /** How far the last change moved the view along with the tiles. */
  movedByPx = 0
  readonly #feed: FeedView
  readonly #view: ScrolledView
  readonly #noted: NotedTiles
  /** The point last pressed, until the next scroll. */
  #pressed: { serial: number; share: number } | null = null
  /** Kept through a run of resizes, so that rounding does not add up. */
  #held: Anchor | null = null
  /** As of the last `resize`. A hidden grid has no height, and is to show again what it showed last. */
  #heightPx: number
  /** Set while the feed is known to have changed, and the layout has yet to follow. */
  #isBehind = false
  /** After a removal at the very end, empty room stays below until the user scrolls away from it. */
  #heldBottomPx = -Infinity

  constructor(
    feed: FeedView,
    view: ScrolledView,
    public layout: EditableLayout,
  ) {
    this.#feed = feed
    this.#view = view
    this.#heightPx = view.heightPx
    this.#noted = new NotedTiles(feed)
    this.#note()
  }

  /** Call after the view has moved for any reason but a change made here. */
  noteScroll(): void {
    this.#held = null
    this.#pressed = null
    if (!this.#noted.covers(this.#seen)) this.#note()
  }

  press(x: number, y: number): void {
    const index = nearestTile(this.layout, x, y)
    this.#held = null
    this.#pressed =
      index < 0 ? null : { serial: this.#feed.serialAt(index), share: shareAbove(this.layout, index, y) }
  }

  /**
   * Takes in the view's size. `layAfresh` resizes or replaces the layout. `pushedPx` is given just after a press:
   * how far the view's own top has moved since.
   */
  resize(layAfresh?: () => void, pushedPx?: number): void {
    const { topPx, heightPx } = this.#view
    // Turning a phone has nothing to do with an old press.
    if (this.#pressed && pushedPx === undefined && heightPx !== this.#heightPx) this.noteScroll()
    const inView = this.#inView()
    const active = inView.find((index) => this.#noted.serialAt(index) === this.#feed.activeSerial)
    let newTopPx = topPx
    if (layAfresh || (this.#pressed && pushedPx)) {
      this.#held ??= this.#lookedAt(inView)
      if (this.#held && this.#pressed) this.#held.offsetPx -= pushedPx ?? 0
      newTopPx = this.#through(this.#held, layAfresh)
    }
    // A phone that is turned has half the height. The first tile is no reason to leave the top.
    const isUnderPointer = this.#pressed && (this.#held?.offsetPx ?? 0) < heightPx
    if (active && !isUnderPointer) {
      const { y, height } = this.layout.rectOf(active)
      const isCut = y >= newTopPx + heightPx || (layAfresh && heightPx < this.#heightPx)
      if (isCut) newTopPx = Math.max(newTopPx, Math.min(startOf(this.layout, active), y + height - heightPx))
    }
    this.#heightPx = heightPx
    this.settle(newTopPx)
  }

  /** Returns false if no tile has moved, come or gone. */
  apply(change: FeedChange): boolean {
    const { layout } = this
    this.#isBehind = true
    this.#view.sync()
    this.#isBehind = false
    this.#held = null

    if (change.kind === 'reset' || layout.length === 0 || this.#feed.length === 0) return this.startOver()
    if (layout.blocks?.areOutdated()) return this.#followOutline()
    if ('firstIndex' in change) return this.reflow(change, change.kind)
    if (change.kind === 'appended') layout.layFrom({ firstIndex: layout.length })
    else {
      const firstInView = this.#inView()[0] ?? 0
      layout.prepend(change.count)
      if (!this.#feed.hasPrevious) layout.levelTop?.(change.count + firstInView)
    }
    return this.settle(this.#view.topPx)
  }

  /** Takes in an edit. What changed above the view is absorbed there, so that no tile in view moves. */
  reflow(edit: Edit, cause: Cause): boolean {
    const { layout } = this
    const { topPx, bottomPx } = this.#seen
    const inView = this.#inView()
    const survivors = this.#noted.survivors(inView, edit.firstIndex)
    const start = layout.firstChanged(edit)
    const isReshape = cause === 'replaced' || cause === 'learnt'
    const isStill =
      survivors.length === inView.length && survivors.every((tile) => tile.newIndex === tile.oldIndex)
    if (isReshape && start === Infinity && isStill) {
      this.#note()
      return false
    }
    const lay = () => start < Infinity && layout.layFrom({ ...edit, firstIndex: start })
    if (inView.length > 0 && survivors.length === 0) return this.#goToNearest(inView, lay)

    const together = movedTogether(survivors, inView.length)
    const { oldIndex: oldKept = -1, newIndex: newKept = -1 } = together[0] ?? {}
    // At the very top, what is inserted before the first tile is there to be seen.
    const isAtEdge = edit.firstIndex === inView[0] && topPx > layout.topPx
    const isAbove = edit.firstIndex < inView[0]! || (isAtEdge && (newKept > oldKept || oldKept < 0))

    // Where tiles in view come or go, those before them stay by themselves.
    const needsAnchor = isReshape || isAbove || this.#isAboveView(edit.firstIndex)
    let anchor = needsAnchor ? this.#anchorAmong(together.length > 0 ? together : survivors) : null

    const formerBottomPx = Math.max(layout.bottomPx + this.roomBelowPx, this.#heldBottomPx)
    if (isAbove && cause !== 'learnt' && newKept >= 0 && (start < oldKept || newKept !== oldKept)) {
      const offsetPx = layout.rectOf(oldKept).y - topPx
      const firstIndex = Math.min(start, oldKept, newKept)
      const isKept = layout.layAround({ ...edit, firstIndex }, oldKept, newKept)
      if (isKept && !isReshape) anchor = { index: newKept, share: 0, offsetPx }
    } else lay()

    const newTopPx = anchor ? topFor(layout, anchor) : topPx
    const showsTiles = newTopPx > layout.topPx && newTopPx < layout.bottomPx - layout.columns.gapPx
    const heldBottomPx = Math.min(bottomPx, formerBottomPx) + newTopPx - topPx
    this.#heldBottomPx = showsTiles && !isReshape ? heldBottomPx : -Infinity
    return this.settle(newTopPx)
  }

  /**
   * Makes the top flush once no page is left before it. Where that cannot be done unseen, it waits until the user
   * arrives there. Returns whether anything moved.
   */
  levelTop(): boolean {
    const { layout } = this
    const { topPx, isScrolling } = this.#view
    if (this.#feed.hasPrevious || layout.filledTopPx === layout.topPx) return false
    if (topPx <= layout.topPx) return this.startOver()
    return !isScrolling && Boolean(layout.levelTop?.(this.#inView()[0] ?? 0)) && this.settle(topPx)
  }

  /** Goes to the start of a fresh layout, with as much of any header showing as now. */
  startOver(fresh?: EditableLayout): true {
    const topPx = Math.min(0, this.#view.topPx - this.layout.topPx)
    this.#heldBottomPx = -Infinity
    if (fresh) this.layout = fresh
    else this.layout.rebuild()
    return this.settle(topPx)
  }

  /** Tells the scroller of the layout's extent, with `topPx` at the top of the viewport. */
  settle(topPx: number): true {
    const { layout } = this
    const view = this.#view
    const fromPx = view.topPx
    const bottomPx = layout.bottomPx + (layout.length > 0 ? this.roomBelowPx : 0)
    this.#heldBottomPx = Math.min(this.#heldBottomPx, topPx + this.#heightPx)
    view.setContent(layout.topPx, Math.max(bottomPx, this.#heldBottomPx), topPx)
    this.movedByPx = view.topPx - fromPx
    this.#note()
    return true
  }

  /** Sections have loaded, come or gone. Pictures are held before headers, and those before placeholders. */
  #followOutline(): true {
    const { layout } = this
    const blocks = layout.blocks!
    const inView = this.#inView()
    const survivors = this.#noted.survivors(inView, 0)
    if (inView.length > 0 && survivors.length === 0) return this.#goToNearest(inView, blocks.update)
    const loaded = survivors.filter(({ oldIndex }) => blocks.hasLoaded(oldIndex))
    const starts = new Set(
      layout.sections.filter(({ topPx }) => topPx >= this.#view.topPx).map(({ index }) => index),
    )
    const headed = survivors.filter(({ oldIndex }) => starts.has(oldIndex))
    const isAtEnd = this.#seen.bottomPx >= layout.bottomPx - layout.columns.gapPx
    const candidates = [loaded, ...(isAtEnd ? [] : [headed, survivors])].find((tiles) => tiles.length > 0)
    return this.settle(this.#through(this.#anchorAmong(candidates ?? []), blocks.update))
  }

  /** For a change that leaves no tile in view. */
  #goToNearest(inView: number[], lay: () => void): true {
    const index = Math.min(this.#feed.indexNear(this.#noted.serialAt(inView[0]!)!), this.#feed.length - 1)
    if (index <= 0 || this.#view.topPx <= this.layout.topPx) return this.startOver()
    this.#heldBottomPx = -Infinity
    lay()
    return this.settle(startOf(this.layout, index))
  }

  /** Runs `lay`, and returns the view's top after it. With no anchor, the user is above the tiles or at their end. */
  #through(anchor: Anchor | null, lay?: () => void): number {
    const pastTopPx = this.#view.topPx - this.layout.topPx
    const pastBottomPx = this.#view.topPx - this.layout.bottomPx
    this.#heldBottomPx = -Infinity
    lay?.()
    if (anchor) return topFor(this.layout, anchor)
    return pastTopPx > 0 ? Math.max(0, this.layout.bottomPx + pastBottomPx) : pastTopPx
  }

  /** The anchor has the index that its tile has in the feed, and that the layout is about to give it. */
  #anchorAmong(tiles: Survivor[]): Anchor | null {
    const anchor = this.#lookedAt(tiles.map(({ oldIndex }) => oldIndex))
    return anchor && { ...anchor, index: tiles.find(({ oldIndex }) => oldIndex === anchor.index)!.newIndex }
  }

  /** Null at the very top, which is to stay the top unless a tile was pressed. */
  #lookedAt(indexes: number[]): Anchor | null {
    const { layout } = this
    const view = this.#seen
    const find = (serial?: number) => indexes.find((index) => this.#noted.serialAt(index) === serial)
    const pressed = find(this.#pressed?.serial)
    if (pressed !== undefined) return anchorOf(layout, view, pressed, this.#pressed!.share)
    const index = find(this.#feed.activeSerial) ?? nearestToMiddle(layout, view, indexes)
    return index === undefined || view.topPx <= layout.topPx ? null : anchorOf(layout, view, index)
  }

  get #seen(): View {
    const { topPx } = this.#view
    return { topPx, bottomPx: topPx + this.#heightPx }
  }

  #inView(): number[] {
    return indexesIn(this.layout, this.#seen).filter((index) => this.#noted.serialAt(index) !== undefined)
  }

  #note(): void {
    // Between a change to the feed and its layout, only what was noted before can be trusted.
    if (!this.#isBehind && this.layout.length === this.#feed.length) this.#noted.note(this.layout, this.#seen)
  }

  #isAboveView(index: number): boolean {
    if (index >= this.layout.length) return false
    const { y, height } = this.layout.rectOf(index)
    return y + height <= this.#view.topPx
  }
}
