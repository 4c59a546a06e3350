import { warn } from '../../feed/warn'
import type { Scroller } from '../../render/scroll/scroller'

/** Long enough for a stylesheet or a parent's layout to arrive late. */
const CHECK_AFTER_MS = 2000

/** Warns of the two mistakes that leave a grid blank. Returns a function that calls the check off. */
export function checkSetUp(scroller: HTMLElement, content: HTMLElement, view: Scroller): () => void {
  const timer = setTimeout(() => {
    if (scroller.clientWidth === 0) return
    if (getComputedStyle(content).position === 'static')
      warn("The styles are missing: import 'vibe-canvas/style.css'.")
    else if (view.heightPx === 0)
      warn('The grid has no height. It fills its parent, so give that one, or set scrollTarget="window".')
  }, CHECK_AFTER_MS)
  return () => clearTimeout(timer)
}
