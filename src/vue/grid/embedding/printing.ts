import type { GridEngine } from '../../../render/grid-engine'
import type { ScrollHost } from '../../../render/scroll/scroll-host'

/**
 * Browsers lay the page out again for paper, and wait for no picture. So the grid keeps its layout for the
 * screen meanwhile, and the print styles cut out what was in view and scale it to the paper.
 */
export function holdForPrinting(engine: GridEngine, host: ScrollHost, signal: AbortSignal): void {
  const { box, window } = host
  let scrollTop = 0

  function hold() {
    if (host.isHeld || host.widthPx === 0) return
    engine.catchUp()
    const { style } = box.parentElement!
    const heightPx = Math.min(engine.view.heightPx, box.scrollHeight)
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
    // Chromium says that printing is over while the page is still laid out for it.
    if (!host.isHeld || paper.matches) return
    host.isHeld = false
    host.element.scrollTo({ top: scrollTop, behavior: 'instant' })
    engine.measure()
  }

  const paper = window.matchMedia('print')
  window.addEventListener('beforeprint', hold, { signal })
  window.addEventListener('afterprint', release, { signal })
  paper.addEventListener('change', release, { signal })
}
