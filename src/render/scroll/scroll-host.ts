/** The thing that really scrolls: the grid's own element, or the page. */
export interface ScrollHost {
  /** Where `scroll` and the user's input arrive. */
  readonly events: EventTarget
  /** How far the content's top is above the viewport's; negative while something before it is in view. */
  read(): number
  write(nativePx: number): void
  /** Returns the viewport's height, which is 0 while the grid is hidden. */
  measure(): number
  /** Where the content's left edge and the viewport's top edge are on screen, and any CSS scaling. */
  clientFrame(): { x: number; y: number; scaleX: number; scaleY: number }
}

export function elementHost(scroller: HTMLElement, content: HTMLElement): ScrollHost {
  let headerPx = 0
  return {
    events: scroller,
    read: () => scroller.scrollTop - headerPx,
    write: (nativePx) => scroller.scrollTo({ top: nativePx + headerPx, behavior: 'instant' }),
    measure() {
      headerPx = content.offsetTop
      return scroller.clientHeight
    },
    clientFrame() {
      const { y, width, height } = scroller.getBoundingClientRect()
      const [scaleX, scaleY] = [scaleOf(width, scroller.offsetWidth), scaleOf(height, scroller.offsetHeight)]
      return { x: content.getBoundingClientRect().x, y, scaleX, scaleY }
    },
  }
}

export function windowHost(content: HTMLElement): ScrollHost {
  const read = () => -content.getBoundingClientRect().y
  return {
    events: window,
    read,
    write: (nativePx) => scrollBy({ top: nativePx - read(), behavior: 'instant' }),
    measure: () => (content.offsetWidth > 0 ? innerHeight : 0),
    clientFrame: () => ({ x: content.getBoundingClientRect().x, y: 0, scaleX: 1, scaleY: 1 }),
  }
}

/** Layout sizes are rounded, so a difference of under a pixel is no transform. */
function scaleOf(onScreenPx: number, layoutPx: number): number {
  return Math.abs(onScreenPx - layoutPx) < 1 ? 1 : onScreenPx / layoutPx
}
