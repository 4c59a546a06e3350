import { bisect } from '../../../feed/bisect'
import type { FeedView } from '../../../feed/feed-view'
import { itemId, itemPreviewUrl } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
import type { Asset } from '../cache/asset'
import type { AssetCache } from '../cache/asset-cache'
import type { SheetUrl } from '../source/sheet-url'
import type { TrackReads } from '../source/tracked'
import { queryFor } from './address'
import { columnsFor, mostCellsFor } from './cell-sizes'
import { FeedGroups, type Group } from './feed-groups'
import { Sheet, type Cell } from './sheet'
import { SheetRequest } from './sheet-request'

export interface Endpoint {
  sheetUrl: SheetUrl
  /** How much of a URL its ids may take. */
  mostCharacters: number
  trackReads: TrackReads
}

const NO_CELLS: readonly Cell[] = []

/** The sheets that are held or on their way, found by their items, so that they outlive changes to the feed. */
export class SheetBook {
  readonly #feed: FeedView
  readonly #cache: AssetCache
  readonly #onStateChange: () => void
  readonly #groups: FeedGroups
  readonly #byQuery = new Map<string, { sheet: Sheet; request: SheetRequest }>()
  readonly #cellsById = new Map<string, Cell[]>()
  #endpoint!: Endpoint
  /** Tiles ask in order, so most are in the group of the one before. */
  #lastOpened: { group: Group; cellPx: number; sheet: Sheet | null } | null = null

  constructor(feed: FeedView, cache: AssetCache, onStateChange: () => void) {
    this.#feed = feed
    this.#cache = cache
    this.#onStateChange = onStateChange
    this.#groups = new FeedGroups(feed)
  }

  /** Call first, and whenever the feed or the endpoint may have changed. */
  follow(endpoint: Endpoint): void {
    this.#endpoint = endpoint
    this.#groups.forget()
    this.keep((sheet, request) => {
      const isWorthKeeping = sheet.isStarted || sheet.asset.failure !== null
      return isWorthKeeping && request.follow(endpoint.sheetUrl)
    })
  }

  /** The cells that show the item as it is now. */
  cellsOf(item: VibeViewerItem): readonly Cell[] {
    const isCurrent = (cell: Cell) => cell.url === item.url && cell.previewUrl === itemPreviewUrl(item)
    const cells = this.#cellsById.get(itemId(item)) ?? NO_CELLS
    return cells.every(isCurrent) ? cells : cells.filter(isCurrent)
  }

  sheetsOf(asset: Asset): Sheet[] {
    return [...this.#byQuery.values()].map(({ sheet }) => sheet).filter((sheet) => sheet.asset === asset)
  }

  /** The item's cell on the sheet of the group that it is now in, if it can have one. */
  open(index: number, cellPx: number, sharpPx: number): Cell | undefined {
    let last = this.#lastOpened
    if (last?.cellPx !== cellPx || index < last.group.start || index >= last.group.end) {
      const { mostCharacters } = this.#endpoint
      const group = this.#groups.groupAt(index, { mostItems: mostCellsFor(cellPx, sharpPx), mostCharacters })
      // Coarse cells are wanted in a hurry, and each costs the server as much as a sharp one.
      if (cellPx < sharpPx) group.indexes = group.indexes.filter((at) => !this.#hasCell(at))
      last = { group, cellPx, sheet: group.indexes.length > 0 ? this.#sheetFor(group, cellPx) : null }
      this.#lastOpened = last
    }
    const { indexes } = last.group
    const place = bisect(indexes.length, (at) => indexes[at]! >= index)
    return indexes[place] === index ? last.sheet?.cells[place] : undefined
  }

  /** Forgets all other sheets. Their pixels are the cache's to free. */
  keep(isKept: (sheet: Sheet, request: SheetRequest) => boolean): void {
    this.#lastOpened = null
    for (const [query, { sheet, request }] of this.#byQuery) {
      if (isKept(sheet, request)) continue
      request.stop()
      sheet.isDropped = true
      this.#byQuery.delete(query)
      for (const cell of sheet.cells) this.#unlist(cell)
    }
  }

  #hasCell(index: number): boolean {
    return this.cellsOf(this.#feed.rawItemAt(index)!).length > 0
  }

  #sheetFor({ indexes }: Group, cellPx: number): Sheet | null {
    const { sheetUrl, trackReads } = this.#endpoint
    const rawItems = indexes.map((index) => this.#feed.rawItemAt(index)!)
    const shape = { cellPx, columns: columnsFor(indexes.length, cellPx) }
    const query = queryFor(rawItems, shape)
    const known = this.#byQuery.get(query)
    if (known) return known.sheet

    const items = typeof sheetUrl === 'string' ? rawItems : indexes.map((index) => this.#feed.itemAt(index)!)
    const request = new SheetRequest(sheetUrl, { items, shape, query }, trackReads, this.#onStateChange)
    if (!request.url) {
      request.stop()
      return null
    }
    const sheet = new Sheet(this.#cache.assetFor(request.url, 'sheet'), rawItems, shape)
    this.#byQuery.set(query, { sheet, request })
    for (const cell of sheet.cells)
      this.#cellsById.set(cell.id, [...(this.#cellsById.get(cell.id) ?? []), cell])
    return sheet
  }

  #unlist(cell: Cell): void {
    const others = this.#cellsById.get(cell.id)!.filter((other) => other !== cell)
    if (others.length > 0) this.#cellsById.set(cell.id, others)
    else this.#cellsById.delete(cell.id)
  }
}
