import './badges.css'
import { onScopeDispose, watch } from 'vue'
import { itemId } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
import { BadgeBoard, type Reading } from '../../../render/badges/badge-board'
import { readBadges } from '../../../render/badges/read-badges'
import type { VibeContext } from '../../context'
import type { Grid } from '../grid-context'
import type { GridSelection } from '../selection/use-selection'
import { trackReads } from '../track-reads'

/** What an item's badges add to its accessible name. */
export function badgeLabels({ settings }: VibeContext, item: VibeViewerItem): string[] {
  return readBadges(settings.itemBadges, item).map(({ label }) => label)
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
  watch(
    () => settings.tileRadius,
    () => board.rearrange(),
  )
  return board
}
