import type { FeedView } from '../../feed/feed-view'
import type { GridGeometry } from '../grid-geometry'
import type { GridOptions } from '../grid-options'
import { renderStats, unfinishedPainting } from './render-stats'
import { snapStepFor } from '../layout/pixel-grid'
import { Painter } from '../paint/painter'
import type { VibeRect, VibeRenderStats } from '../types'
import { UpdateScheduler } from '../update-scheduler'
import { Planner } from './planner'
import { choosePlaying } from './playback'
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
  /** In feed order. */
  visible: Tile[] = []

  readonly #geometry: GridGeometry
  readonly #options: () => GridOptions
  readonly #listener: RendererListener
  readonly #window: TileWindow
  readonly #pictures: TilePictures
  readonly #planner: Planner
  readonly #painter: Painter
  readonly #reports: TileReports
  readonly #updates = new UpdateScheduler(() => this.#update())
  #hoveredIndex = -1
  #isPaused = true
  #isStale = true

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
    this.#pictures = new TilePictures(options, (replan) => (replan ? this.replan() : this.#updateNextFrame()))
    this.#window = new TileWindow(feed, (tile) => this.#pictures.prepare(tile, geometry.layout!))
    this.#planner = new Planner(geometry.scroller, this.#window, this.#pictures)
    this.#reports = new TileReports(listener)
  }

  /** The tiles in and around the view, in feed order. */
  get tiles(): readonly Tile[] {
    return this.#window.tiles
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
    return this.tiles[index - (this.tiles[0]?.index ?? 0)]?.index === index
      ? this.tiles[index - this.tiles[0]!.index]
      : this.tiles.find((tile) => tile.index === index)
  }

  /** The tile's decoded picture. It may be freed at any await, so copy it at once. */
  pictureOf(index: number): { image: CanvasImageSource; frame: VibeRect } | null {
    const { still, element } = this.tileAt(index) ?? {}
    if (still) return { image: still.image, frame: { x: 0, y: 0, width: still.width, height: still.height } }
    if (!element) return null
    return {
      image: element,
      frame: { x: 0, y: 0, width: element.naturalWidth, height: element.naturalHeight },
    }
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

  /** A paused renderer neither draws nor loads. */
  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused
    if (isPaused) this.#suspend()
    else this.invalidate()
  }

  setHovered(index: number): void {
    this.#hoveredIndex = index
    if (this.visible.some((tile) => tile.asset?.motion)) this.#updateNextFrame()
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
  }

  get #awaitsPictures(): boolean {
    return this.visible.some((tile) => tile.isPending)
  }

  #updateNextFrame(): void {
    if (!this.#isPaused) this.#updates.nextFrame()
  }

  #suspend(): void {
    const playing = this.#window.tiles.filter((tile) => tile.isPlaying)
    for (const tile of playing) tile.isPlaying = false
    this.#painter.elements.stop(playing)
    this.#pictures.pause()
  }

  #update(): void {
    const geometry = this.#geometry
    const painter = this.#painter
    const pictures = this.#pictures
    const planner = this.#planner
    const window = this.#window
    const options = this.#options()
    const { layout, scroller: view, widthPx } = geometry
    const isActive = !this.#isPaused && layout !== null && view.heightPx > 0
    if (isActive) {
      painter.backend.choose(options, pictures.headStart.holdsCanvas)
      pictures.useElements(painter.backend.name === 'dom')
      geometry.levelTop()
      this.#learnShapes()
    }
    this.#updates.clear()
    if (!isActive) return this.#suspend()

    const pixelRatio = Math.min(options.pixelRatio, painter.mostPixelRatio(widthPx, view.heightPx))
    const isStale = this.#isStale || planner.hasOriginMoved
    this.#isStale = false
    if (isStale) {
      if (view.snapPx !== snapStepFor(pixelRatio)) view.setSnapStep(snapStepFor(pixelRatio))
      pictures.freezeIfAsked()
      pictures.fit(layout, widthPx, view.heightPx, pixelRatio)
    }
    const isReplanned = planner.update(layout, isStale)
    const isSliding = window.isSliding
    if (isSliding) window.stepSlide()

    this.visible = window.tiles.filter((tile) => tile.overlaps(view.topPx, view.bottomPx))
    const isUnfinished = pictures.tend(this.visible, view.isFlinging)
    if (layout.length > 0) pictures.headStart.review(this.visible, view.isScrolling)
    else pictures.headStart.reviewEmpty()
    this.#choosePlaying()
    painter.paint({
      tiles: window.tiles,
      view,
      widthPx,
      contentTopPx: layout.topPx,
      pixelRatio,
      radiusPx: options.tileRadius,
      tileColor: options.tileColor,
      deterministic: options.deterministic,
      isStale: isStale || isSliding,
    })
    if (isUnfinished || window.isSliding || painter.needsFrame) this.#updateNextFrame()
    this.#reports.review(window.tiles, this.visible)
    this.#listener.onFrame(isReplanned || isSliding)
  }

  #learnShapes(): void {
    if (!this.#options().naturalSize || this.#isStale) return
    const { shapes } = this.#geometry
    const learnt = this.#window.tiles.filter(({ item, asset }) => asset && shapes.learn(item, asset.aspect))
    if (learnt[0]) this.#geometry.reshape(learnt[0].index)
  }

  #choosePlaying(): void {
    const { scroller: view } = this.#geometry
    const mayPlay = !this.#pictures.isFrozen && !view.isFlinging
    const playing = mayPlay
      ? choosePlaying(this.visible, this.#hoveredIndex, view.topPx + view.heightPx / 2)
      : []
    for (const tile of this.#window.tiles) tile.isPlaying = playing.includes(tile)
  }
}
