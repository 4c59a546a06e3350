import type { FeedView, OutlineSection } from '../../../feed/feed-view'
import { idAt, indexesBetween, type AwaitedPart, type Choice } from '../../../feed/selection/choice'
import type { Layout } from '../../../render/layout/layout'
import type { VibeRect } from '../../../render/types'

/** In layout px. */
export interface Bounds {
  left: number
  top: number
  right: number
  bottom: number
}

function touches({ left, top, right, bottom }: Bounds, { x, y, width, height }: VibeRect): boolean {
  return x <= right && x + width > left && y <= bottom && y + height > top
}

/** The tiles that a rectangle touches. `layoutNow` is asked again when a section under it has loaded. */
export function rectangleChoice(feed: FeedView, layoutNow: () => Layout | null, bounds: Bounds): Choice {
  const layout = layoutNow()!
  const scratch = { x: 0, y: 0, width: 0, height: 0 }
  const ids: string[] = []
  const placeholders: number[] = []
  layout.forEachIn(bounds.top, bounds.bottom + 1, (index) => {
    if (!touches(bounds, layout.rectOf(index, scratch))) return
    const id = idAt(feed, index)
    if (id === undefined) placeholders.push(index)
    else ids.push(id)
  })

  const awaited: AwaitedPart[] = []
  let at = 0
  for (const section of placeholders.length > 0 ? feed.outline! : []) {
    const first = at
    while (at < placeholders.length && placeholders[at]! < section.start + section.length) at++
    if (at > first)
      awaited.push({ key: section.key, count: at - first, pick: picker(layoutNow, section, bounds) })
  }
  return { ids, awaited }
}

/** The real tiles will lie otherwise than their placeholders, so the rectangle is laid over them anew. */
function picker(layoutNow: () => Layout | null, { start, length }: OutlineSection, bounds: Bounds) {
  const before = layoutNow()!
  const { widthPx } = before.columns
  const first = before.rectOf(start)
  const last = before.rectOf(start + length - 1)
  const fromPx = bounds.top < first.y + first.height ? -Infinity : bounds.top - first.y
  const toPx = bounds.bottom >= last.y + last.height ? Infinity : bounds.bottom - first.y

  return (loaded: OutlineSection): number[] => {
    const layout = layoutNow()
    if (!layout) return []
    const scale = layout.columns.widthPx / widthPx
    const { y } = layout.rectOf(loaded.start)
    const now = { left: bounds.left * scale, right: bounds.right * scale, top: y + fromPx, bottom: y + toPx }
    const indexes = indexesBetween(loaded.start, loaded.start + loaded.length)
    return indexes.filter((index) => touches(now, layout.rectOf(index)))
  }
}
