import { floorTo } from '../layout/pixel-grid'
import { ScrollMap, TALLEST_SCROLL_PX } from '../layout/scroll-map'
import type { ScrollHost } from './scroll-host'
import { Speedometer } from './speedometer'

/** Scrolling has ended after this long without movement. */
const REST_MS = 120
/** A step of more viewports than this, with no wheel or finger behind it, is the scrollbar being dragged. */
const JUMP_VIEWPORTS = 1.5
/** No wheel or finger moves this far between two frames. */
const STEERED_VIEWPORTS = 50
const INPUT_MEMORY_MS = 500
const FLING_VIEWPORTS_PER_SECOND = 7
/** Layers are placed from an origin near the view, since compositors keep positions as 32-bit floats. */
const ORIGIN_REACH_PX = 60_000

/**
 * Native scrolling over content of any height whose top can move. It speaks in layout heights, and
 * hides the shift between those and the element's own scroll position.
 */
export class Scroller {
  /** The layout height at the viewport's top edge. */
  topPx = 0
  heightPx = 0
  /** The layout height that is `top: 0` in the plane, the element that holds every layer. */
  originPx = 0
  snapPx = 1
  direction: 1 | -1 = 1
  isScrolling = false

  private map = new ScrollMap(0, 0, 0)
  private shiftPx = 0
  private nativePx = 0
  private nativeHeightPx = 0
  private planeTopPx = NaN
  private movedAtMs = 0
  private inputAtMs = -Infinity
  private isTouched = false
  private restTimer?: ReturnType<typeof setTimeout>
  private readonly speedometer = new Speedometer()
  private readonly listening = new AbortController()

  constructor(
    readonly host: ScrollHost,
    private readonly content: HTMLElement,
    private readonly plane: HTMLElement,
    private readonly listener: { onScroll(): void; onRest(): void; onInput(): void },
  ) {
    const listen = (type: string, handle: (event: Event) => void) =>
      host.events.addEventListener(type, handle, { passive: true, signal: this.listening.signal })
    listen('scroll', () => this.sync())
    listen('pointerdown', () => {
      this.inputAtMs = -Infinity
      listener.onInput()
    })
    for (const type of ['wheel', 'touchstart', 'touchend', 'touchcancel']) {
      listen(type, (event) => {
        this.inputAtMs = performance.now()
        this.isTouched = (event as TouchEvent).touches?.length > 0
        listener.onInput()
      })
    }
  }

  get bottomPx(): number {
    return this.topPx + this.heightPx
  }

  get pxPerSecond(): number {
    return this.speedometer.pxPerSecond
  }

  /** Too fast for a picture to arrive before its tile has passed. */
  get isFlinging(): boolean {
    return Math.abs(this.pxPerSecond) > FLING_VIEWPORTS_PER_SECOND * this.heightPx
  }

  /** Catches up with the element, whose `scroll` event comes a frame late. */
  sync(): void {
    // A hidden or detached element reports a position of 0, which is no scroll.
    if (this.heightPx === 0 || this.content.offsetWidth === 0) return
    const nativePx = this.host.read()
    const deltaPx = nativePx - this.nativePx
    if (Math.abs(deltaPx) < 0.01) return

    const nowMs = performance.now()
    const isSteered = this.isTouched || nowMs - this.inputAtMs < INPUT_MEMORY_MS
    const isMapped = this.map.nativeHeightPx === TALLEST_SCROLL_PX
    if (isMapped && Math.abs(deltaPx) > (isSteered ? STEERED_VIEWPORTS : JUMP_VIEWPORTS) * this.heightPx) {
      this.shiftPx = floorTo(this.map.shiftAtNative(nativePx), this.snapPx)
    }
    this.nativePx = nativePx
    this.topPx = nativePx + this.shiftPx
    this.direction = deltaPx < 0 ? -1 : 1
    this.speedometer.add(deltaPx, nowMs)
    this.movedAtMs = nowMs
    if (!this.isScrolling) this.awaitRest(REST_MS)
    this.isScrolling = true
    if (this.isCornered()) this.moveTo(this.topPx)
    else this.placePlane()
    this.listener.onScroll()
  }

