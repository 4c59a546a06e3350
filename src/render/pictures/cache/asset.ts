import type { VibeViewerItem } from '../../../feed/types'
import type { Failure } from '../failure'
import type { Picture } from '../routes/load-picture'
import type { Size, Still } from '../still'
import type { SourceKind } from '../source/tile-source'

/** All that is known and held of one URL. Any number of tiles share it. */
export class Asset {
  /** One per tile size; nearly always a single one. */
  stills: Still[] = []
  element: HTMLImageElement | null = null
  aspect = 0
  motion: Picture['motion']
  objectUrl: string | undefined
  needsElement = false

  /** Set once the attempts have run out. */
  failure: Failure | null = null
  failedAttempts = 0
  skipsCache = false
  retryAtMs = 0
  /** The last plan in which a tile used it. */
  usedInPlan = 0

  constructor(
    readonly url: string,
    public kind: SourceKind,
  ) {}

  stillAt({ width, height }: Size): Still | undefined {
    return this.stills.find((still) => still.width === width && still.height === height)
  }

  isReadyAt(box: Size): boolean {
    return this.element !== null || this.stillAt(box) !== undefined
  }
}

/** A tile's need for a picture. */
export interface Demand {
  item: VibeViewerItem
  asset: Asset | null
  /** The size to decode at, in device px. */
  box: Size
  /** What to show for now: the sharp picture if it is here, else one of another size. */
  readonly still: Still | undefined
}
