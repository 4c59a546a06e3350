import './badges.css'
import { onScopeDispose, watch } from 'vue'
import { itemId } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
import { BadgeBoard, type Reading } from '../../../render/badges/badge-board'
import { readBadges } from '../../../render/badges/read-badges'
import type { GridEngine } from '../../../render/grid-engine'
import type { Tile } from '../../../render/tiles/tile'
import type { VibeContext } from '../../context'
import type { Grid } from '../grid-context'
import type { GridSelection } from '../selection/use-selection'
import { trackReads } from '../track-reads'

/** What an item's badges add to its accessible name. */
export function badgeLabels({ settings }: VibeContext, item: VibeViewerItem): string[] {
  return readBadges(settings.itemBadges, item).map(({ label }) => label)
}

/** The tiles beyond the view in the direction of the scroll, nearest first. */
function* tilesAhead(engine: GridEngine): Generator<Tile> {
  const { direction } = engine.view
  const edge = engine.visible.at(direction > 0 ? -1 : 0)
  for (let tile = edge; tile; tile = engine.tileAt(tile.index + direction)) yield tile
}

/** Call it inside an effect scope, and stop that to end it. */
export function startBadges(vibe: VibeContext, grid: Grid, selection: GridSelection, parent: HTMLElement) {
  const { settings, trackItem } = vibe
  const engine = grid.engine.value!
  const life = new AbortController()
  onScopeDispose(() => life.abort())

  function read(item: VibeViewerItem): Reading {
    trackItem(item)
    const badges = readBadges(settings.itemBadges, item)
    const meetsCheck = badges.some(({ corner }) => corner === 'top-start')
    return { badges, isSelected: meetsCheck && Boolean(selection.ids.value?.has(itemId(item))) }
  }

  const board = new BadgeBoard(
    parent,
    {
      options: () => settings,
      follow: (item, onChange) => trackReads(() => read(item), onChange),
      onChange: () => engine.review(),
    },
    life.signal,
  )
  watch(grid.tilesRevision, () => board.keepOnly((tile) => engine.tileAt(tile.index) === tile))
  // A band's new tiles come all in one repaint, which their badges would make twice as long.
  grid.onFrame(({ view, isWall }) => view.isScrolling && !isWall && board.prepare(tilesAhead(engine)))
  watch(
    () => settings.tileRadius,
    () => board.rearrange(),
  )
  return board
}
