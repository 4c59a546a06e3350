import type { FeedView } from '../../feed/feed-view'
import { itemId } from '../../feed/item'
import type { GridGeometry } from '../geometry/grid-geometry'
import type { GridOptions } from '../grid-options'
import { snapStepFor } from '../layout/pixel-grid'
import { Painter } from '../paint/painter'
import type { HeldPicture, VibeRenderStats } from '../types'
import { UpdateScheduler } from '../update-scheduler'
import { SMALLEST_BADGED_PX } from '../paint/marks'
import { heldPictureOf } from './held-picture'
import { Planner, REPLAN_VIEWPORTS } from './planner'
import { choosePlaying } from './playback'
import { renderStats, unfinishedPainting } from './render-stats'
import type { Tile } from './tile'
import { TilePictures } from './tile-pictures'
import { TileReports, type ReportListener } from './tile-reports'
import { TileWindow } from './tile-window'

export interface RendererListener extends ReportListener {
  /** After every update. `tilesChanged` is set when tiles came, went or moved. */
  onFrame(tilesChanged: boolean): void
}

/** Turns the layout into pixels: tiles near the view → pictures → paint. It works only when something has changed. */
export class TileRenderer {
  /** Whether tiles are too small for badges, so that the painter draws their marks. */
  isWall = false

  readonly #geometry: GridGeometry
  readonly #options: () => GridOptions
  readonly #listener: RendererListener
  readonly #window: TileWindow
  readonly #pictures: TilePictures
  readonly #planner: Planner
  readonly #painter: Painter
  readonly #reports: TileReports
  readonly #updates = new UpdateScheduler(() => this.#update())
  #selectedIds: ReadonlySet<string> | null = null
  #playing: Tile[] = []
  #hoveredIndex = -1
  #isPaused = true
  #isStale = true
  /** Whether a tile may look different, or wait for work, although none has moved. */
  #needsReview = true

