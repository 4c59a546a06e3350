import type { VibeViewerItem } from '../feed/types'
import type { GeometryOptions } from './geometry/grid-geometry'
import type { Badges } from './paint/badges'
import type { PreviewUrl } from './pictures/source/tile-source'
import type { TrackReads } from './pictures/source/tracked'

export interface GridOptions extends GeometryOptions {
  renderer: 'canvas' | 'dom'
  canvasBackend: 'auto' | 'webgl' | '2d'
  tileRadius: number
  textureBudgetMb?: number
  previewUrl?: PreviewUrl
  sheetUrl?: string | ((items: VibeViewerItem[], sheet: { cellPx: number; columns: number }) => string)
  loadPreview?: (
    item: VibeViewerItem,
    request: { width: number; tileWidth: number; signal: AbortSignal },
  ) => Promise<Blob | undefined>
  assetRequest?: (url: string, item: VibeViewerItem) => RequestInit | undefined
  assetAttempts: number
  /** There while the app gives `itemBadges`, once their code has come. */
  badges?: Badges
  trackReads: TrackReads
  /** The screen's, already capped. */
  pixelRatio: number
  tileColor: string
  accentColor: string
  /** False while nothing listens for loads, of which a wall has thousands a second. */
  reportsLoads: boolean
  /** Under jsdom and happy-dom. */
  isSimulated: boolean
}
