import { describeError, warn } from '../../feed/warn'
import type { createLayout } from './all-layouts'
import { Masonry } from './masonry/masonry'

export type CreateLayout = typeof createLayout

export const createMasonry: CreateLayout = (shapes, columns, headerHeightPx) =>
  new Masonry(shapes, columns, headerHeightPx)

/** Makes any layout, once `loadLayouts` has succeeded. */
export let createAnyLayout: CreateLayout | undefined

/** Fetches the code of rows, squares and the timeline. Never rejects. */
export async function loadLayouts(): Promise<void> {
  try {
    createAnyLayout = (await import('./all-layouts')).createLayout
  } catch (error) {
    warn(`The layout could not be loaded, so masonry stands in: ${describeError(error)}`)
  }
}
