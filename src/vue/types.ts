import type { Component } from 'vue'
import type { FeedStatus } from '../feed/status'
import type {
  Ids,
  VibeInitialState,
  VibeRemoveResult,
  VibeResolveParams,
  VibeResolveResult,
  VibeViewerItem,
} from '../feed/types'
import type { VibeAssetErrorKind, VibeRect, VibeRenderStats, VibeScrollOptions } from '../render/types'
import type { VibeLabels } from './labels'

export type VibeSurfaceMode = 'list' | 'fullscreen'
export type VibeEmptyStateMode = 'inline' | 'badge' | 'hidden'
export type VibeAssetLoadSurface = 'grid' | 'fullscreen'
export type VibeAssetErrorSurface = VibeAssetLoadSurface
export type VibeStatusKind = 'initializing' | 'loading-more' | 'filling' | 'refreshing' | 'failed' | 'end'

export interface VibeProps {
  resolve?: (params: VibeResolveParams) => Promise<VibeResolveResult>
  initialState?: VibeInitialState
  initialCursor?: string | null
  pageSize?: number
  fillDelayMs?: number
  fillDelayStepMs?: number
  fillDelayMaxMs?: number
  surfaceMode?: VibeSurfaceMode
  emptyStateMode?: VibeEmptyStateMode
  paginationDetail?: string | null
  showDominantImageTone?: boolean
  loopFullscreenVideo?: boolean
  showEndBadge?: boolean
  showStatusBadges?: boolean

  renderer?: 'canvas' | 'dom'
  canvasBackend?: 'auto' | 'webgl' | '2d'
  activeIndex?: number
  columnWidth?: number
  columns?: number
  gap?: number
  tileRadius?: number
  zoomable?: boolean
  mobileSurface?: 'fullscreen' | 'list'
  scrollTarget?: 'self' | 'window'
  overlayMode?: 'visible' | 'active'
  captionHeight?: number | ((item: VibeViewerItem, width: number) => number)
  sectionOf?: (item: VibeViewerItem) => string
  selectedIds?: readonly string[]
  naturalSize?: boolean
  textureBudgetMb?: number
  maxPixelRatio?: number
  previewUrl?: (item: VibeViewerItem, size: { width: number }) => string
  assetRequest?: (url: string, item: VibeViewerItem) => RequestInit | undefined
  assetAttempts?: number
  swipeAxis?: 'vertical' | 'horizontal'
  loop?: boolean
  autoAdvanceMs?: number
  deterministic?: boolean
  labels?: Partial<VibeLabels>
}

export interface VibeStatus extends FeedStatus {
  surfaceMode: VibeSurfaceMode
  /** From 0 to 1: how far the grid has scrolled toward the point that loads the next page. */
  nextBoundaryLoadProgress: number
  previousBoundaryLoadProgress: number
}

export interface VibeAssetLoadEvent {
  item: VibeViewerItem
  occurrenceKey: string
  url: string
  surface: VibeAssetLoadSurface
}

export interface VibeAssetErrorEvent extends VibeAssetLoadEvent {
  kind: VibeAssetErrorKind
}

export interface VibeTileHit {
  index: number
  item: VibeViewerItem
}

export interface VibeItemEvent extends VibeTileHit {
  event: MouseEvent | KeyboardEvent
}

export interface VibeEvents {
  'update:activeIndex': [index: number]
  'update:surfaceMode': [mode: VibeSurfaceMode]
  'update:columnWidth': [widthPx: number]
  'update:selectedIds': [ids: string[]]
  'asset-loads': [events: VibeAssetLoadEvent[]]
  'asset-errors': [events: VibeAssetErrorEvent[]]
  'visible-range-change': [range: { start: number; end: number }]
  'item-click': [event: VibeItemEvent]
  'item-contextmenu': [event: VibeItemEvent]
}

export interface VibeGridItemSlotProps extends VibeTileHit {
  active: boolean
  hovered: boolean
  focused: boolean
  selected: boolean
  openFullscreen: () => void
}

export interface VibeGridStatusSlotProps {
  kind: VibeStatusKind
  message: string
  loading: boolean
  activeIndex: number
  total: number
  paginationDetail: string | null
}

export interface VibeFullscreenSlotProps extends VibeTileHit {
  total: number
  loading: boolean
  hasNextPage: boolean
  paginationDetail: string | null
}

export interface VibeFullscreenStatusSlotProps extends VibeFullscreenSlotProps {
  kind: VibeStatusKind
  message: string
}

export interface VibeEmptyStateSlotProps {
  mode: Exclude<VibeEmptyStateMode, 'hidden'>
  surface: 'grid' | 'fullscreen'
  message: string
  loading: boolean
  total: number
}

export interface VibeSlots {
  'grid-item-overlay'?: (props: VibeGridItemSlotProps) => unknown
  'grid-item-caption'?: (props: VibeTileHit) => unknown
  'grid-section'?: (props: { section: string; index: number }) => unknown
  'grid-header'?: () => unknown
  'grid-footer'?: () => unknown
  'grid-status'?: (props: VibeGridStatusSlotProps) => unknown
  'item-icon'?: (props: { item: VibeViewerItem; icon: Component }) => unknown
  'fullscreen-overlay'?: (props: VibeFullscreenSlotProps) => unknown
  'fullscreen-aside'?: (props: VibeFullscreenSlotProps) => unknown
  'fullscreen-header-actions'?: (props: VibeFullscreenSlotProps) => unknown
  'fullscreen-footer'?: (props: VibeFullscreenSlotProps) => unknown
  'fullscreen-status'?: (props: VibeFullscreenStatusSlotProps) => unknown
  'empty-state'?: (props: VibeEmptyStateSlotProps) => unknown
}

export interface VibeHandle {
  readonly status: Readonly<VibeStatus>
  loadNext(): Promise<void>
  loadPrevious(): Promise<void>
  retry(): Promise<void>
  cancel(): void
  lockPageLoading(): void
  unlockPageLoading(): void
  remove(ids: Ids): VibeRemoveResult
  restore(ids: Ids): VibeRemoveResult
  undo(): VibeRemoveResult | null
  getRemovedIds(): string[]
  clearRemoved(): void
  getItems(): VibeViewerItem[]
  getItemByOccurrenceKey(key: string): VibeViewerItem | null
  fillUntil(callsOrCursor: number | string): Promise<void>
  fillUntilEnd(): Promise<void>
  cancelFill(): void
  autoScroll(pxPerSecond: number): void

  reload(): Promise<void>
  updateItems(items: readonly VibeViewerItem[]): void
  getSnapshot(): VibeInitialState
  scrollToIndex(index: number, options?: VibeScrollOptions): void
  next(): void
  previous(): void
  getTileRect(index: number): VibeRect | null
  hitTest(clientX: number, clientY: number): VibeTileHit | null
  whenIdle(): Promise<void>
  getRenderStats(): VibeRenderStats
}
