import { Component, DefineComponent, ComponentOptionsMixin, PublicProps, EmitsToProps, SlotsType, Plugin } from 'vue';

type VibeViewerType = 'image' | 'video' | 'audio' | 'other';
interface VibeViewerAsset {
    url: string;
    width?: number;
    height?: number;
    mediaType?: 'image' | 'video';
}
interface VibeViewerItem {
    id: string;
    type: VibeViewerType;
    /** What the viewer shows, and the tile too when there is no `preview`. */
    url: string;
    title?: string;
    width?: number;
    height?: number;
    preview?: VibeViewerAsset;
    /** Probed with HEAD once the tile is in view and loaded; a bad answer marks the tile as failed. */
    healthCheck?: {
        url: string;
        kind?: 'playback';
    } | null;
    /** Accessible name; defaults to `title`. */
    alt?: string;
    /** CSS colour shown while the picture loads. */
    color?: string;
    /** Base64 ThumbHash shown while the picture loads. */
    thumbhash?: string;
    /** `'full'` gives the tile a whole row. */
    span?: 'full';
    [key: string]: unknown;
}
interface VibeResolveParams {
    cursor: string | null;
    pageSize: number;
    signal?: AbortSignal;
}
interface VibeResolveResult {
    items: VibeViewerItem[];
    nextPage: string | null;
    previousPage?: string | null;
    total?: number | null;
}
interface VibeInitialState {
    items: VibeViewerItem[];
    cursor: string | null;
    nextCursor?: string | null;
    previousCursor?: string | null;
    activeIndex?: number;
}
type VibeLoadPhase = 'idle' | 'initializing' | 'loading' | 'filling' | 'refreshing' | 'failed';
type VibeFillMode = 'idle' | 'count' | 'cursor' | 'end';
interface VibeRemoveResult {
    /** The ids that changed. */
    ids: string[];
}
type Cursor = string | null;
type Ids = string | number | readonly (string | number)[];

interface FeedStatus {
    /** Equals `itemCount` while the viewer waits on its loading slide. */
    activeIndex: number;
    itemCount: number;
    phase: VibeLoadPhase;
    loadState: 'loading' | 'loaded' | 'failed';
    errorMessage: string | null;
    /** The cursor of the active item's page. */
    currentCursor: Cursor;
    nextCursor: Cursor;
    previousCursor: Cursor;
    hasNextPage: boolean;
    hasPreviousPage: boolean;
    pageLoadingLocked: boolean;
    removedCount: number;
    removedIds: readonly string[];
    fillCollectedCount: number | null;
    fillTargetCount: number | null;
    /** The cursor about to be requested. */
    fillCursor: Cursor;
    fillDelayRemainingMs: number | null;
    /** The goal of the running `fillUntil` or `fillUntilEnd`. The five fields below describe the latest one. */
    fillMode: VibeFillMode;
    fillCompletedCalls: number;
    fillTargetCalls: number | null;
    /** Loaded items, removed ones included. */
    fillLoadedCount: number;
    fillTotalCount: number | null;
    /** From 0 to 1, when it can be known. */
    fillProgress: number | null;
    /** The latest total a reply gave. */
    total: number | null;
}

interface VibeRect {
    x: number;
    y: number;
    width: number;
    height: number;
}
type VibeRenderBackend = 'webgl' | '2d' | 'dom';
interface VibeRenderStats {
    backend: VibeRenderBackend;
    /** Canvas repaints so far. */
    draws: number;
    visibleTiles: number;
    /** Visible tiles still waiting for their picture. */
    pendingTiles: number;
    /** Visible tiles painted by an element. */
    elementTiles: number;
    textureBytes: number;
    textureBudgetBytes: number;
}
interface VibeScrollOptions {
    align?: 'auto' | 'start' | 'center' | 'end';
    behavior?: 'auto' | 'smooth';
}
type VibeAssetErrorKind = 'generic' | 'not-found';

