import type { GridOptions } from '../grid-options'
import { guarded } from '../guarded'
import { HealthChecks } from '../pictures/download/health-checks'
import { sanitizeRequest } from '../pictures/download/request'
import type { Tile } from './tile'

/** Gives tiles the verdicts of their items' health checks. */
export class TileHealth {
  /** Whether any item has had a check. */
  isInUse = false
  readonly checks: HealthChecks
  readonly #options: () => GridOptions

  constructor(options: () => GridOptions, onVerdict: () => void) {
    this.#options = options
    this.checks = new HealthChecks(onVerdict)
  }

  /** Call for a tile that is in view and loaded, until it has a verdict. */
  check(tile: Tile): void {
    const url = tile.healthUrl
    if (!url) return
    this.isInUse = true
    tile.health = this.checks.verdictOf(url)
    if (tile.health !== undefined) return
    const ask = () => sanitizeRequest(this.#options().assetRequest?.(url, tile.item))
    this.checks.probe(url, guarded('assetRequest', ask, url))
  }
}
