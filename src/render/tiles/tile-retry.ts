import type { Asset } from '../pictures/cache/asset'
import type { Tile } from './tile'

/** What to try again: one tile with all that share its file, or all whose failure a retry could cure. */
export function chooseRetries(tiles: readonly Tile[], allAssets: Iterable<Asset>, only?: Tile) {
  const assets = only ? [only.asset] : [...allAssets]
  return {
    assets: assets.filter((asset): asset is Asset => asset !== null && asset.failure?.kind !== 'not-found'),
    tiles: tiles.filter(
      ({ asset, failure }) => failure?.kind === 'generic' && (!only || asset === only.asset),
    ),
  }
}