declare const defaultLabels: {
    viewer: string;
    closeViewer: string;
    previousItem: string;
    nextItem: string;
    viewerCounter: (position: number, total: number) => string;
    viewerPosition: (name: string, position: number, total: number) => string;
    viewerDetails: string;
    zoomIn: string;
    zoomOut: string;
    startSlideshow: string;
    pauseSlideshow: string;
    play: string;
    pause: string;
    seek: string;
    seekPosition: (time: string, duration: string) => string;
    volume: string;
    mute: string;
    unmute: string;
    soundBlocked: string;
    openFile: string;
    loading: string;
    loadingMore: string;
    filling: string;
    refreshing: string;
    loadFailed: (reason: string) => string;
    end: string;
    empty: string;
    fillCount: (collected: number, target: number | null) => string;
    fillCountdown: (seconds: number) => string;
    gridPosition: (position: number, count: number) => string;
    grid: string;
    failureReason: (reason: string) => string;
    retryItem: (name: string) => string;
    retry: string;
    assetNotFound: string;
    assetFailed: string;
    image: string;
    video: string;
    audio: string;
    other: string;
};
/** Every visible or spoken string. Those that hold a value are functions. */
type VibeLabels = typeof defaultLabels;

type VibeSurfaceMode = 'list' | 'fullscreen';
type VibeEmptyStateMode = 'inline' | 'badge' | 'hidden';
type VibeAssetLoadSurface = 'grid' | 'fullscreen';
type VibeAssetErrorSurface = VibeAssetLoadSurface;
type VibeStatusKind = 'initializing' | 'loading-more' | 'filling' | 'refreshing' | 'failed' | 'end';
interface VibeProps {
    /** Loads one page. A new function resets nothing; `reload()` does. */
    resolve?: (params: VibeResolveParams) => Promise<VibeResolveResult>;
    /** Items or a snapshot, shown at once with no request. */
    initialState?: VibeInitialState;
    initialCursor?: string | null;
    /** Default 25. A load that yields fewer visible items follows further cursors. */
    pageSize?: number;
    /** The n-th chained request waits `fillDelayMs + (n - 1) * fillDelayStepMs`, at most `fillDelayMaxMs`. */
    fillDelayMs?: number;
    fillDelayStepMs?: number;
    fillDelayMaxMs?: number;
    surfaceMode?: VibeSurfaceMode;
    emptyStateMode?: VibeEmptyStateMode;
    /** Shown beside the position, and passed to slots. */
    paginationDetail?: string | null;
    showDominantImageTone?: boolean;
    loopFullscreenVideo?: boolean;
    showEndBadge?: boolean;
    showStatusBadges?: boolean;
    renderer?: 'canvas' | 'dom';
    /** `'auto'` takes WebGL on a real GPU, and Canvas 2D otherwise. */
    canvasBackend?: 'auto' | 'webgl' | '2d';
    activeIndex?: number;
    /** The least width of a column in CSS px; default 300. */
    columnWidth?: number;
    /** A fixed count, which wins over `columnWidth`. */
    columns?: number;
    gap?: number;
    tileRadius?: number;
    /** Lets pinch, Ctrl+wheel, `+` and `-` change `columnWidth`. */
    zoomable?: boolean;
    /** Under 1024 px of window width, `'fullscreen'` (the default) forces the viewer. */
    mobileSurface?: 'fullscreen' | 'list';
    scrollTarget?: 'self' | 'window';
    /** With `'active'`, only the hovered, focused and active tiles get `grid-item-overlay`. */
    overlayMode?: 'visible' | 'active';
    /** Room under a tile for `grid-item-caption`. */
    captionHeight?: number | ((item: VibeViewerItem, width: number) => number);
    /** A change of value starts a section with a sticky header. */
    sectionOf?: (item: VibeViewerItem) => string;
    /** Giving an array turns selection on. */
    selectedIds?: readonly string[];
    /** Items with no size take their picture's shape once it is known. */
    naturalSize?: boolean;
    /** A ceiling on decoded tile pixels; by default it suits the device. */
    textureBudgetMb?: number;
    maxPixelRatio?: number;
    /** Picks a tile's URL. `width` is in device px, rounded up to one of a few steps. */
    previewUrl?: (item: VibeViewerItem, size: {
        width: number;
    }) => string;
    /** Headers and credentials for pictures. */
    assetRequest?: (url: string, item: VibeViewerItem) => RequestInit | undefined;
    /** Tries on network errors, time-outs, 408, 429 and 5xx; default 3. */
    assetAttempts?: number;
    swipeAxis?: 'vertical' | 'horizontal';
    loop?: boolean;
    autoAdvanceMs?: number;
    /** For screenshots: no motion, spinners or playback. */
    deterministic?: boolean;
    labels?: Partial<VibeLabels>;
}
interface VibeStatus extends FeedStatus {
    surfaceMode: VibeSurfaceMode;
    /** From 0 to 1: how far the grid has scrolled toward the point that loads the next page. */
    nextBoundaryLoadProgress: number;
    previousBoundaryLoadProgress: number;
}
interface VibeAssetLoadEvent {
    item: VibeViewerItem;
    occurrenceKey: string;
    url: string;
    surface: VibeAssetLoadSurface;
}
interface VibeAssetErrorEvent extends VibeAssetLoadEvent {
    kind: VibeAssetErrorKind;
}
interface VibeTileHit {
    index: number;
    item: VibeViewerItem;
}
interface VibeItemEvent extends VibeTileHit {
    event: MouseEvent | KeyboardEvent;
}
interface VibeEvents {
    'update:activeIndex': [index: number];
    'update:surfaceMode': [mode: VibeSurfaceMode];
    'update:columnWidth': [widthPx: number];
    'update:selectedIds': [ids: string[]];
    'asset-loads': [events: VibeAssetLoadEvent[]];
    'asset-errors': [events: VibeAssetErrorEvent[]];
    'visible-range-change': [range: {
        start: number;
        end: number;
    }];
    'item-click': [event: VibeItemEvent];
    'item-contextmenu': [event: VibeItemEvent];
}
interface VibeGridItemSlotProps extends VibeTileHit {
    active: boolean;
    hovered: boolean;
    focused: boolean;
    selected: boolean;
    openFullscreen: () => void;
}
interface VibeGridStatusSlotProps {
    kind: VibeStatusKind;
    message: string;
    loading: boolean;
    activeIndex: number;
    total: number;
    paginationDetail: string | null;
}
interface VibeFullscreenSlotProps extends VibeTileHit {
    total: number;
    loading: boolean;
    hasNextPage: boolean;
    paginationDetail: string | null;
}
interface VibeFullscreenStatusSlotProps extends VibeFullscreenSlotProps {
    kind: VibeStatusKind;
    message: string;
}
interface VibeEmptyStateSlotProps {
    mode: Exclude<VibeEmptyStateMode, 'hidden'>;
    surface: 'grid' | 'fullscreen';
    message: string;
    loading: boolean;
    total: number;
}
interface VibeSlots {
    'grid-item-overlay'?: (props: VibeGridItemSlotProps) => unknown;
    'grid-item-caption'?: (props: VibeTileHit) => unknown;
    'grid-section'?: (props: {
        section: string;
        index: number;
    }) => unknown;
    'grid-header'?: () => unknown;
    'grid-footer'?: () => unknown;
    'grid-status'?: (props: VibeGridStatusSlotProps) => unknown;
    'item-icon'?: (props: {
        item: VibeViewerItem;
        icon: Component;
    }) => unknown;
    'fullscreen-overlay'?: (props: VibeFullscreenSlotProps) => unknown;
    'fullscreen-aside'?: (props: VibeFullscreenSlotProps) => unknown;
    'fullscreen-header-actions'?: (props: VibeFullscreenSlotProps) => unknown;
    'fullscreen-footer'?: (props: VibeFullscreenSlotProps) => unknown;
    'fullscreen-status'?: (props: VibeFullscreenStatusSlotProps) => unknown;
    'empty-state'?: (props: VibeEmptyStateSlotProps) => unknown;
}
interface VibeHandle {
    readonly status: Readonly<VibeStatus>;
    loadNext(): Promise<void>;
    loadPrevious(): Promise<void>;
    retry(): Promise<void>;
    /** Aborts the load under way, and commits what it had collected. */
    cancel(): void;
    lockPageLoading(): void;
    unlockPageLoading(): void;
    /** Hides every occurrence of the ids, as one undo step. Returns those that changed. */
    remove(ids: Ids): VibeRemoveResult;
    restore(ids: Ids): VibeRemoveResult;
    undo(): VibeRemoveResult | null;
    getRemovedIds(): string[];
    clearRemoved(): void;
    getItems(): VibeViewerItem[];
    getItemByOccurrenceKey(key: string): VibeViewerItem | null;
    /** Loads so many more pages, or up to a cursor. */
    fillUntil(callsOrCursor: number | string): Promise<void>;
    fillUntilEnd(): Promise<void>;
    cancelFill(): void;
    /** 0 stops. */
    autoScroll(pxPerSecond: number): void;
    /** Starts again from `initialCursor`. Removals stay. */
    reload(): Promise<void>;
    /** Replaces loaded items by id, in place. */
    updateItems(items: readonly VibeViewerItem[]): void;
    /** JSON-safe state that, as `initialState`, brings back the same items and position. */
    getSnapshot(): VibeInitialState;
    scrollToIndex(index: number, options?: VibeScrollOptions): void;
    next(): void;
    previous(): void;
    /** In client coordinates, on screen or not. */
    getTileRect(index: number): VibeRect | null;
    hitTest(clientX: number, clientY: number): VibeTileHit | null;
    /** Resolves once nothing in view is loading or moving, and that frame is on screen. */
    whenIdle(): Promise<void>;
    getRenderStats(): VibeRenderStats;
}

