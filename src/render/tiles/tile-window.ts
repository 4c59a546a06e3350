import type { FeedView } from '../../feed/feed-view'
import type { Layout } from '../layout/layout'
import type { Scroller } from '../scroll/scroller'
import { Tile } from './tile'

const SLIDE_MS = 240

/** The tiles near the view, kept by occurrence so that they outlive changes to the feed. */
export class TileWindow {
  /** In feed order, with no index left out. */
  tiles: Tile[] = []
  /** Those that are in view. */
  readonly visible: Tile[] = []
  /** Counts the times that a painted tile moved or went, which no painter can see from the tiles that are left. */
  upheavals = 0
  readonly #feed: FeedView
  readonly #prepare: (tile: Tile) => void
  readonly #rect = { x: 0, y: 0, width: 0, height: 0 }
  /** Where in `tiles` those lie that can be in view before the next plan. */
  #nearStart = 0
  #nearEnd = 0
  #slideStartedAtMs: number | null = null

  /** `prepare` is called for a tile that is new, or whose item or size may have changed. */
  constructor(feed: FeedView, prepare: (tile: Tile) => void) {
    this.#feed = feed
    this.#prepare = prepare
  }

  get isSliding(): boolean {
    return this.#slideStartedAtMs !== null
  }

  tileAt(index: number): Tile | undefined {
    const at = index - (this.tiles[0]?.index ?? 0)
    return at >= 0 ? this.tiles[at] : undefined
  }

  /** The tile of the item that is now at `index`. While the renderer is paused, tiles do not follow the feed. */
  currentTileAt(index: number): Tile | undefined {
    const item = this.#feed.itemAt(index)
    if (!item) return undefined
    const serial = this.#feed.serialAt(index)
    return this.tiles.find((tile) => tile.serial === serial && tile.hasFilesOf(item))
  }

  /** Takes in the tiles between two heights. Unless `isStale`, those already held are taken as they are. */
  refresh(layout: Layout, topPx: number, bottomPx: number, isStale: boolean): void {
    let start = Infinity
    let end = 0
    layout.forEachIn(topPx, bottomPx, (index) => {
      if (index < start) start = index
      end = index + 1
    })

    const held = new Map<number, Tile>()
    if (isStale) for (const tile of this.tiles) held.set(tile.serial, tile)
    const tiles = new Array<Tile>(Math.max(0, end - start))
    for (let index = start; index < end; index++) {
      tiles[index - start] = (isStale ? undefined : this.tileAt(index)) ?? this.#read(layout, index, held)
    }
    for (const gone of held.values()) if (gone.painted !== null) this.upheavals++
    for (const old of this.tiles) if (tiles[old.index - start] !== old) old.answer?.stop()
    this.tiles = tiles
  }

  /** `marginPx` is how far the view can move before the tiles change again. */
  findVisible({ topPx, bottomPx }: Scroller, marginPx: number, haveTilesChanged: boolean): void {
    const { tiles, visible } = this
    if (haveTilesChanged) {
      const isNear = (tile: Tile) => tile.overlaps(topPx - marginPx, bottomPx + marginPx)
      this.#nearStart = Math.max(0, tiles.findIndex(isNear))
      this.#nearEnd = tiles.findLastIndex(isNear) + 1
    }
    let count = 0
    for (let at = this.#nearStart; at < this.#nearEnd; at++) {
      const tile = tiles[at]!
      if (tile.overlaps(topPx, bottomPx)) visible[count++] = tile
    }
    visible.length = count
  }

  /** Runs `relayout`, which refreshes this window, and has the tiles slide from where they were on screen. */
  slideThrough(scrolledPx: number, relayout: () => void): void {
    const before = new Map(this.tiles.map((tile) => [tile, { x: tile.x, y: tile.y + scrolledPx }]))
    relayout()
    this.#slideStartedAtMs = null
    for (const tile of this.tiles) {
      const { x, y } = tile
      const from = before.get(tile) ?? tile
      tile.slide = from.x === x && from.y === y ? null : { x, y, offsetX: from.x - x, offsetY: from.y - y }
      if (tile.slide) this.#slideStartedAtMs ??= performance.now()
    }
  }

  stepSlide(): void {
    const left = Math.max(0, 1 - (performance.now() - this.#slideStartedAtMs!) / SLIDE_MS) ** 3
    for (const tile of this.tiles) {
      if (!tile.slide) continue
      tile.x = tile.slide.x + Math.round(tile.slide.offsetX * left)
      tile.y = tile.slide.y + Math.round(tile.slide.offsetY * left)
      if (left === 0) tile.slide = null
    }
    this.upheavals++
    if (left === 0) this.#slideStartedAtMs = null
  }

  destroy(): void {
    for (const tile of this.tiles) tile.answer?.stop()
  }

  /** Takes the tile out of `held`, or makes a new one. */
  #read(layout: Layout, index: number, held: Map<number, Tile>): Tile {
    const serial = this.#feed.serialAt(index)
    const item = this.#feed.itemAt(index)!
    const tile = held.get(serial) ?? new Tile(serial, item)
    held.delete(serial)
    const { x, y, width, height } = layout.rectOf(index, this.#rect)
    const isInPlace = x === tile.x && y === tile.y && width === tile.width && height === tile.height
    if (!isInPlace && tile.painted !== null) this.upheavals++
    tile.index = index
    tile.x = x
    tile.y = y
    tile.width = width
    tile.height = height
    tile.captionPx = layout.captionOf(index)
    if (tile.slide) Object.assign(tile.slide, { x, y })
    tile.read(item)
    this.#prepare(tile)
    return tile
  }
}
