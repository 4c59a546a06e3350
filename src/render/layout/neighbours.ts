import type { VibeRect } from '../types'
import type { Layout } from './layout'

/** A wall has hundreds of tiles near any point, so they are looked at through one rectangle. */
const scratch: VibeRect = { x: 0, y: 0, width: 0, height: 0 }

/** The tile whose picture is at that point, or -1. */
export function tileAt(layout: Layout, x: number, y: number): number {
  let hit = -1
  layout.forEachIn(y, y + 1, (index) => {
    const rect = layout.rectOf(index, scratch)
    if (x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height) hit = index
  })
  return hit
}

/** The tile nearest to a point, among those that `accepts` lets through; -1 when there is none. */
export function nearestTile(
  layout: Layout,
  x: number,
  y: number,
  accepts: (rect: VibeRect) => boolean = () => true,
): number {
  const { gapPx } = layout.columns
  const withinY = Math.min(layout.bottomPx, Math.max(layout.topPx, y))
  let nearest = -1
  let nearestPx = Infinity
  // Mostly it is just across a gap. If not, it may be across the hole that a short column leaves before a section.
  for (const reachPx of [gapPx + 2, 2 * (layout.tallestPx + gapPx) + layout.headerHeightPx]) {
    layout.forEachIn(withinY - reachPx, withinY + reachPx, (index) => {
      const rect = layout.rectOf(index, scratch)
      const distancePx = Math.hypot(outside(x, rect.x, rect.width), outside(withinY, rect.y, rect.height))
      if (distancePx >= nearestPx || !accepts(rect)) return
      nearest = index
      nearestPx = distancePx
    })
    if (nearestPx < reachPx) break
  }
  return nearest
}

function outside(value: number, start: number, length: number): number {
  return Math.max(0, start - value, value - start - length)
}