type None = Record<never, never>;
type Listeners = {
    [Name in keyof VibeEvents]: (...payload: VibeEvents[Name]) => void;
};
type VibeLayoutComponent = DefineComponent<VibeProps, VibeHandle, None, None, None, ComponentOptionsMixin, ComponentOptionsMixin, Listeners, string, PublicProps, Readonly<VibeProps> & EmitsToProps<Listeners>, None, SlotsType<VibeSlots>>;

/** A masonry grid and a fullscreen viewer over one feed. It fills its parent's height. */
declare const VibeLayout: VibeLayoutComponent;
/** Registers `VibeLayout` as a global component. */
declare const VibePlugin: Plugin<[]>;

declare module 'vue' {
    interface GlobalComponents {
        VibeLayout: typeof VibeLayout;
    }
}

export { VibeLayout, VibePlugin, VibePlugin as default };
export type { VibeAssetErrorEvent, VibeAssetErrorKind, VibeAssetErrorSurface, VibeAssetLoadEvent, VibeAssetLoadSurface, VibeEmptyStateMode, VibeEmptyStateSlotProps, VibeFillMode, VibeFullscreenSlotProps, VibeFullscreenStatusSlotProps, VibeGridItemSlotProps, VibeGridStatusSlotProps, VibeHandle, VibeInitialState, VibeItemEvent, VibeLabels, VibeLoadPhase, VibeProps, VibeRect, VibeRenderStats, VibeResolveParams, VibeResolveResult, VibeScrollOptions, VibeStatus, VibeStatusKind, VibeSurfaceMode, VibeTileHit, VibeViewerAsset, VibeViewerItem, VibeViewerType };
