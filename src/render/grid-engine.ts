import type { FeedView } from '../feed/feed-view'
import { GridGeometry } from './grid-geometry'
import type { GridOptions } from './grid-options'
import type { ScrollHost } from './scroll/scroll-host'
import type { Tile } from './tiles/tile'
import { TileRenderer, type RendererListener } from './tiles/tile-renderer'
import type { VibeRenderStats } from './types'

export interface GridElements {
  host: ScrollHost
  /** Takes the height of all tiles. */
  content: HTMLElement
  /** Holds every layer. */
  plane: HTMLElement
  /** The layer that pictures are painted in. */
  pictures: HTMLElement
}

export interface GridListener extends RendererListener {
  /** The view was scrolled, as opposed to moved by a command. */
  onScroll(): void
}

/** Runs the grid: the geometry says where tiles are, and the renderer shows them. */
export class GridEngine {
  readonly geometry: GridGeometry
  readonly window: TileRenderer

  private readonly unsubscribe: () => void
  private isPaused = true

  constructor(
    feed: FeedView,
    { host, content, plane, pictures }: GridElements,
    private options: GridOptions,
    listener: GridListener,
  ) {
    this.geometry = new GridGeometry(feed, host, content, plane, options, {
      onMove: (isScroll) => {
        if (isScroll) listener.onScroll()
        this.window.noteMove()
      },
      onRest: () => this.window.replan(),
      onLayout: (change) => this.window.noteLayout(change),
    })
    this.window = new TileRenderer(feed, this.geometry, pictures, () => this.options, listener)
    this.unsubscribe = feed.subscribe((change) => this.geometry.apply(change))
  }

  get visible(): Tile[] {
    return this.window.visible
  }

  get hasLoadedView(): boolean {
    return this.window.hasLoadedView
  }

  get hasPaintedView(): boolean {
    return this.window.hasPaintedView
  }

  configure(options: GridOptions): void {
    this.options = options
    this.geometry.configure(options)
  }

  /** A paused grid keeps its layout and position up to date, but neither draws nor loads. */
  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused
    this.geometry.motion.setPaused(isPaused)
    this.window.setPaused(isPaused)
  }

  setHovered(index: number): void {
    this.window.setHovered(index)
  }

  retry(tile?: Tile): void {
    this.window.retry(tile)
  }

  pendingWork(): string[] {
    const { scroller, motion } = this.geometry
    this.geometry.catchUp()
    const work = this.window.pendingWork()
    if (this.isPaused || scroller.heightPx === 0) return []
    if (scroller.isScrolling || motion.isGliding) work.push('the grid is scrolling')
    return work
  }

  stats(): VibeRenderStats {
    return this.window.stats()
  }

  destroy(): void {
    this.unsubscribe()
    this.geometry.destroy()
    this.window.destroy()
  }
}
