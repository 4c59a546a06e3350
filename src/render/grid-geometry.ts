import type { FeedChange, FeedView } from '../feed/feed-view'
import type { AnchoredLayout } from './geometry/anchored-layout'
import { ALL_LAYOUTS, code, loadCode, NO_CODE, PINS } from './geometry/lazy-code'
import { measureColumns } from './layout/columns'
import type { Layout, LayoutKind } from './layout/layout'
import { tileAt } from './layout/neighbours'
import { ItemShapes, type ShapeOptions } from './layout/tile-shapes'
import { alignedTop } from './scroll/alignment'
import type { ScrollHost } from './scroll/scroll-host'
import { ScrollMotion } from './scroll/scroll-motion'
import { Scroller } from './scroll/scroller'
import type { GridPosition, VibeRect, VibeScrollOptions } from './types'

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
  /** Items were replaced, and no tile moved. */
  isStill?: boolean
}

export interface GeometryListener {
  /** The view moved: by scrolling, or by a command. */
  onMove(isScroll: boolean): void
  onRest(): void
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
  #anchored: AnchoredLayout | null = null
  /** Null when the items have to be read again. */
  #laidKind: LayoutKind | null = null
  #laidSize = ''
  /** How much of the lazy code was asked for, and how much of that has come or failed. */
  #askedCode = NO_CODE
  #answeredCode = NO_CODE
  #restoresPins = false
  #activeSerial = -1
  /** Where to go once there is a layout with tiles in it. */
  #destination: (() => void) | null = null
  #isDestroyed = false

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
        this.#anchored?.settle(this.scroller.topPx)
        listener.onRest()
      },
      onInput: () => this.motion.stopGlide(),
    })
    this.motion = new ScrollMotion(this.scroller, () => this.#noteMove(false))
  }

  get layout(): Layout | null {
    return this.#anchored?.layout ?? null
  }

  get widthPx(): number {
    return this.scroller.widthPx
  }

  /** Reads the grid's size. A size of zero means hidden, not small: the layout and position are kept. */
  measure(): void {
    const { scroller, shapes } = this
    const feed = this.#feed
    const hasCode = this.#hasCode(this.#neededCode)
    if (!scroller.measure()) return

    const { layout: kind, gap, columnWidth, rtl, sectionOf, sectionHeightPx, roomBelowPx } = this.#options
    const { widthPx } = scroller
    const fixedCount = this.#options.columns
    const columns = measureColumns({
      widthPx,
      gapPx: Math.round(gap),
      leastWidthPx: columnWidth,
      fixedCount,
      rtl,
    })
    const headerPx = sectionOf || feed.outline ? sectionHeightPx : 0
    const size = [
      widthPx,
      kind === 'rows' ? columns.rowHeightPx : columns.count,
      columns.gapPx,
      rtl,
      headerPx,
    ].join()
    // While the code of another kind is on its way, the layout that is there stays.
    const isNew = hasCode && (!this.#anchored || kind !== this.#laidKind)
    const isResize = this.#anchored !== null && (isNew || size !== this.#laidSize)
    const created = isNew ? code.createLayout(shapes, columns, headerPx, kind, feed) : null
    if (created) {
      this.#laidKind = kind
      this.#anchored ??= new code.Anchored(feed, scroller, shapes, created)
    }
    const anchored = this.#upgrade()
    if (!anchored) return

    this.#laidSize = size
    anchored.activeSerial = this.#activeSerial
    anchored.roomBelowPx = roomBelowPx
    if (isResize) {
      anchored.relay(() => {
        if (created) anchored.layout = created
        else anchored.layout.resize(columns, headerPx)
      })
    } else anchored.settle(scroller.topPx)
    this.#arrive()
    this.#prepareForChanges()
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
    // A function written in a template is a new one on every render, so it is judged by the tiles near the view.
    const mayDiffer = old.captionHeight !== options.captionHeight || old.sectionOf !== options.sectionOf
    if (old.naturalSize !== options.naturalSize || (mayDiffer && this.#differsNearView()))
      this.#laidKind = null
    this.measure()
  }

  apply(change: FeedChange): void {
    const anchored = this.#upgrade()
    const isTimeline = this.#feed.outline !== null
    if (change.kind === 'reset') this.shapes.measuredCaptionsPx.clear()
    if (!anchored) return this.measure()
    // The layout there may not do for the next list: it must not read a million placeholders, for one.
    const isAnotherKind = change.kind === 'reset' && (isTimeline || 'followOutline' in anchored.layout)
    if (isAnotherKind || (anchored.layout.length === 0 && !this.#hasCode(this.#neededCode))) {
      this.scroller.moveTo(Math.min(0, this.scroller.topPx - anchored.layout.topPx))
      this.#anchored = null
      return this.measure()
    }
    const isStill = !anchored.apply(change)
    this.#arrive()
    const { kind } = change
    const slides = kind === 'hidden' || kind === 'shown' || (kind === 'edited' && !isTimeline)
    this.#listener.onLayout({ isStill, slidesByPx: slides ? this.#slidesByPx : undefined })
  }

  /** Lays out again from a tile that has learnt its picture's shape. */
  reshape(firstIndex: number): void {
    this.scroller.sync()
    this.#anchored?.reflow({ firstIndex }, this.#options.deterministic ? 'learnt' : 'replaced')
    this.#listener.onLayout({})
  }

  /** For `captionHeight="auto"`: takes the heights measured for some tiles, which come in ascending order. */
  takeCaptions(indexes: number[], heightsPx: number[]): void {
    if (this.#anchored?.takeCaptions?.(indexes, heightsPx, this.#options.deterministic))
      this.#listener.onLayout({})
  }

  /** Fetches what holds the view still, ahead of the first scroll. */
  preload(): void {
    this.#hasCode(PINS)
  }

  levelTop(): void {
    if (this.#anchored?.levelTop?.()) this.#listener.onLayout({ slidesByPx: this.#slidesByPx })
  }

  pendingWork(): string[] {
    return this.#askedCode > this.#answeredCode ? ['the layout is loading'] : []
  }

  /** Names the tile to hold in place through changes. */
  setActive(index: number): void {
    this.#activeSerial = this.#has(index) ? this.#feed.serialAt(index) : -1
    if (this.#anchored) this.#anchored.activeSerial = this.#activeSerial
  }

  scrollToIndex(index: number, { align, behavior }: VibeScrollOptions = {}): void {
    const { scroller } = this
    const feed = this.#feed
    if (!this.layout || scroller.heightPx === 0 || feed.length === 0) {
      this.#destination = () => this.scrollToIndex(Math.min(index, feed.length - 1), { align })
      return
    }
    scroller.sync()
    this.motion.stopGlide()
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
  }

  /** Centres a tile that is out of sight; one that shows at all stays where it is. */
  reveal(index: number): void {
    const { scroller } = this
    const { y = NaN, height = 0 } = this.layout?.rectOf(index) ?? {}
    const padding = scroller.padding()
    const isInView = y < scroller.bottomPx - padding.bottomPx && y + height > scroller.topPx + padding.topPx
    if (!isInView) this.scrollToIndex(index, { align: 'center' })
  }

  savePosition(): GridPosition | null {
    return this.#anchored?.savePosition() ?? null
  }

  restorePosition(position: GridPosition): void {
    this.#restoresPins = Boolean(position.head)
    this.#destination = () => this.#anchored!.restorePosition(position)
  }

  clientRectOf(index: number): VibeRect | null {
    this.catchUp()
    if (!this.layout || !this.#has(index)) return null
    const { x, y, scaleX, scaleY } = this.scroller.host.clientFrame()
    const rect = this.layout.rectOf(index)
    const top = y + (rect.y - this.scroller.topPx) * scaleY
    return { x: x + rect.x * scaleX, y: top, width: rect.width * scaleX, height: rect.height * scaleY }
  }

  /** Makes a zoom keep what is at this point of the screen in place. */
  holdPoint(clientX: number, clientY: number): void {
    const { x, y } = this.#toLayoutPoint(clientX, clientY)
    this.#anchored?.hold(x, y)
  }

  /** The tile on screen at that point, or -1. */
  hitTest(clientX: number, clientY: number): number {
    const { x, y } = this.#toLayoutPoint(clientX, clientY)
    const { layout, scroller } = this
    return layout && y >= scroller.topPx && y < scroller.bottomPx ? tileAt(layout, x, y) : -1
  }

  destroy(): void {
    this.#isDestroyed = true
    this.motion.setPaused(true)
    this.scroller.destroy()
  }

  get #slidesByPx(): number | undefined {
    return this.#options.motionless ? undefined : this.#anchored?.movedByPx
  }

  /** What has to be there before any tile is laid. */
  get #neededCode(): number {
    const { layout, captionHeight } = this.#options
    if (layout !== 'masonry' || this.#feed.outline) return ALL_LAYOUTS
    const pinsAtOnce = this.#feed.hasPrevious || this.#restoresPins || captionHeight === 'auto'
    return pinsAtOnce ? PINS : NO_CODE
  }

  /** Asks for code that is missing. What has failed to load is done without, and counts as there. */
  #hasCode(level: number): boolean {
    if (level <= Math.max(code.level, this.#answeredCode)) return true
    if (level > this.#askedCode) void this.#load(level)
    return false
  }

  async #load(level: number): Promise<void> {
    this.#askedCode = level
    await loadCode(level)
    this.#answeredCode = Math.max(this.#answeredCode, level)
    if (this.#isDestroyed) return
    if (!this.#upgrade() || this.#laidKind !== this.#options.layout) this.measure()
  }

  /** Once the view has left the top, there can be changes above it. Exact screenshots must not race that code. */
  #prepareForChanges(): void {
    const isNeeded = this.scroller.topPx > 0 || this.#options.deterministic
    if (isNeeded && this.#hasCode(PINS)) this.#upgrade()
  }

  #upgrade(): AnchoredLayout | null {
    this.#anchored &&= code.Anchored.from(this.#anchored)
    return this.#anchored
  }

  #differsNearView(): boolean {
    const layout = this.#anchored?.layout
    const { topPx, bottomPx, heightPx } = this.scroller
    const near: number[] = []
    layout?.forEachIn(topPx - heightPx, bottomPx + heightPx, (index) => near.push(index))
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

  #arrive(): void {
    const destination = this.#destination
    if (this.#feed.length === 0 || this.scroller.heightPx === 0) return
    this.#destination = null
    destination?.()
  }

  #noteMove(isScroll: boolean): void {
    this.#prepareForChanges()
    this.#anchored?.noteScroll()
    this.#listener.onMove(isScroll)
  }
}
