import type { Tile } from '../tiles/tile'
import type { Scene } from './scene'
import { TileElement } from './tile-element'

/** How far beyond the viewport elements are kept, in viewports. */
const MARGIN = 0.5

/** Paints with elements the tiles that the canvas cannot, or all of them when there is no canvas. */
export class ElementLayer {
  readonly #layer: HTMLElement
  readonly #elements = new Map<Tile, TileElement>()
  #round = 0

  constructor(layer: HTMLElement) {
    this.#layer = layer
  }

  has(tile: Tile): boolean {
    return this.#elements.size > 0 && this.#elements.has(tile)
  }

  update({ tiles, view, pixelRatio, options, isStale, mayNeedElements }: Scene, paintsAll: boolean): void {
    const { badges } = options
    if (!paintsAll && !mayNeedElements && !badges?.mayNeedElements) return this.clear()
    const fromPx = view.topPx - MARGIN * view.heightPx
    const toPx = view.bottomPx + MARGIN * view.heightPx
    this.#round++
    for (let at = 0; at < tiles.length; at++) {
      const tile = tiles[at]!
      if (!tile.overlaps(fromPx, toPx)) continue
      const isOwn = paintsAll || (tile.needsElement && !tile.failure)
      const hasOwnBadges = badges?.mayNeedElements && badges.of(tile)?.needsElement
      if (!isOwn && !tile.isPlaying && !hasOwnBadges) continue
      const known = this.#elements.get(tile)
      const element = known ?? this.#add(tile)
      if (!known || isStale) element.place(tile, view.originPx)
      element.show(tile, !isOwn, pixelRatio)
      element.setBadges(badges?.of(tile) ?? null, !isOwn && !hasOwnBadges)
      element.round = this.#round
    }
    this.#elements.forEach(({ round }, tile) => round < this.#round && this.#remove(tile))
  }

  /** Stops the players of these tiles, and leaves their pictures. */
  stop(tiles: readonly Tile[]): void {
    for (const tile of tiles) this.#elements.get(tile)?.stop()
  }

  clear(): void {
    for (const tile of this.#elements.keys()) this.#remove(tile)
  }

  #add(tile: Tile): TileElement {
    const element = new TileElement(this.#layer.ownerDocument)
    this.#elements.set(tile, element)
    this.#layer.append(element.box)
    return element
  }

  #remove(tile: Tile): void {
    this.#elements.get(tile)!.destroy()
    this.#elements.delete(tile)
  }
}
