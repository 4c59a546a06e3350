import { Collect, FillUntil, isThinned, refresh, type FillGoal, type Load, type LoadScope } from './load'
import { Pager, type PagerScope } from './pager'
import { readCursor } from './reply'
import type { Cursor, Edge } from './types'

const INSIST_INTERVAL_MS = 1000

export type PagingScope = PagerScope & LoadScope & { settings: { readonly initialCursor: Cursor } }

/** Decides which load, if any, answers each thing the app or the user does. */
export class Paging {
  readonly #scope: PagingScope
  /** Edges approached before `start`, or null after it. Nothing is requested before then, so a server never asks. */
  #early: Set<Edge> | null = new Set()
  /** Whether the running load would start again by itself if it were cancelled. */
  #automatic = false
  /** The edge whose load was cancelled; approaching it does nothing until the user moves. */
  #paused: Edge | null = null
  #insistedMs = -Infinity
  /** Counts cancellations, which also call off fills that await their turn. */
  #fillEpoch = 0
  readonly pager: Pager
  /** True until the first load has been started or cancelled. */
  firstLoadDue = true
  /** The latest `fillUntil` or `fillUntilEnd`, whose figures stay in the status when it is over. */
  lastFill: FillUntil | null = null

  constructor(scope: PagingScope) {
    this.#scope = scope
    this.pager = new Pager(scope)
  }

  /** Starts the first load if it is due. Call it whenever that may have become possible. */
  start(): Promise<void> {
    const early = this.#early
    this.#early = null
    if (this.firstLoadDue) return this.#run('next', true)
    early?.forEach((edge) => this.approach(edge))
    return this.pager.settled
  }

  load(edge: Edge): Promise<void> {
    return this.#run(edge, false)
  }

  approach(edge: Edge): void {
    const { pager } = this
    if (this.#early) this.#early.add(edge)
    else if (pager.running) this.#automatic ||= pager.running.edge === edge
    else if (pager.state.name === 'idle' && this.#paused !== edge && this.#scope.list.cursors[edge] !== null)
      void this.#run(edge, true)
  }

  insist(edge: Edge): void {
    const { pager } = this
    const { state } = pager
    const nowMs = this.#scope.clock.nowMs()
    this.resume(edge)
    if (state.name === 'idle' && this.#scope.list.cursors[edge] !== null) return this.approach(edge)
    if (this.#early || !pager.canRun || nowMs - this.#insistedMs < INSIST_INTERVAL_MS) return
    void (state.name === 'failed' && state.load.edge === edge ? this.retry() : this.#run(edge, true))
    if (pager.running) this.#insistedMs = nowMs
  }

  /** The user has moved on, so a cancelled load may start again. */
  resume(edge = this.#paused): void {
    if (this.#paused === edge) this.#paused = null
  }

  retry(): Promise<void> {
    const { state, settled } = this.pager
    return state.name === 'failed' ? this.#begin(state.load.again(), true) : settled
  }

  async fill(goal: FillGoal): Promise<void> {
    const { pager } = this
    const epoch = this.#fillEpoch
    if (pager.running instanceof FillUntil) return pager.settled
    if (this.firstLoadDue) void this.load('next')
    while (pager.running) {
      await pager.settled
      if (epoch !== this.#fillEpoch || pager.state.name === 'failed') return
    }
    const fill = new FillUntil(this.#scope, goal)
    if (fill.reached || !pager.canRun) return
    this.lastFill = fill
    return this.#begin(fill, false)
  }

  cancelFill(): void {
    this.#fillEpoch++
    if (this.pager.running instanceof FillUntil) this.cancel()
  }

  cancel(): void {
    const { state } = this.pager
    this.#fillEpoch++
    this.firstLoadDue = false
    if (state.name !== 'idle' && this.#automatic) this.#paused = state.load.edge
    this.pager.stop()
  }

  setLocked(locked: boolean): void {
    if (!locked && this.pager.locked) this.resume()
    this.pager.setLocked(locked)
    if (this.firstLoadDue && !this.#early) void this.start()
  }

  /** For good: nothing is requested after this, and no reply is taken in. */
  close(): void {
    this.pager.closed = true
    this.cancel()
  }

  /** Drops the pages and what is on its way; `start` then loads the first one again. */
  reset(refill?: () => void): void {
    this.#fillEpoch++
    this.firstLoadDue = true
    this.#paused = this.lastFill = this.pager.total = null
    this.pager.stop(() => {
      const change = this.#scope.list.clear()
      refill?.()
      return change
    })
  }

  #run(edge: Edge, automatic: boolean): Promise<void> {
    const load = this.pager.canRun && this.#loadFor(edge)
    return load ? this.#begin(load, automatic) : this.pager.settled
  }

  #begin(load: Load, automatic: boolean): Promise<void> {
    if (this.pager.canRun) {
      this.firstLoadDue = false
      this.#automatic = automatic
      this.#paused = null
    }
    return this.pager.run(load)
  }

  #loadFor(edge: Edge): Load | null {
    const scope = this.#scope
    const cursor = scope.list.cursors[edge]
    if (cursor !== null)
      return isThinned(scope, edge) ? refresh(scope, edge) : new Collect(scope, edge, cursor)
    if (edge === 'previous') return null
    if (scope.list.pages.length) return refresh(scope, edge)
    return new Collect(scope, edge, readCursor(scope.settings.initialCursor))
  }
}
