import type { FeedView } from '../../feed/feed-view'
import type { GridOptions } from '../grid-options'
import type { AssetCache } from '../pictures/cache/asset-cache'
import type { BackOff } from '../pictures/sheets/back-off'
import type { SharpCell } from '../pictures/sheets/cell-sizes'
import { expectedMotion } from '../pictures/sheets/expected-motion'
import { aspectOf, canHaveCell } from '../pictures/sheets/feed-groups'
import type { Cell } from '../pictures/sheets/sheet'
import type { SheetBook } from '../pictures/sheets/sheet-book'
import type { Scroller } from '../scroll/scroller'
import type { Tile } from './tile'
import type { TileAssets } from './tile-assets'

/** A cell that is enlarged by more than these, along its tile's width or its own longer side, looks soft. */
const MOST_WIDENING = 1.05
const MOST_STRETCH = 1.45
/** A cell larger than this, compared to the sharp one, is jagged and wastes the budget. */
const MOST_SURPLUS = 2

interface Surroundings {
  feed: FeedView
  cache: AssetCache
  assets: TileAssets
  options(): GridOptions
}

/**
 * Decides for each tile between the cells that hold its item and its own file. A tile first takes whatever comes
 * soonest, and keeps it until there is time for the sharp cell, or for its own file if no cell is sharp enough.
 */
export class CellChooser {
  sharp: SharpCell = { cellPx: 0, halvings: 0 }
  /** Whether a tile is to give up its cell when its group changes. */
  followsGroups = false
  maySharpen = true
  readonly #surroundings: Surroundings
  readonly #book: SheetBook
  readonly #backOff: BackOff
  #view!: Scroller
  #firstCellPx = 0
  #isPaused = false

  constructor(surroundings: Surroundings, book: SheetBook, backOff: BackOff) {
    this.#surroundings = surroundings
    this.#book = book
    this.#backOff = backOff
  }

  /** Starts a plan. `firstCellPx` is for tiles that have no picture yet. */
  begin(view: Scroller, firstCellPx: number): void {
    this.#view = view
    this.#firstCellPx = firstCellPx
    this.#isPaused = this.#backOff.isPaused
    this.maySharpen = !view.isScrolling || firstCellPx === this.sharp.cellPx
  }

  mayStart(cellPx: number): boolean {
    if (this.#isPaused) return false
    return cellPx === this.#firstCellPx || (this.maySharpen && cellPx === this.sharp.cellPx)
  }

  assign(tile: Tile): void {
    if (this.#choiceHolds(tile)) return
    tile.cellChoice = null
    const cell = this.#takesCells(tile) ? this.#choose(tile) : undefined
    if (cell) this.#show(tile, cell)
    else this.#surroundings.assets.useOwnFile(tile)
  }

  /** The cell that the item will be shown by first, unless that is to be its own file. */
  firstCellAt(index: number): Cell | undefined {
    const item = this.#surroundings.feed.rawItemAt(index)!
    if (!canHaveCell(item)) return undefined
    const cells = this.#book.cellsOf(item)
    return this.#usable(this.#bestReady(cells) ?? cells[0] ?? this.#open(index, this.#firstCellPx))
  }

  #choiceHolds(tile: Tile): boolean {
    const { cellChoice, cell } = tile
    if (!cellChoice || !cell) return false
    if (cellChoice === 'awaited') return cell.sheet.isAwaited
    return cell.sheet.isReady && (cellChoice === 'sharp' || !this.maySharpen)
  }

  #takesCells(tile: Tile): boolean {
    const { feed, assets } = this.#surroundings
    if (!tile.source || tile.source.crop || assets.isFromApp(tile)) return false
    return canHaveCell(feed.rawItemAt(tile.index)!)
  }

