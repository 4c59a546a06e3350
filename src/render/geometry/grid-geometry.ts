import type { FeedChange, FeedView } from '../../feed/feed-view'
import { indexesIn } from './anchor'
import { layAsSaved, savePosition } from './saved-position'
import { ViewKeeper } from './view-keeper'
import { measureColumns, type Columns } from '../layout/columns'
import type { EditableLayout, Layout, LayoutKind } from '../layout/layout'
import { createMasonry, otherLayouts } from '../layout/lazy-layouts'
import { tileAt } from '../layout/neighbours'
import { ItemShapes, type ShapeOptions } from '../layout/tile-shapes'
import { alignedTop } from '../scroll/alignment'
import type { ScrollHost } from '../scroll/scroll-host'
import { ScrollMotion } from '../scroll/scroll-motion'
import { Scroller } from '../scroll/scroller'
import type { GridPosition, VibeRect, VibeScrollOptions } from '../types'

/** For this long after a press, the tile stays under the pointer even if the whole grid is pushed along. */
const PRESS_MS = 1000

export interface GeometryOptions extends ShapeOptions {
  layout: LayoutKind
  columnWidth: number
  columns?: number
  gap: number
  rtl: boolean
  sectionHeightPx: number
  /** Scrollable room under the last tiles. */
  roomBelowPx: number
  deterministic: boolean
  motionless: boolean
}

export interface LayoutChange {
  isResize?: boolean
  /** Set when tiles are to slide to their places: how far the view moved with them. */
  slidesByPx?: number
}

export interface GeometryListener {
  /** The view moved: by scrolling, or by a command. */
  onMove(isScroll: boolean): void
  onRest(): void
  /** A wheel, a finger or a button, whether or not it scrolls. */
  onInput(): void
  onLayout(change: LayoutChange): void
}

/** Where every tile is, and which part of that is on screen. Knows nothing of pictures. */
export class GridGeometry {
  readonly scroller: Scroller
  readonly motion: ScrollMotion
  readonly shapes: ItemShapes
  readonly #feed: FeedView
  readonly #listener: GeometryListener
  #options: GeometryOptions
  /** Null until the grid first has a size, and the code of its layout. */
  #keeper: ViewKeeper | null = null
  /** Null when the items have to be read again. */
  #laidKind: LayoutKind | null = null
  #laidSize = ''
  /** Set while tiles out of view may have been laid by a function that the app has since replaced. */
  #mayBeStale = false
  /** When the user last pressed, and where the viewport's top then was on screen. */
  #press = { atMs: -Infinity, frameY: 0 }

