import type { Component, Ref } from 'vue'
import type { FeedStatus } from '../feed/status'
import type {
  Ids,
  VibeCrop,
  VibeInitialState,
  VibeRemoveResult,
  VibeResolveParams,
  VibeResolveResult,
  VibeResolveSectionParams,
  VibeSection,
  VibeViewerItem,
} from '../feed/types'
import type {
  VibeAssetErrorKind,
  VibeBadge,
  VibeRect,
  VibeRenderStats,
  VibeScrollOptions,
} from '../render/types'
import type { VibeLabels } from './labels'

export type VibeSurfaceMode = 'list' | 'fullscreen'
export type VibeEmptyStateMode = 'inline' | 'badge' | 'hidden'
export type VibeAssetLoadSurface = 'grid' | 'fullscreen'
export type VibeAssetErrorSurface = VibeAssetLoadSurface
export type VibeStatusKind = 'initializing' | 'loading-more' | 'filling' | 'refreshing' | 'failed' | 'end'

export interface VibePreviewSize {
  /** In device px, rounded up to one of a few steps. */
  width: number
  /** The tile's exact width in device px. */
  tileWidth: number
}

export interface VibeProps<Item = VibeViewerItem> {
  /** The app's own list, compared by id with the last one. `undefined` shows the loading state. */
  items?: readonly Item[] | null
  /** With `items`: whether to raise `load-more` near the end. */
  hasMore?: boolean
  /** A whole library's outline, which makes the feed a timeline. It may change. */
  sections?: readonly VibeSection[] | null
  /** Loads one of `sections` as it comes near the view. */
  resolveSection?: (params: VibeResolveSectionParams) => Promise<{ items: readonly Item[] }>
  /** With `sections`: a rail of labels to drag along, in place of the scrollbar. */
  scrubber?: boolean
  /** Loads one page. A new function resets nothing; `reload()` does. */
  resolve?: (params: VibeResolveParams) => Promise<VibeResolveResult>
  /** Items or a snapshot, shown at once with no request. */
  initialState?: VibeInitialState
  initialCursor?: string | null
  /** Default 25. A load that yields fewer visible items follows further cursors. */
  pageSize?: number
  /** The n-th chained request waits `fillDelayMs + (n - 1) * fillDelayStepMs`, at most `fillDelayMaxMs`. */
  fillDelayMs?: number
  fillDelayStepMs?: number
  fillDelayMaxMs?: number
  surfaceMode?: VibeSurfaceMode
  emptyStateMode?: VibeEmptyStateMode
  /** Shown beside the position, and passed to slots. */
  paginationDetail?: string | null
  showDominantImageTone?: boolean
  loopFullscreenVideo?: boolean
  showEndBadge?: boolean
  showStatusBadges?: boolean
  /** Extra room below the last tiles. */
  bottomLoadBufferPx?: number

