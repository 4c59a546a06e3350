import type { FeedView } from '../../feed/feed-view'
import type { GridOptions } from '../grid-options'
import type { Layout } from '../layout/layout'
import type { Asset } from '../pictures/cache/asset'
import { AssetCache } from '../pictures/cache/asset-cache'
import { PictureLoader } from '../pictures/picture-loader'
import type { Scroller } from '../scroll/scroller'
import { Demands } from './demands'
import { HeadStart } from './head-start'
import { LazySheets } from './lazy-sheets'
import { isSavingData } from './playback'
import type { Tile } from './tile'
import { TileAssets } from './tile-assets'
import { decodeBlurs } from './tile-blurs'
import { TileBudget } from './tile-budget'
import { TileHealth } from './tile-health'
import { chooseRetries } from './tile-retry'

/** Pictures of the old size are stretched until a resize has paused for this long. */
const RESIZE_PAUSE_MS = 150
/** A slow device stays empty in a faster scroll, however many frames it gives up. */
const MOST_FILLED_VIEWPORTS_PER_SECOND = 2.5

export interface PicturesListener {
  /** A picture has come, or failed. */
  onPicture(): void
  /** The order of loads has to be worked out again. */
  onPlanExpired(): void
  /** The same, but the next frame is soon enough. */
  onPlanAged(): void
  /** Every tile has to be prepared again. */
  onTilesExpired(): void
}

/** Gets the tiles near the view their pictures. */
export class TilePictures {
  readonly cache = new AssetCache()
  readonly headStart: HeadStart
  readonly #document: Document
  readonly #options: () => GridOptions
  readonly #listener: PicturesListener
  readonly #assets: TileAssets
  readonly #demands = new Demands(this.cache)
  readonly #loader: PictureLoader
  readonly #health: TileHealth
  readonly #budget = new TileBudget()
  readonly #sheets: LazySheets
  #isResizing = false
  #resizeTimer?: ReturnType<typeof setTimeout>

