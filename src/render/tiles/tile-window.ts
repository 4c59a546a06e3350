import type { FeedView } from '../../feed/feed-view'
import type { Masonry } from '../layout/masonry'
import { Tile } from './tile'

const SLIDE_MS = 240

/** The tiles near the view, kept by occurrence so that they outlive changes to the feed. */
export class TileWindow {
  /** In feed order. */
  tiles: Tile[] = []
  private bySerial = new Map<number, Tile>()
  private slideStartedAtMs: number | null = null

  constructor(
    private readonly feed: FeedView,
    /** Called for a tile that is new, or whose item or size may have changed. */
    private readonly prepare: (tile: Tile) => void,
  ) {}

  get isSliding(): boolean {
    return this.slideStartedAtMs !== null
  }

  /** Takes in the tiles between two heights. Unless `isStale`, those already held are taken as they are. */
  refresh(layout: Masonry, topPx: number, bottomPx: number, isStale: boolean): void {
    const held = this.bySerial
    this.bySerial = new Map()
    this.tiles = []
    layout.forEachIn(topPx, bottomPx, (index) => {
      const serial = this.feed.serialAt(index)
      let tile = held.get(serial)
      if (!tile || isStale) {
        const item = this.feed.itemAt(index)!
        tile ??= new Tile(serial, item)
        if (tile.item !== item) tile.replaceItem(item)
        const rect = layout.rectOf(index)
        Object.assign(tile, rect, { index, captionPx: layout.captionOf(index) })
        if (tile.slide) Object.assign(tile.slide, { x: rect.x, y: rect.y })
        this.prepare(tile)
      }
      this.bySerial.set(serial, tile)
      this.tiles.push(tile)
    })
  }

  /** Runs `relayout`, which refreshes this window, and has the tiles slide from where they were on screen. */
  slideThrough(scrolledPx: number, relayout: () => void): void {
    const before = new Map(this.tiles.map((tile) => [tile, { x: tile.x, y: tile.y + scrolledPx }]))
    relayout()
    this.slideStartedAtMs = null
    for (const tile of this.tiles) {
      const { x, y } = tile
      const from = before.get(tile) ?? tile
      tile.slide = from.x === x && from.y === y ? null : { x, y, offsetX: from.x - x, offsetY: from.y - y }
      if (tile.slide) this.slideStartedAtMs ??= performance.now()
    }
  }

  stepSlide(): void {
    const left = Math.max(0, 1 - (performance.now() - this.slideStartedAtMs!) / SLIDE_MS) ** 3
    for (const tile of this.tiles) {
      if (!tile.slide) continue
      tile.x = tile.slide.x + Math.round(tile.slide.offsetX * left)
      tile.y = tile.slide.y + Math.round(tile.slide.offsetY * left)
      if (left === 0) tile.slide = null
    }
    if (left === 0) this.slideStartedAtMs = null
  }
}