  constructor(
    feed: FeedView,
    geometry: GridGeometry,
    layer: HTMLElement,
    options: () => GridOptions,
    listener: RendererListener,
  ) {
    this.#geometry = geometry
    this.#options = options
    this.#listener = listener
    geometry.scroller.snapPx = snapStepFor(options().pixelRatio)
    this.#painter = new Painter(layer, () => this.invalidate())
    this.#pictures = new TilePictures(feed, layer.ownerDocument, options, {
      onPicture: () => this.review(),
      onPlanExpired: () => this.replan(),
      onPlanAged: () => {
        this.#planner.expire()
        this.review()
      },
      onTilesExpired: () => this.invalidate(),
    })
    this.#window = new TileWindow(feed, (tile) => {
      tile.isSmall = this.isWall
      this.#readSelection(tile)
      this.#pictures.prepare(tile, geometry.layout!)
    })
    this.#planner = new Planner(geometry.scroller, this.#window, this.#pictures)
    this.#reports = new TileReports(listener)
  }

  /** The tiles in and around the view, in feed order. */
  get tiles(): readonly Tile[] {
    return this.#window.tiles
  }

  /** Those of `tiles` that are in view. */
  get visible(): readonly Tile[] {
    return this.#window.visible
  }

  /** Whether every tile in view has its picture, or has failed to, and other work no longer waits for them. */
  get hasLoadedView(): boolean {
    return this.#pictures.headStart.isOver && !this.#awaitsPictures
  }

  /** Whether the painter that is there to stay shows all of the view. */
  get hasPaintedView(): boolean {
    return !this.#painter.isStarting && !this.#painter.needsFrame && !this.#awaitsPictures
  }

  tileAt(index: number): Tile | undefined {
    return this.#window.tileAt(index)
  }

  /** The tile's decoded picture. It may be freed at any await, so copy it at once. */
  pictureOf(index: number): HeldPicture | null {
    const tile = this.#window.currentTileAt(index)
    return tile ? heldPictureOf(tile) : null
  }

  /** The view has moved. */
  noteMove(): void {
    this.#updates.soon()
  }

  /** Tiles have moved. `slidesByPx` is set when they are to slide there. */
  noteLayout({ isResize, slidesByPx }: { isResize?: boolean; slidesByPx?: number }): void {
    if (isResize) this.#pictures.noteResize()
    if (slidesByPx !== undefined) this.#planner.slide(slidesByPx)
    this.invalidate()
  }

  /** Has every tile read again from the layout, its item and the options. */
  invalidate(): void {
    this.#isStale = true
    this.#updates.soon()
  }

  /** Has the order of loads worked out again. */
  replan(): void {
    this.#planner.expire()
    this.#updates.soon()
  }

  /** Has the painters look at the tiles again, although none has moved. */
  review(): void {
    this.#needsReview = true
    if (!this.#isPaused) this.#updates.nextFrame()
  }

  /** A paused renderer neither draws nor loads. */
  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused
    if (isPaused) this.#suspend()
    else this.invalidate()
  }

  setHovered(index: number): void {
    this.#hoveredIndex = index
    if (this.visible.some((tile) => tile.asset?.motion ?? tile.expectedMotion)) this.review()
  }

  setSelected(ids: ReadonlySet<string> | null): void {
    this.#selectedIds = ids
    if (!this.isWall) return
    for (const tile of this.tiles) this.#readSelection(tile)
    this.#needsReview = true
    this.#updates.soon()
  }

  /** Tries a failed tile again, or all of them. */
  retry(tile?: Tile): void {
    this.#pictures.retry(this.tiles, tile)
  }

  /** Runs any update that is waiting, and says in words what is still unfinished. */
  pendingWork(): string[] {
    this.#updates.runIfAsked()
    if (this.#isPaused || this.#geometry.scroller.heightPx === 0) return []
    const work = unfinishedPainting(this.visible, this.#painter)
    if (this.#window.isSliding) work.push('tiles are moving')
    return work
  }

  stats(): VibeRenderStats {
    this.#updates.runIfDue()
    return renderStats(this.visible, this.#painter, this.#pictures.cache)
  }

  destroy(): void {
    this.#isPaused = true
    this.#updates.clear()
    this.#painter.destroy()
    this.#pictures.destroy()
    this.#window.destroy()
  }

  get #awaitsPictures(): boolean {
    return this.visible.some((tile) => tile.isPending)
  }

  #readSelection(tile: Tile): void {
    tile.isSelected = this.isWall && (this.#selectedIds?.has(itemId(tile.item)) ?? false)
  }

  #suspend(): void {
    this.#painter.elements.stop(this.#playing)
    this.#setPlaying([])
    this.#pictures.pause()
  }

  #update(): void {
    const { layout, scroller: view, widthPx } = this.#geometry
    const options = this.#options()
    const isActive = !this.#isPaused && layout !== null && view.heightPx > 0
    if (isActive) {
      this.#painter.backend.choose(options, this.#pictures.headStart.holdsCanvas)
      this.#pictures.useElements(this.#painter.backend.name === 'dom')
      this.#geometry.levelTop()
      this.#learnShapes()
    }
    this.#updates.clear()
    if (!isActive) return this.#suspend()

    const mostPixelRatio = this.#painter.backend.band?.mostPixelRatio(widthPx, view.heightPx) ?? Infinity
    const pixelRatio = Math.min(options.pixelRatio, mostPixelRatio)
    const isStale = this.#isStale || this.#planner.hasOriginMoved
    this.#isStale = false
    if (isStale) {
      if (view.snapPx !== snapStepFor(pixelRatio)) view.setSnapStep(snapStepFor(pixelRatio))
      this.isWall = layout.columns.tileWidthPx < SMALLEST_BADGED_PX
      this.#pictures.fit(layout, widthPx, view.heightPx, pixelRatio)
    }
    const isReplanned = this.#planner.update(layout, isStale)
    const { isSliding } = this.#window
    if (isSliding) this.#window.stepSlide()
    this.#window.findVisible(view, REPLAN_VIEWPORTS * view.heightPx, isReplanned || isSliding)

    // On most frames of a scroll the compositor has done all there is to do.
    const needsReview =
      this.#needsReview || isReplanned || isSliding || !view.isScrolling || !this.#pictures.headStart.isOver
    this.#needsReview = false
    if (needsReview) this.#tend(layout.length === 0)
    this.#painter.paint({
      tiles: this.tiles,
      visibleCount: this.visible.length,
      upheavals: this.#window.upheavals,
      view,
      layout,
      widthPx,
      pixelRatio,
      options,
      isStale: isStale || isSliding,
      needsReview,
      mayNeedElements: needsReview && this.#pictures.mayNeedElements,
    })
    if (this.#window.isSliding || this.#painter.needsFrame) this.review()
    // A plan that was made on the way took the tiles to be where they then were.
    if (isSliding && !this.#window.isSliding) this.replan()
    if (needsReview && options.reportsLoads) this.#reports.reviewLoads(this.visible)
    if (needsReview && this.#pictures.mayHaveFailures) this.#reports.reviewFailures(this.tiles)
    this.#listener.onFrame(isReplanned || isSliding)
  }

  /** Does what waits for tiles to be in view. */
  #tend(isEmpty: boolean): void {
    const { topPx, heightPx, isScrolling, isFlinging } = this.#geometry.scroller
    const pictures = this.#pictures
    if (!isFlinging && pictures.tend(this.visible)) this.review()
    if (isEmpty) pictures.headStart.reviewEmpty()
    else if (!pictures.awaitsCode) pictures.headStart.review(this.visible, isScrolling)
    const mayPlay = !pictures.isFrozen && !isFlinging
    const chosen = mayPlay ? choosePlaying(this.visible, this.#hoveredIndex, topPx + heightPx / 2) : []
    for (const tile of chosen) pictures.prepareToPlay(tile)
    this.#setPlaying(chosen.filter((tile) => tile.asset!.motion))
  }

  #setPlaying(tiles: Tile[]): void {
    for (const tile of this.#playing) tile.isPlaying = false
    for (const tile of tiles) tile.isPlaying = true
    this.#playing = tiles
  }

  #learnShapes(): void {
    if (!this.#options().naturalSize || this.#isStale) return
    const { shapes } = this.#geometry
    const learnt = this.tiles.filter(({ item, asset, crop }) => {
      const size = crop ?? asset
      return size?.width && shapes.learn(item, size.width / size.height)
    })
    if (learnt[0]) this.#geometry.reshape(learnt[0].index)
  }
}
