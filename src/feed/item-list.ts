import { bisect } from './bisect'
import type { Batch, Wrap } from './entries'
import type { FeedChange, OutlineSection } from './feed-view'
import { itemId } from './item'
import { matchItems } from './match-items'
import type { FeedList, ListScope, Updates } from './sources/source'
import type { VibeViewerItem } from './types'

/** Engines limit how many arguments a call may have, to as few as 65,535. */
const MOST_SPREAD_ARGUMENTS = 10_000

function spliced<Value>(list: Value[], start: number, end: number, added: readonly Value[]): Value[] {
  if (added.length > MOST_SPREAD_ARGUMENTS) return list.slice(0, start).concat(added, list.slice(end))
  list.splice(start, end - start, ...added)
  return list
}

/**
 * Every loaded occurrence in order, and which of them show. A *place* counts all of them, an *index* only
 * those that show. Methods that change what shows say how, or return null when nothing did.
 */
export class ItemList implements FeedList {
  readonly #scope: ListScope
  #items: VibeViewerItem[] = []
  #wraps: (Wrap | undefined)[] = []
  #serials: number[] = []
  /** The place of each index; null while no id is removed. */
  #shown: number[] | null = null
  /** What the latest splice took out, so that an item that has gone can still be given a successor. */
  #spliced = { start: 0, end: 0, serials: [] as number[] }
  readonly outline: readonly OutlineSection[] | null = null

  constructor(scope: ListScope) {
    this.#scope = scope
  }

