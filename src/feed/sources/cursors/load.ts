// What each kind of load does with a reply. The pager runs them and owns time, failure and cancellation.
import type { FeedChange } from '../../feed-view'
import type { Cursor, Edge, FillGoal, VibeLoadPhase } from '../../types'
import type { CursorScope } from './paged-list'
import { cursorKey, type Reply } from './reply'

export interface Outcome {
  change?: FeedChange | null
  /** The same load again after a delay, another at once, or nothing. */
  next?: Load | null
}

export interface Load {
  readonly edge: Edge
  readonly phase: Exclude<VibeLoadPhase, 'idle' | 'failed'>
  /** What to request next. */
  readonly cursor: Cursor
  /** Items received and not yet in the list. */
  readonly heldCount: number
  receive(reply: Reply): Outcome
  /** Puts what is held into the list, because the load ends here. */
  commit(): FeedChange | null
  /** What `retry()` runs after this load failed. */
  again(): Load
}

/** Follows cursors until `pageSize` visible items are collected, then commits them together. */
export class Collect implements Load {
  readonly #scope: CursorScope
  readonly #replies: Reply[] = []
  readonly #seen = new Set<string>()
  heldCount = 0

  constructor(
    scope: CursorScope,
    readonly edge: Edge,
    public cursor: Cursor,
  ) {
    this.#scope = scope
  }

  get phase(): Load['phase'] {
    if (this.#replies.length) return 'filling'
    return this.#scope.list.pages.length ? 'loading' : 'initializing'
  }

  get visibleCount(): number {
    return this.#replies.reduce((count, { items }) => count + this.#scope.removals.countVisible(items), 0)
  }

  receive(reply: Reply): Outcome {
    this.#replies.push(reply)
    this.#seen.add(cursorKey(reply.cursor))
    this.heldCount += reply.items.length
    this.cursor = reply[this.edge]
    if (this.visibleCount >= this.#scope.settings.pageSize) return {}
    // Left in place, a cursor that came round again would be followed by the very next load.
    if (this.#seen.has(cursorKey(this.cursor))) this.cursor = null
    return { next: this.cursor === null ? null : this }
  }

  commit() {
    const { list } = this.#scope
    const [first] = this.#replies
    if (!first) return null
    if (!list.pages.length) list.cursors.previous = first.previous
    list.cursors[this.edge] = this.cursor
    return list.add(this.edge, this.#replies)
  }

  again(): Load {
    return new Collect(this.#scope, this.edge, (this.#replies[0] ?? this).cursor)
  }
}

/** Whether removals have left the page at an edge with fewer than `pageSize` visible items. */
export function isThinned({ list, settings }: CursorScope, edge: Edge): boolean {
  const wanted = Math.min(settings.pageSize, list.edgePage(edge)?.count ?? 0)
  return list.countVisibleAt(edge) < wanted
}

/** Requests an edge page again: to replace it when removals thinned it, else to see what was added. */
export function refresh(scope: CursorScope, edge: Edge): Load {
  const { list, settings } = scope
  const replaces = isThinned(scope, edge)
  return {
    edge,
    phase: 'refreshing',
    cursor: list.edgePage(edge)!.cursor,
    heldCount: 0,
    receive(reply) {
      const { items } = reply
      const hasNews = list.newAt(edge, reply).length > 0
      const change = replaces && items.length ? list.replace(edge, reply) : list.topUp(reply)
      // An empty reply with no cursor says nothing about what lies beyond.
      let beyond = reply[edge] ?? (items.length ? null : list.cursors[edge])
      const key = cursorKey(beyond)
      if (list.cursors[edge] === null && list.pages.some((page) => cursorKey(page.cursor) === key))
        beyond = null
      list.cursors[edge] = beyond
      const refilled = hasNews && list.countVisibleAt(edge) >= settings.pageSize
      return { change, next: refilled || beyond === null ? null : new Collect(scope, edge, beyond) }
    },
    commit: () => null,
    again: () => refresh(scope, edge),
  }
}

/** Loads page after page toward a goal that the app set, committing each as it comes. */
export class FillUntil implements Load {
  readonly #scope: CursorScope
  readonly #seen = new Set<string>()
  readonly edge = 'next'
  readonly phase = 'filling'
  readonly heldCount = 0
  calls = 0
  total: number | null = null

  constructor(
    scope: CursorScope,
    readonly goal: FillGoal,
  ) {
    this.#scope = scope
  }

  get cursor(): Cursor {
    return this.#scope.list.cursors.next
  }

  get reached(): boolean {
    const { goal, cursor } = this
    if (cursor === null) return true
    if (goal.mode === 'count') return this.calls >= goal.calls
    return goal.mode === 'cursor' && cursorKey(cursor) === cursorKey(goal.cursor)
  }

  receive(reply: Reply): Outcome {
    const { list } = this.#scope
    this.calls++
    this.total = reply.total ?? this.total
    this.#seen.add(cursorKey(reply.cursor))
    list.cursors.next = this.#seen.has(cursorKey(reply.next)) ? null : reply.next
    return { change: list.add('next', [reply]), next: this.reached ? null : this }
  }

  commit() {
    return null
  }

  again(): Load {
    return new FillUntil(this.#scope, { mode: 'count', calls: 1 })
  }
}
