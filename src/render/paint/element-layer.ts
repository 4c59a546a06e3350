import type { Tile } from '../tiles/tile'
import type { Scene } from './scene'
import { TileElement } from './tile-element'

/** How far beyond the viewport elements are kept, in viewports. */
const MARGIN = 0.5

/** Paints with elements the tiles that the canvas cannot, or all of them when there is no canvas. */
export class ElementLayer {
  private readonly elements = new Map<Tile, TileElement>()

  constructor(private readonly layer: HTMLElement) {}

  has(tile: Tile): boolean {
    return this.elements.has(tile)
  }

  update({ tiles, view, isStale }: Scene, hasCanvas: boolean): void {
    const marginPx = MARGIN * view.heightPx
    const spare = new Set(this.elements.keys())
    for (const tile of tiles) {
      const isOwn = !hasCanvas || (tile.needsElement && !tile.failure)
      if (!(isOwn || tile.isPlaying) || !tile.overlaps(view.topPx - marginPx, view.bottomPx + marginPx))
        continue
      let element = this.elements.get(tile)
      if (!element) {
        this.elements.set(tile, (element = new TileElement()))
        this.layer.append(element.box)
      }
      if (!spare.delete(tile) || isStale) element.place(tile, view.originPx)
      element.show(tile, !isOwn)
    }
    this.remove(spare)
  }

  /** Stops the players of these tiles, and leaves their pictures. */
  stop(tiles: readonly Tile[]): void {
    for (const tile of tiles) this.elements.get(tile)?.stop()
  }

  remove(tiles: Iterable<Tile> = this.elements.keys()): void {
    for (const tile of tiles) {
      this.elements.get(tile)?.destroy()
      this.elements.delete(tile)
    }
  }
}
