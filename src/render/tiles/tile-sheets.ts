import type { FeedView } from '../../feed/feed-view'
import type { GridOptions } from '../grid-options'
import type { Asset, Demand } from '../pictures/cache/asset'
import type { AssetCache } from '../pictures/cache/asset-cache'
import { absoluteUrl } from '../pictures/download/origins'
import { genericFailure } from '../pictures/failure'
import { roomForIds } from '../pictures/sheets/address'
import { BackOff } from '../pictures/sheets/back-off'
import { sharpCellFor } from '../pictures/sheets/cell-sizes'
import { Pace } from '../pictures/sheets/pace'
import type { Cell, Sheet } from '../pictures/sheets/sheet'
import { SheetBook } from '../pictures/sheets/sheet-book'
import type { Scroller } from '../scroll/scroller'
import { CellChooser } from './cell-chooser'
import type { Tile } from './tile'
import type { TileAssets } from './tile-assets'
import type { TileBudget } from './tile-budget'

/** A function's URLs are not known before its groups are, so they are taken to start with this much. */
const USUAL_ENDPOINT = ' '.repeat(200)
/** Faster than this, as under a dragged scrollbar, the view has moved on before any sheet could come. */
const MOST_VIEWPORTS_PER_SECOND = 40
/** A sheet is asked for this many typical waits before the scroll reaches it. */
const LEAD_WAITS = 2.5
const MOST_VIEWPORTS_AHEAD = 10
/** For this long, the tiles of a sheet that failed do not ask for it again. */
const FAILURE_KEPT_MS = 30_000
const MOST_SHEETS_AHEAD = 12
/** Items with no cell are passed over in steps that nearly every group is longer than. */
const LOOK_AHEAD_STEP = 8

export interface SheetSurroundings {
  feed: FeedView
  cache: AssetCache
  assets: TileAssets
  budget: TileBudget
  document: Document
  options(): GridOptions
  onTilesExpired(): void
}

/** Has tiles take their pictures from the sheets of `sheetUrl`. */
export class TileSheets {
  /** For the sheets that the scroll is heading for, beyond the tiles near the view. */
  readonly ahead: Demand[] = []
  readonly #surroundings: SheetSurroundings
  readonly #book: SheetBook
  readonly #chooser: CellChooser
  readonly #backOff = new BackOff()
  readonly #pace = new Pace()
  readonly #failedAtMs = new WeakMap<Asset, number>()
  #endpoint = ''
  #tilePx = 0
  #tilesInView = 0

  constructor(surroundings: SheetSurroundings) {
    this.#surroundings = surroundings
    this.#book = new SheetBook(surroundings.feed, surroundings.cache, surroundings.onTilesExpired)
    this.#chooser = new CellChooser(surroundings, this.#book, this.#backOff)
  }

  /** Whether there is time for more than keeping the view full. */
  get maySharpen(): boolean {
    return this.#chooser.maySharpen
  }

