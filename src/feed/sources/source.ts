// What a way of feeding the component has to offer. Each folder beside this file is one such way.
import type { Clock } from '../clock'
import type { Batch, Proxies, Wrap } from '../entries'
import type { FeedChange, FeedView } from '../feed-view'
import type { Removals } from '../removals'
import type { FeedStatus } from '../status'
import type {
  Cursor,
  Edge,
  FillGoal,
  VibeInitialState,
  VibeResolveParams,
  VibeResolveResult,
  VibeResolveSectionParams,
  VibeViewerItem,
} from '../types'

/** Read at the moment of use, so they may change at any time. */
export interface FeedSettings {
  readonly initialState?: VibeInitialState
  readonly resolve?: (params: VibeResolveParams) => Promise<VibeResolveResult>
  readonly initialCursor: Cursor
  readonly pageSize: number
  readonly fillDelayMs: number
  readonly fillDelayStepMs: number
  readonly fillDelayMaxMs?: number
  readonly items?: readonly unknown[] | null
  readonly hasMore?: boolean
  readonly resolveSection?: (params: VibeResolveSectionParams) => Promise<unknown>
}

export interface ListScope {
  removals: Removals
  proxies: Proxies
  /** The first of so many unused serials; one by default. */
  takeSerial(count?: number): number
}

/** What the feed lends its source. */
export interface SourceScope extends ListScope {
  settings: FeedSettings
  clock: Clock
  activeIndex(): number
  /** Whether the viewer is open. */
  isViewing(): boolean
  /** Call after every change of state, with what it did to the visible items. */
  publish(change?: FeedChange | null): void
}

/** New versions of items, under every form of their ids. */
export interface Updates {
  byId: ReadonlyMap<unknown, VibeViewerItem>
  wrap?: Wrap
}

/** A source's items: an `ItemList`, or something made of several. */
export interface FeedList extends Pick<
  FeedView,
  'length' | 'outline' | 'itemAt' | 'rawItemAt' | 'serialAt' | 'indexOfSerial'
> {
  /** Removed items included. */
  readonly loadedCount: number
  /** The visible items that have loaded. */
  getItems(): VibeViewerItem[]
  indexOfId(id: string): number
  /** How many visible items come before an occurrence that shows, is hidden or has just gone; else -1. */
  countBefore(serial: number): number
  update(updates: Updates): FeedChange | null
  /** Brings what shows in line with the removals, after ids were removed or else after they were restored. */
  refilter(kind: 'hidden' | 'shown'): FeedChange | null
}

/** The tile at the top of the grid, and how far below the viewport's edge it starts. */
export interface ViewPosition {
  index: number
  offsetPx: number
}

/** A source leaves out the commands that mean nothing to it. Promises never reject. */
export interface FeedSource {
  readonly list: FeedList
  /** Where the source's initial state says to begin. */
  readonly initialIndex?: number | null
  /** The same for a source whose indexes shift, with the position of the grid. Ask again while either is a placeholder. */
  savedPlace?(): { activeIndex: number; position: ViewPosition | null }
  /** The first index of a section, or -1. */
  indexOfSection?(key: string): number
  /** What differs from the status of a feed at rest. */
  status(): Partial<FeedStatus>
  /** Whether items lie beyond an edge of the list. */
  hasMore?(edge: Edge): boolean
  /** The source's own part of a snapshot. One with an outline stores the position too, since its indexes shift. */
  snapshot?(position?: ViewPosition): object

  /** The component has mounted, or `reset` is over. Nothing is requested before, so a server never asks. */
  start?(): Promise<void> | void
  /** The app's array may have changed. */
  sync?(): void
  /** For good: nothing is requested after this, and no reply is taken in. */
  close?(): void

  /** The user is near an edge. Called often. */
  approach?(edge: Edge): void
  /** The user pushes against an edge. */
  insist?(edge: Edge): void
  /** The user has moved on, so a cancelled load may start again. */
  resume?(edge?: Edge): void

  load?(edge: Edge): Promise<void> | void
  retry?(): Promise<void> | void
  cancel?(): void
  setLocked?(isLocked: boolean): void
  fill?(goal: FillGoal): Promise<void>
  cancelFill?(): void
  /** Drops what has loaded, for `start` to load it again. */
  reset?(): void
  insert?(batch: Batch, index: number): void
}

export type CreateSource<Source extends FeedSource = FeedSource> = (scope: SourceScope) => Source

/** A gesture against an edge asks again at most this often: a wheel makes several a second. */
export const INSIST_INTERVAL_MS = 1000
