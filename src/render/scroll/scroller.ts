import { floorTo } from '../layout/pixel-grid'
import type { ScrollHost } from './scroll-host'
import { ScrollInput } from './scroll-input'
import { ScrollMap, TALLEST_SCROLL_PX } from './scroll-map'
import { Speedometer } from './speedometer'

/** Scrolling has ended after this long without movement. */
const REST_MS = 120
/** A step of more viewports than this, with no wheel or finger behind it, is the scrollbar being dragged. */
const JUMP_VIEWPORTS = 1.5
/** No wheel or finger moves this far between two frames. */
const STEERED_VIEWPORTS = 50
const FLING_VIEWPORTS_PER_SECOND = 7
/** Layers are placed from an origin near the view, since compositors keep positions as 32-bit floats. */
const ORIGIN_REACH_PX = 60_000

/** The part of the layout that is on screen, and how it is moving. */
export type GridView = Readonly<
  Pick<
    Scroller,
    | 'topPx'
    | 'bottomPx'
    | 'heightPx'
    | 'widthPx'
    | 'originPx'
    | 'direction'
    | 'isScrolling'
    | 'pxPerSecond'
    | 'isOutOfView'
    | 'padding'
    | 'reach'
  >
>

interface ScrollListener {
  onScroll(): void
  onRest(): void
  onInput(): void
}

/**
 * Native scrolling over content of any height whose top can move. It speaks in layout heights, and
 * hides the shift between those and the host's own scroll position.
 */
export class Scroller {
  /** The layout height at the viewport's top edge. */
  topPx = 0
  /** 0 while the grid is hidden. */
  heightPx = 0
  widthPx = 0
  /** The layout height that is `top: 0` in the plane, the element that holds every layer. */
  originPx = 0
  snapPx = 1
  direction: 1 | -1 = 1
  isScrolling = false

  #map = new ScrollMap(0, 0, 0)
  #shiftPx = 0
  #nativePx = 0
  #nativeHeightPx = 0
  /** The width before the latest measure changed it, until the content's height has followed. */
  #formerWidthPx = 0
  #planeTopPx = NaN
  #movedAtMs = 0
  #restTimer?: ReturnType<typeof setTimeout>
  readonly #content: HTMLElement
  readonly #plane: HTMLElement
  readonly #listener: ScrollListener
  readonly #input: ScrollInput
  readonly #speedometer = new Speedometer()

  constructor(
    readonly host: ScrollHost,
    content: HTMLElement,
    plane: HTMLElement,
    listener: ScrollListener,
  ) {
    this.#content = content
    this.#plane = plane
    this.#listener = listener
    this.#input = new ScrollInput(() => this.sync(), listener.onInput)
    this.#input.listenOn(host.events)
  }

  get bottomPx(): number {
    return this.topPx + this.heightPx
  }

  get pxPerSecond(): number {
    return this.#speedometer.pxPerSecond
  }

  /** Too fast for a picture to arrive before its tile has passed. */
  get isFlinging(): boolean {
    return Math.abs(this.pxPerSecond) > FLING_VIEWPORTS_PER_SECOND * this.heightPx
  }

  /** Whether an ancestor shows only what comes before the grid, or after it. */
  get isOutOfView(): boolean {
    const isApart = this.#nativePx >= this.#nativeHeightPx || this.#nativePx <= -this.heightPx
    return isApart && this.host.element !== this.host.box
  }

