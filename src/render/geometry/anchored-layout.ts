import type { FeedChange, FeedView } from '../../feed/feed-view'
import type { Columns } from '../layout/columns'
import { Masonry } from '../layout/masonry/masonry'
import { nearestTile } from '../layout/neighbours'
import type { ItemShapes } from '../layout/tile-shapes'
import type { Scroller } from '../scroll/scroller'
import type { GridPosition } from '../types'

/** A point of a tile, as a share of its height, and how far below the viewport's top it is to stay. */
interface Anchor {
  serial: number
  share: number
  offsetPx: number
}

/** Applies changes to the layout while what the user is looking at stays where it is. */
export class AnchoredLayout {
  readonly layout: Masonry
  /** The tile to hold on to while it is in view: the active one. */
  favouriteSerial = -1
  /** The tiles in view, noted while layout and feed still agreed, since a change is heard of afterwards. */
  private inView: { index: number; serial: number }[] = []
  /** Kept through a run of resizes, so that rounding does not add up. */
  private heldAnchor: Anchor | null = null
  /** After a removal at the very end, empty room stays below until the user scrolls away from it. */
  private heldBottomPx = -Infinity

  constructor(
    private readonly feed: FeedView,
    shapes: ItemShapes,
    private readonly scroller: Scroller,
    columns: Columns,
    headerHeightPx: number,
  ) {
    this.layout = new Masonry(shapes, columns, headerHeightPx)
  }

  /** Call after the view has moved for any reason but a change made here. */
  noteScroll(): void {
    this.heldAnchor = null
    this.noteView()
  }

  /** Makes the resizes that follow keep this point in place, until the next scroll. */
  hold(x: number, y: number): void {
    this.heldAnchor = this.anchorAt(nearestTile(this.layout, x, y), y)
  }

  /** Lays everything out again at another size, about the held point or the tile being looked at. */
  resize(columns: Columns, headerHeightPx: number): void {
    const anchor = (this.heldAnchor ??= this.lookedAt())
    this.heldBottomPx = -Infinity
    this.layout.rebuild(columns, headerHeightPx)
    this.settle(anchor ? this.topFor(anchor) : this.topAtStart())
  }

  apply(change: FeedChange): void {
    const { layout, scroller } = this
    this.heldAnchor = null
    if (change.kind === 'reset' || layout.length === 0 || this.feed.length === 0) {
      const topPx = this.topAtStart()
      this.heldBottomPx = -Infinity
      layout.rebuild()
      return this.settle(topPx)
    }
    if ('firstIndex' in change) return this.reflow(change.firstIndex, change.kind !== 'replaced')
    if (change.kind === 'appended') layout.layFrom(layout.length)
    else {
      layout.prepend(change.count)
      if (!this.feed.hasPrevious) layout.levelTop(change.count + (this.inView[0]?.index ?? 0))
    }
    this.settle(scroller.topPx)
  }

  /**
   * Takes in tiles that came, went or changed shape from `firstIndex` on. With `keepsArrangement`, a
   * change above the view is absorbed there, and no tile in view moves.
   */
  reflow(firstIndex: number, isRemoval: boolean, keepsArrangement = true): void {
    const { layout, scroller, feed } = this
    const first = this.inView[0]
    const survivors = this.survivors()
    const isAbove =
      firstIndex < layout.length &&
      layout.rectOf(firstIndex).y + layout.rectOf(firstIndex).height <= scroller.topPx
    const anchor = isAbove || !isRemoval ? this.lookedAt(survivors) : null
    const start = layout.firstChanged(Math.min(firstIndex, layout.length))

    const seam = survivors[0] ? feed.indexOfSerial(survivors[0].serial) : -1
    if (
      first &&
      keepsArrangement &&
      firstIndex < first.index &&
      seam >= 0 &&
      (start < first.index || seam !== first.index)
    ) {
      const seamOffsetPx = layout.rectOf(first.index).y - scroller.topPx
      const kept = layout.layAround(Math.min(start, seam, first.index), first.index, seam)
      if (kept && isRemoval) return this.settle(layout.rectOf(seam).y - seamOffsetPx)
    } else layout.layFrom(start)

    const topPx = anchor ? this.topFor(anchor) : scroller.topPx
    const isEmptied = topPx >= layout.bottomPx - layout.columns.gapPx
    this.heldBottomPx =
      isRemoval && !isEmptied && topPx > layout.topPx ? topPx + scroller.heightPx : -Infinity
    this.settle(topPx)
  }

