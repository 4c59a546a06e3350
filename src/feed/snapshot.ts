// The part of a snapshot that every source shares.
import type { Removals } from './removals'
import type { SourceScope } from './sources/source'
import type { VibeInitialState } from './types'
import { describeValue, warn } from './warn'

const VERSION = 1

/** Anything may come out of storage, so nothing of it is typed. */
export type Stored = Record<string, unknown> & { items: unknown[] }

export function writeSnapshot(removals: Removals, activeIndex: number): VibeInitialState {
  const shared = {
    version: VERSION,
    removedIds: [...removals.ids],
    undoHistory: removals.history.map((ids) => [...ids]),
  }
  return { ...shared, items: [], cursor: null, activeIndex }
}

/** Takes over the removals of a snapshot or a plain initial state, and returns it unless it is unusable. */
export function readSnapshot({ settings, removals }: SourceScope): Stored | null {
  if (settings.initialState == null) return null
  const stored: Record<string, unknown> = Object(settings.initialState)
  const { version = VERSION, items } = stored
  if (version !== VERSION)
    warn(
      `initialState has format version ${describeValue(version)}, not ${VERSION}: parts may be ignored. Update vibe-canvas, or take a new snapshot.`,
    )
  if (!Array.isArray(items)) {
    warn('initialState has no "items" array, and is ignored. Give it one, or a snapshot.')
    return null
  }
  if (stored.removedIds) removals.load(stored.removedIds, stored.undoHistory)
  return stored as Stored
}