  get length(): number {
    return (this.#shown ?? this.#items).length
  }

  get loadedCount(): number {
    return this.#items.length
  }

  /** `loadedCount` for an index past the end. */
  placeOf(index: number): number {
    return this.#shown ? (this.#shown[index] ?? this.loadedCount) : index
  }

  /** How many items show before a place. */
  indexFrom(place: number): number {
    const shown = this.#shown
    return shown ? bisect(shown.length, (index) => shown[index]! >= place) : place
  }

  serialAt(index: number): number {
    return this.serialIn(this.placeOf(index))
  }

  itemAt(index: number): VibeViewerItem | undefined {
    return this.itemIn(this.placeOf(index))
  }

  rawItemAt(index: number): VibeViewerItem | undefined {
    return this.rawItemIn(this.placeOf(index))
  }

  serialIn(place: number): number {
    return this.#serials[place] ?? -1
  }

  itemIn(place: number): VibeViewerItem | undefined {
    const item = this.#items[place]
    return this.#wraps[place]?.(item!) ?? item
  }

  rawItemIn(place: number): VibeViewerItem | undefined {
    return this.#scope.proxies.unwrap(this.#items[place])
  }

  getItems(): VibeViewerItem[] {
    return Array.from({ length: this.length }, (_, index) => this.itemAt(index)!)
  }

  indexOfId(id: string): number {
    for (let index = 0; index < this.length; index++) if (itemId(this.rawItemAt(index)!) === id) return index
    return -1
  }

  indexOfSerial(serial: number): number {
    const index = this.indexFrom(this.#placeOfSerial(serial))
    return this.serialAt(index) === serial && serial >= 0 ? index : -1
  }

  countBefore(serial: number): number {
    const place = this.#placeOfSerial(serial)
    if (place >= 0) return this.indexFrom(place)
    const { start, end, serials } = this.#spliced
    const oldPlace = serials.indexOf(serial)
    if (oldPlace < 0) return -1
    // The next that is left takes over. At the end of the list, that is whatever now follows the one before.
    const kept = new Set(this.#serials.slice(start, end))
    const successor = serials.slice(oldPlace).find((other) => kept.has(other))
    if (successor !== undefined) return this.indexFrom(this.#placeOfSerial(successor))
    if (end < this.loadedCount) return this.indexFrom(end)
    const predecessor = serials.slice(0, oldPlace).findLast((other) => kept.has(other))
    return this.indexFrom(predecessor === undefined ? start : this.#placeOfSerial(predecessor) + 1)
  }

  shows(place: number): boolean {
    return !this.#scope.removals.hides(this.rawItemIn(place)!)
  }

  /** Whether a place holds this very entry. */
  holds(place: number, entry: unknown, wrap?: Wrap): boolean {
    return this.#items[place] === entry && this.#wraps[place] === wrap
  }

  /** For each of `items`, the serial of the occurrence between two places that has its id, or -1. */
  match(start: number, end: number, items: readonly VibeViewerItem[]): number[] {
    const idOf = (item: VibeViewerItem) => itemId(this.#scope.proxies.unwrap(item))
    const places = matchItems(this.#items.slice(start, end), items, idOf)
    return items.map((_, index) => (places[index]! < 0 ? -1 : this.#serials[start + places[index]!]!))
  }

  /** Puts a batch between two places. What was there under the same id keeps its serial. */
  merge(start: number, end: number, batch: Batch): FeedChange | null {
    const { items } = batch
    return this.splice(start, end, batch, start < end && items.length ? this.match(start, end, items) : [])
  }

  /** Puts a batch between two places, under the serials given, and new ones where those are -1 or missing. */
  splice(start: number, end: number, { items, wrap }: Batch, known: readonly number[]): FeedChange | null {
    const serials = items.map((_, at) =>
      at < known.length && known[at]! >= 0 ? known[at]! : this.#scope.takeSerial(),
    )
    const lengthBefore = this.length
    const firstIndex = this.indexFrom(start)
    const endIndex = this.indexFrom(end)
    const old = this.#serials.slice(start, end)
    this.#spliced = { start, end: start + items.length, serials: old }
    this.#items = spliced(this.#items, start, end, items)
    this.#wraps = spliced(this.#wraps, start, end, Array(items.length).fill(wrap))
    this.#serials = spliced(this.#serials, start, end, serials)
    if (this.#scope.removals.ids.length) {
      const shown = this.#shown ?? []
      for (let index = endIndex; index < shown.length; index++) shown[index]! += items.length - old.length
      this.#shown = spliced(shown, firstIndex, endIndex, this.#placesShown(start, start + items.length))
    }

    const count = this.length - lengthBefore
    if (!count && firstIndex === endIndex) return null
    if (firstIndex === lengthBefore) return { kind: 'appended', count }
    const isSameOrder =
      !count && old.length === serials.length && old.every((serial, at) => serial === serials[at])
    return { kind: isSameOrder ? 'replaced' : 'edited', firstIndex, unchangedAtEnd: lengthBefore - endIndex }
  }

  clear(): FeedChange {
    this.merge(0, this.loadedCount, { items: [] })
    return { kind: 'reset' }
  }

  update({ byId, wrap }: Updates): FeedChange | null {
    let firstIndex = Infinity
    for (let place = 0; place < this.loadedCount; place++) {
      const item = byId.get(this.rawItemIn(place)!.id)
      if (!item) continue
      this.#items[place] = item
      this.#wraps[place] = wrap
      if (firstIndex === Infinity && this.shows(place)) firstIndex = this.indexFrom(place)
    }
    return firstIndex < Infinity ? { kind: 'replaced', firstIndex } : null
  }

  refilter(kind: 'hidden' | 'shown'): FeedChange | null {
    const lengthBefore = this.length
    const shown = this.#scope.removals.ids.length ? this.#placesShown(0, this.loadedCount) : null
    const sharedCount = Math.min(lengthBefore, (shown ?? this.#items).length)
    // Items only went or only came, so once two lists differ they differ to the end.
    const firstIndex = bisect(sharedCount, (index) => this.placeOf(index) !== (shown?.[index] ?? index))
    this.#shown = shown
    return this.length === lengthBefore ? null : { kind, firstIndex }
  }

  #placesShown(start: number, end: number): number[] {
    const places: number[] = []
    for (let place = start; place < end; place++) if (this.shows(place)) places.push(place)
    return places
  }

  #placeOfSerial(serial: number): number {
    const serials = this.#serials
    // Serials ascend except where items were inserted or moved, so a binary search mostly hits.
    const guess = bisect(serials.length, (place) => serials[place]! >= serial)
    return serials[guess] === serial ? guess : serials.indexOf(serial)
  }
}
