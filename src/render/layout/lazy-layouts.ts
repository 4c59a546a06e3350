import { LazyFeature } from '../lazy-feature'
import type { createLayout } from './all-layouts'
import { Masonry } from './masonry/masonry'

/** Rows, squares and the timeline. */
export const otherLayouts = new LazyFeature('The layout', () => import('./all-layouts'))

/** The one layout whose code is always there. */
export const createMasonry: typeof createLayout = (shapes, columns, headerHeightPx) => {
  const layout = new Masonry(shapes, columns, headerHeightPx)
  layout.rebuild()
  return layout
}
