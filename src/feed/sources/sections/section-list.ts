import { bisect } from '../../bisect'
import type { FeedChange } from '../../feed-view'
import { UNLOADED_ITEM } from '../../item'
import type { ItemList } from '../../item-list'
import type { VibeSection, VibeViewerItem } from '../../types'
import type { FeedList, ListScope, Updates } from '../source'
import { Section, type SectionScope, type SerialRange } from './section'

type Edit = Extract<FeedChange, { firstIndex: number }>

/** Shared by all timelines, so that a layout which outlives one never takes a new section for an old one. */
let lastRevision = 0

/** A timeline's sections as one list. It holds nothing per item for those that have not loaded. */
export class SectionList implements FeedList {
  readonly #scope: SectionScope
  /** In order, empty sections included. */
  #byKey = new Map<string, Section>()
  /** The keys before the latest outline, so that a section that has gone can still be given a successor. */
  #formerKeys: string[] = []
  /** Reads come in runs within one section, which spares them the search. */
  #lastFound: Section | undefined
  outline: Section[] = []
  length = 0
  loadedCount = 0

  constructor({ removals, proxies, takeSerial }: ListScope) {
    this.#scope = { removals, proxies, takeSerial, ranges: [] }
  }

  get sections(): Section[] {
    return [...this.#byKey.values()]
  }

  sectionNamed(key: string): Section | undefined {
    return this.#byKey.get(key)
  }

  sectionAt(index: number): Section | undefined {
    const last = this.#lastFound
    if (last && index >= last.start && index < last.start + last.length) return last
    if (!(index >= 0 && index < this.length)) return undefined
    const { outline } = this
    this.#lastFound = outline[bisect(outline.length, (position) => outline[position]!.start > index) - 1]
    return this.#lastFound
  }

  itemAt(index: number): VibeViewerItem | undefined {
    const section = this.sectionAt(index)
    return section && (section.list?.itemAt(index - section.start) ?? UNLOADED_ITEM)
  }

  rawItemAt(index: number): VibeViewerItem | undefined {
    const section = this.sectionAt(index)
    return section && (section.list?.rawItemAt(index - section.start) ?? UNLOADED_ITEM)
  }

  serialAt(index: number): number {
    const section = this.sectionAt(index)
    return section ? section.serialAt(index - section.start) : -1
  }

  indexOfSerial(serial: number): number {
    const range = this.#rangeOf(serial)
    if (!range || this.#byKey.get(range.section.key) !== range.section) return -1
    const { section } = range
    const offset = section.list ? section.list.indexOfSerial(serial) : reservedOffset(range, serial)
    const isThere = offset >= 0 && offset < section.length && section.serialAt(offset) === serial
    return isThere ? section.start + offset : -1
  }

  countBefore(serial: number): number {
    const range = this.#rangeOf(serial)
    if (!range) return -1
    const section = this.#byKey.get(range.section.key)
    if (!section) return this.#startAfter(range.section.key)
    const count = section.list?.countBefore(serial) ?? -1
    if (count >= 0) return section.start + count
    // A placeholder. If the section has become too short for it, the last item stands in.
    return section.start + Math.max(0, Math.min(reservedOffset(range, serial), section.length - 1))
  }

  getItems(): VibeViewerItem[] {
    return this.outline.flatMap((section) => section.list?.getItems() ?? [])
  }

  indexOfId(id: string): number {
    for (const section of this.outline) {
      const offset = section.list?.indexOfId(id) ?? -1
      if (offset >= 0) return section.start + offset
    }
    return -1
  }

  update(updates: Updates): FeedChange | null {
    return this.#changeEach('replaced', (list) => list.update(updates))
  }

  refilter(kind: 'hidden' | 'shown'): FeedChange | null {
    return this.#changeEach(kind, (list) => list.refilter(kind))
  }

  /** Takes in what `section.receive` did. */
  noteChange(section: Section, change: FeedChange | null): FeedChange | null {
    this.#recount()
    if (!change) return null
    section.revision = ++lastRevision
    return { kind: 'edited', firstIndex: section.start }
  }

  /** Follows a new outline. A section whose key stays keeps what it has, unless `keeps` says otherwise. */
  setOutline(
    entries: readonly Required<VibeSection>[],
    keeps?: (section: Section) => boolean,
  ): FeedChange | null {
    const before = this.outline.map(({ revision, label }) => ({ revision, label }))
    const known = this.#byKey
    this.#byKey = new Map()
    this.#formerKeys = [...known.keys()]
    for (const { key, count, label } of entries) {
      const old = known.get(key)
      const isKept = old && old.canRefreshTo(count) && (keeps?.(old) ?? true)
      const section = isKept ? old : new Section(this.#scope, key)
      if (!section.list && count !== section.count) section.revision = ++lastRevision
      section.label = label
      section.setCount(count)
      this.#byKey.set(key, section)
    }
    this.#forgetDropped(known)
    this.#recount()

    const { outline } = this
    const isSame = (section: Section, at: number) =>
      section.revision === before[at]?.revision && section.label === before[at].label
    const changed = outline.find((section, at) => !isSame(section, at))
    if (!changed && outline.length === before.length) return null
    return { kind: 'edited', firstIndex: changed?.start ?? this.length }
  }

  /** Their ranges stay, to mark where those of their neighbours end. */
  #forgetDropped(known: Map<string, Section>): void {
    for (const [key, section] of known) if (this.#byKey.get(key) !== section) section.list = null
  }

  #rangeOf(serial: number): SerialRange | undefined {
    const { ranges } = this.#scope
    return ranges[bisect(ranges.length, (at) => ranges[at]!.firstSerial > serial) - 1]
  }

  /** Where the section that followed a dropped one starts, or else where the one before it ends. */
  #startAfter(key: string): number {
    const former = this.#formerKeys.map((other) => this.#byKey.get(other))
    const position = this.#formerKeys.indexOf(key)
    const next = former.slice(position).find((section) => section?.length)
    const previous = former.findLast((section) => section?.length)
    return next?.start ?? (previous ? previous.start + previous.length : 0)
  }

  #changeEach(kind: Edit['kind'], change: (list: ItemList) => FeedChange | null): FeedChange | null {
    let firstIndex = Infinity
    for (const section of this.#byKey.values()) {
      const edit = section.list && (change(section.list) as Edit | null)
      if (!edit) continue
      section.revision = ++lastRevision
      firstIndex = Math.min(firstIndex, section.start + edit.firstIndex)
    }
    this.#recount()
    return firstIndex < Infinity ? { kind, firstIndex } : null
  }

  #recount(): void {
    this.#lastFound = undefined
    this.outline = []
    this.length = 0
    this.loadedCount = 0
    for (const section of this.#byKey.values()) {
      section.start = this.length
      this.length += section.length
      this.loadedCount += section.list?.loadedCount ?? 0
      if (section.length) this.outline.push(section)
    }
  }
}

function reservedOffset({ firstSerial, offset }: SerialRange, serial: number): number {
  return offset + serial - firstSerial
}
