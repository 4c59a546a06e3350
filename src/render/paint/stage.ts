import type { Bitmap } from '../pictures/bitmap'
import type { VibeRect } from '../types'

/** One repaint of the band. Lengths are in device px. */
export interface Repaint {
  width: number
  height: number
  radiusPx: number
  markPx: number
  accentColor: string
  /** Whether each bitmap needs a texture of its own: filtering rounds differently at each place in an atlas. */
  isExact: boolean
  /** How far the band has moved down since the last repaint; null when nothing of that one holds. */
  movedByPx: number | null
  tilesInView: number
}

/** A tile as the canvas sees it: device px from the band's top left corner. */
export interface TileSprite extends VibeRect {
  bitmap: Bitmap | undefined
  /** The part of the bitmap to show. */
  frame: VibeRect
  /** Any CSS colour; painted when there is no bitmap. */
  color: string
  marks: number
}

/** A canvas of small pictures that are put on top of tiles. */
export interface StampSheet {
  readonly canvas: HTMLCanvasElement
  /** Changes whenever its pixels do. */
  revision: number
}

/** What the grid needs of a canvas backend. Declared here so that nothing outside canvas/ loads Pixi. */
export interface Stage {
  readonly canvas: HTMLCanvasElement
  readonly maxSizePx: number
  readonly maxAreaPx: number
  /** Returns whether the last repaint's pixels were kept, so that only what has changed needs drawing. */
  begin(repaint: Repaint): boolean
  /** Clears kept pixels. */
  erase(rect: VibeRect): void
  /** Returns false when the bitmap has to wait for a later repaint, and the colour was drawn. */
  draw(sprite: TileSprite): boolean
  /** Copies a part of a sheet over the tile that was drawn last. */
  stamp(sheet: StampSheet, from: VibeRect, to: VibeRect): void
  finish(): void
  destroy(): void
}