  renderer?: 'canvas' | 'dom'
  /** `'auto'` takes WebGL on a real GPU, and Canvas 2D otherwise. */
  canvasBackend?: 'auto' | 'webgl' | '2d'
  activeIndex?: number
  /** The active item by id. One that is not there yet is taken up when it arrives. */
  activeId?: string | null
  /** Makes tiles real links. Only `http:`, `https:` and relative URLs. */
  itemHref?: (item: Item) => string | null | undefined
  /** What the painter draws in a tile's corners. Reactive state that it reads is followed. */
  itemBadges?: (item: Item) => readonly (VibeBadge | false | null | undefined)[] | null | undefined
  layout?: 'masonry' | 'rows' | 'square'
  /** The least width of a column in CSS px, or the height that rows aim at; default 300. */
  columnWidth?: number
  /** How far a zoom goes out; default 32, at least 8. */
  minColumnWidth?: number
  /** A fixed count, which wins over `columnWidth`. */
  columns?: number
  gap?: number
  tileRadius?: number
  /** Lets pinch, Ctrl+wheel, `+` and `-` change `columnWidth`. */
  zoomable?: boolean
  /** Under 1024 px of window width, `'fullscreen'` (the default) forces the viewer. */
  mobileSurface?: 'fullscreen' | 'list'
  /** `'window'` follows the nearest ancestor that scrolls, else the page. */
  scrollTarget?: 'self' | 'window' | HTMLElement | Readonly<Ref<HTMLElement | null | undefined>> | null
  /** With `'active'`, only the hovered, focused and active tiles get `grid-item-overlay`. */
  overlayMode?: 'visible' | 'active'
  /** Room under a tile for `grid-item-caption`. `'auto'` measures each caption. */
  captionHeight?: number | 'auto' | ((item: Item, width: number) => number)
  /** A change of value starts a section with a sticky header. */
  sectionOf?: (item: Item) => string
  /** Giving an array turns selection on. */
  selectedIds?: readonly string[]
  /** With `selectedIds`: a mouse drag selects a rectangle, and a long press that then moves selects a range. */
  dragSelect?: boolean
  /** Tiles can be dragged out with the browser's drag and drop. With `dragSelect` too, only selected ones. */
  dragItems?: boolean
  /** Items with no size take their picture's shape once it is known. */
  naturalSize?: boolean
  /** A ceiling on decoded tile pixels; by default it suits the device. */
  textureBudgetMb?: number
  maxPixelRatio?: number
  /** Picks a tile's file, or its cell in a sheet. */
  previewUrl?: (item: Item, size: VibePreviewSize) => string | { url: string; crop?: VibeCrop }
  /** An endpoint that puts many items' pictures in one file, or what gives such a file's URL. */
  sheetUrl?: string | ((items: Item[], sheet: { cellPx: number; columns: number }) => string)
  /** Supplies a tile's bytes. `undefined` means the usual route. */
  loadPreview?: (item: Item, request: VibePreviewSize & { signal: AbortSignal }) => Promise<Blob | undefined>
  /** Picks a screen-sized picture for the viewer; `item.url` is then fetched only for a zoom. */
  viewerUrl?: (item: Item, size: { width: number }) => string
  /** Headers and credentials for pictures. */
  assetRequest?: (url: string, item: Item) => RequestInit | undefined
  /** Tries on network errors, time-outs, 408, 429 and 5xx; default 3. */
  assetAttempts?: number
  swipeAxis?: 'vertical' | 'horizontal'
  loop?: boolean
  autoAdvanceMs?: number
  /** For screenshots: no motion, spinners or playback. */
  deterministic?: boolean
  labels?: Partial<VibeLabels>
}

export interface VibeStatus extends FeedStatus {
  surfaceMode: VibeSurfaceMode
  /** From 0 to 1: how far the grid has scrolled toward the point that loads the next page. */
  nextBoundaryLoadProgress: number
  previousBoundaryLoadProgress: number
}

export interface VibeAssetLoadEvent<Item = VibeViewerItem> {
  item: Item
  occurrenceKey: string
  url: string
  surface: VibeAssetLoadSurface
}

export interface VibeAssetErrorEvent<Item = VibeViewerItem> extends VibeAssetLoadEvent<Item> {
  kind: VibeAssetErrorKind
}

export interface VibeTileHit<Item = VibeViewerItem> {
  index: number
  item: Item
}

export interface VibeItemEvent<Item = VibeViewerItem> extends VibeTileHit<Item> {
  event: MouseEvent | KeyboardEvent
}

export interface VibeItemDragEvent<Item = VibeViewerItem> extends VibeTileHit<Item> {
  /** The loaded selection, in feed order, if the tile is in it; else the one item. */
  items: Item[]
  event: DragEvent
}

export interface VibeEvents<Item = VibeViewerItem> {
  'update:activeIndex': [index: number]
  'update:activeId': [id: string | null]
  'update:surfaceMode': [mode: VibeSurfaceMode]
  'update:columnWidth': [widthPx: number]
  'update:selectedIds': [ids: string[]]
  'asset-loads': [events: VibeAssetLoadEvent<Item>[]]
  'asset-errors': [events: VibeAssetErrorEvent<Item>[]]
  'visible-range-change': [range: { start: number; end: number }]
  'load-more': []
  'items-change': [items: Item[]]
  'item-click': [event: VibeItemEvent<Item>]
  'item-contextmenu': [event: VibeItemEvent<Item>]
  'item-dragstart': [event: VibeItemDragEvent<Item>]
}

export interface VibeGridItemSlotProps<Item = VibeViewerItem> extends VibeTileHit<Item> {
  active: boolean
  hovered: boolean
  focused: boolean
  selected: boolean
  openFullscreen: () => void
  /** For a checkbox's `click`. With Shift held in `event`, it adds a range. */
  toggleSelected: (event?: Event) => void
}

export interface VibeGridItemErrorSlotProps<Item = VibeViewerItem> extends VibeTileHit<Item> {
  kind: VibeAssetErrorKind
  retry: () => void
}

export interface VibeGridSectionSlotProps {
  /** The section's key, or what `sectionOf` gave. */
  section: string
  /** The index of its first item. */
  index: number
  label: string
  count: number
  selected: 'none' | 'some' | 'all'
  /** Selects all of the section, which is loaded for that if need be; or deselects it, if all of it is selected. */
  toggleSelected: () => void
}

