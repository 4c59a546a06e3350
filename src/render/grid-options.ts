import type { VibeViewerItem } from '../feed/types'
import type { PreviewUrl } from './pictures/source/tile-source'
import type { LayoutKind } from './layout/layout'
import type { ShapeOptions } from './layout/tile-shapes'

export interface GridOptions extends ShapeOptions {
  layout: LayoutKind
  /** Scrollable room under the last tiles. */
  roomBelowPx: number
  renderer: 'canvas' | 'dom'
  canvasBackend: 'auto' | 'webgl' | '2d'
  columnWidth: number
  columns?: number
  gap: number
  tileRadius: number
  textureBudgetMb?: number
  previewUrl?: PreviewUrl
  loadPreview?: (
    item: VibeViewerItem,
    request: { width: number; tileWidth: number; signal: AbortSignal },
  ) => Promise<Blob | undefined>
  assetRequest?: (url: string, item: VibeViewerItem) => RequestInit | undefined
  assetAttempts: number
  deterministic: boolean
  motionless: boolean
  rtl: boolean
  /** The screen's, already capped. */
  pixelRatio: number
  sectionHeightPx: number
  tileColor: string
  accentColor: string
  onAccentColor: string
  /** False while nothing listens for loads, of which a wall has thousands a second. */
  reportsLoads: boolean
  /** Under jsdom and happy-dom. */
  isSimulated: boolean
}
