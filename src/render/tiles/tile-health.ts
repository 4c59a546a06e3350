import type { GridOptions } from '../grid-options'
import { guarded } from '../guarded'
import { LazyFeature } from '../lazy-feature'
import type { HealthChecks } from '../pictures/download/health-checks'
import { sanitizeRequest } from '../pictures/download/request'
import type { Tile } from './tile'

const healthCode = new LazyFeature(
  'The code for health checks',
  () => import('../pictures/download/health-checks'),
)

/** Gives tiles the verdicts of their items' health checks. */
export class TileHealth {
  /** Made once an item has a check. */
  checks: HealthChecks | undefined
  readonly #onVerdict: () => void
  readonly #options: () => GridOptions

  constructor(options: () => GridOptions, onVerdict: () => void) {
    this.#options = options
    this.#onVerdict = onVerdict
  }

  /** Call for a tile that is in view and loaded, until it has a verdict. */
  check(tile: Tile): void {
    const url = tile.healthUrl
    if (!url) return
    const { code, failure } = healthCode
    if (!code) {
      // A check that cannot be made says nothing against the file. The next tile asks for the code again.
      if (failure) tile.health = null
      return void healthCode.load().then(this.#onVerdict)
    }
    this.checks ??= new code.HealthChecks(this.#onVerdict)
    tile.health = this.checks.verdictOf(url)
    if (tile.health !== undefined) return
    const ask = () => sanitizeRequest(this.#options().assetRequest?.(url, tile.item))
    this.checks.probe(url, guarded('assetRequest', ask, url))
  }
}
