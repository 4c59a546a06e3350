import type { Layout } from './layout'

export type Direction = 'up' | 'down' | 'left' | 'right'

/** The tile nearest to a point, among those that `accepts` lets through; -1 when there is none. */
export function nearestTile(
  layout: Layout,
  x: number,
  y: number,
  accepts: (index: number) => boolean = () => true,
): number {
  // Wide enough to cross the hole that a short column leaves before a section or a full row.
  const reachPx = 2 * (layout.tallestPx + layout.columns.gapPx) + layout.headerHeightPx
  const withinY = Math.min(layout.bottomPx, Math.max(layout.topPx, y))
  let nearest = -1
  let nearestPx = Infinity
  layout.forEachIn(withinY - reachPx, withinY + reachPx, (index) => {
    const rect = layout.rectOf(index)
    const distancePx = Math.hypot(outside(x, rect.x, rect.width), outside(withinY, rect.y, rect.height))
    if (distancePx < nearestPx && accepts(index)) [nearest, nearestPx] = [index, distancePx]
  })
  return nearest
}

/** The tile an arrow key leads to, or -1 at the edge. */
export function neighbourOf(layout: Layout, index: number, direction: Direction): number {
  const { x, y, width, height } = layout.rectOf(index)
  const { gapPx } = layout.columns
  const where = (test: (other: ReturnType<Layout['rectOf']>) => boolean) => (other: number) =>
    test(layout.rectOf(other))
  if (direction === 'left' || direction === 'right') {
    const isLeft = direction === 'left'
    const beside = where((other) => (isLeft ? other.x + other.width <= x : other.x >= x + width))
    return nearestTile(layout, isLeft ? x - gapPx - 1 : x + width + gapPx + 1, y + height / 2, beside)
  }
  const isUp = direction === 'up'
  const beyond = where((other) => (isUp ? other.y + other.height <= y : other.y >= y + height))
  const inLine = where((other) => other.x < x + width && other.x + other.width > x)
  const edgeY = isUp ? y : y + height
  const straight = nearestTile(layout, x + width / 2, edgeY, (other) => beyond(other) && inLine(other))
  return straight >= 0 ? straight : nearestTile(layout, x + width / 2, edgeY, beyond)
}

function outside(value: number, start: number, length: number): number {
  return Math.max(0, start - value, value - start - length)
}
