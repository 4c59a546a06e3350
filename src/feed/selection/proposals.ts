type IdSet = ReadonlySet<string>

/** Bounds the memory that a drag takes in an app that never answers. */
const MOST_UNANSWERED = 32

/** What the app did to the list by itself. */
export interface AppEdit {
  added: string[]
  removed: string[]
}

/** The app owns the list of ids. This tells its answers to what was proposed from changes of its own. */
export class Proposals {
  #given: IdSet
  #unanswered: IdSet[] = []
  #standing: IdSet | null = null

  constructor(given: IdSet) {
    this.#given = given
  }

  /** What the next proposal builds on. */
  get current(): IdSet {
    return this.#standing ?? this.#given
  }

  add(ids: IdSet): void {
    this.#standing = ids
    this.#unanswered = [...this.#unanswered, ids].slice(-MOST_UNANSWERED)
  }

  /** Takes what is still unanswered as refused. */
  lapse(): void {
    this.#standing = null
  }

  /** Takes in the app's list. Null when that is as it was, or is an answer. */
  follow(given: IdSet): AppEdit | null {
    const before = this.#given
    this.#given = given
    if (areSame(given, before)) return null
    const answered = this.#unanswered.findIndex((ids) => areSame(ids, given))
    this.#unanswered = answered < 0 ? [] : this.#unanswered.slice(answered + 1)
    if (this.#unanswered.length === 0) this.#standing = null
    return answered < 0 ? { added: lacking(before, given), removed: lacking(given, before) } : null
  }
}

/** Those of `others` that `ids` lacks. */
function lacking(ids: IdSet, others: IdSet): string[] {
  return [...others].filter((id) => !ids.has(id))
}

function areSame(ids: IdSet, others: IdSet): boolean {
  return ids.size === others.size && lacking(ids, others).length === 0
}
