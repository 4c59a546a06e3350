import type { VibeViewerItem } from '../../../feed/types'

export interface SheetShape {
  cellPx: number
  columns: number
}

export type SheetUrl = string | ((items: VibeViewerItem[], shape: SheetShape) => string)