export interface VibeGridStatusSlotProps {
  kind: VibeStatusKind
  message: string
  loading: boolean
  activeIndex: number
  total: number
  paginationDetail: string | null
}

export interface VibeFullscreenPreviewItem<Item = VibeViewerItem> extends VibeTileHit<Item> {
  asset: {
    kind: 'image' | 'video' | 'fallback'
    url: string | null
    width: number
    height: number
    label: string
  }
}

export interface VibeFullscreenSlotProps<Item = VibeViewerItem> extends VibeTileHit<Item> {
  /** Up to two items that follow. */
  nextPreviews: VibeFullscreenPreviewItem<Item>[]
  total: number
  loading: boolean
  hasNextPage: boolean
  paginationDetail: string | null
}

export type VibeSurfaceSlotProps<Item = VibeViewerItem> = VibeFullscreenSlotProps<Item>

export interface VibeFullscreenSlideSlotProps<Item = VibeViewerItem> extends VibeFullscreenSlotProps<Item> {
  /** False for the slides that wait on either side. */
  active: boolean
}

export interface VibeFullscreenStatusSlotProps<Item = VibeViewerItem> extends VibeFullscreenSlotProps<Item> {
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

export interface VibeSlots<Item = VibeViewerItem> {
  'grid-item-overlay'?: (props: VibeGridItemSlotProps<Item>) => unknown
  'grid-item-caption'?: (props: VibeTileHit<Item>) => unknown
  'grid-item-error'?: (props: VibeGridItemErrorSlotProps<Item>) => unknown
  'grid-section'?: (props: VibeGridSectionSlotProps) => unknown
  'grid-header'?: () => unknown
  'grid-footer'?: () => unknown
  'grid-status'?: (props: VibeGridStatusSlotProps) => unknown
  'item-icon'?: (props: { item: Item; icon: Component }) => unknown
  'fullscreen-slide'?: (props: VibeFullscreenSlideSlotProps<Item>) => unknown
  'fullscreen-overlay'?: (props: VibeFullscreenSlotProps<Item>) => unknown
  'fullscreen-aside'?: (props: VibeFullscreenSlotProps<Item>) => unknown
  'fullscreen-header-actions'?: (props: VibeFullscreenSlotProps<Item>) => unknown
  'fullscreen-footer'?: (props: VibeFullscreenSlotProps<Item>) => unknown
  'fullscreen-status'?: (props: VibeFullscreenStatusSlotProps<Item>) => unknown
  'empty-state'?: (props: VibeEmptyStateSlotProps) => unknown
}

export interface VibeHandle<Item = VibeViewerItem> {
  readonly status: Readonly<VibeStatus>
  loadNext(): Promise<void>
  loadPrevious(): Promise<void>
  retry(): Promise<void>
  /** Aborts the load under way, and commits what it had collected. */
  cancel(): void
  lockPageLoading(): void
  unlockPageLoading(): void
  /** Hides every occurrence of the ids, as one undo step. Returns those that changed. */
  remove(ids: Ids): VibeRemoveResult
  restore(ids: Ids): VibeRemoveResult
  undo(): VibeRemoveResult | null
  getRemovedIds(): string[]
  clearRemoved(): void
  getItems(): Item[]
  getItemByOccurrenceKey(key: string): Item | null
  /** Loads so many more pages, or up to a cursor. */
  fillUntil(callsOrCursor: number | string): Promise<void>
  fillUntilEnd(): Promise<void>
  cancelFill(): void
  /** 0 stops. */
  autoScroll(pxPerSecond: number): void

  /** Starts again from `initialCursor`. Removals stay. */
  reload(): Promise<void>
  /** Replaces loaded items by id, in place. */
  updateItems(items: readonly Item[]): void
  /** Adds items to a `resolve` feed, before the visible item at `index`; by default at the front. */
  insertItems(items: readonly Item[], index?: number): void
  /** JSON-safe state that, as `initialState`, brings back the same items and position. */
  getSnapshot(): VibeInitialState
  scrollToIndex(index: number, options?: VibeScrollOptions): void
  scrollToSection(key: string): void
  next(): void
  previous(): void
  /** In client coordinates, on screen or not. */
  getTileRect(index: number): VibeRect | null
  hitTest(clientX: number, clientY: number): VibeTileHit<Item> | null
  /** Resolves once nothing in view is loading or moving, and that frame is on screen. */
  whenIdle(): Promise<void>
  getRenderStats(): VibeRenderStats
}
