import { toRaw } from 'vue'
import { warn } from '../feed/warn'
import type { GridPosition, SavedHead } from '../render/types'

const isIndex = (value: number, length: number) => Number.isInteger(value) && value >= 0 && value < length

function isSoundHead(head: SavedHead, itemCount: number): boolean {
  const { columnCount, tileWidthPx, columns, topsPx, heightsPx } = head
  return (
    Number.isInteger(columnCount) &&
    Number.isFinite(tileWidthPx) &&
    tileWidthPx > 0 &&
    [columns, topsPx, heightsPx].every(
      (list) => Array.isArray(list) && list.length === columns.length && list.every(Number.isFinite),
    ) &&
    columns.length <= itemCount &&
    columns.every((column) => isIndex(column, columnCount)) &&
    heightsPx.every((heightPx) => heightPx >= 0)
  )
}

/** The scroll position in a snapshot, unless it is missing or damaged. */
export function readPosition(state: unknown, itemCount: number): GridPosition | null {
  const position = (toRaw(state) as { position?: GridPosition | null } | undefined)?.position
  if (position == null) return null
  const { index, offsetPx, head } = position
  if (isIndex(index, itemCount) && Number.isFinite(offsetPx) && (!head || isSoundHead(head, itemCount)))
    return position
  warn('initialState.position is damaged, and is ignored.')
  return null
}
