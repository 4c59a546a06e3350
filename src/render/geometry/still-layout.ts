import type { FeedChange, FeedView } from '../../feed/feed-view'
import type { Edit, EditableLayout, PinningLayout } from '../layout/layout'
import type { ItemShapes } from '../layout/tile-shapes'
import { withPins } from '../layout/with-pins'
import type { GridPosition } from '../types'
import { AnchoredLayout, type Cause, type ScrolledView } from './anchored-layout'
import { movedTogether, NotedTiles } from './noted-tiles'

/** Holds every tile in view still through changes outside it, in a layout of any kind. */
export class StillLayout extends AnchoredLayout {
  declare layout: PinningLayout
  readonly #noted: NotedTiles
  /** Set while the feed is known to have changed, and the layout has yet to follow. */
  #isBehind = false
  /** After a removal at the very end, empty room stays below until the user scrolls away from it. */
  #heldBottomPx = -Infinity

  constructor(feed: FeedView, view: ScrolledView, shapes: ItemShapes, layout: EditableLayout) {
    super(feed, view, shapes, withPins(layout))
    this.#noted = new NotedTiles(feed)
    this.#note()
  }

  static override from(anchored: AnchoredLayout): StillLayout {
    if (anchored instanceof StillLayout) return anchored
    const { feed, view, shapes } = anchored
    const layout = withPins(anchored.layout)
    return Object.assign(new StillLayout(feed, view, shapes, layout), anchored, { layout })
  }

