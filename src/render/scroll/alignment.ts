import type { Layout } from '../layout/layout'
import type { VibeScrollOptions } from '../types'

/** The height to put at the viewport's top for a tile to be aligned; `auto` moves as little as shows it whole. */
export function alignedTop(
  layout: Layout,
  index: number,
  align: VibeScrollOptions['align'],
  view: { topPx: number; heightPx: number },
): number {
  const { y, height } = layout.rectOf(index)
  const bottomPx = y + height + layout.captionOf(index)
  // A sticky header covers the top of the viewport.
  const startPx = y - (layout.sections.length > 0 ? layout.headerHeightPx : 0)
  const endPx = bottomPx - view.heightPx
  if (align === 'start') return startPx
  if (align === 'end') return endPx
  if (align === 'center') return Math.round((y + endPx) / 2)
  const { gapPx } = layout.columns
  if (startPx < view.topPx) return startPx - gapPx
  return endPx > view.topPx ? Math.min(startPx, endPx + gapPx) : view.topPx
}
