import type { AssetCache } from '../pictures/cache/asset-cache'
import type { Painter } from '../paint/painter'
import { healthUrlOf, type Tile } from './tile'
import type { VibeRenderStats } from '../types'

/** What the tiles in view and their painter are still waiting for, in words. */
export function unfinishedPainting(visible: readonly Tile[], painter: Painter): string[] {
  const work = visible
    .filter((tile) => tile.isPending || (tile.health === undefined && healthUrlOf(tile)))
    .map(({ item, asset }) => `tile ${item.id} is loading ${asset?.url.slice(0, 200) ?? ''}`)
  if (painter.isStarting) work.push('the canvas is starting')
  if (painter.needsFrame) work.push('the canvas has yet to repaint')
  return work
}

export function renderStats(visible: readonly Tile[], painter: Painter, cache: AssetCache): VibeRenderStats {
  const { backend, band, elements } = painter
  const isUnpainted = (tile: Tile) =>
    !elements.has(tile) && tile.still && !tile.failure && tile.painted !== tile.still
  return {
    backend: backend.name,
    draws: band.draws,
    visibleTiles: visible.length,
    pendingTiles: visible.filter((tile) => tile.isPending || isUnpainted(tile)).length,
    elementTiles: visible.filter((tile) => elements.has(tile)).length,
    textureBytes: cache.bytes,
    textureBudgetBytes: cache.budgetBytes,
  }
}
