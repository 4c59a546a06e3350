import type { Size } from '../pictures/bitmap'
import { budgetFor } from '../pictures/cache/budget'
import type { Layout } from '../layout/layout'

/** Past this, cells would be a pixel or two. */
const MOST_EXTRA_HALVINGS = 4

/** How much memory the pictures may take, and how far they are scaled down to stay within it. */
export class TileBudget {
  plainBytes = 0
  bytesWithSheets = 0
  pixelsPerPx = 1
  /** In layout px. */
  view: Size = { width: 0, height: 0 }
  /** Raised while the sheets in view do not fit. */
  extraHalvings = 0
  #fittedFor = ''

  fit(layout: Layout, view: Size, pixelRatio: number, askedMb: number | undefined): void {
    const viewport = { width: view.width * pixelRatio, height: view.height * pixelRatio }
    const tallestPx = layout.tallestPx * pixelRatio
    const { bytes, scale } = budgetFor(viewport, tallestPx, askedMb)
    this.view = view
    this.plainBytes = bytes
    this.bytesWithSheets = budgetFor(viewport, tallestPx, askedMb, true).bytes
    this.pixelsPerPx = pixelRatio * scale
    const fittedFor = [viewport.width, viewport.height, layout.columns.tileWidthPx, askedMb].join()
    if (fittedFor !== this.#fittedFor) this.extraHalvings = 0
    this.#fittedFor = fittedFor
  }

  /** Returns false when they are as small as they go. */
  halveSheets(): boolean {
    if (this.extraHalvings === MOST_EXTRA_HALVINGS) return false
    this.extraHalvings++
    return true
  }
}