  /** Sets the content's extent, and the height that is to be at the viewport's top from now on. */
  setContent(contentTopPx: number, contentBottomPx: number, topPx: number): void {
    this.map = new ScrollMap(floorTo(contentTopPx, this.snapPx), contentBottomPx, this.heightPx)
    this.shiftPx += Math.round((topPx - this.topPx) / this.snapPx) * this.snapPx
    // Writing the scroll position stops momentum on iOS, so during a scroll only the shift changes.
    if (!this.isScrolling || topPx + this.heightPx > contentBottomPx || this.isCornered()) {
      return this.moveTo(topPx)
    }
    this.topPx = this.nativePx + this.shiftPx
    this.setNativeHeight(Math.min(TALLEST_SCROLL_PX, contentBottomPx - this.shiftPx))
    this.placePlane()
  }

  /** Goes to a height at once, with the scrollbar where it belongs. */
  moveTo(topPx: number): void {
    const { map, host } = this
    if (this.heightPx === 0) return void (this.topPx = topPx)
    this.shiftPx = floorTo(map.shiftAtHeight(topPx), this.snapPx)
    this.setNativeHeight(map.nativeHeightPx)
    if (Math.abs(host.read() - (topPx - this.shiftPx)) > 0.01) host.write(topPx - this.shiftPx)
    this.nativePx = host.read()
    this.topPx = this.nativePx + this.shiftPx
    this.placePlane()
  }

  /** Keeps the layers on whole device pixels from now on; see `snapStepFor`. */
  setSnapStep(snapPx: number): void {
    this.snapPx = snapPx
    this.originPx = floorTo(this.originPx, snapPx)
    this.moveTo(this.topPx)
  }

  /** Scrolls as the user would. */
  scrollBy(deltaPx: number): void {
    this.inputAtMs = performance.now()
    this.host.write(this.host.read() + deltaPx)
    this.sync()
  }

  destroy(): void {
    this.listening.abort()
    clearTimeout(this.restTimer)
  }

  /** Near an end of the element that is not that end of the content. */
  private isCornered(): boolean {
    const { map, nativePx, heightPx, shiftPx, nativeHeightPx, snapPx } = this
    const isOff = (px: number) => Math.abs(px) >= snapPx
    if (nativePx < heightPx / 2 || nativePx + shiftPx < map.topPx) return isOff(shiftPx - map.topPx)
    return nativePx + 1.5 * heightPx > TALLEST_SCROLL_PX && isOff(shiftPx + nativeHeightPx - map.bottomPx)
  }

  /** One timer that looks back, since setting a new one on every frame of a scroll shows in a profile. */
  private awaitRest(delayMs: number): void {
    this.restTimer = setTimeout(() => {
      this.sync()
      const leftMs = Math.ceil(this.movedAtMs + REST_MS - performance.now())
      if (leftMs > 0) return this.awaitRest(leftMs)
      this.speedometer.stop()
      if (this.isTouched) this.awaitRest(REST_MS)
      else {
        this.isScrolling = false
        if (this.content.offsetWidth > 0) this.moveTo(this.topPx)
      }
      this.listener.onRest()
    }, delayMs)
  }

  private setNativeHeight(heightPx: number): void {
    this.nativeHeightPx = heightPx
    this.content.style.height = `${heightPx}px`
  }

  private placePlane(): void {
    if (Math.abs(this.topPx - this.originPx) > ORIGIN_REACH_PX)
      this.originPx = floorTo(this.topPx, this.snapPx)
    const topPx = this.originPx - this.shiftPx
    if (topPx !== this.planeTopPx) this.plane.style.top = `${(this.planeTopPx = topPx)}px`
  }
}