  /** Call whenever the feed, the options or a size may have changed. `tilePx` is in layout px. */
  fit(tilePx: number): void {
    const { budget, document } = this.#surroundings
    const { sheetUrl, trackReads, deterministic, gap } = this.#surroundings.options()
    if (sheetUrl === undefined) return this.#book.keep(() => false)
    const endpoint = typeof sheetUrl === 'string' ? absoluteUrl(sheetUrl, document) : USUAL_ENDPOINT
    if (endpoint !== this.#endpoint) this.#backOff.reset()
    this.#endpoint = endpoint
    this.#book.follow({ sheetUrl, trackReads, mostCharacters: roomForIds(endpoint) })
    this.#tilePx = tilePx * budget.pixelsPerPx
    // Not counted, so that the cell does not depend on where the view is.
    this.#tilesInView = (budget.view.width * budget.view.height) / (tilePx + gap) ** 2
    this.#chooser.sharp = sharpCellFor(this.#tilePx, this.#tilesInView, budget.bytesWithSheets)
    // After a shuffle, the cells in view can lie on more sheets than the budget holds.
    this.#chooser.followsGroups = deterministic || budget.extraHalvings > 0
  }

  /** Gives each tile a cell, or its own file. */
  assign(tiles: readonly Tile[], view: Scroller): void {
    const chooser = this.#chooser
    const pace = this.#pace
    const viewportsPerSecond = Math.abs(view.pxPerSecond) / view.heightPx
    pace.noteScroll(view.isScrolling, viewportsPerSecond * this.#tilesInView)
    chooser.begin(view, pace.cellFor(this.#tilePx, chooser.sharp.cellPx, this.#tilesInView))
    this.#book.keep((sheet) => this.#isWorthKeeping(sheet))
    for (const tile of tiles) chooser.assign(tile)
    this.#lookAhead(tiles, view.direction)
  }

  /** Those of the demands that are worth starting at the view's speed. */
  worthStarting(demands: readonly Demand[], view: Scroller): readonly Demand[] {
    // The cell to choose is not known before the speed is, which takes a few frames.
    if (this.#pace.isSpeedAwaited) return demands.filter(({ rank }) => rank < 0)
    if (Math.abs(view.pxPerSecond) > MOST_VIEWPORTS_PER_SECOND * view.heightPx) return []
    return view.isFlinging ? demands.filter(({ asset }) => asset?.kind === 'sheet') : demands
  }

  /** Call when a sheet has come or failed, before it is painted. */
  noteSettled(asset: Asset): void {
    const sheets = this.#book.sheetsOf(asset)
    for (const sheet of sheets) this.#inspect(sheet)
    if (asset.failure) {
      this.#failedAtMs.set(asset, performance.now())
      return this.#backOff.noteFailure(asset.failure.reason)
    }
    // Decoded again from a file that was kept, which says nothing of the endpoint.
    if (!asset.requestedAtMs) return
    this.#backOff.reset()
    const isSpared = !asset.isInView && sheets.every(({ cellPx }) => cellPx < this.#chooser.sharp.cellPx)
    this.#pace.noteSheet(asset.width * asset.height, performance.now() - asset.requestedAtMs, isSpared)
    asset.requestedAtMs = 0
  }

  /** Gives an endpoint that has been failing another chance. */
  forgive(): void {
    this.#backOff.reset()
  }

  destroy(): void {
    this.#book.keep(() => false)
  }

  #inspect(sheet: Sheet): void {
    const { asset, size } = sheet
    sheet.readNotes()
    if (asset.failure || (asset.width === size.width && asset.height >= size.height)) return
    // On a picture of another size, cells would show parts of other items.
    const reason = `a reply of ${asset.width}×${asset.height} px where ${size.width}×${size.height} were asked for`
    Object.assign(asset, size, { failure: genericFailure(reason, false) })
    this.#surroundings.cache.empty([asset])
  }

  #isWorthKeeping(sheet: Sheet): boolean {
    if (sheet.isStarted) return true
    const { asset } = sheet
    if (asset.failure) {
      if (performance.now() - this.#failedAtMs.get(asset)! < FAILURE_KEPT_MS) return true
      Object.assign(asset, { failure: null, failedAttempts: 0 })
    }
    return this.#surroundings.cache.isUsed(asset) && this.#chooser.mayStart(sheet.cellPx)
  }

  #lookAhead(tiles: readonly Tile[], direction: number): void {
    const { feed } = this.#surroundings
    const { ahead } = this
    ahead.length = 0
    const edge = direction > 0 ? tiles.at(-1) : tiles[0]
    if (!edge?.cell || this.#pace.tilesPerSecond === 0) return
    const leadTiles = (this.#pace.tilesPerSecond * LEAD_WAITS * this.#pace.waitMs) / 1000
    // About half of the tiles near the view lie ahead of it.
    const neededCount = leadTiles - tiles.length / 2
    const mostCount = MOST_VIEWPORTS_AHEAD * this.#tilesInView - tiles.length / 2
    for (let away = 1; away <= mostCount && ahead.length < MOST_SHEETS_AHEAD;) {
      const index = edge.index + direction * away
      if (index < 0 || index >= feed.length) return
      // A dip in speed must not cancel what is on its way.
      if (away > neededCount && this.#book.cellsOf(feed.rawItemAt(index)!).length === 0) return
      const cell = this.#chooser.firstCellAt(index)
      away += cell ? cellsLeft(cell, direction) : LOOK_AHEAD_STEP
      if (!cell) continue
      const { box, halvings } = edge
      ahead.push({ item: feed.itemAt(index)!, asset: cell.sheet.asset, box, halvings, rank: 1 + away })
    }
  }
}

/** From this cell to the end of its sheet that lies in that direction. */
function cellsLeft({ sheet, place }: Cell, direction: number): number {
  return direction > 0 ? sheet.cells.length - place : place + 1
}
