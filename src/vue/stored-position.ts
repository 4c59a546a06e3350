import { toRaw } from 'vue'
import { warn } from '../feed/warn'
import type { GridPosition } from '../render/types'

/** The scroll position in a snapshot, unless it is missing or damaged. Layouts check their own parts of it. */
export function readPosition(state: unknown, itemCount: number): GridPosition | null {
  const position = (toRaw(state) as { position?: GridPosition | null } | undefined)?.position
  if (position == null) return null
  const { index, offsetPx } = position
  if (Number.isInteger(index) && index >= 0 && index < itemCount && Number.isFinite(offsetPx)) return position
  warn('initialState.position is damaged, and is ignored. Pass what getSnapshot() gave, unchanged.')
  return null
}
