import type { VibeViewerItem } from '../../feed/types'
import type { Asset, Demand } from '../pictures/cache/asset'
import type { Failure } from '../pictures/failure'
import { colorOf } from '../pictures/source/placeholder'
import type { Size, Still } from '../pictures/still'

/** One occurrence of an item, for as long as it is near the view. Lengths are in layout px. */
export class Tile implements Demand {
  index = 0
  x = 0
  y = 0
  width = 0
  height = 0
  captionPx = 0
  /** While it slides after a removal: where it is going, and how far off it started. */
  slide: { x: number; y: number; offsetX: number; offsetY: number } | null = null

  asset: Asset | null = null
  /** Shown until `asset` is ready, when a zoom or an update has changed the URL. */
  formerAsset: Asset | null = null
  box: Size = { width: 0, height: 0 }
  /** The decoded ThumbHash: undefined until tried, null when there is none. */
  blur: Still | null | undefined
  /** What the health check found: undefined until it has answered, null when all is well. */
  health: Failure | null | undefined
  isPlaying = false
  /** What the canvas shows here. */
  painted: Still | string | null = null
  private ownColor: string | undefined

  constructor(
    readonly serial: number,
    public item: VibeViewerItem,
  ) {}

  replaceItem(item: VibeViewerItem): void {
    this.item = item
    this.ownColor = this.blur = this.health = undefined
  }

  /** The placeholder colour, or '' for the theme's. */
  get color(): string {
    return (this.ownColor ??= colorOf(this.item))
  }

  /** A picture that only failed to come at a new size, say while offline, stays at the old one. */
  get failure(): Failure | null {
    return (this.asset?.stills[0] ? null : this.asset?.failure) ?? this.health ?? null
  }

  get isPending(): boolean {
    return this.asset !== null && !this.asset.failure && !this.asset.isReadyAt(this.box)
  }

  get still(): Still | undefined {
    const { asset } = this
    if (!asset || asset.element) return undefined
    return asset.stillAt(this.box) ?? asset.stills.at(-1) ?? this.formerAsset?.stills.at(-1)
  }

  get element(): HTMLImageElement | null {
    return this.asset?.element ?? (this.isPending ? (this.formerAsset?.element ?? null) : null)
  }

  /** Whether the canvas is unable to show its picture. */
  get needsElement(): boolean {
    return this.element !== null || this.still?.readable === false
  }

  overlaps(topPx: number, bottomPx: number): boolean {
    return this.y < bottomPx && this.y + this.height > topPx
  }
}

/** The URL to probe, for a tile that has one and has not failed already. */
export function healthUrlOf({ item, asset }: Tile): string | undefined {
  const url: unknown = item.healthCheck?.url
  return typeof url === 'string' && url !== '' && !asset?.failure ? url : undefined
}
