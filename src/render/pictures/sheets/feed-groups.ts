import { bisect } from '../../../feed/bisect'
import type { FeedView } from '../../../feed/feed-view'
import { declaredAspect, itemId } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
import { sourceOf } from '../source/tile-source'
import { idParameterOf } from './address'
import { cutsAround, type GroupLimits } from './groups'

export interface Group {
  start: number
  end: number
  /** Those between the two that are on its sheets. */
  indexes: number[]
}

/** The shape that a cell is stretched back to; 0 when the item declares none. */
export function aspectOf(item: VibeViewerItem): number {
  return declaredAspect(item.preview) || declaredAspect(item)
}

/** Says which items of a feed share a sheet. */
export class FeedGroups {
  readonly #feed: FeedView
  /** The last that were worked out, since tiles ask in order. */
  #known = { cuts: [] as number[], mostItems: 0 }

  constructor(feed: FeedView) {
    this.#feed = feed
  }

  /** Call when the feed or the room in a URL may have changed. */
  forget(): void {
    this.#known.cuts = []
  }

  groupAt(index: number, limits: GroupLimits): Group {
    const cuts = this.#cutsAround(index, limits)
    const next = bisect(cuts.length, (at) => cuts[at]! > index)
    const group: Group = { start: cuts[next - 1]!, end: cuts[next]!, indexes: [] }
    for (let at = group.start; at < group.end; at++) {
      if (this.#charactersAt(at, limits) > 0) group.indexes.push(at)
    }
    return group
  }

  #cutsAround(index: number, limits: GroupLimits): number[] {
    const { cuts, mostItems } = this.#known
    if (mostItems === limits.mostItems && index >= cuts[0]! && index < cuts.at(-1)!) return cuts
    const list = {
      ...this.#boundsAt(index),
      idAt: (at: number) => itemId(this.#feed.rawItemAt(at)!),
      charactersAt: (at: number) => this.#charactersAt(at, limits),
    }
    this.#known = { cuts: cutsAround(index, list, limits), mostItems: limits.mostItems }
    return this.#known.cuts
  }

  /** A timeline's groups end with their sections, or they would depend on which others had loaded. */
  #boundsAt(index: number): { start: number; end: number } {
    const { outline, length } = this.#feed
    if (!outline) return { start: 0, end: length }
    const section = outline[bisect(outline.length, (at) => outline[at]!.start > index) - 1]!
    return { start: section.start, end: section.start + section.length }
  }

  /** 0 for an item that is on no sheet. */
  #charactersAt(index: number, { mostCharacters }: GroupLimits): number {
    const item = this.#feed.rawItemAt(index)!
    const { length } = canHaveCell(item) ? idParameterOf(item) : ''
    return length <= mostCharacters ? length : 0
  }
}

export function canHaveCell(item: VibeViewerItem): boolean {
  if (aspectOf(item) === 0 || item.span === 'full') return false
  const source = sourceOf(item, 0)
  return source !== null && !source.crop
}
