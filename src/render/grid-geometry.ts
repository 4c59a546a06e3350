import type { FeedChange, FeedView } from '../feed/feed-view'
import type { GridOptions } from './grid-options'
import { measureColumns } from './layout/columns'
import type { Layout } from './layout/layout'
import { ItemShapes } from './layout/tile-shapes'
import { alignedTop } from './scroll/alignment'
import type { ScrollHost } from './scroll/scroll-host'
import { ScrollMotion } from './scroll/scroll-motion'
import { Scroller } from './scroll/scroller'
import { AnchoredLayout } from './geometry/anchored-layout'
import type { GridPosition, VibeRect, VibeScrollOptions } from './types'

interface Point {
  x: number
  y: number
}

export interface GeometryListener {
  /** The view moved: by scrolling, or by a command. */
  onMove(isScroll: boolean): void
  onRest(): void
  /** Tiles moved. `slidesByPx` is set when they are to slide there, and says how far the view moved with them. */
  onLayout(change: { isResize?: boolean; slidesByPx?: number }): void
}

/** Where every tile is, and which part of that is on screen. Knows nothing of pictures. */
export class GridGeometry {
  readonly scroller: Scroller
  readonly motion: ScrollMotion
  readonly shapes: ItemShapes
  widthPx = 0
  /** Null until the grid first has a size. */
  private anchored: AnchoredLayout | null = null
  private laidAs = ''
  private activeSerial = -1
  /** Where to go once there is a layout with tiles in it. */
  private destination: (() => void) | null = null

  constructor(
    private readonly feed: FeedView,
    host: ScrollHost,
    private readonly content: HTMLElement,
    plane: HTMLElement,
    private options: GridOptions,
    private readonly listener: GeometryListener,
  ) {
    this.shapes = new ItemShapes(feed, options)
    this.scroller = new Scroller(host, content, plane, {
      onScroll: () => this.noteMove(true),
      onRest: () => {
        this.anchored?.settle(this.scroller.topPx)
        listener.onRest()
      },
      onInput: () => this.motion.stopGlide(),
    })
    this.motion = new ScrollMotion(this.scroller, () => this.noteMove(false))
  }

  get layout(): Layout | null {
    return this.anchored?.layout ?? null
  }

  /** Reads the grid's size. A size of zero means hidden, not small: the layout and position are kept. */
  measure(): void {
    const { scroller, options, anchored } = this
    const wasHidden = scroller.heightPx === 0
    scroller.sync()
    const widthPx = this.content.clientWidth
    const heightPx = widthPx > 0 ? scroller.host.measure() : 0
    // A header that changes height pushes the tiles along while it is in view, and not once it has scrolled away.
    if (anchored && scroller.topPx <= anchored.layout.topPx) scroller.sync()
    scroller.heightPx = heightPx
    if (heightPx === 0) return

    this.widthPx = widthPx
    const { gap, columnWidth, columns: fixedCount, rtl, sectionHeightPx } = options
    const columns = measureColumns({
      widthPx,
      gapPx: Math.round(gap),
      leastWidthPx: columnWidth,
      fixedCount,
      rtl,
    })
    const headerPx = options.sectionOf ? sectionHeightPx : 0
    const laidAs = [widthPx, columns.count, columns.gapPx, rtl, headerPx].join()
    const isResize = anchored !== null && laidAs !== this.laidAs
    this.laidAs = laidAs
    if (!anchored) {
      this.anchored = new AnchoredLayout(this.feed, this.shapes, scroller, columns, headerPx)
      this.anchored.favouriteSerial = this.activeSerial
      this.anchored.settle(scroller.host.read())
    } else if (isResize) anchored.resize(columns, headerPx)
    else anchored.settle(scroller.topPx)
    // A hidden element forgets its scroll position.
    if (wasHidden) scroller.moveTo(scroller.topPx)
    this.arrive()
    this.listener.onLayout({ isResize })
  }

  /** Takes in a scroll, or the grid's being shown, which the browser reports only with the next frame. */
  catchUp(): void {
    if (this.scroller.heightPx === 0) this.measure()
    this.scroller.sync()
  }

  configure(options: GridOptions): void {
    const { scroller, options: old } = this
    const layout = this.anchored?.layout
    this.options = this.shapes.options = options
    // A function written in a template is a new one on every render, so it is judged by the tiles in view.
    let isReshaped = old.naturalSize !== options.naturalSize
    if (old.captionHeight !== options.captionHeight || old.sectionOf !== options.sectionOf) {
      layout?.forEachIn(
        scroller.topPx - scroller.heightPx,
        scroller.bottomPx + scroller.heightPx,
        (index) => {
          isReshaped ||= layout.firstChanged(index, index + 1) === index
        },
      )
    }
    if (isReshaped) this.laidAs = ''
    this.measure()
  }

