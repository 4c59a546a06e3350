import type { Layout, View } from '../layout/layout'

/** A point of a tile, as a share of its height, and how far below the viewport's top it is to stay. */
export interface Anchor {
  index: number
  share: number
  offsetPx: number
}

export function indexesIn(layout: Layout, { topPx, bottomPx }: View): number[] {
  const indexes: number[] = []
  layout.forEachIn(topPx, bottomPx, (index) => indexes.push(index))
  return indexes
}

/** The share of a tile that lies above a height. */
export function shareAbove(layout: Layout, index: number, heightPx: number): number {
  const { y, height } = layout.rectOf(index)
  return Math.min(1, Math.max(0, (heightPx - y) / height))
}

/** By default, holds the tile's highest point that is in view. */
export function anchorOf(
  layout: Layout,
  view: View,
  index: number,
  share = shareAbove(layout, index, view.topPx),
): Anchor {
  const { y, height } = layout.rectOf(index)
  return { index, share, offsetPx: y + share * height - view.topPx }
}

/** The view's top at which the anchor is in its place. */
export function topFor(layout: Layout, { index, share, offsetPx }: Anchor): number {
  const { y, height } = layout.rectOf(index)
  return Math.max(layout.topPx, Math.round(y + share * height - offsetPx))
}

export function nearestToMiddle(layout: Layout, view: View, indexes: number[]): number | undefined {
  const distanceOf = (index: number) => {
    const { y, height } = layout.rectOf(index)
    return Math.abs(2 * y + height - view.topPx - view.bottomPx)
  }
  const distances = indexes.map(distanceOf)
  return indexes[distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity))]
}
