export interface VibeRect {
  x: number
  y: number
  width: number
  height: number
}

/** A text, an icon or both, in a corner of a tile. */
export interface VibeBadge {
  text?: string
  /** A picture's URL, `data:` included. */
  icon?: string
  /** Joins the tile's accessible name; by default `text` does. */
  label?: string
  /** Default `'bottom-end'`. */
  corner?: 'top-start' | 'top-end' | 'bottom-start' | 'bottom-end'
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
  rows?: SavedRows
  /** With `captionHeight="auto"`, the heights measured near the view, as `[index, px]`. */
  captions?: [number, number][]
}

/** The leading rows of justified rows or squares, where they cannot be derived from the items alone. */
export interface SavedRows {
  /** The layout and the size that they hold for. */
  laidAs: string
  /** How many tiles each has. */
  lengths: number[]
}

/** The leading tiles of masonry, where they cannot be derived from the items alone. */
export interface SavedHead {
  columnCount: number
  tileWidthPx: number
  columns: number[]
  topsPx: number[]
  heightsPx: number[]
}

/** A tile's decoded picture. */
export interface HeldPicture {
  image: CanvasImageSource
  frame: VibeRect
  /** Set for a sheet's cell, which is square: the shape to stretch it back to. */
  aspect?: number
}
