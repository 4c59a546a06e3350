import type { AssetCache } from '../pictures/cache/asset-cache'
import type { Painter } from '../paint/painter'
import type { Tile } from './tile'
import type { VibeRenderStats } from '../types'

/** What the tiles in view and their painter are still waiting for, in words. */
export function unfinishedPainting(visible: readonly Tile[], painter: Painter): string[] {
  const work = visible
    .filter((tile) => tile.isPending || (tile.health === undefined && tile.healthUrl))
    .map(({ item, asset }) => `tile ${item.id} is loading ${asset?.url.slice(0, 200) ?? ''}`)
  if (painter.isStarting) work.push('the canvas is starting')
  if (painter.needsFrame) work.push('the canvas has yet to repaint')
  return work
}

export function renderStats(visible: readonly Tile[], painter: Painter, cache: AssetCache): VibeRenderStats {
  const { backend, draws, elements } = painter
  let pendingTiles = 0
  let elementTiles = 0
  for (const tile of visible) {
    const { bitmap } = tile
    const hasElement = elements.has(tile)
    const isUnpainted = !hasElement && bitmap && tile.painted !== bitmap && !tile.failure
    if (hasElement) elementTiles++
    if (isUnpainted || tile.isPending) pendingTiles++
  }
  return {
    backend: backend.name,
    draws,
    visibleTiles: visible.length,
    pendingTiles,
    elementTiles,
    textureBytes: cache.bytes,
    textureBudgetBytes: cache.budgetBytes,
  }
}
