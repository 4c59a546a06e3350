export interface VibeRect {
  x: number
  y: number
  width: number
  height: number
}

export type VibeRenderBackend = 'webgl' | '2d' | 'dom'

export interface VibeRenderStats {
  backend: VibeRenderBackend
  /** Canvas repaints so far. */
  draws: number
  visibleTiles: number
  /** Visible tiles still waiting for their picture. */
  pendingTiles: number
  /** Visible tiles painted by an element. */
  elementTiles: number
  textureBytes: number
  textureBudgetBytes: number
}

export interface VibeScrollOptions {
  align?: 'auto' | 'start' | 'center' | 'end'
  behavior?: 'auto' | 'smooth'
}

export type VibeAssetErrorKind = 'generic' | 'not-found'

/** Where the grid was scrolled to, as stored in a snapshot. */
export interface GridPosition {
  /** The tile being looked at. */
  index: number
  /** From the viewport's top edge down to that tile's. */
  offsetPx: number
  head?: SavedHead
}

/** Leading tiles that were laid upward, which cannot be derived from the items alone. */
export interface SavedHead {
  columnCount: number
  tileWidthPx: number
  columns: number[]
  topsPx: number[]
  heightsPx: number[]
}