  override noteScroll(): void {
    super.noteScroll()
    if (!this.#noted.covers(this.view)) this.#note()
  }

  override relay(layAfresh: () => void): void {
    this.#heldBottomPx = -Infinity
    super.relay(() => {
      layAfresh()
      this.layout = withPins(this.layout)
    })
  }

  override apply(change: FeedChange): boolean {
    const { layout } = this
    this.#isBehind = true
    this.view.sync()
    this.#isBehind = false
    this.heldAnchor = null

    const { topPx } = this.view
    if (change.kind === 'reset' || layout.length === 0 || this.feed.length === 0) return this.startOver()
    const followedPx = layout.followOutline?.(this.view, this.#noted.indexOfSerial(this.activeSerial))
    if (followedPx !== undefined) return this.settle(followedPx)
    if ('firstIndex' in change) return this.reflow(change, change.kind)
    if (change.kind === 'appended') layout.layFrom({ firstIndex: layout.length })
    else {
      const firstInView = this.inView()[0] ?? 0
      layout.prepend(change.count)
      if (!this.feed.hasPrevious) layout.levelTop?.(change.count + firstInView)
    }
    return this.settle(topPx)
  }

  /** Takes in an edit. What changed above the view is absorbed there, so that no tile in view moves. */
  override reflow(edit: Edit, cause: Cause): boolean {
    const { layout } = this
    const { topPx, bottomPx } = this.view
    const inView = this.inView().filter((index) => this.#noted.serialAt(index) !== undefined)
    const survivors = this.#noted.survivors(inView, edit.firstIndex)
    const start = layout.firstChanged(edit)
    const isReshape = cause === 'replaced' || cause === 'learnt'
    const isStill =
      survivors.length === inView.length && survivors.every((tile) => tile.newIndex === tile.oldIndex)
    if (isReshape && start === Infinity && isStill) {
      this.#note()
      return false
    }
    if (cause === 'edited' && inView.length > 0 && survivors.length === 0 && !this.feed.outline)
      return this.startOver()

    const together = movedTogether(survivors, inView.length)
    const oldKept = inView[0] ?? -1
    const newKept = together[0]?.newIndex ?? -1
    // At the very top, what is inserted before the first tile is there to be seen.
    const isInsertedAbove = together[0]?.oldIndex === oldKept && newKept > oldKept && topPx > layout.topPx
    const isAbove = edit.firstIndex < oldKept || isInsertedAbove

    // Where tiles in view come or go, those before them stay by themselves.
    const candidates = together.length > 0 ? together : survivors
    const needsAnchor = isReshape || isAbove || this.#isAboveView(edit.firstIndex)
    const anchor = needsAnchor ? this.lookedAt(candidates.map((tile) => tile.oldIndex)) : null
    if (anchor) anchor.index = candidates.find((tile) => tile.oldIndex === anchor.index)!.newIndex

    const formerBottomPx = Math.max(layout.bottomPx + this.roomBelowPx, this.#heldBottomPx)
    if (isAbove && cause !== 'learnt' && newKept >= 0 && (start < oldKept || newKept !== oldKept)) {
      const offsetPx = layout.rectOf(oldKept).y - topPx
      const firstIndex = Math.min(start, oldKept, newKept)
      const isKept = layout.layAround({ ...edit, firstIndex }, oldKept, newKept)
      if (isKept && !isReshape) return this.settle(layout.rectOf(newKept).y - offsetPx)
    } else if (start < Infinity) layout.layFrom({ ...edit, firstIndex: start })

    const newTopPx = anchor ? this.topFor(anchor) : topPx
    const showsTiles = newTopPx > layout.topPx && newTopPx < layout.bottomPx - layout.columns.gapPx
    const heldBottomPx = Math.min(bottomPx, formerBottomPx) + newTopPx - topPx
    this.#heldBottomPx = showsTiles && !isReshape ? heldBottomPx : -Infinity
    return this.settle(newTopPx)
  }

  /** The tiles in view keep their columns, unless `isExact`. */
  override takeCaptions(indexes: number[], heightsPx: number[], isExact: boolean): boolean {
    if (indexes.length === 0) return false
    indexes.forEach((index, at) => this.#setCaption(index, heightsPx[at]!))
    this.view.sync()
    const edit = { firstIndex: indexes[0]!, unchangedAtEnd: this.feed.length - 1 - indexes.at(-1)! }
    if (isExact) return this.reflow(edit, 'learnt')
    return this.reflow({ ...edit, heldUntil: (this.inView().at(-1) ?? -1) + 1 }, 'replaced')
  }

  /**
   * Makes the top flush once no page is left before it. Where that cannot be done unseen, it waits until the user
   * arrives there. Returns whether anything moved.
   */
  override levelTop(): boolean {
    const { layout } = this
    const { topPx, isScrolling } = this.view
    if (this.feed.hasPrevious || layout.filledTopPx === layout.topPx) return false
    if (topPx <= layout.topPx) return this.startOver()
    return !isScrolling && Boolean(layout.levelTop?.(this.inView()[0] ?? 0)) && this.settle(topPx)
  }

  override savePosition(): GridPosition | null {
    const position = super.savePosition()
    if (!position) return null
    const captions: [number, number][] = []
    if (this.shapes.options.captionHeight === 'auto') {
      const { topPx, bottomPx, heightPx } = this.view
      this.layout.forEachIn(topPx - heightPx, bottomPx + heightPx, (index) => {
        captions.push([index, this.layout.captionOf(index)])
      })
    }
    return { ...position, ...this.layout.savePins?.(), ...(captions.length > 0 && { captions }) }
  }

  override restorePosition(position: GridPosition): void {
    if (Array.isArray(position.captions)) {
      for (const entry of position.captions) this.#setCaption(entry?.[0], entry?.[1])
      this.layout.rebuild()
    }
    this.layout.restorePins?.(position)
    super.restorePosition(position)
  }

  override settle(topPx: number): true {
    this.#heldBottomPx = Math.min(this.#heldBottomPx, topPx + this.view.heightPx)
    super.settle(topPx, this.#heldBottomPx)
    this.#note()
    return true
  }

  protected override startOver(): true {
    this.#heldBottomPx = -Infinity
    return super.startOver()
  }

  protected override serialAt(index: number): number | undefined {
    return this.#noted.serialAt(index)
  }

  #note(): void {
    // Between a change to the feed and its layout, only what was noted before can be trusted.
    if (!this.#isBehind && this.layout.length === this.feed.length) this.#noted.note(this.layout, this.view)
  }

  #isAboveView(index: number): boolean {
    if (index >= this.layout.length) return false
    const { y, height } = this.layout.rectOf(index)
    return y + height <= this.view.topPx
  }

  #setCaption(index: number, heightPx: number): void {
    const isTile = Number.isInteger(index) && index >= 0 && index < this.feed.length
    if (isTile) this.shapes.measuredCaptionsPx.set(this.feed.serialAt(index), heightPx)
  }
}
