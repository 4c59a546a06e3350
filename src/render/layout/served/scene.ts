import type { ColumnOptions, Columns } from '../columns'
import type { EditableLayout } from '../layout'
import type { TableLayout } from '../table-layout'

/** Outside these widths, tiles stand as near their places as the nearest rules put them. */
export const NARROWEST_PX = 200
export const WIDEST_PX = 4095

/** What the rules are made from. */
export interface Scene {
  layout: EditableLayout & TableLayout
  options: Omit<ColumnOptions, 'widthPx'>
  columnsAt(widthPx: number): Columns
  hasMore: boolean
}

/** How far down a screen of this width is taken to reach. */
export function screenHeightPx(widthPx: number): number {
  return Math.min(1600, Math.max(1000, 0.6 * widthPx))
}

/** Keeps what follows the grid in the page off the screen, as the tiles that are not shown would. */
export function heightRules({ layout, hasMore }: Scene, shownCount: number): string[] {
  const isWholeList = shownCount === layout.length && !hasMore
  return isWholeList ? [] : ['[data-scroll-target=window] .vibe-served{min-height:100vh}']
}
