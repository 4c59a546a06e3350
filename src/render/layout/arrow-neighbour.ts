import type { VibeRect } from '../types'
import type { Layout } from './layout'
import { nearestTile } from './neighbours'

export type Direction = 'up' | 'down' | 'left' | 'right'

/** The tile an arrow key leads to, or -1 at the edge. */
export function neighbourOf(layout: Layout, index: number, direction: Direction): number {
  const { x, y, width, height } = layout.rectOf(index)
  const { gapPx } = layout.columns
  if (direction === 'left' || direction === 'right') {
    const isLeft = direction === 'left'
    const isBeside = (other: VibeRect) => (isLeft ? other.x + other.width <= x : other.x >= x + width)
    return nearestTile(layout, isLeft ? x - gapPx - 1 : x + width + gapPx + 1, y + height / 2, isBeside)
  }
  const isUp = direction === 'up'
  const isBeyond = (other: VibeRect) => (isUp ? other.y + other.height <= y : other.y >= y + height)
  const isInLine = (other: VibeRect) => isBeyond(other) && other.x < x + width && other.x + other.width > x
  const edgeY = isUp ? y : y + height
  const straight = nearestTile(layout, x + width / 2, edgeY, isInLine)
  return straight >= 0 ? straight : nearestTile(layout, x + width / 2, edgeY, isBeyond)
}
