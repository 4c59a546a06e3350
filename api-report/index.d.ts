import { Ref, Component, DefineComponent, ComponentOptionsMixin, PublicProps, EmitsToProps, SlotsType, Plugin } from 'vue';

type VibeViewerType = 'image' | 'video' | 'audio' | 'other';
/** A part of a picture file, in its pixels. */
interface VibeCrop {
    x: number;
    y: number;
    width: number;
    height: number;
}
interface VibeViewerAsset {
    url: string;
    /** The item's cell, when `url` is a sheet that many items share. */
    crop?: VibeCrop;
    width?: number;
    height?: number;
    mediaType?: 'image' | 'video';
}
/** What an app's own item type needs, to be given as `items` or from `resolveSection`. */
interface VibeItemFields {
    id: string | number;
    /** A `VibeViewerType` or a MIME type. Without one, the URL's extension decides. */
    type?: string;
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
}
interface VibeViewerItem extends VibeItemFields {
    id: string;
    type: VibeViewerType;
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
/** One section of a timeline, known before its items are. */
interface VibeSection {
    key: string;
    /** How many items to leave room for. The reply wins over it. */
    count: number;
    /** Defaults to `key`. */
    label?: string;
}
interface VibeResolveSectionParams {
    key: string;
    signal: AbortSignal;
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
    /** From 1; goes up when the visible items change. */
    itemsRevision: number;
    /** From 1; goes up when the removed ids change. */
    removedRevision: number;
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
/** A text, an icon or both, in a corner of a tile. */
interface VibeBadge {
    text?: string;
    /** A picture's URL, `data:` included. */
    icon?: string;
    /** Joins the tile's accessible name; by default `text` does. */
    label?: string;
    /** Default `'bottom-end'`. */
    corner?: 'top-start' | 'top-end' | 'bottom-start' | 'bottom-end';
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
    enterFullscreen: string;
    exitFullscreen: string;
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
    cannotShow: string;
    openFile: string;
    timeline: string;
    retrySection: (label: string) => string;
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
    selected: string;
    selecting: (count: number, total: number) => string;
    selectionIncomplete: (count: number) => string;
    stopSelecting: string;
    dragCount: (count: number) => string;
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
type Labels = typeof defaultLabels;
/** Add every new label here: a complete translation written for version 0.1 must still compile. */
type LaterLabel = 'selected' | 'selecting' | 'selectionIncomplete' | 'stopSelecting' | 'dragCount' | 'timeline' | 'retrySection' | 'enterFullscreen' | 'exitFullscreen' | 'cannotShow';
/** Every visible or spoken string. Those that hold a value are functions. */
type VibeLabels = Omit<Labels, LaterLabel> & Partial<Pick<Labels, LaterLabel>>;

type VibeSurfaceMode = 'list' | 'fullscreen';
type VibeEmptyStateMode = 'inline' | 'badge' | 'hidden';
type VibeAssetLoadSurface = 'grid' | 'fullscreen';
type VibeAssetErrorSurface = VibeAssetLoadSurface;
type VibeStatusKind = 'initializing' | 'loading-more' | 'filling' | 'refreshing' | 'failed' | 'end';
interface VibePreviewSize {
    /** In device px, rounded up to one of a few steps. */
    width: number;
    /** The tile's exact width in device px. */
    tileWidth: number;
}
interface VibeProps<Item = VibeViewerItem> {
    /** The app's own list, compared by id with the last one. `undefined` shows the loading state. */
    items?: readonly Item[] | null;
    /** With `items`: whether to raise `load-more` near the end. */
    hasMore?: boolean;
    /** A whole library's outline, which makes the feed a timeline. It may change. */
    sections?: readonly VibeSection[] | null;
    /** Loads one of `sections` as it comes near the view. */
    resolveSection?: (params: VibeResolveSectionParams) => Promise<{
        items: readonly Item[];
    }>;
    /** With `sections`: a rail of labels to drag along, in place of the scrollbar. */
    scrubber?: boolean;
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
    /** Extra room below the last tiles. */
    bottomLoadBufferPx?: number;
    renderer?: 'canvas' | 'dom';
    /** `'auto'` takes WebGL on a real GPU, and Canvas 2D otherwise. */
    canvasBackend?: 'auto' | 'webgl' | '2d';
    activeIndex?: number;
    /** The active item by id. One that is not there yet is taken up when it arrives. */
    activeId?: string | null;
    /** Makes tiles real links. Only `http:`, `https:` and relative URLs. */
    itemHref?: (item: Item) => string | null | undefined;
    /** What the painter draws in a tile's corners. Reactive state that it reads is followed. */
    itemBadges?: (item: Item) => readonly (VibeBadge | false | null | undefined)[] | null | undefined;
    layout?: 'masonry' | 'rows' | 'square';
    /** The least width of a column in CSS px, or the height that rows aim at; default 300. */
    columnWidth?: number;
    /** How far a zoom goes out; default 32, at least 8. */
    minColumnWidth?: number;
    /** A fixed count, which wins over `columnWidth`. */
    columns?: number;
    gap?: number;
    tileRadius?: number;
    /** Lets pinch, Ctrl+wheel, `+` and `-` change `columnWidth`. */
    zoomable?: boolean;
    /** Under 1024 px of window width, `'fullscreen'` (the default) forces the viewer. */
    mobileSurface?: 'fullscreen' | 'list';
    /** `'window'` follows the nearest ancestor that scrolls, else the page. */
    scrollTarget?: 'self' | 'window' | HTMLElement | Readonly<Ref<HTMLElement | null | undefined>> | null;
    /** With `'active'`, only the hovered, focused and active tiles get `grid-item-overlay`. */
    overlayMode?: 'visible' | 'active';
    /** Room under a tile for `grid-item-caption`. `'auto'` measures each caption. */
    captionHeight?: number | 'auto' | ((item: Item, width: number) => number);
    /** A change of value starts a section with a sticky header. */
    sectionOf?: (item: Item) => string;
    /** Giving an array turns selection on. */
    selectedIds?: readonly string[];
    /** With `selectedIds`: a mouse drag selects a rectangle, and a long press that then moves selects a range. */
    dragSelect?: boolean;
    /** Tiles can be dragged out with the browser's drag and drop. With `dragSelect` too, only selected ones. */
    dragItems?: boolean;
    /** Items with no size take their picture's shape once it is known. */
    naturalSize?: boolean;
    /** A ceiling on decoded tile pixels; by default it suits the device. */
    textureBudgetMb?: number;
    maxPixelRatio?: number;
    /** Picks a tile's file, or its cell in a sheet. */
    previewUrl?: (item: Item, size: VibePreviewSize) => string | {
        url: string;
        crop?: VibeCrop;
    };
    /** An endpoint that puts many items' pictures in one file, or what gives such a file's URL. */
    sheetUrl?: string | ((items: Item[], sheet: {
        cellPx: number;
        columns: number;
    }) => string);
    /** Supplies a tile's bytes. `undefined` means the usual route. */
    loadPreview?: (item: Item, request: VibePreviewSize & {
        signal: AbortSignal;
    }) => Promise<Blob | undefined>;
    /** Picks a screen-sized picture for the viewer; `item.url` is then fetched only for a zoom. */
    viewerUrl?: (item: Item, size: {
        width: number;
    }) => string;
    /** Headers and credentials for pictures. */
    assetRequest?: (url: string, item: Item) => RequestInit | undefined;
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
interface VibeAssetLoadEvent<Item = VibeViewerItem> {
    item: Item;
    occurrenceKey: string;
    url: string;
    surface: VibeAssetLoadSurface;
}
interface VibeAssetErrorEvent<Item = VibeViewerItem> extends VibeAssetLoadEvent<Item> {
    kind: VibeAssetErrorKind;
}
interface VibeTileHit<Item = VibeViewerItem> {
    index: number;
    item: Item;
}
interface VibeItemEvent<Item = VibeViewerItem> extends VibeTileHit<Item> {
    event: MouseEvent | KeyboardEvent;
}
interface VibeItemDragEvent<Item = VibeViewerItem> extends VibeTileHit<Item> {
    /** The loaded selection, in feed order, if the tile is in it; else the one item. */
    items: Item[];
    event: DragEvent;
}
interface VibeEvents<Item = VibeViewerItem> {
    'update:activeIndex': [index: number];
    'update:activeId': [id: string | null];
    'update:surfaceMode': [mode: VibeSurfaceMode];
    'update:columnWidth': [widthPx: number];
    'update:selectedIds': [ids: string[]];
    'asset-loads': [events: VibeAssetLoadEvent<Item>[]];
    'asset-errors': [events: VibeAssetErrorEvent<Item>[]];
    'visible-range-change': [range: {
        start: number;
        end: number;
    }];
    'load-more': [];
    'items-change': [items: Item[]];
    'item-click': [event: VibeItemEvent<Item>];
    'item-contextmenu': [event: VibeItemEvent<Item>];
    'item-dragstart': [event: VibeItemDragEvent<Item>];
}
interface VibeGridItemSlotProps<Item = VibeViewerItem> extends VibeTileHit<Item> {
    active: boolean;
    hovered: boolean;
    focused: boolean;
    selected: boolean;
    openFullscreen: () => void;
    /** For a checkbox's `click`. With Shift held in `event`, it adds a range. */
    toggleSelected: (event?: Event) => void;
}
interface VibeGridItemErrorSlotProps<Item = VibeViewerItem> extends VibeTileHit<Item> {
    kind: VibeAssetErrorKind;
    retry: () => void;
}
interface VibeGridSectionSlotProps {
    /** The section's key, or what `sectionOf` gave. */
    section: string;
    /** The index of its first item. */
    index: number;
    label: string;
    count: number;
    selected: 'none' | 'some' | 'all';
    /** Selects all of the section, which is loaded for that if need be; or deselects it, if all of it is selected. */
    toggleSelected: () => void;
}
interface VibeGridStatusSlotProps {
    kind: VibeStatusKind;
    message: string;
    loading: boolean;
    activeIndex: number;
    total: number;
    paginationDetail: string | null;
}
interface VibeFullscreenPreviewItem<Item = VibeViewerItem> extends VibeTileHit<Item> {
    asset: {
        kind: 'image' | 'video' | 'fallback';
        url: string | null;
        width: number;
        height: number;
        label: string;
    };
}
interface VibeFullscreenSlotProps<Item = VibeViewerItem> extends VibeTileHit<Item> {
    /** Up to two items that follow. */
    nextPreviews: VibeFullscreenPreviewItem<Item>[];
    total: number;
    loading: boolean;
    hasNextPage: boolean;
    paginationDetail: string | null;
}
type VibeSurfaceSlotProps<Item = VibeViewerItem> = VibeFullscreenSlotProps<Item>;
interface VibeFullscreenSlideSlotProps<Item = VibeViewerItem> extends VibeFullscreenSlotProps<Item> {
    /** False for the slides that wait on either side. */
    active: boolean;
}
interface VibeFullscreenStatusSlotProps<Item = VibeViewerItem> extends VibeFullscreenSlotProps<Item> {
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
interface VibeSlots<Item = VibeViewerItem> {
    'grid-item-overlay'?: (props: VibeGridItemSlotProps<Item>) => unknown;
    'grid-item-caption'?: (props: VibeTileHit<Item>) => unknown;
    'grid-item-error'?: (props: VibeGridItemErrorSlotProps<Item>) => unknown;
    'grid-section'?: (props: VibeGridSectionSlotProps) => unknown;
    'grid-header'?: () => unknown;
    'grid-footer'?: () => unknown;
    'grid-status'?: (props: VibeGridStatusSlotProps) => unknown;
    'item-icon'?: (props: {
        item: Item;
        icon: Component;
    }) => unknown;
    'fullscreen-slide'?: (props: VibeFullscreenSlideSlotProps<Item>) => unknown;
    'fullscreen-overlay'?: (props: VibeFullscreenSlotProps<Item>) => unknown;
    'fullscreen-aside'?: (props: VibeFullscreenSlotProps<Item>) => unknown;
    'fullscreen-header-actions'?: (props: VibeFullscreenSlotProps<Item>) => unknown;
    'fullscreen-footer'?: (props: VibeFullscreenSlotProps<Item>) => unknown;
    'fullscreen-status'?: (props: VibeFullscreenStatusSlotProps<Item>) => unknown;
    'empty-state'?: (props: VibeEmptyStateSlotProps) => unknown;
}
interface VibeHandle<Item = VibeViewerItem> {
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
    getItems(): Item[];
    getItemByOccurrenceKey(key: string): Item | null;
    /** Loads so many more pages, or up to a cursor. */
    fillUntil(callsOrCursor: number | string): Promise<void>;
    fillUntilEnd(): Promise<void>;
    cancelFill(): void;
    /** 0 stops. */
    autoScroll(pxPerSecond: number): void;
    /** Starts again from `initialCursor`. Removals stay. */
    reload(): Promise<void>;
    /** Replaces loaded items by id, in place. */
    updateItems(items: readonly Item[]): void;
    /** Adds items to a `resolve` feed, before the visible item at `index`; by default at the front. */
    insertItems(items: readonly Item[], index?: number): void;
    /** JSON-safe state that, as `initialState`, brings back the same items and position. */
    getSnapshot(): VibeInitialState;
    scrollToIndex(index: number, options?: VibeScrollOptions): void;
    scrollToSection(key: string): void;
    next(): void;
    previous(): void;
    /** In client coordinates, on screen or not. */
    getTileRect(index: number): VibeRect | null;
    hitTest(clientX: number, clientY: number): VibeTileHit<Item> | null;
    /** Resolves once nothing in view is loading or moving, and that frame is on screen. */
    whenIdle(): Promise<void>;
    getRenderStats(): VibeRenderStats;
}

type None = Record<never, never>;
type Listeners<Item> = {
    [Name in keyof VibeEvents]: (...payload: VibeEvents<Item>[Name]) => void;
};
type Definition<Item> = DefineComponent<VibeProps<Item>, VibeHandle<Item>, None, None, None, ComponentOptionsMixin, ComponentOptionsMixin, Listeners<Item>, string, PublicProps, Readonly<VibeProps<Item>> & EmitsToProps<Listeners<Item>>, None, SlotsType<VibeSlots<Item>>>;
interface Constructors {
    /**
     * What a template calls. Only these props decide the item type: were `resolve` to narrow it, a slot that reads
     * a field which its replies do not declare would no longer compile.
     */
    new <Item extends VibeItemFields = VibeViewerItem>(props: Pick<VibeProps<Item>, 'items' | 'resolveSection'> & Record<string, unknown>): InstanceType<Definition<Item>>;
    /** Last, since that is the one `InstanceType` and `h` read. */
    new (...args: unknown[]): InstanceType<Definition<VibeViewerItem>>;
}
/** A mapped type keeps the members of a definition, and drops its constructor. */
type Members<Component> = {
    [Key in keyof Component]: Component[Key];
};
type VibeLayoutComponent = Members<Definition<VibeViewerItem>> & Constructors;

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
export type { VibeAssetErrorEvent, VibeAssetErrorKind, VibeAssetErrorSurface, VibeAssetLoadEvent, VibeAssetLoadSurface, VibeBadge, VibeCrop, VibeEmptyStateMode, VibeEmptyStateSlotProps, VibeFillMode, VibeFullscreenPreviewItem, VibeFullscreenSlotProps, VibeFullscreenStatusSlotProps, VibeGridItemSlotProps, VibeGridStatusSlotProps, VibeHandle, VibeInitialState, VibeItemDragEvent, VibeItemEvent, VibeItemFields, VibeLabels, VibeLoadPhase, VibeProps, VibeRect, VibeRenderStats, VibeResolveParams, VibeResolveResult, VibeScrollOptions, VibeSection, VibeStatus, VibeStatusKind, VibeSurfaceMode, VibeSurfaceSlotProps, VibeTileHit, VibeViewerAsset, VibeViewerItem, VibeViewerType };
