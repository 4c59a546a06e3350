import { inject, type ComputedRef, type InjectionKey, type Ref, type ShallowRef } from 'vue'
import type { FeedView } from '../feed/feed-view'
import type { Edge, VibeViewerItem } from '../feed/types'
import type { GridPosition, HeldPicture, VibeRect, VibeRenderStats, VibeScrollOptions } from '../render/types'
import type { Labels } from './labels'
import type { Timeline } from './timeline/timeline-parts'
import type {
  VibeAssetErrorEvent,
  VibeAssetLoadEvent,
  VibeEvents,
  VibeProps,
  VibeSlots,
  VibeStatus,
  VibeTileHit,
} from './types'

type WithoutDefault =
  | 'items'
  | 'sections'
  | 'resolveSection'
  | 'activeId'
  | 'itemHref'
  | 'itemBadges'
  | 'loadPreview'
  | 'viewerUrl'
  | 'resolve'
  | 'initialState'
  | 'fillDelayMaxMs'
  | 'activeIndex'
  | 'columns'
  | 'sectionOf'
  | 'selectedIds'
  | 'textureBudgetMb'
  | 'previewUrl'
  | 'sheetUrl'
  | 'assetRequest'
  | 'autoAdvanceMs'
  | 'labels'

/** The props once checked, with defaults in place of what was missing or nonsense. */
export type Settings = Readonly<
  Required<Omit<VibeProps, WithoutDefault | 'scrollTarget'>> &
    Pick<VibeProps, WithoutDefault> & {
      /** A ref is already unwrapped. */
      scrollTarget: 'self' | 'window' | HTMLElement
    }
>

export type { Edge }

export interface Surface {
  /** What keeps this surface from being idle, in words; empty when nothing does. Polled by `whenIdle`. */
  pendingWork(): string[]
}

export interface GridSurface extends Surface {
  /** Takes in a scroll that the browser has yet to report. */
  catchUp(): void
  /** Whether there are tiles to scroll to, which the next three need. */
  isReady(): boolean
  isInSight(index: number): boolean
  /** With `isRepeat` it only mends the alignment: it leaves a glide and the focus alone. */
  scrollToIndex(index: number, options: VibeScrollOptions, isRepeat: boolean): void
  restorePosition(position: GridPosition): void
  getTileRect(index: number): VibeRect | null
  hitTest(clientX: number, clientY: number): VibeTileHit | null
  /**
   * A tile's decoded picture, and the part of `image` that is this tile's. Valid only until the next
   * await, so copy it at once.
   */
  pictureOf(index: number): HeldPicture | null
  getRenderStats(): VibeRenderStats
  getPosition(): GridPosition | null
  autoScroll(pxPerSecond: number): void
}

export interface ViewerSurface extends Surface {
  step(direction: 1 | -1): void
}

/** What the surfaces tell the feed about how near its edges the user is. */
export interface Paging {
  /**
   * Loads beyond an edge if that is due. Safe to call often: it does nothing while loading, locked, failed or at the end,
   * nor after `cancel()` until the user moves (`insist`, a progress below 1, another active item).
   */
  approach(edge: Edge): void
  /** A fresh gesture at an edge: may retry a failed load or look for pages added since, at most once a second. */
  insist(edge: Edge): void
  retry(): void
  setProgress(edge: Edge, progress: number): void
}

/** Everything one `VibeLayout` shares with the components under it. */
export interface VibeContext {
  /** The component's root element; null until it is mounted. */
  root: ShallowRef<HTMLElement | null>
  feed: FeedView
  /** Counts changes to the visible items; read it to make a use of `feed` reactive. */
  revision: Readonly<Ref<number>>
  /** Makes the running render or computed run again when `updateItems` is given this item. `AppSlot` calls it. */
  trackItem(item: VibeViewerItem): void
  updateItems(items: readonly VibeViewerItem[]): void
  status: Readonly<VibeStatus>
  settings: Settings
  labels: ComputedRef<Labels>
  paging: Paging
  /** True when a narrow window forces the viewer, which then cannot be closed. */
  viewerForced: Readonly<Ref<boolean>>
  /** Set while `activeId` names no item: whether that one may still come. */
  sought: Readonly<Ref<'loading' | 'missing' | null>>
  /** True under reduced motion or `deterministic`. */
  motionless: Readonly<Ref<boolean>>
  /** The grid tells it when tiles have moved, and when the user has taken over. */
  destination: { show(): void; leave(): void }
  /** The position stored in `initialState`, if any, for a server's first screen. */
  initialPosition: GridPosition | null
  /** Each surface registers itself here while it is mounted. */
  grid: ShallowRef<GridSurface | null>
  viewer: ShallowRef<ViewerSurface | null>
  /** Null unless `sections` feeds the component, and until the timeline's code has come. */
  timeline: ShallowRef<Timeline | null>
  /** The app's slot of that name; reactive, so callers re-render when the app's slots change. */
  slot<Name extends keyof VibeSlots>(name: Name): VibeSlots[Name]
  emit<Name extends keyof VibeEvents>(name: Name, ...payload: VibeEvents[Name]): void
  /** Clamps; in the viewer `feed.length` is allowed while more pages exist, and means the loading slide. */
  setActiveIndex(index: number, staysPut?: boolean): void
  scrollToIndex(index: number, options?: VibeScrollOptions): void
  scrollToSection(key: string): void
  openViewer(index: number): void
  closeViewer(): void
  reportAssetLoad(event: VibeAssetLoadEvent): void
  reportAssetError(event: VibeAssetErrorEvent): void
}

export const contextKey: InjectionKey<VibeContext> = Symbol('vibe-canvas')

export function useVibe(): VibeContext {
  return inject(contextKey)!
}
