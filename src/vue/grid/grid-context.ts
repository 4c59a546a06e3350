import { inject, type InjectionKey, type Ref, type ShallowRef } from 'vue'
import type { VibeViewerItem } from '../../feed/types'
import type { GridEngine } from '../../render/grid-engine'
import type { GridSelection } from './selection/use-selection'

/** What the parts of the grid share. */
export interface Grid {
  /** Null until mounted. */
  engine: ShallowRef<GridEngine | null>
  /** Counts changes to the tiles near the view; read it to make a use of the engine reactive. */
  tilesRevision: Ref<number>
  /** Runs after every update of the engine, until the returned function is called or the caller's scope ends. */
  onFrame(listener: (engine: GridEngine) => void): () => void
  /** Makes a tile the active one without scrolling to it. */
  activate(index: number): void
}

/** Indexes are -1 for none. */
export interface TileStates {
  hoveredIndex: Readonly<Ref<number>>
  /** The tile that a finger last came down on. */
  touchedIndex: Readonly<Ref<number>>
  focusedIndex: Readonly<Ref<number>>
  tabStopIndex: Readonly<Ref<number>>
  focus(index: number): void
  selection: GridSelection
  /** What an item's badges add to its accessible name. Reactive. */
  badgeLabelsOf(item: VibeViewerItem): string[]
  /** The height of `grid-footer`, for which room is left under the tiles. */
  footerPx: Ref<number>
  isNearEnd: Readonly<Ref<boolean>>
}

export const gridKey: InjectionKey<Grid & TileStates> = Symbol('vibe-grid')

export function useGrid(): Grid & TileStates {
  return inject(gridKey)!
}
