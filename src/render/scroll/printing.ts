import type { Scroller } from './scroller'

/**
 * Browsers lay the page out again for paper, and wait for no picture. So the grid keeps its layout for the
 * screen meanwhile, and the print styles cut out what was in view and scale it to the paper.
 */
export function holdForPrinting(view: Scroller, measure: () => void, signal: AbortSignal): void {
  const { host } = view
  const { box, window } = host
  let scrollTop = 0

  function hold() {
    if (host.isHeld || host.widthPx === 0) return
    view.sync()
    const { style } = box.parentElement!
    const heightPx = Math.min(view.heightPx, box.scrollHeight)
    style.setProperty('--_print-width', String(host.widthPx))
    style.setProperty('--_print-height', String(heightPx))
    style.setProperty(
      '--_print-top',
      String(Math.max(0, Math.min(host.boxScrollPx, box.scrollHeight - heightPx))),
    )
    scrollTop = host.element.scrollTop
    host.isHeld = true
  }

  function release() {
    // The two ways of hearing that it is over come in either order.
    if (!host.isHeld || paper.matches) return
    host.isHeld = false
    host.element.scrollTo({ top: scrollTop, behavior: 'instant' })
    measure()
  }

  const paper = window.matchMedia('print')
  window.addEventListener('beforeprint', hold, { signal })
  window.addEventListener('afterprint', release, { signal })
  paper.addEventListener('change', release, { signal })
}
