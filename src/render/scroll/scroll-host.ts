/** Where the content's left edge and the viewport's top edge are on screen, and any CSS scaling. */
export interface ClientFrame {
  x: number
  y: number
  scaleX: number
  scaleY: number
}

/** The desktop that a simulated DOM, which has no sizes, is taken to be. */
const SIMULATED = { widthPx: 1280, heightPx: 800 }
/** Rectangles are 32-bit floats, so a smaller move than this is rounding. */
const LEAST_MOVE_PX = 0.6
/** A grid that an animation scales up from nothing must not take its viewport to be endless. */
const LEAST_SCALE = 0.25

/**
 * The thing that really scrolls: the box around the header and the tiles, or any ancestor of it, the page
 * included. It speaks in the content's own px, whatever scales that on screen.
 */
export class ScrollHost {
  readonly box: HTMLElement
  /** Takes the height of all tiles. */
  readonly content: HTMLElement
  /** For the page, its scrolling element. May be replaced at any time; the next measure takes that in. */
  element: Element
  /** While set, the grid counts as hidden: it neither measures nor scrolls. */
  isHeld = false
  readonly #isSimulated: boolean
  #headerPx = 0
  /** From the top of all that `element` scrolls down to `box`, in that element's px. */
  #boxTopPx = 0
  /** How many of `element`'s px one of the content's takes. */
  #scale = 1

  constructor(content: HTMLElement, isSimulated: boolean) {
    this.content = content
    this.#isSimulated = isSimulated
    this.box = content.parentElement!
    this.element = this.box
  }

  get window(): Window & typeof globalThis {
    return this.box.ownerDocument.defaultView ?? window
  }

  /** Where `scroll` and the user's input arrive. */
  get events(): EventTarget {
    return this.#isPage ? this.window : this.element
  }

  /** 0 while the grid is hidden. */
  get widthPx(): number {
    if (this.isHeld) return 0
    return this.#isSimulated ? SIMULATED.widthPx : this.content.clientWidth
  }

  get heightPx(): number {
    if (this.#isSimulated) return SIMULATED.heightPx
    const outerPx = this.#isPage ? this.window.innerHeight : this.element.clientHeight
    return Math.round(outerPx / Math.max(LEAST_SCALE, this.#scale))
  }

  get headerPx(): number {
    return this.#headerPx
  }

  /** How far the top of the header is above the viewport's. */
  get boxScrollPx(): number {
    return this.read() + this.#headerPx
  }

  /** Takes in the header's height, and returns the viewport's. */
  measure(): number {
    this.#headerPx = this.content.offsetTop
    this.#locate()
    return this.heightPx
  }

  /** How far the content's top is above the viewport's; negative while something before it is in view. */
  read(): number {
    this.#locate()
    const nativePx = (this.element.scrollTop - this.#boxTopPx) / this.#scale - this.#headerPx
    if (!this.#isSimulated) return nativePx
    // As a browser does when the content shrinks.
    const withinPx = Math.max(
      0,
      Math.min(nativePx, parseFloat(this.content.style.height) - SIMULATED.heightPx || 0),
    )
    if (withinPx !== nativePx) this.write(withinPx)
    return withinPx
  }

  /** A viewport that grows past the content's end is pulled back by the browser, which is no scroll. */
  isPulledBack(formerHeightPx: number): boolean {
    const { element } = this
    return (
      this.heightPx > formerHeightPx && element.scrollHeight - element.clientHeight - element.scrollTop < 1
    )
  }

  write(nativePx: number): void {
    const top = (nativePx + this.#headerPx) * this.#scale + this.#boxTopPx
    if (this.#isSimulated) this.element.scrollTop = top
    else this.element.scrollTo({ top, behavior: 'instant' })
  }

  /** How much of the viewport's top and bottom is covered: by an app's bars, or by our footer. */
  padding(): { topPx: number; bottomPx: number } {
    if (this.#isSimulated) return { topPx: 0, bottomPx: 0 }
    const { heightPx } = this
    const style = getComputedStyle(this.#isPage ? this.box.ownerDocument.documentElement : this.element)
    const footerPx = toPx(getComputedStyle(this.content).scrollMarginBottom, 0)
    return {
      topPx: Math.round(toPx(style.scrollPaddingTop, heightPx) / this.#scale),
      bottomPx: Math.round(Math.max(footerPx, toPx(style.scrollPaddingBottom, heightPx) / this.#scale)),
    }
  }

  clientFrame(): ClientFrame {
    const { box } = this
    const { y, width, height } = box.getBoundingClientRect()
    const scaleY = scaleOf(height, box.offsetHeight)
    return {
      x: this.content.getBoundingClientRect().x,
      y: this.element === box ? y : this.#viewport().y,
      scaleX: scaleOf(width, box.offsetWidth),
      scaleY,
    }
  }

  get #isPage(): boolean {
    return this.element === this.box.ownerDocument.scrollingElement
  }

  #viewport(): { y: number; scale: number } {
    if (this.#isPage) return { y: 0, scale: 1 }
    const element = this.element as HTMLElement
    const { y, height } = element.getBoundingClientRect()
    const scale = scaleOf(height, element.offsetHeight)
    return { y: y + element.clientTop * scale, scale }
  }

  /** Whatever stands before the grid can change size at any time, so its place is never taken as known. */
  #locate(): void {
    const { box, element } = this
    if (element === box) {
      this.#boxTopPx = 0
      this.#scale = 1
      return
    }
    const { y, height } = box.getBoundingClientRect()
    const viewport = this.#viewport()
    const boxScale = scaleOf(height, box.offsetHeight)
    // Where both are scaled alike, the taller one tells that scale more exactly, and a long way needs it exact.
    const isAlike = Math.abs(boxScale / viewport.scale - 1) < 0.01
    const scale = isAlike && box.offsetHeight > element.clientHeight ? boxScale : viewport.scale
    this.#scale = isAlike ? 1 : boxScale / scale
    const boxTopPx = element.scrollTop + (y - viewport.y) / scale
    if (Math.abs(boxTopPx - this.#boxTopPx) > LEAST_MOVE_PX) this.#boxTopPx = boxTopPx
  }
}

/** Layout sizes are rounded, so a difference of under a pixel is no transform. */
function scaleOf(onScreenPx: number, layoutPx: number): number {
  return Math.abs(onScreenPx - layoutPx) < 1 || onScreenPx === 0 ? 1 : onScreenPx / layoutPx
}

/** A computed length: `auto`, px, a percentage of `wholePx`, or a `calc()` that adds the two. */
function toPx(length: string, wholePx: number): number {
  let sumPx = 0
  for (const [, number, unit] of length.replace(/- /g, '-').matchAll(/(-?[\d.]+)(px|%)/g))
    sumPx += Number(number) * (unit === '%' ? wholePx / 100 : 1)
  return sumPx
}
