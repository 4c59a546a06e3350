import type { FeedView } from '../feed/feed-view'
import { GridGeometry } from './grid-geometry'
import type { GridOptions } from './grid-options'
import type { Masonry } from './layout/masonry'
import { grainFor } from './layout/pixel-grid'
import { BAND_VIEWPORTS } from './paint/band'
import { Painter } from './paint/painter'
import type { ScrollHost } from './scroll/scroll-host'
import { choosePlaying, isSavingData } from './tiles/playback'
import type { Tile } from './tiles/tile'
import { healthUrlOf, LOAD_AHEAD, TilePictures } from './tiles/tile-pictures'
import { TileReports, type ReportListener } from './tiles/tile-reports'
import { TileWindow } from './tiles/tile-window'
import type { VibeRenderStats } from './types'

/** Tiles and loads are worked out again each time the view has moved this many viewports. */
export const REPLAN_VIEWPORTS = 1 / 8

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
  private readonly painter: Painter
  private readonly reports: TileReports
  private readonly unsubscribe: () => void
  private hoveredIndex = -1
  private isPaused = true
  private isStale = true
  private slidesByPx: number | undefined
  /** What the last plan was made for. */
  private planned = { topPx: NaN, originPx: 0, direction: 0, isFlinging: false }
  private usesElements = false
  private isFrozen = false
  private frame = 0
  private isDue = false

  constructor(
    feed: FeedView,
    { host, content, plane, pictures }: GridElements,
    private options: GridOptions,
    private readonly listener: GridListener,
  ) {
    this.geometry = new GridGeometry(feed, host, content, plane, options, {
      onMove: (isScroll) => {
        if (isScroll) listener.onScroll()
        this.updateSoon()
      },
      onRest: () => this.replan(),
      onLayout: ({ isResize, slidesByPx }) => {
        if (isResize) this.pictures.noteResize()
        if (slidesByPx !== undefined) this.slidesByPx = (this.slidesByPx ?? 0) + slidesByPx
        this.invalidate()
      },
    })
    this.geometry.scroller.grainPx = grainFor(options.pixelRatio)
    this.painter = new Painter(pictures, () => this.invalidate())
    this.pictures = new TilePictures(
      () => ({ ...this.options, motionless: this.isFrozen, preferElements: this.usesElements }),
      (replan) => (replan ? this.replan() : this.updateNextFrame()),
    )
    this.window = new TileWindow(feed, (tile) => this.pictures.prepare(tile, this.geometry.layout!))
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

  /** Whether every tile in view shows its picture, or has failed to. */
  get hasPaintedView(): boolean {
    return (
      !this.painter.isStarting && !this.painter.needsFrame && !this.visible.some((tile) => tile.isPending)
    )
  }

  pendingWork(): string[] {
    this.catchUp()
    const { scroller, motion } = this.geometry
    if (this.isPaused || scroller.heightPx === 0) return []
    const isWaiting = (tile: Tile) => tile.isPending || (tile.health === undefined && healthUrlOf(tile))
    const work = this.visible
      .filter(isWaiting)
      .map(({ item, asset }) => `tile ${item.id} is loading ${asset?.url.slice(0, 200) ?? ''}`)
    if (this.painter.isStarting) work.push('the canvas is starting')
    if (this.painter.needsFrame) work.push('the canvas has yet to repaint')
    if (scroller.isScrolling || motion.isGliding) work.push('the grid is scrolling')
    if (this.window.isSliding) work.push('tiles are moving')
    return work
  }

  stats(): VibeRenderStats {
    if (this.isDue) this.update()
    const { backend, band, elements } = this.painter
    const isUnpainted = (tile: Tile) =>
      !elements.has(tile) && tile.still && !tile.failure && typeof tile.painted !== 'object'
    return {
      backend: backend.name,
      draws: band.draws,
      visibleTiles: this.visible.length,
      pendingTiles: this.visible.filter((tile) => tile.isPending || isUnpainted(tile)).length,
      elementTiles: this.visible.filter((tile) => elements.has(tile)).length,
      textureBytes: this.pictures.cache.bytes,
      textureBudgetBytes: this.pictures.cache.budgetBytes,
    }
  }

  destroy(): void {
    this.isPaused = true
    cancelAnimationFrame(this.frame)
    this.unsubscribe()
    this.geometry.destroy()
    this.painter.destroy()
    this.pictures.destroy()
  }

  /** Does now what was waiting for a frame, of which a background tab has none. */
  private catchUp(): void {
    if (this.geometry.scroller.heightPx === 0) this.geometry.measure()
    this.geometry.scroller.sync()
    if (this.isDue || this.frame) this.update()
  }

  private invalidate(): void {
    this.isStale = true
    this.updateSoon()
  }

  private replan(): void {
    this.planned.topPx = NaN
    this.updateSoon()
  }

  /** For changes that must be on screen in the very next frame, in step with the scroll position. */
  private updateSoon(): void {
    if (this.isDue) return
    this.isDue = true
    queueMicrotask(() => this.isDue && this.update())
  }

  private updateNextFrame(): void {
    if (!this.isPaused) this.frame ||= requestAnimationFrame(() => this.update())
  }

  private suspend(): void {
    const playing = this.window.tiles.filter((tile) => tile.isPlaying)
    for (const tile of playing) tile.isPlaying = false
    this.painter.elements.stop(playing)
    this.pictures.pause()
  }

  private update(): void {
    const { geometry, painter, pictures, window, options } = this
    const { layout, scroller: view, widthPx } = geometry
    const isActive = !this.isPaused && layout !== null && view.heightPx > 0
    if (isActive) {
      this.chooseBackend()
      this.freezeIfAsked()
      geometry.levelTop()
      this.learnShapes()
    }
    cancelAnimationFrame(this.frame)
    this.frame = 0
    this.isDue = false
    if (!isActive) return this.suspend()

    const pixelRatio = Math.min(options.pixelRatio, painter.mostPixelRatio(widthPx, view.heightPx))
    if (view.grainPx !== grainFor(pixelRatio)) view.setGrain(grainFor(pixelRatio))
    const isRescaled = pictures.fit(layout, widthPx, view.heightPx, pixelRatio)
    const isStale = this.isStale || isRescaled || view.originPx !== this.planned.originPx
    this.isStale = false
    const isReplanned = this.plan(layout, isStale)
    const isSliding = window.isSliding
    if (isSliding) window.stepSlide()

    this.visible = window.tiles.filter((tile) => tile.overlaps(view.topPx, view.bottomPx))
    const isUnfinished = pictures.tend(this.visible, view.isFlinging)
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

  private chooseBackend(): void {
    const { painter, pictures } = this
    painter.backend.choose(this.options)
    const usesElements = painter.backend.name === 'dom'
    if (!usesElements) pictures.loader.decoder.warmUp()
    if (usesElements === this.usesElements) return
    this.usesElements = usesElements
    pictures.pause()
    pictures.cache.empty()
  }

  /** An element that is already animating cannot be stopped, so it is loaded again as a still. */
  private freezeIfAsked(): void {
    const wasFrozen = this.isFrozen
    this.isFrozen = this.options.motionless || isSavingData()
    if (wasFrozen || !this.isFrozen) return
    for (const asset of this.pictures.cache.all()) asset.element = null
    this.planned.topPx = NaN
  }

  private learnShapes(): void {
    if (!this.options.naturalSize || this.isStale) return
    const { shapes } = this.geometry
    const learnt = this.window.tiles.filter(({ item, asset }) => asset && shapes.learn(item, asset.aspect))
    if (learnt[0]) this.geometry.reshape(learnt[0].index)
  }

  private plan(layout: Masonry, isStale: boolean): boolean {
    const { scroller: view } = this.geometry
    const { topPx, bottomPx, heightPx, originPx, direction, isFlinging } = view
    const { planned, slidesByPx } = this
    const isNear = Math.abs(topPx - planned.topPx) < REPLAN_VIEWPORTS * heightPx
    if (!isStale && isNear && direction === planned.direction && isFlinging === planned.isFlinging)
      return false
    this.planned = { topPx, originPx, direction, isFlinging }
    this.slidesByPx = undefined

    const bandPx = (BAND_VIEWPORTS - 1 + REPLAN_VIEWPORTS) * heightPx
    const aheadPx = Math.max(bandPx, LOAD_AHEAD * heightPx)
    const [abovePx, belowPx] = direction > 0 ? [bandPx, aheadPx] : [aheadPx, bandPx]
    // With a header above it, the band starts lower than the viewport and so reaches further.
    const fromPx = Math.max(0, Math.min(heightPx, layout.topPx - topPx))
    const refresh = () => this.window.refresh(layout, topPx - abovePx, bottomPx + belowPx + fromPx, isStale)
    if (slidesByPx === undefined) refresh()
    else this.window.slideThrough(slidesByPx, refresh)
    this.pictures.plan(this.window.tiles, view)
    return true
  }

  private choosePlaying(): void {
    const { scroller: view } = this.geometry
    const mayPlay = !this.isFrozen && !view.isFlinging
    const playing = mayPlay
      ? choosePlaying(this.visible, this.hoveredIndex, view.topPx + view.heightPx / 2)
      : []
    for (const tile of this.window.tiles) tile.isPlaying = playing.includes(tile)
  }
}
