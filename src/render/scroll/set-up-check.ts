import { warn } from '../../feed/warn'
import type { ScrollHost } from './scroll-host'
import type { ScrollTarget } from './scrolling-ancestor'

/** Warns of the mistakes that leave a grid blank, or scrolled by something other than was asked. */
export function checkSetUp(host: ScrollHost, target: ScrollTarget): void {
  if (getComputedStyle(host.content).position === 'static')
    warn("The styles are missing: import 'vibe-canvas/style.css'.")
  else if (host.widthPx === 0) warn('The grid has no width. It fills its parent, so give that one.')
  else if (host.heightPx === 0)
    warn('The grid has no height. It fills its parent, so give that one, or set scrollTarget="window".')
  else if (typeof target === 'object' && target !== host.element && !target.matches('html,body'))
    warn(
      'scrollTarget is not an ancestor that scrolls. Using the nearest one that does. Give that, or "window".',
    )
}
