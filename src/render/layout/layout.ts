import type { GridPosition, VibeRect } from '../types'
import type { Columns } from './columns'

export type LayoutKind = 'masonry' | 'rows' | 'square'

export interface Section {
  /** Of its first tile. */
  index: number
  /** Of its header. */
  topPx: number
}

/**
 * Where every tile is. Heights are in CSS px on an axis that never shifts: prepended tiles take ever
 * smaller, negative, values, so that no tile already placed has to move.
 */
export interface Layout {
  readonly length: number
  /** The columns that the width divides into. Justified rows have none, and read only the gap and sizes here. */
  readonly columns: Columns
  readonly sections: readonly Section[]
  readonly headerHeightPx: number
  /** No tile is taller, caption included. */
  readonly tallestPx: number
  readonly topPx: number
  readonly bottomPx: number
  /** Between these two heights the tiles reach from side to side. */
  readonly filledTopPx: number
  readonly filledBottomPx: number
  /** The picture's rectangle, without the caption. It is written to `into`, for callers that must not allocate. */
  rectOf(index: number, into?: VibeRect): VibeRect
  /** The height of the tile's caption. */
  captionOf(index: number): number
  /** The width to decode at, in whole px: the same for columns that rounding made one pixel apart. */
  nominalWidthOf(index: number): number
  /** Visits, in order, every tile that overlaps the span from `topPx` to `bottomPx`, caption included. */
  forEachIn(topPx: number, bottomPx: number, visit: (index: number) => void): void
}

/** Tiles have come, gone or changed shape, anywhere but before `firstIndex` and in the last `unchangedAtEnd`. */
export interface Edit {
  firstIndex: number
  unchangedAtEnd?: number
  /** Set when only captions have changed: tiles before this index keep their column or row. */
  heldUntil?: number
}

/** The part of a layout that is on screen. */
export interface View {
  readonly topPx: number
  readonly bottomPx: number
}

/** What a timeline offers beyond other layouts: its sections, as blocks that stand in until they have loaded. */
export interface Blocks {
  hasLoaded(index: number): boolean
  /** Whether sections have loaded, come or gone since the last `update`. */
  areOutdated(): boolean
  update(): void
}

/**
 * What a kind of layout implements. `ViewKeeper` alone makes these changes. Tiles that were laid so as to leave
 * others in place are *pinned*: the items alone do not say where they are.
 */
export interface EditableLayout extends Layout {
  /** Reads every item, and lays it out from a top of 0. */
  rebuild(): void
  /** The same at another size, from the shapes that were read before. */
  resize(columns: Columns, headerHeightPx: number): void
  /** The first tile that an edit does change, or Infinity. */
  firstChanged(edit: Edit): number
  /** Takes in an edit. The tiles before it stay; with the edit at the end, this appends. */
  layFrom(edit: Edit): void
  /**
   * Takes in an edit while the tiles from `oldKept` on, which now start at `newKept`, keep their arrangement.
   * Returns false if that could not be done and they were laid afresh.
   */
  layAround(edit: Edit, oldKept: number, newKept: number): boolean
  /** Lays `count` new leading tiles above the others, which stay. */
  prepend(count: number): void
  /** Makes a ragged top flush by changing only tiles before `end`. Returns false when they are too few. */
  levelTop?(end: number): boolean
  /** What a snapshot needs to bring the pinned tiles back. */
  savePins?(): Partial<GridPosition> | undefined
  /** Does nothing if the position was saved in another layout or at another size. */
  restorePins?(position: GridPosition): void
  readonly blocks?: Blocks
}
