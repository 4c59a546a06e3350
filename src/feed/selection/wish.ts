import type { FeedView, OutlineSection } from '../feed-view'
import { idAt, type AwaitedPart, type Choice } from './choice'

/** A choice that still waits for sections. */
export class Wish {
  parts: AwaitedPart[]
  readonly #feed: FeedView
  /** What it has selected so far. */
  readonly #ids: Set<string>
  /** Deselected since, which an id that also occurs in one of the parts must stay. */
  readonly #declined = new Set<string>()

  constructor(feed: FeedView, { ids, awaited }: Choice) {
    this.#feed = feed
    this.#ids = new Set(ids)
    this.parts = awaited
  }

  decline(ids: readonly string[]): void {
    for (const id of ids) this.#declined.add(id)
  }

  /** The chosen ids in those of its sections that have loaded. */
  arrivals(sections: ReadonlyMap<string, OutlineSection>): string[] {
    const indexes = this.parts.flatMap(({ key, pick }) => {
      const section = sections.get(key)
      return section?.isLoaded ? pick(section) : []
    })
    const ids = indexes.map((index) => idAt(this.#feed, index)!).filter((id) => !this.#declined.has(id))
    for (const id of ids) this.#ids.add(id)
    return ids
  }

  /** Moves its ids to the end of `selected`, in feed order: the order of the replies must leave no trace. */
  putInOrder(selected: Set<string>): void {
    for (let index = 0; index < this.#feed.length; index++) {
      const id = idAt(this.#feed, index)
      if (id !== undefined && this.#ids.delete(id) && selected.delete(id)) selected.add(id)
    }
  }
}
