import type { Still } from '../pictures/still'
import type { VibeRect } from '../types'

/** A tile as the canvas sees it: device px from the band's top left corner. */
export interface Quad extends VibeRect {
  still: Still | undefined
  /** Any CSS colour; painted when there is no still. */
  color: string
  /** Whether the still needs a texture of its own: filtering rounds differently at each place in an atlas. */
  alone: boolean
  /** Set by the stage when the still had to wait for a later repaint. */
  deferred?: boolean
}

/** What the grid needs of a canvas backend. Declared here so that nothing outside canvas/ loads Pixi. */
export interface Stage {
  readonly canvas: HTMLCanvasElement
  readonly maxSizePx: number
  /** Repaints the whole canvas. Quads come most urgent first. */
  paint(widthPx: number, heightPx: number, radiusPx: number, quads: readonly Quad[]): void
  destroy(): void
}