  constructor(
    feed: FeedView,
    host: ScrollHost,
    content: HTMLElement,
    plane: HTMLElement,
    options: GeometryOptions,
    listener: GeometryListener,
  ) {
    this.#feed = feed
    this.#options = options
    this.#listener = listener
    this.shapes = new ItemShapes(feed, options)
    this.scroller = new Scroller(host, content, plane, {
      onScroll: () => this.#noteMove(true),
      onRest: () => {
        this.#keeper?.settle(this.scroller.topPx)
        this.#checkShapes()
        listener.onRest()
      },
      onInput: () => {
        this.motion.stopGlide()
        listener.onInput()
      },
    })
    this.motion = new ScrollMotion(this.scroller, () => this.#noteMove(false))
  }

  get layout(): Layout | null {
    return this.#keeper?.layout ?? null
  }

  get widthPx(): number {
    return this.scroller.widthPx
  }

  /** Whether there are tiles to scroll to. */
  get isReady(): boolean {
    return Boolean(this.layout?.length) && this.scroller.heightPx > 0
  }

  /** Reads the grid's size. A size of zero means hidden, not small: the layout and position are kept. */
  measure(): void {
    const { scroller } = this
    if (!scroller.measure()) return
    const { gap, columnWidth, columns: fixedCount, rtl, roomBelowPx } = this.#options
    const { widthPx } = scroller
    const columns = measureColumns({
      widthPx,
      gapPx: Math.round(gap),
      leastWidthPx: columnWidth,
      fixedCount,
      rtl,
    })
    const kind = this.#availableKind
    if (!kind) return
    const size = [
      widthPx,
      kind === 'rows' ? columns.rowHeightPx : columns.count,
      columns.gapPx,
      rtl,
      this.#headerPx,
    ].join()
    const isFirst = !this.#keeper
    const keeper = this.#keeper ?? new ViewKeeper(this.#feed, scroller, this.#createLayout(kind, columns))
    const isResize = !isFirst && (kind !== this.#laidKind || size !== this.#laidSize)
    const layAfresh = () => {
      if (kind === this.#laidKind) keeper.layout.resize(columns, this.#headerPx)
      else keeper.layout = this.#createLayout(kind, columns)
    }
    this.#keeper = keeper
    this.#laidSize = size
    keeper.roomBelowPx = roomBelowPx
    keeper.resize(isResize ? layAfresh : undefined, this.#takePush())
    this.#listener.onLayout({ isResize })
  }

  /** Takes in a scroll, or the grid's being shown, which the browser reports only with the next frame. */
  catchUp(): void {
    if (this.scroller.heightPx === 0) this.measure()
    this.scroller.sync()
  }

  configure(options: GeometryOptions): void {
    const old = this.#options
    this.#options = options
    this.shapes.options = options
    const changed = (['captionHeight', 'sectionOf', 'naturalSize'] as const).filter(
      (name) => old[name] !== options[name],
    )
    // A function written in a template is a new one on every render, so it is judged by the tiles near the view.
    this.#mayBeStale ||= changed.length > 0
    const isRewritten = changed.some((name) => String(old[name]) !== String(options[name]))
    if (isRewritten || (changed.length > 0 && this.#differsNearView())) this.#laidKind = null
    this.measure()
  }

  apply(change: FeedChange): void {
    const keeper = this.#keeper
    const { kind } = change
    const isTimeline = this.#feed.outline !== null
    if (kind === 'reset') this.shapes.measuredCaptionsPx.clear()
    if (!keeper) return this.measure()
    if (isTimeline === Boolean(keeper.layout.blocks)) keeper.apply(change)
    else keeper.startOver(this.#createLayout(this.#options.layout, keeper.layout.columns))
    // A timeline has headers, and that changes the size.
    if (kind === 'reset') return this.measure()
    const slides = kind === 'hidden' || kind === 'shown' || (kind === 'edited' && !isTimeline)
    this.#listener.onLayout({ slidesByPx: slides ? this.#slidesByPx : undefined })
  }

  /** Lays out again from a tile that has learnt its picture's shape. */
  reshape(firstIndex: number): void {
    this.scroller.sync()
    this.#keeper?.reflow({ firstIndex }, this.#options.deterministic ? 'learnt' : 'replaced')
    this.#listener.onLayout({})
  }

  /** Takes the heights measured for some tiles, in ascending order. Those in view keep their columns. */
  takeCaptions(indexes: number[], heightsPx: number[]): void {
    const keeper = this.#keeper
    if (!keeper || indexes.length === 0) return
    indexes.forEach((index, at) => this.shapes.setCaption(index, heightsPx[at]!))
    this.scroller.sync()
    const edit = { firstIndex: indexes[0]!, unchangedAtEnd: this.#feed.length - 1 - indexes.at(-1)! }
    const heldUntil = (indexesIn(keeper.layout, this.scroller).at(-1) ?? -1) + 1
    const hasMoved = this.#options.deterministic
      ? keeper.reflow(edit, 'learnt')
      : keeper.reflow({ ...edit, heldUntil }, 'replaced')
    if (hasMoved) this.#listener.onLayout({})
  }

  levelTop(): void {
    if (this.#keeper?.levelTop()) this.#listener.onLayout({ slidesByPx: this.#slidesByPx })
  }

  /** This and the next two need `isReady`. */
  scrollToIndex(index: number, { align, behavior }: VibeScrollOptions = {}): void {
    const { scroller } = this
    const feed = this.#feed
    this.motion.stopGlide()
    this.#keeper!.noteScroll()
    const serial = feed.serialAt(index)
    const padding = scroller.padding()
    const from = {
      topPx: scroller.topPx + padding.topPx,
      heightPx: scroller.heightPx - padding.topPx - padding.bottomPx,
    }
    const target = () => {
      if (!this.#has(index) || feed.serialAt(index) !== serial) index = feed.indexOfSerial(serial)
      return index < 0 ? scroller.topPx : alignedTop(this.layout!, index, align, from) - padding.topPx
    }
    if (behavior === 'smooth' && !this.#options.motionless) return this.motion.glideTo(target)
    if (target() === scroller.topPx) return
    scroller.direction = target() < scroller.topPx ? -1 : 1
    scroller.moveTo(target())
    this.#noteMove(false)
    this.#checkShapes()
  }

  /** Whether any of a tile shows. */
  isInSight(index: number): boolean {
    const { scroller } = this
    const { y, height } = this.layout!.rectOf(index)
    const padding = scroller.padding()
    return y < scroller.bottomPx - padding.bottomPx && y + height > scroller.topPx + padding.topPx
  }

  restorePosition(position: GridPosition): void {
    const keeper = this.#keeper!
    const topPx = layAsSaved(keeper.layout, this.shapes, position)
    keeper.settle(topPx)
    // Unlike a correction, this moves a page on which the grid is out of view.
    this.scroller.moveTo(topPx)
    keeper.noteScroll()
    this.#listener.onLayout({})
  }

  savePosition(): GridPosition | null {
    const isActive = (index: number) => this.#feed.serialAt(index) === this.#feed.activeSerial
    return this.#keeper && savePosition(this.#keeper.layout, this.shapes, this.scroller, isActive)
  }

  clientRectOf(index: number): VibeRect | null {
    this.catchUp()
    if (!this.layout || !this.#has(index)) return null
    const { x, y, scaleX, scaleY } = this.scroller.host.clientFrame()
    const rect = this.layout.rectOf(index)
    const top = y + (rect.y - this.scroller.topPx) * scaleY
    return { x: x + rect.x * scaleX, y: top, width: rect.width * scaleX, height: rect.height * scaleY }
  }

  /** Makes changes of size keep what is at this point of the screen in place. */
  holdPoint(clientX: number, clientY: number): void {
    const { x, y } = this.#toLayoutPoint(clientX, clientY)
    this.#keeper?.press(x, y)
    this.#press = { atMs: performance.now(), frameY: this.scroller.host.clientFrame().y }
  }

  /** The tile on screen at that point, or -1. */
  hitTest(clientX: number, clientY: number): number {
    const { x, y } = this.#toLayoutPoint(clientX, clientY)
    const { layout, scroller } = this
    return layout && y >= scroller.topPx && y < scroller.bottomPx ? tileAt(layout, x, y) : -1
  }

  destroy(): void {
    this.motion.setPaused(true)
    this.scroller.destroy()
  }

  get #slidesByPx(): number | undefined {
    return this.#options.motionless ? undefined : this.#keeper?.movedByPx
  }

  get #headerPx(): number {
    return this.#options.sectionOf || this.#feed.outline ? this.#options.sectionHeightPx : 0
  }

  /** While the code of another kind is on its way, the layout that is there stays. If that fails, masonry stands in. */
  get #availableKind(): LayoutKind | null {
    const { layout } = this.#options
    if (otherLayouts.code || layout === 'masonry') return layout
    return this.#keeper || otherLayouts.failure ? 'masonry' : null
  }

  #createLayout(kind: LayoutKind, columns: Columns): EditableLayout {
    const create = otherLayouts.code?.createLayout ?? createMasonry
    this.#laidKind = kind
    this.#mayBeStale = false
    return create(this.shapes, columns, this.#headerPx, kind, this.#feed)
  }

  /** How far the viewport has moved down the screen since a recent press, as when that has brought up a toolbar. */
  #takePush(): number | undefined {
    const press = this.#press
    if (performance.now() - press.atMs > PRESS_MS) return undefined
    const { y, scaleY } = this.scroller.host.clientFrame()
    this.#press = { ...press, frameY: y }
    return Math.round((y - press.frameY) / scaleY)
  }

  #checkShapes(): void {
    if (!this.#mayBeStale || !this.#differsNearView()) return
    this.#laidKind = null
    this.measure()
  }

  #differsNearView(): boolean {
    const layout = this.#keeper?.layout
    const { topPx, bottomPx, heightPx } = this.scroller
    const near = layout ? indexesIn(layout, { topPx: topPx - heightPx, bottomPx: bottomPx + heightPx }) : []
    if (!layout || near.length === 0) return false
    return (
      layout.firstChanged({ firstIndex: near[0]!, unchangedAtEnd: layout.length - near.at(-1)! }) < Infinity
    )
  }

  #toLayoutPoint(clientX: number, clientY: number): { x: number; y: number } {
    this.catchUp()
    const { x, y, scaleX, scaleY } = this.scroller.host.clientFrame()
    return { x: (clientX - x) / scaleX, y: this.scroller.topPx + (clientY - y) / scaleY }
  }

  #has(index: number): boolean {
    return Number.isInteger(index) && index >= 0 && index < this.#feed.length
  }

  #noteMove(isScroll: boolean): void {
    this.#keeper?.noteScroll()
    this.#listener.onMove(isScroll)
  }
}
