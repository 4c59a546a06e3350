import type { FeedView } from '../feed/feed-view'
import { GridGeometry } from './grid-geometry'
import type { GridOptions } from './grid-options'
import { renderStats, unfinishedPainting } from './grid-report'
import { snapStepFor } from './layout/pixel-grid'
import { Painter } from './paint/painter'
import type { ScrollHost } from './scroll/scroll-host'
import { Planner } from './tiles/planner'
import { choosePlaying } from './tiles/playback'
import type { Tile } from './tiles/tile'
import { TilePictures } from './tiles/tile-pictures'
import { TileReports, type ReportListener } from './tiles/tile-reports'
import { TileWindow } from './tiles/tile-window'
import type { VibeRenderStats } from './types'
import { UpdateScheduler } from './update-scheduler'

export interface GridElements {
  host: ScrollHost
  /** Takes the height of all tiles. */
  content: HTMLElement
  /** Holds every layer. */
  plane: HTMLElement
  /** The layer that pictures are painted in. */
  pictures: HTMLElement
}

export interface GridListener extends ReportListener {
  /** After every update. `tilesChanged` is set when tiles came, went or moved. */
  onFrame(tilesChanged: boolean): void
  /** The view was scrolled, as opposed to moved by a command. */
  onScroll(): void
}

/** Runs the grid: layout → tiles near the view → pictures → paint. It works only when something has changed. */
export class GridEngine {
  readonly geometry: GridGeometry
  readonly window: TileWindow
  visible: Tile[] = []

  private readonly pictures: TilePictures
  private readonly planner: Planner
  private readonly painter: Painter
  private readonly updates = new UpdateScheduler(() => this.update())
  private readonly reports: TileReports
  private readonly unsubscribe: () => void
  private hoveredIndex = -1
  private isPaused = true
  private isStale = true

  constructor(
    feed: FeedView,
    { host, content, plane, pictures }: GridElements,
    private options: GridOptions,
    private readonly listener: GridListener,
  ) {
    this.geometry = new GridGeometry(feed, host, content, plane, options, {
      onMove: (isScroll) => {
        if (isScroll) listener.onScroll()
        this.updates.soon()
      },
      onRest: () => this.replan(),
      onLayout: ({ isResize, slidesByPx }) => {
        if (isResize) this.pictures.noteResize()
        if (slidesByPx !== undefined) this.planner.slide(slidesByPx)
        this.invalidate()
      },
    })
    this.geometry.scroller.snapPx = snapStepFor(options.pixelRatio)
    this.painter = new Painter(pictures, () => this.invalidate())
    this.pictures = new TilePictures(
      () => this.options,
      (replan) => (replan ? this.replan() : this.updateNextFrame()),
    )
    this.window = new TileWindow(feed, (tile) => this.pictures.prepare(tile, this.geometry.layout!))
    this.planner = new Planner(this.geometry.scroller, this.window, this.pictures)
    this.reports = new TileReports(listener)
    this.unsubscribe = feed.subscribe((change) => this.geometry.apply(change))
  }

  configure(options: GridOptions): void {
    this.options = options
    this.geometry.configure(options)
  }

  /** A paused grid keeps its layout and position up to date, but neither draws nor loads. */
  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused
    this.geometry.motion.setPaused(isPaused)
    if (isPaused) this.suspend()
    else this.invalidate()
  }

  setHovered(index: number): void {
    this.hoveredIndex = index
    if (this.visible.some((tile) => tile.asset?.motion)) this.updateNextFrame()
  }

  /** Tries a failed tile again, or all of them. */
  retry(tile?: Tile): void {
    this.pictures.retry(this.window.tiles, tile)
  }

  /** Whether every tile in view has its picture, or has failed to, and other work no longer waits for them. */
  get hasLoadedView(): boolean {
    return this.pictures.headStart.isOver && !this.awaitsPictures
  }

  pendingWork(): string[] {
    const { scroller, motion } = this.geometry
    this.geometry.catchUp()
    this.updates.runIfAsked()
    if (this.isPaused || scroller.heightPx === 0) return []
    const work = unfinishedPainting(this.visible, this.painter)
    if (scroller.isScrolling || motion.isGliding) work.push('the grid is scrolling')
    if (this.window.isSliding) work.push('tiles are moving')
    return work
  }

  /** Whether the painter that is there to stay shows all of the view. */
  get hasPaintedView(): boolean {
    return !this.painter.isStarting && !this.painter.needsFrame && !this.awaitsPictures
  }

  stats(): VibeRenderStats {
    this.updates.runIfDue()
    return renderStats(this.visible, this.painter, this.pictures.cache)
  }

  destroy(): void {
    this.isPaused = true
    this.updates.clear()
    this.unsubscribe()
    this.geometry.destroy()
    this.painter.destroy()
    this.pictures.destroy()
  }

  private get awaitsPictures(): boolean {
    return this.visible.some((tile) => tile.isPending)
  }

  private invalidate(): void {
    this.isStale = true
    this.updates.soon()
  }

  private replan(): void {
    this.planner.expire()
    this.updates.soon()
  }

  private updateNextFrame(): void {
    if (!this.isPaused) this.updates.nextFrame()
  }

  private suspend(): void {
    const playing = this.window.tiles.filter((tile) => tile.isPlaying)
    for (const tile of playing) tile.isPlaying = false
    this.painter.elements.stop(playing)
    this.pictures.pause()
  }

  private update(): void {
    const { geometry, painter, pictures, planner, window, options } = this
    const { layout, scroller: view, widthPx } = geometry
    const isActive = !this.isPaused && layout !== null && view.heightPx > 0
    if (isActive) {
      painter.backend.choose(options, pictures.headStart.holdsCanvas)
      pictures.useElements(painter.backend.name === 'dom')
      geometry.levelTop()
      this.learnShapes()
    }
    this.updates.clear()
    if (!isActive) return this.suspend()

    const pixelRatio = Math.min(options.pixelRatio, painter.mostPixelRatio(widthPx, view.heightPx))
    const isStale = this.isStale || planner.hasOriginMoved
    this.isStale = false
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
    this.choosePlaying()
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
    if (isUnfinished || window.isSliding || painter.needsFrame) this.updateNextFrame()
    this.reports.review(window.tiles, this.visible)
    this.listener.onFrame(isReplanned || isSliding)
  }

  private learnShapes(): void {
    if (!this.options.naturalSize || this.isStale) return
    const { shapes } = this.geometry
    const learnt = this.window.tiles.filter(({ item, asset }) => asset && shapes.learn(item, asset.aspect))
    if (learnt[0]) this.geometry.reshape(learnt[0].index)
  }

  private choosePlaying(): void {
    const { scroller: view } = this.geometry
    const mayPlay = !this.pictures.isFrozen && !view.isFlinging
    const playing = mayPlay
      ? choosePlaying(this.visible, this.hoveredIndex, view.topPx + view.heightPx / 2)
      : []
    for (const tile of this.window.tiles) tile.isPlaying = playing.includes(tile)
  }
}