  /** Undefined stands for the tile's own file. */
  #choose(tile: Tile): Cell | undefined {
    const { feed, cache, options } = this.#surroundings
    const cells = this.#book.cellsOf(feed.rawItemAt(tile.index)!)
    const ready = this.#bestReady(cells)
    const own = cache.find(tile.source!.url)
    const needsOwn = tile.isToPlay || this.#outgrowsCells(tile)
    // What the tile shows until the choice below has come.
    if (ready && !tile.bitmap && !tile.element) this.#show(tile, ready)

    if (options().deterministic) {
      if (needsOwn) return undefined
    } else if (own?.failure) {
      if (!ready && !tile.cell && tile.asset === own) return undefined
    } else {
      const isComing = own?.isBusy && tile.asset === own && (!ready || this.maySharpen)
      const hasStandIn = ready ?? own?.bitmaps[0]
      if (own?.isReadyFor(tile) || isComing || (needsOwn && hasStandIn && this.#hasTimeFor(tile)))
        return undefined
    }

    if (!ready) {
      tile.cellChoice = 'awaited'
      return this.#usable(cells[0] ?? this.#open(tile.index, this.#firstCellPx))
    }
    if (!this.maySharpen) {
      tile.cellChoice = 'coarse'
      return ready
    }
    const sharp = this.#sharpCell(tile, cells, ready)
    if (sharp === ready && !needsOwn) tile.cellChoice = 'sharp'
    // With neither a sharp cell nor its own file to be had, the coarse one stays.
    return sharp ?? (own?.failure && !options().deterministic ? ready : undefined)
  }

  #sharpCell(tile: Tile, cells: readonly Cell[], ready: Cell): Cell | undefined {
    const { cellPx } = this.sharp
    if (this.followsGroups) return this.#usable(this.#open(tile.index, cellPx))
    const isSharp = ({ width }: Cell) => width >= cellPx && width <= MOST_SURPLUS * cellPx
    return isSharp(ready) ? ready : this.#usable(cells.find(isSharp) ?? this.#open(tile.index, cellPx))
  }

  /** Of the cells that can be shown, the smallest that is sharp, or else the largest. */
  #bestReady(cells: readonly Cell[]): Cell | undefined {
    const { cellPx } = this.sharp
    const distance = ({ width }: Cell) => (width >= cellPx ? width - cellPx : cellPx * (cellPx - width))
    let best: Cell | undefined
    for (const cell of cells) {
      if (cell.sheet.isReady && !cell.isEmpty && (!best || distance(cell) < distance(best))) best = cell
    }
    return best
  }

  #open(index: number, cellPx: number): Cell | undefined {
    return this.#isPaused ? undefined : this.#book.open(index, cellPx, this.sharp.cellPx)
  }

  #usable(cell: Cell | undefined): Cell | undefined {
    return cell?.isEmpty || cell?.sheet.asset.failure ? undefined : cell
  }

  #outgrowsCells({ box, item, isSmall }: Tile): boolean {
    if (isSmall) return false
    const aspect = aspectOf(item)
    const longerSidePx = Math.max(box.width, box.height * aspect) * Math.max(1, 1 / aspect)
    const { cellPx } = this.sharp
    return Math.min(box.width, box.height) > MOST_WIDENING * cellPx || longerSidePx > MOST_STRETCH * cellPx
  }

  /** A request of its own is spent only on a tile that is being looked at. */
  #hasTimeFor(tile: Tile): boolean {
    const { topPx, bottomPx, isScrolling } = this.#view
    return tile.overlaps(topPx, bottomPx) && (tile.isToPlay ? this.maySharpen : !isScrolling)
  }

  #show(tile: Tile, cell: Cell): void {
    const { feed, cache } = this.#surroundings
    const item = feed.rawItemAt(tile.index)!
    const { x, y, width, height } = cell
    tile.show(cell.sheet.asset, { x, y, width, height, aspect: aspectOf(item) }, cell)
    tile.halvings = this.sharp.halvings
    if (!cell.sheet.isReady) return
    const hasFailed = tile.isToPlay && cache.find(tile.source!.url)?.failure
    tile.expectedMotion = hasFailed ? undefined : expectedMotion(item, tile.source!, cell)
  }
}
