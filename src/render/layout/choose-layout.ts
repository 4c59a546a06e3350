import type { createLayout } from './all-layouts'
import type { EditableLayout } from './layout'
import { Masonry } from './masonry/masonry'

export type CreateLayout = (...given: Parameters<typeof createLayout>) => EditableLayout

/** The one layout whose code is always there. */
export const createMasonry: CreateLayout = (shapes, columns, headerHeightPx) => {
  const layout = new Masonry(shapes, columns, headerHeightPx)
  layout.rebuild()
  return layout
}

/** Starts to fetch the other layouts early. A failure is dealt with when they are needed. */
export function loadLayouts(): Promise<unknown> {
  return import('./all-layouts').catch(() => {})
}