  apply(change: FeedChange): void {
    const { anchored, scroller } = this
    if (!anchored) return
    scroller.sync()
    const { topPx } = scroller
    anchored.apply(change)
    this.arrive()
    const slides = (change.kind === 'hidden' || change.kind === 'shown') && !this.options.motionless
    this.listener.onLayout({ slidesByPx: slides ? scroller.topPx - topPx : undefined })
  }

  /** Lays out again from a tile that has learnt its picture's shape. */
  reshape(firstIndex: number): void {
    this.scroller.sync()
    this.anchored?.reflow(firstIndex, false, !this.options.deterministic)
    this.listener.onLayout({})
  }

  levelTop(): void {
    const { topPx } = this.scroller
    if (!this.anchored?.levelTop()) return
    this.listener.onLayout({ slidesByPx: this.options.motionless ? undefined : this.scroller.topPx - topPx })
  }

  /** Names the tile to hold in place through changes. */
  setActive(index: number): void {
    this.activeSerial = this.has(index) ? this.feed.serialAt(index) : -1
    if (this.anchored) this.anchored.favouriteSerial = this.activeSerial
  }

  scrollToIndex(index: number, { align, behavior }: VibeScrollOptions = {}): void {
    const { layout, scroller, feed } = this
    if (!layout || scroller.heightPx === 0 || feed.length === 0) {
      this.destination = () => this.scrollToIndex(Math.min(index, feed.length - 1), { align })
      return
    }
    scroller.sync()
    this.motion.stopGlide()
    const serial = feed.serialAt(index)
    const from = { topPx: scroller.topPx, heightPx: scroller.heightPx }
    const target = () => {
      if (!this.has(index) || feed.serialAt(index) !== serial) index = feed.indexOfSerial(serial)
      return index < 0 ? scroller.topPx : alignedTop(layout, index, align, from)
    }
    if (behavior === 'smooth' && !this.options.motionless) return this.motion.glideTo(target)
    if (target() === scroller.topPx) return
    scroller.direction = target() < scroller.topPx ? -1 : 1
    scroller.moveTo(target())
    this.noteMove(false)
  }

  /** Centres a tile that is out of sight; one that shows at all stays where it is. */
  reveal(index: number): void {
    const { y = NaN, height = 0 } = this.layout?.rectOf(index) ?? {}
    const isInView = y < this.scroller.bottomPx && y + height > this.scroller.topPx
    if (!isInView) this.scrollToIndex(index, { align: 'center' })
  }

  savePosition(): GridPosition | null {
    return this.anchored?.savePosition() ?? null
  }

  restorePosition(position: GridPosition): void {
    this.destination = () => this.anchored!.restorePosition(position)
  }

  clientRectOf(index: number): VibeRect | null {
    this.catchUp()
    if (!this.layout || !this.has(index)) return null
    const { x, y, scaleX, scaleY } = this.scroller.host.clientFrame()
    const rect = this.layout.rectOf(index)
    const top = y + (rect.y - this.scroller.topPx) * scaleY
    return { x: x + rect.x * scaleX, y: top, width: rect.width * scaleX, height: rect.height * scaleY }
  }

  /** Makes a zoom keep what is at this point of the screen in place. */
  holdPoint(clientX: number, clientY: number): void {
    const { x, y } = this.toLayoutPoint(clientX, clientY)
    this.anchored?.hold(x, y)
  }

  private toLayoutPoint(clientX: number, clientY: number): Point {
    this.catchUp()
    const { x, y, scaleX, scaleY } = this.scroller.host.clientFrame()
    return { x: (clientX - x) / scaleX, y: this.scroller.topPx + (clientY - y) / scaleY }
  }

  /** The tile on screen at that point, or -1. */
  hitTest(clientX: number, clientY: number): number {
    const { x, y } = this.toLayoutPoint(clientX, clientY)
    return this.anchored && y >= this.scroller.topPx && y < this.scroller.bottomPx
      ? this.anchored.layout.hitTest(x, y)
      : -1
  }

  destroy(): void {
    this.motion.setPaused(true)
    this.scroller.destroy()
  }

  private has(index: number): boolean {
    return Number.isInteger(index) && index >= 0 && index < this.feed.length
  }

  private arrive(): void {
    const { destination } = this
    if (this.feed.length === 0 || this.scroller.heightPx === 0) return
    this.destination = null
    destination?.()
  }

  private noteMove(isScroll: boolean): void {
    this.anchored?.noteScroll()
    this.listener.onMove(isScroll)
  }
}
