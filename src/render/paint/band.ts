import { ceilTo, floorTo } from '../layout/pixel-grid'
import type { Tile } from '../tiles/tile'
import type { TileBadges } from './badges'
import { watchContext, type ContextListener } from './context-watch'
import { coverFrame } from './frame'
import { BAND_VIEWPORTS, type Scene } from './scene'
import type { Stage, TileSprite } from './stage'

/** The band must be at least this much taller than the viewport to be of any use. */
const LEAST_BAND_VIEWPORTS = 1.25
/** Shares of the band's spare height: it moves when this little is left ahead, and leaves this much behind. */
const LEAST_AHEAD = 0.15
const LEFT_BEHIND = 0.08
/** Pictures that arrive in view are gathered for this long: most of a repaint's cost is the same for one as for many. */
const GATHER_MS = 120
/** A mark's share of a tile's width. */
const MARK_SHARE = 0.7

/**
 * The canvas as a band inside the scrolled content, taller than the viewport. The compositor scrolls it,
 * and it is repainted only when the view nears its edge or a tile about to be seen is out of date.
 */
export class Band {
  /** Whether a tile in view is out of date, so that another frame is needed. */
  isBehind = false
  readonly #layer: HTMLElement
  /** Reused for every tile, since a wall has thousands. */
  readonly #sprite: TileSprite = {
    x: 0,
    y: 0,
    width: 0,
    height: 0,
    bitmap: undefined,
    frame: { x: 0, y: 0, width: 0, height: 0 },
    color: '',
    marks: 0,
  }
  readonly #stage: Stage
  readonly #paintedBadges = new WeakMap<Tile, TileBadges | null>()
  #topPx = 0
  /** Everything but the tiles' looks that the painted pixels depend on. */
  #paintedAs = ''
  #paintedAtMs = -Infinity
  #hasDeferred = false
  /** Set while the tiles out of view have been left out. */
  #isPartial = false

  /** The band owns the stage, until `signal` ends both. */
  constructor(layer: HTMLElement, stage: Stage, listener: ContextListener, signal: AbortSignal) {
    this.#layer = layer
    this.#stage = stage
    stage.canvas.className = 'vibe-band'
    watchContext(stage.canvas, layer.ownerDocument, listener, signal)
    signal.addEventListener('abort', () => {
      stage.canvas.remove()
      stage.destroy()
    })
  }

  /** The highest pixel ratio, in eighths, at which a band for this viewport fits the device's limits. */
  mostPixelRatio(widthPx: number, heightPx: number): number {
    const bandWidthPx = widthPx + 8
    const bandHeightPx = LEAST_BAND_VIEWPORTS * heightPx
    const bySide = this.#stage.maxSizePx / Math.max(bandWidthPx, bandHeightPx)
    const byArea = Math.sqrt(this.#stage.maxAreaPx / (bandWidthPx * bandHeightPx))
    return Math.floor(8 * Math.min(bySide, byArea)) / 8 || 1 / 16
  }

  /** Returns whether it repainted. */
  update(scene: Scene): boolean {
    const { view, widthPx, pixelRatio } = scene
    const { maxSizePx, maxAreaPx } = this.#stage
    const mostHeightPx =
      Math.min(maxSizePx, maxAreaPx / ((widthPx + view.snapPx) * pixelRatio + 1)) / pixelRatio - 1
    const heightPx = floorTo(Math.min(BAND_VIEWPORTS * view.heightPx, mostHeightPx), view.snapPx)
    const isFirst = this.#paintedAs === ''
    const topPx = this.#placeFor(scene, heightPx, isFirst)
    const paintedAs = scene.isStale || isFirst ? describe(scene, heightPx) : this.#paintedAs
    const isFresh = paintedAs !== this.#paintedAs

    if (!isFresh && topPx === this.#topPx && !(this.#isPartial && !view.isScrolling)) {
      if (scene.needsReview) this.isBehind = this.#isOutOfDate(scene, heightPx)
      if (!this.isBehind || this.#isGathering(scene)) return false
    }
    this.#paintedAs = paintedAs
    // While a scrollbar or the scrubber is dragged, each frame is somewhere else, and only the view is ever seen.
    this.#isPartial = view.isScrolling && !isFirst && Math.abs(topPx - this.#topPx) >= heightPx
    this.#paint(scene, topPx, heightPx, isFresh)
    this.isBehind = this.#hasDeferred && this.#isOutOfDate(scene, heightPx)
    if (isFirst) this.#layer.prepend(this.#stage.canvas)
    return true
  }

  #placeFor({ view, layout, options }: Scene, heightPx: number, isFresh: boolean): number {
    const sparePx = heightPx - view.heightPx
    const leastTopPx = floorTo(layout.topPx, view.snapPx)
    const viewTopPx = Math.max(leastTopPx, view.topPx)
    const at = (topPx: number) => Math.max(leastTopPx, floorTo(topPx, view.snapPx))
    // Filtering can round differently at another offset, so the place must not depend on the way there.
    if (options.deterministic) return at(floorTo(viewTopPx - sparePx / 8, (sparePx * 3) / 4))

    const abovePx = viewTopPx - this.#topPx
    const aheadPx = view.direction > 0 ? sparePx - abovePx : abovePx
    const isCovered = !isFresh && abovePx >= 0 && abovePx <= sparePx && this.#topPx === at(this.#topPx)
    if (isCovered && (!view.isScrolling || aheadPx >= LEAST_AHEAD * sparePx)) return this.#topPx
    if (!view.isScrolling) return at(viewTopPx - sparePx / 2)
    return at(viewTopPx - (view.direction > 0 ? LEFT_BEHIND : 1 - LEFT_BEHIND) * sparePx)
  }

  /** Whether a tile that is in view, or will be before the next review, looks other than it was painted. */
  #isOutOfDate({ view, tiles, options }: Scene, heightPx: number): boolean {
    const aheadPx = view.isScrolling ? LEAST_AHEAD * view.heightPx * view.direction : 0
    const fromPx = Math.max(this.#topPx, view.topPx + Math.min(0, aheadPx))
    const toPx = Math.min(this.#topPx + heightPx, view.bottomPx + Math.max(0, aheadPx))
    return tiles.some(
      (tile) =>
        tile.overlaps(fromPx, toPx) && !this.#isPaintedAs(tile, lookOf(tile, options.tileColor), options),
    )
  }

  #isPaintedAs(tile: Tile, look: Tile['painted'], { badges }: Scene['options']): boolean {
    if (tile.painted !== look) return false
    if (look === null) return true
    return tile.paintedMarks === tile.marks && (!badges || this.#paintedBadges.get(tile) === badges.of(tile))
  }

  #isGathering({ tiles, view, isStale }: Scene): boolean {
    if (isStale || this.#hasDeferred || performance.now() - this.#paintedAtMs >= GATHER_MS) return false
    const aheadPx = view.isScrolling ? LEAST_AHEAD * view.heightPx : 0
    return tiles.some(
      (tile) => tile.overlaps(view.topPx - aheadPx, view.bottomPx + aheadPx) && tile.isPending,
    )
  }

  #paint(scene: Scene, topPx: number, heightPx: number, isFresh: boolean): void {
    const stage = this.#stage
    const { view, tiles, layout, pixelRatio, options } = scene
    // Edges are rounded, not sizes, as the browser does for the elements that lie on top.
    const device = (px: number) => Math.round(px * pixelRatio)
    const deviceTop = device(topPx - view.originPx)
    const widthPx = ceilTo(scene.widthPx, view.snapPx)
    const keepsPixels = stage.begin({
      width: device(widthPx),
      height: device(heightPx),
      radiusPx: device(options.tileRadius),
      markPx: device(MARK_SHARE * layout.columns.tileWidthPx),
      accentColor: options.accentColor,
      isExact: options.deterministic,
      tilesInView: scene.visibleCount,
      movedByPx: isFresh || options.deterministic ? null : deviceTop - device(this.#topPx - view.originPx),
    })
    const bottomPx = topPx + heightPx
    // The tiles that reach into these two are not whole in the kept pixels.
    const keptFromPx = topPx < this.#topPx ? this.#topPx : -Infinity
    const keptToPx = topPx > this.#topPx ? this.#topPx + heightPx : Infinity
    const sprite = this.#sprite

    const paintTile = (tile: Tile) => {
      const look = lookOf(tile, options.tileColor)
      const isWhole = tile.y >= keptFromPx && tile.y + tile.height <= keptToPx
      if (keepsPixels && isWhole && this.#isPaintedAs(tile, look, options)) return
      sprite.x = device(tile.x)
      sprite.y = device(tile.y - view.originPx) - deviceTop
      sprite.width = device(tile.x + tile.width) - sprite.x
      sprite.height = device(tile.y + tile.height - view.originPx) - deviceTop - sprite.y
      if (keepsPixels && tile.painted !== null) stage.erase(sprite)
      tile.painted = look
      tile.paintedMarks = tile.marks
      if (look === null) return
      sprite.marks = tile.paintedMarks
      sprite.color = typeof look === 'string' ? look : options.tileColor
      sprite.bitmap = typeof look === 'string' ? undefined : look
      if (sprite.bitmap)
        coverFrame(sprite.bitmap, look === tile.blur ? undefined : tile.shown.crop, sprite, sprite.frame)
      const isDrawn = stage.draw(sprite)
      if (options.badges) this.#stamp(tile, options.badges.of(tile))
      if (isDrawn) return
      tile.painted = sprite.color
      this.#hasDeferred = true
    }

    this.#hasDeferred = false
    options.badges?.beginRepaint(pixelRatio)
    // Those in view first, since a stage may put off some uploads.
    const { topPx: viewTopPx, bottomPx: viewBottomPx } = view
    for (const inView of [true, false]) {
      for (let at = 0; at < tiles.length; at++) {
        const tile = tiles[at]!
        const isInView = tile.overlaps(viewTopPx, viewBottomPx)
        if (!tile.overlaps(topPx, bottomPx) || (this.#isPartial && !isInView)) tile.painted = null
        else if (isInView === inView) paintTile(tile)
      }
    }
    sprite.bitmap = undefined
    stage.finish()

    const { canvas } = stage
    // Browsers count a change of `top` as a layout shift, though no tile moves.
    canvas.style.transform = `translateY(${topPx - view.originPx}px)`
    canvas.style.width = `${widthPx}px`
    canvas.style.height = `${heightPx}px`
    this.#topPx = topPx
    this.#paintedAtMs = performance.now()
  }

  #stamp(tile: Tile, badges: TileBadges | null): void {
    this.#paintedBadges.set(tile, badges)
    if (badges && !badges.needsElement) badges.stamp(this.#stage, this.#sprite)
  }
}

function describe({ upheavals, view, widthPx, pixelRatio, options }: Scene, heightPx: number): string {
  const { tileRadius, accentColor, deterministic, badges } = options
  return [
    upheavals,
    view.originPx,
    widthPx,
    heightPx,
    pixelRatio,
    tileRadius,
    accentColor,
    deterministic,
    Boolean(badges),
  ].join()
}

/** What the canvas should show for a tile: a bitmap, a colour, or nothing when an element does. */
function lookOf(tile: Tile, tileColor: string): Tile['painted'] {
  if (tile.failure) return tileColor
  const { bitmap } = tile
  if (tile.element || bitmap?.readable === false) return null
  return bitmap ?? tile.blur ?? (tile.color || tileColor)
}
