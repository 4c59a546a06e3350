import type { FeedView, OutlineSection } from '../feed-view'
import { isUnloaded, itemId } from '../item'

/** What was chosen of a section that has not loaded. */
export interface AwaitedPart {
  key: string
  /** How many placeholders it covers. */
  count: number
  /** The chosen indexes, once the section has loaded. */
  pick(section: OutlineSection): number[]
}

/** What one gesture chose. */
export interface Choice {
  ids: string[]
  awaited: AwaitedPart[]
}

export function indexesBetween(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, offset) => start + offset)
}

/** Undefined for a placeholder, and beyond the feed. */
export function idAt(feed: FeedView, index: number): string | undefined {
  const item = feed.rawItemAt(index)
  return item && !isUnloaded(item) ? itemId(item) : undefined
}

/** The items from `start` up to, but without, `end`. */
export function rangeChoice(feed: FeedView, start: number, end: number): Choice {
  const choice: Choice = { ids: [], awaited: [] }
  for (const section of feed.outline ?? [{ key: '', start, length: end - start, isLoaded: true }]) {
    const first = Math.max(start, section.start)
    const last = Math.min(end, section.start + section.length) - 1
    if (first > last) continue
    if (section.isLoaded) for (let index = first; index <= last; index++) choice.ids.push(idAt(feed, index)!)
    else choice.awaited.push(partOf(feed, section, first, last))
  }
  return choice
}

/** A reply may be longer or shorter than its count, so an end is held by its serial, or is the section's own. */
function partOf(
  feed: FeedView,
  { key, start, length }: Pick<OutlineSection, 'key' | 'start' | 'length'>,
  first: number,
  last: number,
): AwaitedPart {
  const firstSerial = first === start ? -Infinity : feed.serialAt(first)
  const lastSerial = last === start + length - 1 ? Infinity : feed.serialAt(last)

  function pick(loaded: OutlineSection): number[] {
    const indexes = indexesBetween(loaded.start, loaded.start + loaded.length)
    const serials = indexes.map((index) => feed.serialAt(index))
    // An end that the reply has done away with gives way to its nearest neighbour inside the range.
    const from = serials.includes(firstSerial)
      ? serials.indexOf(firstSerial)
      : serials.findIndex((serial) => serial > firstSerial)
    const to = serials.includes(lastSerial)
      ? serials.indexOf(lastSerial)
      : serials.findLastIndex((serial) => serial < lastSerial)
    return from < 0 ? [] : indexes.slice(from, to + 1)
  }

  return { key, count: last - first + 1, pick }
}
