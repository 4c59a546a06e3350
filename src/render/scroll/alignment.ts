import type { Layout } from '../layout/layout'
import type { VibeScrollOptions } from '../types'

/** The view's top that has a tile first, just below the sticky header if there is one. */
export function startOf(layout: Layout, index: number): number {
  return layout.rectOf(index).y - (layout.sections.length > 0 ? layout.headerHeightPx : 0)
}

/** The height to put at the viewport's top for a tile to be aligned; `auto` moves as little as shows it whole. */
export function alignedTop(
  layout: Layout,
  index: number,
  align: VibeScrollOptions['align'],
  view: { topPx: number; heightPx: number },
): number {
  const { y, height } = layout.rectOf(index)
  const bottomPx = y + height + layout.captionOf(index)
  const startPx = startOf(layout, index)
  const endPx = bottomPx - view.heightPx
  if (align === 'start') return startPx
  if (align === 'end') return endPx
  if (align === 'center') return Math.round((y + endPx) / 2)
  const { gapPx } = layout.columns
  // A tile that is too tall for the view stays where it fills that.
  if (startPx < view.topPx && endPx > view.topPx) return view.topPx
  if (startPx < view.topPx) return Math.max(startPx - gapPx, Math.min(startPx, endPx))
  return endPx > view.topPx ? Math.min(startPx, endPx + gapPx) : view.topPx
}
