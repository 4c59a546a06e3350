import { AssetCache } from '../pictures/cache/asset-cache'
import { budgetFor } from '../pictures/cache/budget'
import { HealthChecks } from '../pictures/download/health-checks'
import { PictureLoader } from '../pictures/picture-loader'
import { blurOf } from '../pictures/source/placeholder'
import { bytesOf } from '../pictures/still'
import { sourceOf } from '../pictures/source/tile-source'
import type { GridOptions } from '../grid-options'
import type { Masonry } from '../layout/masonry'
import type { Scroller } from '../scroll/scroller'
import { HeadStart } from './head-start'
import { isSavingData } from './playback'
import { healthUrlOf, type Tile } from './tile'

/** How far pictures are loaded in the direction of travel and against it, in viewports. */
export const LOAD_AHEAD = 1.6
const LOAD_BEHIND = 0.5
/** The smallest texture limit among devices in use. */
const LONGEST_SIDE_PX = 4096
/** Pictures of the old size are stretched until a resize or zoom has paused for this long. */
const RESIZE_PAUSE_MS = 150
const BLUR_MS_PER_FRAME = 4

/** Decides which tiles get their pictures, at what size and in what order. */
export class TilePictures {
  readonly cache = new AssetCache()
  private readonly loader: PictureLoader
  readonly headStart: HeadStart
  /** Whether nothing may play. */
  isFrozen = false
  private usesElements = false
  private readonly health: HealthChecks
  private pixelsPerPx = 1
  private isResizing = false
  private resizeTimer?: ReturnType<typeof setTimeout>

  constructor(
    private readonly options: () => GridOptions,
    /** `replan` is set when the order of loads has to be worked out again. */
    private readonly onChange: (replan: boolean) => void,
  ) {
    const loaderOptions = () => ({
      ...options(),
      motionless: this.isFrozen,
      preferElements: this.usesElements,
    })
    this.loader = new PictureLoader(this.cache, loaderOptions, () => onChange(false))
    this.headStart = new HeadStart(() => onChange(true))
    this.health = new HealthChecks(() => onChange(false))
  }

  /** Has pictures loaded as elements, or as stills for a canvas. What is held in the other form is dropped. */
  useElements(usesElements: boolean): void {
    if (!usesElements) this.loader.decoder.warmUp()
    if (usesElements === this.usesElements) return
    this.usesElements = usesElements
    this.pause()
    this.cache.empty()
  }

  /** An element that is already animating cannot be stopped, so it is loaded again as a still. */
  freezeIfAsked(): void {
    const wasFrozen = this.isFrozen
    this.isFrozen = this.options().motionless || isSavingData()
    if (wasFrozen || !this.isFrozen) return
    for (const asset of this.cache.all()) asset.element = null
  }

  /** Sets the budget for the view, and with it the size that pictures are decoded at. */
  fit(layout: Masonry, widthPx: number, heightPx: number, pixelRatio: number): void {
    const viewport = { width: widthPx * pixelRatio, height: heightPx * pixelRatio }
    const { bytes, scale } = budgetFor(
      viewport,
      layout.tallestPx * pixelRatio,
      this.options().textureBudgetMb,
    )
    this.cache.budgetBytes = bytes
    this.pixelsPerPx = pixelRatio * scale
  }

  /** Gives a tile its asset and the size to decode it at. */
  prepare(tile: Tile, layout: Masonry): void {
    // The nominal width, so that a tile that moves to a column one pixel wider keeps its picture.
    const widthPx = Math.ceil(layout.spansRow(tile.index) ? tile.width : layout.columns.tileWidthPx)
    const scale = Math.min(this.pixelsPerPx, LONGEST_SIDE_PX / Math.max(widthPx, tile.height))
    const round = scale < 1 ? (px: number) => Math.max(1, Math.floor(px)) : Math.ceil
    tile.box = { width: round(widthPx * scale), height: round(tile.height * scale) }

    const source = sourceOf(tile.item, tile.box.width, this.options().previewUrl)
    const asset = source && this.cache.assetFor(source)
    if (asset !== tile.asset && (tile.asset?.element || tile.asset?.stills.length))
      tile.formerAsset = tile.asset
    tile.asset = asset
  }

  noteResize(): void {
    this.isResizing = true
    clearTimeout(this.resizeTimer)
    this.resizeTimer = setTimeout(() => {
      this.isResizing = false
      this.onChange(true)
    }, RESIZE_PAUSE_MS)
  }

  plan(tiles: readonly Tile[], view: Scroller): void {
    const { topPx, bottomPx, heightPx, direction } = view
    const entersAtBottom = view.isScrolling && direction > 0
    const ranked = tiles.flatMap((tile) => {
      if (!tile.asset || (this.isResizing && tile.isPending && (tile.still || tile.element))) return []
      const belowPx = tile.y - bottomPx
      const abovePx = topPx - tile.y - tile.height
      // In view ranks below zero, those that will stay longest first; out of view, 1 is as far as we load.
      if (belowPx < 0 && abovePx < 0) return { tile, rank: entersAtBottom ? abovePx : belowPx }
      const reach = belowPx >= 0 === direction > 0 ? LOAD_AHEAD : LOAD_BEHIND
      const rank = Math.max(belowPx, abovePx) / (reach * heightPx)
      return rank <= 1 && this.headStart.isOver ? { tile, rank } : []
    })
    ranked.sort((a, b) => a.rank - b.rank)

    let roomBytes = this.cache.budgetBytes
    const wanted = ranked.filter(({ tile, rank }) => (roomBytes -= bytesOf(tile.box)) >= 0 || rank < 0)
    const demands = wanted.map(({ tile }) => tile)
    this.cache.use(tiles, demands)
    this.loader.want(demands, wanted.filter(({ rank }) => rank < 0).length, view.isFlinging)
  }

  /** Does what waits for a tile to be in view. Returns whether some of that is left for the next frame. */
  tend(visible: readonly Tile[], isFlinging: boolean): boolean {
    if (isFlinging) return false
    const deadlineMs = performance.now() + BLUR_MS_PER_FRAME
    let isUnfinished = false
    for (const tile of visible) {
      if (tile.isPending) {
        if (tile.blur !== undefined || !tile.item.thumbhash) continue
        if (performance.now() < deadlineMs) tile.blur = blurOf(tile.item)
        else isUnfinished = true
      } else {
        tile.formerAsset = null
        const url = healthUrlOf(tile)
        if (url && (tile.health = this.health.verdictOf(url)) === undefined) this.health.probe(url)
      }
    }
    return isUnfinished
  }

  /** Tries one tile again, or every one whose failure a retry could cure. */
  retry(tiles: readonly Tile[], only?: Tile): void {
    for (const asset of only ? [only.asset] : this.cache.all()) {
      if (asset && asset.failure?.kind !== 'not-found') this.loader.forgive(asset)
    }
    this.health.forgive(only && (healthUrlOf(only) ?? ''))
    for (const tile of only ? [only] : tiles) tile.health = undefined
    this.onChange(true)
  }

  pause(): void {
    this.loader.want([], 0)
  }

  destroy(): void {
    clearTimeout(this.resizeTimer)
    this.headStart.destroy()
    this.loader.destroy()
    this.health.destroy()
    this.cache.empty()
  }
}
