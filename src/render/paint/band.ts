import { ceilTo, floorTo } from '../layout/pixel-grid'
import type { Tile } from '../tiles/tile'
import type { Scene } from './scene'
import type { Quad, Stage } from './stage'

export const BAND_VIEWPORTS = 2
/** Shares of the band's spare height: it moves when this little is left ahead, and leaves this much behind. */
const LEAST_AHEAD = 0.15
const LEFT_BEHIND = 0.08
/** Pictures that arrive in view are gathered for this long, since a repaint costs the same for one as for many. */
const GATHER_MS = 120

/**
 * The canvas as a band inside the scrolled content, taller than the viewport. The compositor scrolls it,
 * and it is repainted only when the view nears its edge or a tile about to be seen is out of date.
 */
export class Band {
  draws = 0
  /** Whether a tile in view is out of date, so that another frame is needed. */
  isBehind = false
  private stage: Stage | null = null
  private topPx = 0
  private paintedAtMs = -Infinity
  private hasDeferred = false

  constructor(private readonly layer: HTMLElement) {}

  update(stage: Stage, scene: Scene): void {
    const { view, tiles, tileColor } = scene
    const heightPx = floorTo(
      Math.min(BAND_VIEWPORTS * view.heightPx, stage.maxSizePx / scene.pixelRatio),
      view.snapPx,
    )
    const topPx = this.placeFor(scene, heightPx, stage !== this.stage)
    const isMoved = scene.isStale || stage !== this.stage || topPx !== this.topPx

    const aheadPx = view.isScrolling ? LEAST_AHEAD * view.heightPx * view.direction : 0
    const [fromPx, toPx] = [view.topPx + Math.min(0, aheadPx), view.bottomPx + Math.max(0, aheadPx)]
    const isOutOfDate = (tile: Tile) =>
      tile.overlaps(Math.max(fromPx, topPx), Math.min(toPx, topPx + heightPx)) &&
      tile.painted !== lookOf(tile, tileColor)
    this.isBehind = !isMoved && tiles.some(isOutOfDate)
    if (!isMoved && !this.isBehind) return

    const awaitsMore = () => tiles.some((tile) => tile.isPending && tile.overlaps(fromPx, toPx))
    if (!isMoved && !this.hasDeferred && performance.now() - this.paintedAtMs < GATHER_MS && awaitsMore())
      return
    this.paint(stage, scene, topPx, heightPx)
    this.isBehind = this.hasDeferred && tiles.some(isOutOfDate)
  }

  private placeFor({ view, contentTopPx, deterministic }: Scene, heightPx: number, isFresh: boolean): number {
    const sparePx = heightPx - view.heightPx
    const leastTopPx = floorTo(contentTopPx, view.snapPx)
    const viewTopPx = Math.max(leastTopPx, view.topPx)
    const at = (topPx: number) => Math.max(leastTopPx, floorTo(topPx, view.snapPx))
    // Filtering can round differently at another offset, so the place must not depend on the way there.
    if (deterministic) return at(floorTo(viewTopPx - sparePx / 8, (sparePx * 3) / 4))

    const abovePx = viewTopPx - this.topPx
    const aheadPx = view.direction > 0 ? sparePx - abovePx : abovePx
    const isCovered = !isFresh && abovePx >= 0 && abovePx <= sparePx && this.topPx === at(this.topPx)
    if (isCovered && (!view.isScrolling || aheadPx >= LEAST_AHEAD * sparePx)) return this.topPx
    const behind = !view.isScrolling ? 0.5 : view.direction > 0 ? LEFT_BEHIND : 1 - LEFT_BEHIND
    return at(viewTopPx - behind * sparePx)
  }

  private paint(stage: Stage, scene: Scene, topPx: number, heightPx: number): void {
    const { view, pixelRatio, tileColor } = scene
    // Edges are rounded, not sizes, as the browser does for the elements that lie on top.
    const device = (px: number) => Math.round(px * pixelRatio)
    const inView: (Quad & { tile: Tile })[] = []
    const outOfView: typeof inView = []
    for (const tile of scene.tiles) {
      const look = (tile.painted = tile.overlaps(topPx, topPx + heightPx) ? lookOf(tile, tileColor) : null)
      if (look === null) continue
      const [x, y] = [device(tile.x), device(tile.y - topPx)]
      const [width, height] = [device(tile.x + tile.width) - x, device(tile.y + tile.height - topPx) - y]
      const still = typeof look === 'string' ? undefined : look
      const color = typeof look === 'string' ? look : tileColor
      const quads = tile.overlaps(view.topPx, view.bottomPx) ? inView : outOfView
      quads.push({ tile, x, y, width, height, still, color, alone: scene.deterministic })
    }

    const quads = inView.concat(outOfView)
    const widthPx = ceilTo(scene.widthPx, view.snapPx)
    stage.paint(device(widthPx), device(heightPx), device(scene.radiusPx), quads)
    this.hasDeferred = false
    for (const { tile, color, deferred } of quads) {
      if (deferred) [tile.painted, this.hasDeferred] = [color, true]
    }

    const { canvas } = stage
    Object.assign(canvas.style, {
      top: `${topPx - view.originPx}px`,
      width: `${widthPx}px`,
      height: `${heightPx}px`,
    })
    if (stage !== this.stage) {
      canvas.className = 'vibe-band'
      this.layer.prepend(canvas)
    }
    Object.assign(this, { stage, topPx, paintedAtMs: performance.now() })
    this.draws++
  }
}

/** What the canvas should show for a tile: a still, a colour, or nothing when an element does. */
function lookOf(tile: Tile, tileColor: string): Tile['painted'] {
  if (tile.failure) return tileColor
  if (tile.needsElement) return null
  return tile.still ?? tile.blur ?? (tile.color || tileColor)
}
