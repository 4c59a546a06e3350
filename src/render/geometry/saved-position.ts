import type { EditableLayout, View } from '../layout/layout'
import { nearestTile } from '../layout/neighbours'
import type { ItemShapes } from '../layout/tile-shapes'
import type { GridPosition } from '../types'
import { indexesIn } from './anchor'

/** What a snapshot needs to show the same tiles in the same places. */
export function savePosition(
  layout: EditableLayout,
  shapes: ItemShapes,
  view: View,
  isActive: (index: number) => boolean,
): GridPosition | null {
  const { topPx, bottomPx } = view
  const inView = indexesIn(layout, view)
  // A timeline's sections are laid afresh when they load again, so only one tile is sure of its place.
  const active = layout.blocks ? inView.find(isActive) : undefined
  const index = active ?? inView[0] ?? nearestTile(layout, 0, topPx)
  if (index < 0) return null
  const position = { index, offsetPx: layout.rectOf(index).y - topPx, ...layout.savePins?.() }
  if (shapes.options.captionHeight !== 'auto') return position
  const near = indexesIn(layout, { topPx: 2 * topPx - bottomPx, bottomPx: 2 * bottomPx - topPx })
  return { ...position, captions: near.map((index) => [index, layout.captionOf(index)]) }
}

/** Lays the tiles as they were, and returns the view's top. */
export function layAsSaved(layout: EditableLayout, shapes: ItemShapes, position: GridPosition): number {
  if (Array.isArray(position.captions)) {
    for (const entry of position.captions) shapes.setCaption(entry?.[0], entry?.[1])
    layout.rebuild()
  }
  layout.restorePins?.(position)
  return layout.rectOf(Math.min(position.index, layout.length - 1)).y - position.offsetPx
}