  /**
   * Makes the top flush once no page is left before it. Where too few tiles were prepended to do that
   * unseen, it waits until the user arrives there. Returns whether anything moved.
   */
  levelTop(): boolean {
    const { layout, scroller } = this
    if (this.feed.hasPrevious || layout.filledTopPx === layout.topPx) return false
    if (layout.levelTop(this.inView[0]?.index ?? 0)) this.settle(scroller.topPx)
    else if (scroller.topPx > layout.topPx) return false
    else {
      const topPx = this.topAtStart()
      layout.rebuild()
      this.settle(topPx)
    }
    return true
  }

  savePosition(): GridPosition | null {
    const { layout } = this
    const index = this.inView[0]?.index ?? nearestTile(layout, 0, this.scroller.topPx)
    if (index < 0) return null
    const head = layout.saveHead()
    return { index, offsetPx: layout.rectOf(index).y - this.scroller.topPx, ...(head && { head }) }
  }

  restorePosition({ index, offsetPx, head }: GridPosition): void {
    if (head) this.layout.restoreHead(head)
    this.settle(this.layout.rectOf(Math.min(index, this.layout.length - 1)).y - offsetPx)
  }

  /** Tells the scroller of the layout's extent, with `topPx` at the top of the viewport. */
  settle(topPx: number): void {
    const { layout, scroller } = this
    this.heldBottomPx = Math.min(this.heldBottomPx, topPx + scroller.heightPx)
    scroller.setContent(layout.topPx, Math.max(layout.bottomPx, this.heldBottomPx), topPx)
    this.noteView()
  }

  private noteView(): void {
    const { feed, scroller, layout } = this
    const known = this.inView
    this.inView = []
    layout.forEachIn(scroller.topPx, scroller.bottomPx, (index) => {
      // Between a change to the feed and its layout, only what was noted before can be trusted.
      const entry =
        layout.length === feed.length
          ? { index, serial: feed.serialAt(index) }
          : known.find((entry) => entry.index === index)
      if (entry) this.inView.push(entry)
    })
  }

  /** The tiles that were in view and are still in the feed. */
  private survivors(): typeof this.inView {
    const { feed } = this
    let shift = 0
    return this.inView.filter(({ index, serial }) => {
      // Neighbours mostly shift alike, which spares a search for each.
      const guess = index + shift
      const found =
        guess >= 0 && guess < feed.length && feed.serialAt(guess) === serial
          ? guess
          : feed.indexOfSerial(serial)
      if (found >= 0) shift = found - index
      return found >= 0
    })
  }

  /** The start of a fresh layout, with as much of any header showing as now. */
  private topAtStart(): number {
    return Math.min(0, this.scroller.topPx - this.layout.topPx)
  }

  /** Null at the very top, which is to stay the top. */
  private lookedAt(candidates = this.inView): Anchor | null {
    const { layout, scroller } = this
    if (scroller.topPx <= layout.topPx || candidates.length === 0) return null
    const middlePx = scroller.topPx + scroller.heightPx / 2
    const distancePx = ({ index, serial }: (typeof candidates)[number]) => {
      const { y, height } = layout.rectOf(index)
      return serial === this.favouriteSerial ? -1 : Math.abs(y + height / 2 - middlePx)
    }
    const { index, serial } = candidates.reduce((best, next) =>
      distancePx(next) < distancePx(best) ? next : best,
    )
    return this.anchorAt(index, scroller.topPx, serial)
  }

  /** Holds the point of a tile that is nearest to `heightPx`. */
  private anchorAt(index: number, heightPx: number, serial?: number): Anchor | null {
    if (index < 0) return null
    const { y, height } = this.layout.rectOf(index)
    const share = Math.min(1, Math.max(0, (heightPx - y) / height))
    return {
      serial: serial ?? this.feed.serialAt(index),
      share,
      offsetPx: y + share * height - this.scroller.topPx,
    }
  }

  private topFor({ serial, share, offsetPx }: Anchor): number {
    const { y, height } = this.layout.rectOf(this.feed.indexOfSerial(serial))
    return Math.max(this.layout.topPx, Math.round(y + share * height - offsetPx))
  }
}