  /** All that scrolling can show, from the top of the header to the end of the room under the tiles. */
  reach(): { topPx: number; bottomPx: number } {
    return { topPx: this.#map.topPx - this.host.headerPx, bottomPx: this.#map.bottomPx }
  }

  /** How much of the viewport's top and bottom is covered. */
  padding(): { topPx: number; bottomPx: number } {
    return this.host.padding()
  }

  /** Reads the viewport's size, and returns whether it has one. A hidden grid keeps its position. */
  measure(): boolean {
    const { host } = this
    if (host.isHeld) return false
    const isMoved = this.#input.listenOn(host.events)
    const isBack = isMoved || this.heightPx === 0
    if (!isMoved) this.sync()
    const { widthPx } = host
    this.heightPx = widthPx > 0 ? host.measure() : 0
    if (this.heightPx === 0) return false
    if (widthPx !== this.widthPx) this.#formerWidthPx = this.widthPx
    this.widthPx = widthPx

    const wasAmongTiles = this.#nativePx > 0 && this.#nativePx < this.#map.nativeHeightPx
    const isOwnBox = host.element === host.box && this.#nativeHeightPx > 0
    // A hidden element forgets its scroll position, and a new host never knew it.
    if (isBack && (wasAmongTiles || isOwnBox)) this.moveTo(this.topPx)
    else if (isBack) this.#adopt(host.read())
    // A header that changes height pushes the tiles along while it is in view, and not once it has scrolled away.
    else if (!wasAmongTiles) this.sync()
    return true
  }

  /** Catches up with the host, whose `scroll` event comes a frame late. */
  sync(): void {
    // A hidden or detached element reports a position of 0, which is no scroll.
    if (this.heightPx === 0 || this.host.widthPx === 0) return
    const nativePx = this.host.read()
    const deltaPx = nativePx - this.#nativePx
    if (Math.abs(deltaPx) < 0.01 || (deltaPx < 0 && this.host.isPulledBack(this.heightPx))) return

    const farPx = (this.#input.isSteered ? STEERED_VIEWPORTS : JUMP_VIEWPORTS) * this.heightPx
    if (this.#map.nativeHeightPx === TALLEST_SCROLL_PX && Math.abs(deltaPx) > farPx)
      this.#shiftPx = floorTo(this.#map.shiftAtNative(nativePx), this.snapPx)
    this.#adopt(nativePx)
    if (this.#isCornered()) this.#settle(this.topPx)
    this.#noteScroll(deltaPx)
  }

  /** Sets the content's extent, and the height that is to be at the viewport's top from now on. */
  setContent(contentTopPx: number, contentBottomPx: number, topPx: number): void {
    this.#map = new ScrollMap(floorTo(contentTopPx, this.snapPx), contentBottomPx, this.heightPx)
    const movedPx = Math.round((topPx - this.topPx) / this.snapPx) * this.snapPx
    this.#shiftPx += movedPx
    // So the tiles in view keep their places in the plane.
    this.originPx += movedPx
    // Writing the scroll position stops momentum on iOS, so during a scroll only the shift changes.
    const isAtEnd = topPx + this.heightPx > contentBottomPx
    if (!this.isScrolling || isAtEnd || this.isOutOfView || this.#isCornered()) return this.#settle(topPx)
    this.#setNativeHeight(Math.min(TALLEST_SCROLL_PX, contentBottomPx - this.#shiftPx))
    this.#adopt(this.#nativePx)
  }

  /** Goes to a height at once, with the scrollbar where it belongs. */
  moveTo(topPx: number): void {
    const { host } = this
    if (this.heightPx === 0 || host.widthPx === 0) {
      this.topPx = topPx
      this.#nativePx = topPx - this.#map.shiftAtHeight(topPx)
      return
    }
    this.#shiftPx = floorTo(this.#map.shiftAtHeight(topPx), this.snapPx)
    this.#setNativeHeight(this.#map.nativeHeightPx)
    if (Math.abs(host.read() - (topPx - this.#shiftPx)) > 0.01) host.write(topPx - this.#shiftPx)
    this.#adopt(host.read())
  }

  /** Keeps the layers on whole device pixels from now on; see `snapStepFor`. */
  setSnapStep(snapPx: number): void {
    this.snapPx = snapPx
    this.originPx = floorTo(this.originPx, snapPx)
    this.#settle(this.topPx)
  }

  /** Scrolls as a wheel would. */
  scrollBy(deltaPx: number): void {
    this.#input.noteSteering()
    this.host.write(this.host.read() + deltaPx)
    this.sync()
  }

  /** Scrolls as a drag of the scrollbar would. */
  jumpTo(topPx: number): void {
    const fromPx = this.topPx
    this.#listener.onInput()
    this.moveTo(topPx)
    if (this.topPx !== fromPx) this.#noteScroll(this.topPx - fromPx)
  }

  destroy(): void {
    this.#input.destroy()
    clearTimeout(this.#restTimer)
  }

  /** Like `moveTo`, but for corrections, which are no reason to move a page that shows something else. */
  #settle(topPx: number): void {
    if (this.heightPx === 0 || this.host.widthPx === 0 || !this.isOutOfView) return this.moveTo(topPx)
    this.#setNativeHeight(this.#map.nativeHeightPx)
    const nativePx = this.host.read()
    this.#shiftPx = floorTo(this.#map.shiftAtNative(nativePx), this.snapPx)
    this.#adopt(nativePx)
  }

  #adopt(nativePx: number): void {
    this.#nativePx = nativePx
    this.topPx = nativePx + this.#shiftPx
    if (Math.abs(this.topPx - this.originPx) > ORIGIN_REACH_PX)
      this.originPx = floorTo(this.topPx, this.snapPx)
    const planeTopPx = this.originPx - this.#shiftPx
    if (planeTopPx === this.#planeTopPx) return
    this.#plane.style.top = `${planeTopPx}px`
    this.#plane.style.setProperty('--_plane-top', `${planeTopPx}px`)
    this.#planeTopPx = planeTopPx
  }

  #noteScroll(deltaPx: number): void {
    this.#movedAtMs = performance.now()
    this.direction = deltaPx < 0 ? -1 : 1
    this.#speedometer.add(deltaPx, this.#movedAtMs)
    if (!this.isScrolling) this.#awaitRest(REST_MS)
    this.isScrolling = true
    this.#listener.onScroll()
  }

  /** Within one Page Up or Down of an end of the element that is not that end of the content. */
  #isCornered(): boolean {
    const { heightPx, snapPx } = this
    const { topPx, bottomPx } = this.#map
    const nativePx = this.#nativePx
    const shiftPx = this.#shiftPx
    if (nativePx < heightPx || nativePx + shiftPx < topPx) return Math.abs(shiftPx - topPx) >= snapPx
    const isNearEnd = nativePx + 2 * heightPx > TALLEST_SCROLL_PX
    return isNearEnd && Math.abs(shiftPx + this.#nativeHeightPx - bottomPx) >= snapPx
  }

  /** One timer that looks back, since setting a new one on every frame of a scroll shows in a profile. */
  #awaitRest(delayMs: number): void {
    this.#restTimer = setTimeout(() => {
      this.sync()
      const leftMs = Math.ceil(this.#movedAtMs + REST_MS - performance.now())
      if (leftMs > 0) return this.#awaitRest(leftMs)
      this.#speedometer.stop()
      if (this.#input.isTouched) this.#awaitRest(REST_MS)
      else {
        this.isScrolling = false
        if (this.host.widthPx > 0) this.#settle(this.topPx)
      }
      this.#listener.onRest()
    }, delayMs)
  }

  #setNativeHeight(heightPx: number): void {
    const formerHeightPx = this.#nativeHeightPx
    if (heightPx === formerHeightPx && heightPx > 0) return
    this.#nativeHeightPx = heightPx
    this.#content.style.height = `${heightPx}px`
    // A scrollbar narrowed the tiles, which now fit without it. Losing it would widen them again, for ever.
    if (this.#formerWidthPx > this.widthPx && this.host.widthPx === this.#formerWidthPx)
      this.#content.style.height = `${formerHeightPx}px`
    this.#formerWidthPx = 0
  }
}
