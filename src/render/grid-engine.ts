import type { FeedView } from '../feed/feed-view'
import { GridGeometry } from './geometry/grid-geometry'
import type { GridOptions } from './grid-options'
import type { Layout } from './layout/layout'
import { ScrollHost } from './scroll/scroll-host'
import type { GridView } from './scroll/scroller'
import type { ScrollTarget } from './scroll/scrolling-ancestor'
import { watchViewport, type Viewport } from './scroll/viewport-watch'
import type { Tile } from './tiles/tile'
import { TileRenderer, type RendererListener } from './tiles/tile-renderer'
import type { HeldPicture, VibeRenderStats } from './types'

export { REPLAN_VIEWPORTS } from './tiles/planner'

export interface GridElements {
  header: HTMLElement
  /** Takes the height of all tiles. It follows the header in a box that can scroll them. */
  content: HTMLElement
  /** Holds every layer. */
  plane: HTMLElement
  /** The layer that pictures are painted in. */
  pictures: HTMLElement
  /** An empty layer. */
  viewMark: HTMLElement
}

export interface GridListener extends RendererListener {
  /** The view was scrolled, as opposed to moved by a command. */
  onScroll(): void
  /** A wheel, a finger or a button. */
  onInput(): void
  /** Tiles have moved, or the view has another size. */
  onLayout(): void
  beforeMeasure(): void
}

/** The grid as components see it. Inside, the geometry says where tiles are, and the renderer shows them. */
export class GridEngine {
  readonly geometry: GridGeometry
  readonly #renderer: TileRenderer
  readonly #unsubscribe: () => void
  readonly #life = new AbortController()
  /** Null in a simulated DOM, where sizes never change. */
  readonly #viewport: Viewport | null
  #scrollTarget: ScrollTarget = 'self'
  #options: GridOptions
  /** The latest, which wait while a zoom gesture goes on. */
  #askedOptions: GridOptions
  #isPaused = true
  #isZooming = false

  constructor(feed: FeedView, elements: GridElements, options: GridOptions, listener: GridListener) {
    const { content, plane, pictures } = elements
    const host = new ScrollHost(content, options.isSimulated)
    const { signal } = this.#life
    this.#options = options
    this.#askedOptions = options
    this.geometry = new GridGeometry(feed, host, content, plane, options, {
      onMove: (isScroll) => {
        if (isScroll) listener.onScroll()
        this.#renderer.noteMove()
      },
      onRest: () => this.#renderer.replan(),
      onInput: listener.onInput,
      onLayout: (change) => {
        this.#renderer.noteLayout(change)
        listener.onLayout()
      },
    })
    this.#renderer = new TileRenderer(feed, this.geometry, pictures, () => this.#options, {
      ...listener,
      onFrame: (tilesChanged) => {
        this.#viewport?.placeMark()
        listener.onFrame(tilesChanged)
      },
    })
    const surroundings = { ...elements, ...listener, scrollTarget: () => this.#scrollTarget }
    this.#viewport = options.isSimulated ? null : watchViewport(this.geometry, surroundings, signal)
    if (this.#viewport) {
      const hold = ({ clientX, clientY, isPrimary }: PointerEvent) =>
        isPrimary && !this.#isZooming && this.geometry.holdPoint(clientX, clientY)
      for (const type of ['pointerdown', 'pointerup'] as const)
        content.addEventListener(type, hold, { signal, capture: true })
      host.window.addEventListener('online', () => this.retry(), { signal })
    }
    this.#unsubscribe = feed.subscribe((change) => this.geometry.apply(change))
  }

  /** Null until the grid first has a size. */
  get layout(): Layout | null {
    return this.geometry.layout
  }

  get view(): GridView {
    return this.geometry.scroller
  }

  /** The tiles in and around the view, in feed order. The array is reused. */
  get tiles(): readonly Tile[] {
    return this.#renderer.tiles
  }

  /** Those of `tiles` that are in view. The array is reused. */
  get visible(): readonly Tile[] {
    return this.#renderer.visible
  }

  /** Whether every tile is too small for elements of its own. */
  get isWall(): boolean {
    return this.#renderer.isWall
  }

  get hasLoadedView(): boolean {
    return this.#renderer.hasLoadedView
  }

  get hasPaintedView(): boolean {
    return this.#renderer.hasPaintedView
  }

  /** Undefined for a tile that is not near the view. */
  tileAt(index: number): Tile | undefined {
    return this.#renderer.tileAt(index)
  }

  pictureOf(index: number): HeldPicture | null {
    return this.#renderer.pictureOf(index)
  }

  /** The tile on screen at that point, or -1. */
  hitTest(clientX: number, clientY: number): number {
    return this.#isZooming ? -1 : this.geometry.hitTest(clientX, clientY)
  }

  configure(options: GridOptions): void {
    this.#askedOptions = options
    if (this.#isZooming) return
    this.#options = options
    this.geometry.configure(options)
  }

  /** Starts the grid, and tells it of another target, or of having been put away or brought back. */
  follow(target: ScrollTarget): void {
    this.#scrollTarget = target
    if (this.#viewport) this.#viewport.review()
    else this.geometry.measure()
  }

  /** A paused grid keeps its layout and position up to date, but neither draws nor loads. */
  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused
    this.geometry.motion.setPaused(isPaused)
    this.#renderer.setPaused(isPaused)
  }

  setSelected(ids: ReadonlySet<string> | null): void {
    this.#renderer.setSelected(ids)
  }

  /** Has the painters look at the tiles again, since a badge may have changed. */
  review(): void {
    this.#renderer.review()
  }

  setHovered(index: number): void {
    this.#renderer.setHovered(index)
  }

  /** While a gesture scales what is painted, the layout stays as it is. */
  setZooming(isZooming: boolean): void {
    if (isZooming === this.#isZooming) return
    this.#isZooming = isZooming
    this.configure(this.#askedOptions)
  }

  /** Tries a failed tile again, or all of them. */
  retry(tile?: Tile): void {
    this.#renderer.retry(tile)
  }

  pendingWork(): string[] {
    const { scroller, motion } = this.geometry
    this.geometry.catchUp()
    const work = this.#renderer.pendingWork()
    if (this.#isPaused || scroller.heightPx === 0) return []
    if (scroller.isScrolling || motion.isGliding) work.push('the grid is scrolling')
    work.push(...(this.#options.badges?.pendingWork() ?? []))
    if (this.#isZooming) work.push('the grid is zooming')
    return work
  }

  stats(): VibeRenderStats {
    return this.#renderer.stats()
  }

  destroy(): void {
    this.#life.abort()
    this.#unsubscribe()
    this.#isZooming = false
    this.geometry.destroy()
    this.#renderer.destroy()
  }
}
