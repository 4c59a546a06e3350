import type { VibeViewerItem } from 'vibe-canvas'
import { positionOf } from './sources'

const ITEMS_PER_ROLL = 72

export const sizeOf = ({ width, height }: VibeViewerItem) => (width ? `${width} × ${height}` : undefined)

export const rollOf = (item: VibeViewerItem) => `Roll ${Math.floor(positionOf(item) / ITEMS_PER_ROLL) + 1}`

/** The id of a folder's item is its path. */
export const subfolderOf = (folder: string, { id }: VibeViewerItem) =>
  [folder, ...id.split('/').slice(0, -1)].join(' / ')
