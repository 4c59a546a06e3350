import type { FeedView } from '../feed-view'
import { anchorAt, indexOfAnchor, type Anchor } from './anchor'
import { idAt, rangeChoice, type AwaitedPart, type Choice } from './choice'
import { Proposals } from './proposals'
import { Wish } from './wish'

export interface SelectionListener {
  onPropose(ids: string[]): void
  /** What is chosen but has yet to load has changed. */
  onAwait(parts: readonly AwaitedPart[]): void
}

/** What is selected is exactly what the user chose, and a later choice wins, however late the items load. */
export class Selection {
  readonly #feed: FeedView
  readonly #listener: SelectionListener
  readonly #proposals: Proposals
  #anchor: Anchor | null = null
  #wishes: Wish[] = []
  /** The drag under way: the ids that only it has selected, and what it covers that has not loaded. */
  #sweep: { ids: Set<string>; awaited: AwaitedPart[] } | null = null

  constructor(feed: FeedView, given: ReadonlySet<string>, listener: SelectionListener) {
    this.#feed = feed
    this.#listener = listener
    this.#proposals = new Proposals(given)
  }

  get isEmpty(): boolean {
    return this.#proposals.current.size === 0 && this.#wishes.length === 0
  }

  /** Takes in the app's list. One id more or less is the user at the app's checkbox; anything else starts afresh. */
  follow(given: ReadonlySet<string>): void {
    const edit = this.#proposals.follow(given)
    if (!edit) return
    const { added, removed } = edit
    const ticked = added.length > 0 ? added : removed
    this.#anchor = ticked.length === 1 ? { id: ticked[0] } : null
    const isOneTick = added.length + removed.length === 1 && given.size > 0
    if (removed.length > 0 && !isOneTick) this.callOff()
    else this.#decline(removed)
  }

  /** The app has had time to answer. A choice that comes in pieces goes on from its last one, for a slow store. */
  settle(): void {
    if (!this.#sweep && this.#wishes.length === 0) this.#proposals.lapse()
  }

  toggle(index: number): void {
    const id = idAt(this.#feed, index)
    if (id === undefined) return
    this.#anchor = anchorAt(this.#feed, index)
    if (this.#proposals.current.has(id)) this.#remove([id])
    else this.#add({ ids: [id], awaited: [] })
  }

  /** Adds everything between the last toggled tile, or else `fallback`, and `index`. */
  extendTo(index: number, fallback = index): void {
    const feed = this.#feed
    if (index < 0 || index >= feed.length) return
    const known = this.#anchor && !this.isEmpty ? indexOfAnchor(feed, this.#anchor, index) : -1
    const from = known < 0 ? fallback : known
    this.#anchor = anchorAt(feed, from)
    this.#add(rangeChoice(feed, Math.min(from, index), Math.max(from, index) + 1))
  }

  /** Selects from `start` up to `end`, unless all of that is selected: then it deselects it. */
  toggleRange(start: number, end: number): void {
    const choice = rangeChoice(this.#feed, start, end)
    this.#anchor = null
    if (this.stateOf(start, end) !== 'all') return this.#add(choice)
    this.#keepParts((part) => !choice.awaited.some(({ key }) => key === part.key))
    this.#remove(choice.ids)
  }

  selectAll(): void {
    this.#anchor = null
    this.#add(rangeChoice(this.#feed, 0, this.#feed.length))
  }

  clear(): void {
    this.#anchor = null
    this.#sweep = null
    this.callOff()
    this.#propose(new Set())
  }

  /** Waits for nothing more. What has been selected stays. */
  callOff(): void {
    this.#keepParts(() => false)
  }

  /** How much of one section is selected. One that has not loaded goes by what is awaited of it. */
  stateOf(start: number, end: number, selected = this.#proposals.current): 'none' | 'some' | 'all' {
    const feed = this.#feed
    if (idAt(feed, start) === undefined) {
      const key = feed.outline?.find((section) => section.start === start)?.key
      const parts = this.#parts.filter((part) => part.key === key)
      if (parts.length === 0) return 'none'
      return parts.some((part) => part.count >= end - start) ? 'all' : 'some'
    }
    if (selected.size === 0) return 'none'
    const isSelected = (index: number) => selected.has(idAt(feed, index)!)
    const isFirstSelected = isSelected(start)
    for (let index = start + 1; index < end; index++) if (isSelected(index) !== isFirstSelected) return 'some'
    return isFirstSelected ? 'all' : 'none'
  }

  /** Selects what a drag covers now, and takes back what it covered before. */
  sweep({ ids, awaited }: Choice): void {
    const before = this.#sweep?.ids ?? new Set()
    const { current } = this.#proposals
    const swept = new Set(ids.filter((id) => before.has(id) || !current.has(id)))
    this.#sweep = { ids: swept, awaited }
    if (swept.size === before.size && [...swept].every((id) => before.has(id))) return
    const next = new Set(current)
    for (const id of before) if (!swept.has(id)) next.delete(id)
    for (const id of swept) next.add(id)
    this.#propose(next)
  }

  /** Keeps what the drag covers. A range then starts from `anchorIndex`, if there is one. */
  endSweep(anchorIndex: number): void {
    if (!this.#sweep) return
    const { awaited } = this.#sweep
    this.#sweep = null
    this.#anchor = anchorIndex < 0 ? null : anchorAt(this.#feed, anchorIndex)
    this.#add({ ids: [], awaited })
    this.settle()
  }

  cancelSweep(): void {
    this.sweep({ ids: [], awaited: [] })
    this.#sweep = null
  }

  /** Selects what was awaited and has loaded. Call it after every change of the feed. */
  takeArrivals(): void {
    if (this.#wishes.length === 0) return
    const sections = new Map(this.#feed.outline?.map((section) => [section.key, section]))
    const wishes = this.#wishes
    const ids = wishes.flatMap((wish) => wish.arrivals(sections))
    this.#keepParts(({ key }) => sections.get(key)?.isLoaded === false)
    if (ids.length === 0) return
    const next = this.#with(ids)
    for (const wish of wishes) if (wish.parts.length === 0) wish.putInOrder(next)
    this.#propose(next)
  }

  get #parts(): AwaitedPart[] {
    return this.#wishes.flatMap(({ parts }) => parts)
  }

  #add(choice: Choice): void {
    if (choice.awaited.length > 0) {
      this.#wishes.push(new Wish(this.#feed, choice))
      this.#listener.onAwait(this.#parts)
    }
    if (choice.ids.length > 0) this.#propose(this.#with(choice.ids))
  }

  /** The selection and these ids, which a drag can then no longer take back. */
  #with(ids: string[]): Set<string> {
    const next = new Set(this.#proposals.current)
    for (const id of ids) {
      next.add(id)
      this.#sweep?.ids.delete(id)
    }
    return next
  }

  #remove(ids: string[]): void {
    if (ids.length === 0) return
    const next = new Set(this.#proposals.current)
    for (const id of ids) next.delete(id)
    this.#decline(ids)
    this.#propose(next)
  }

  #decline(ids: string[]): void {
    for (const wish of this.#wishes) wish.decline(ids)
  }

  #keepParts(keeps: (part: AwaitedPart) => boolean): void {
    if (this.#parts.every(keeps)) return
    for (const wish of this.#wishes) wish.parts = wish.parts.filter(keeps)
    this.#wishes = this.#wishes.filter(({ parts }) => parts.length > 0)
    this.#listener.onAwait(this.#parts)
  }

  #propose(ids: ReadonlySet<string>): void {
    this.#proposals.add(ids)
    this.#listener.onPropose([...ids])
  }
}