  constructor(feed: FeedView, owner: Document, options: () => GridOptions, listener: PicturesListener) {
    this.#document = owner
    this.#options = options
    this.#listener = listener
    this.#assets = new TileAssets(this.cache, this.#budget, options, listener.onTilesExpired)
    this.#sheets = new LazySheets({
      feed,
      cache: this.cache,
      assets: this.#assets,
      budget: this.#budget,
      document: owner,
      options,
      onTilesExpired: listener.onTilesExpired,
    })
    this.#health = new TileHealth(options, listener.onPicture)
    this.#loader = new PictureLoader(this.cache, owner, options, (asset) => this.#noteSettled(asset))
    this.headStart = new HeadStart(listener.onPlanExpired)
  }

  /** Whether nothing may play. */
  get isFrozen(): boolean {
    return this.#loader.motionless
  }

  /** These two ask the assets, which on a wall are a thousand times fewer than the tiles. */
  get mayHaveFailures(): boolean {
    return (
      this.#demands.hasBadCrops ||
      Boolean(this.#health.checks) ||
      this.cache.used.some(({ failure }) => failure)
    )
  }

  get mayNeedElements(): boolean {
    return this.cache.used.some(({ needsElement, element, motion }) => needsElement || element || motion)
  }

  /** Whether the first requests still wait for code. */
  get awaitsCode(): boolean {
    return this.#sheets.isAwaited
  }

  get delayMs(): number {
    return this.#loader.delayMs
  }

  /** Has pictures loaded as elements, or as bitmaps for a canvas. What is held in the other form is dropped. */
  useElements(usesElements: boolean): void {
    if (!usesElements) void this.#loader.worker.start()
    if (usesElements === this.#loader.prefersElements) return
    this.#loader.prefersElements = usesElements
    this.#loader.reset()
  }

  /** Takes in the options and the view's size, which set the budget and the size that pictures are decoded at. */
  fit(layout: Layout, widthPx: number, heightPx: number, pixelRatio: number): void {
    const { motionless, textureBudgetMb, isSimulated } = this.#options()
    const wasFrozen = this.isFrozen
    this.#loader.motionless = motionless || isSavingData()
    // An element that is already animating cannot be stopped, so it is loaded again as a bitmap.
    if (this.isFrozen && !wasFrozen && !isSimulated)
      for (const asset of this.cache.all()) asset.element = null
    this.#budget.fit(layout, { width: widthPx, height: heightPx }, pixelRatio, textureBudgetMb)
    const { rowHeightPx, tileWidthPx } = layout.columns
    this.#sheets.fit(this.#options().layout === 'rows' ? rowHeightPx : tileWidthPx)
  }

  prepare(tile: Tile, layout: Layout): void {
    this.#assets.size(tile, layout.nominalWidthOf(tile.index))
    this.#assets.readSource(tile)
    // With sheets, the plan that follows makes the choice.
    if (!this.#sheets.active) this.#assets.useOwnFile(tile)
    if (!this.#options().isSimulated) return
    // A simulated DOM loads nothing, so there is nothing to wait for.
    tile.health = null
    const { asset } = tile
    if (asset)
      asset.element ??= Object.assign(this.#document.createElement('img'), { alt: '', src: asset.url })
  }

  noteResize(): void {
    this.#isResizing = true
    clearTimeout(this.#resizeTimer)
    this.#resizeTimer = setTimeout(() => {
      this.#isResizing = false
      this.#listener.onPlanExpired()
    }, RESIZE_PAUSE_MS)
  }

  plan(tiles: readonly Tile[], view: Scroller, aheadPx: number, behindPx: number): void {
    const demands = this.#demands
    const sheets = this.#sheets.active
    if (sheets) sheets.assign(tiles, view)
    else if (this.#options().loadPreview) {
      for (const tile of tiles) if (tile.asset?.isDeclined) this.#assets.useOwnFile(tile)
    }
    const share = this.headStart.isOver ? 1 : 0
    demands.gather(tiles, view, share * aheadPx, share * behindPx, this.#isResizing, sheets?.ahead ?? [])
    this.cache.budgetBytes = demands.hasSheets ? this.#budget.bytesWithSheets : this.#budget.plainBytes
    demands.fitBudget()
    const wanted = sheets?.worthStarting(demands.list, view) ?? (view.isFlinging ? [] : demands.list)
    this.#loader.outranksFrames =
      view.isScrolling && Math.abs(view.pxPerSecond) < MOST_FILLED_VIEWPORTS_PER_SECOND * view.heightPx
    this.#loader.want(this.#sheets.isAwaited ? [] : wanted)
    if (demands.areSheetsTooLarge && this.#budget.halveSheets()) this.#listener.onTilesExpired()
  }

  /** Does what waits for a tile to be in view. Returns whether some of that is left for the next frame. */
  tend(visible: readonly Tile[]): boolean {
    let awaitsPictures = false
    for (const tile of visible) {
      if (tile.isPending) awaitsPictures = true
      else {
        tile.former = null
        if (tile.health === undefined) this.#health.check(tile)
      }
    }
    // The pictures that stood in may go now.
    if (this.#demands.hasStandIns && !awaitsPictures) {
      this.#demands.hasStandIns = false
      this.#listener.onPlanExpired()
    }
    return awaitsPictures && decodeBlurs(visible)
  }

  /** Has a tile that shows a cell load its own file, if there is time for that. */
  prepareToPlay(tile: Tile): void {
    if (!tile.cell || tile.isToPlay || !this.#sheets.active?.maySharpen) return
    tile.isToPlay = true
    tile.cellChoice = null
    this.#listener.onPlanExpired()
  }

  retry(tiles: readonly Tile[], only?: Tile): void {
    const retries = chooseRetries(tiles, this.cache.all(), only)
    for (const asset of retries.assets) this.#loader.forgive(asset)
    this.#health.checks?.forgive(only && (only.healthUrl ?? ''))
    for (const tile of retries.tiles) {
      tile.health = undefined
      // Its signed URL may have expired.
      this.#assets.readSource(tile)
      if (!tile.cell) this.#assets.useOwnFile(tile)
    }
    if (!only) this.#sheets.loaded?.forgive()
    this.#listener.onPlanExpired()
  }

  pause(): void {
    this.#loader.pause()
  }

  destroy(): void {
    clearTimeout(this.#resizeTimer)
    this.headStart.destroy()
    this.#sheets.destroy()
    this.#loader.destroy()
    this.#health.checks?.destroy()
  }

  /** A sheet's size bears on the budget; the others change which picture a tile is to have. */
  #noteSettled(asset: Asset): void {
    const { demands, isDeclined, kind, cellNotes } = asset
    if (kind === 'sheet') this.#sheets.loaded?.noteSettled(asset)
    const hasAlternative = asset.failure && (kind === 'cover' || this.#sheets.active)
    if (hasAlternative || isDeclined || cellNotes?.missing) this.#listener.onPlanExpired()
    // On a wall, dozens of these come in a second.
    else if (kind === 'sheet') this.#listener.onPlanAged()
    else if (demands.some(({ halvings }) => halvings !== null)) this.#listener.onPlanExpired()
    else this.#listener.onPicture()
  }
}
