import { coverPage, type Bars } from './cover-page'
import { freeAncestors } from './free-ancestors'
import { lockPageScroll } from './lock-page-scroll'

/** Makes way for a viewer that fills the window, until `signal`. `onBars` is as for `coverPage`. */
export function coverWindow(root: HTMLElement, signal: AbortSignal, onBars?: (bars: Bars) => void): void {
  signal.addEventListener('abort', lockPageScroll(root.ownerDocument))
  freeAncestors(root, signal)
  const isToldItsPlace = getComputedStyle(root).getPropertyValue('--vibe-viewer-z-index') !== ''
  if (!isToldItsPlace) coverPage(root, signal, onBars)
}
