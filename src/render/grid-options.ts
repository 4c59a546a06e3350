import type { VibeViewerItem } from '../feed/types'
import type { PreviewUrl } from './pictures/source/tile-source'
import type { ShapeOptions } from './layout/tile-shapes'

export interface GridOptions extends ShapeOptions {
  renderer: 'canvas' | 'dom'
  canvasBackend: 'auto' | 'webgl' | '2d'
  columnWidth: number
  columns?: number
  gap: number
  tileRadius: number
  textureBudgetMb?: number
  previewUrl?: PreviewUrl
  assetRequest?: (url: string, item: VibeViewerItem) => RequestInit | undefined
  assetAttempts: number
  deterministic: boolean
  motionless: boolean
  rtl: boolean
  /** The screen's, already capped. */
  pixelRatio: number
  sectionHeightPx: number
  tileColor: string
}
