import { readCount, TOO_MANY_ITEMS, type Batch } from '../../entries'
import { MAX_ITEM_COUNT } from '../../feed-view'
import { readSnapshot } from '../../snapshot'
import type { Edge, FillGoal } from '../../types'
import { warn } from '../../warn'
import { INSIST_INTERVAL_MS, type FeedSource, type SourceScope } from '../source'
import { Collect, FillUntil, isThinned, refresh, type Load } from './load'
import { PagedList, type CursorScope } from './paged-list'
import { Pager } from './pager'
import { readCursor } from './reply'
import { readPages, writePages } from './snapshot'
import { pagingStatus } from './status'

/** Pages from `resolve`. Decides which load, if any, answers each thing the app or the user does. */
export class CursorSource implements FeedSource {
  readonly #scope: CursorScope
  readonly #pager: Pager
  /** Edges approached before `start`, or null after it. */
  #earlyEdges: Set<Edge> | null = new Set()
  /** Whether the running load would start again by itself if it were cancelled. */
  #isAutomatic = false
  /** The edge whose load was cancelled; approaching it does nothing until the user moves. */
  #pausedEdge: Edge | null = null
  #insistedMs = -Infinity
  /** Counts cancellations, which also call off fills that await their turn. */
  #cancelCount = 0
  /** True until the first load has been started or cancelled. */
  #isFirstLoadDue = true
  /** The latest `fillUntil` or `fillUntilEnd`, whose figures stay in the status when it is over. */
  #lastFill: FillUntil | null = null
  readonly list: PagedList
  initialIndex: number | null = null

  constructor(scope: SourceScope) {
    this.list = new PagedList(scope)
    this.#scope = { ...scope, list: this.list }
    this.#pager = new Pager(this.#scope)
    this.#readInitialState()
  }

  status() {
    return pagingStatus(this.#scope, this.#pager, this.#lastFill, this.#isFirstLoadDue)
  }

  hasMore(edge: Edge): boolean {
    return this.list.cursors[edge] !== null
  }

  snapshot() {
    return { ...writePages(this.list), total: this.#pager.total }
  }

  /** Starts the first load if it is due. Call it whenever that may have become possible. */
  start(): Promise<void> {
    const earlyEdges = this.#earlyEdges
    this.#earlyEdges = null
    if (this.#isFirstLoadDue) return this.#run('next', true)
    earlyEdges?.forEach((edge) => this.approach(edge))
    return this.#pager.settled
  }

  load(edge: Edge): Promise<void> {
    return this.#run(edge, false)
  }

  approach(edge: Edge): void {
    const { running, state } = this.#pager
    if (this.#earlyEdges) this.#earlyEdges.add(edge)
    else if (running) this.#isAutomatic ||= running.edge === edge
    else if (state.name === 'idle' && this.#pausedEdge !== edge && this.hasMore(edge))
      void this.#run(edge, true)
  }

  insist(edge: Edge): void {
    const pager = this.#pager
    const { state } = pager
    const nowMs = this.#scope.clock.nowMs()
    this.resume(edge)
    if (state.name === 'idle' && this.hasMore(edge)) return this.approach(edge)
    if (this.#earlyEdges || !pager.canRun || nowMs - this.#insistedMs < INSIST_INTERVAL_MS) return
    void (state.name === 'failed' && state.load.edge === edge ? this.retry() : this.#run(edge, true))
    if (pager.running) this.#insistedMs = nowMs
  }

  resume(edge = this.#pausedEdge): void {
    if (this.#pausedEdge === edge) this.#pausedEdge = null
  }

  retry(): Promise<void> {
    const { state, settled } = this.#pager
    return state.name === 'failed' ? this.#begin(state.load.again(), true) : settled
  }

  async fill(goal: FillGoal): Promise<void> {
    const pager = this.#pager
    const cancelCount = this.#cancelCount
    if (pager.running instanceof FillUntil) return pager.settled
    // A feed that has ended may have grown since, which its last page will tell.
    if (this.#isFirstLoadDue || (goal.mode === 'end' && !this.hasMore('next'))) void this.load('next')
    while (pager.running) {
      await pager.settled
      if (cancelCount !== this.#cancelCount || pager.state.name === 'failed') return
    }
    const fill = new FillUntil(this.#scope, goal)
    if (fill.reached || !pager.canRun) return
    this.#lastFill = fill
    return this.#begin(fill, false)
  }

  cancelFill(): void {
    this.#cancelCount++
    if (this.#pager.running instanceof FillUntil) this.cancel()
  }

  cancel(): void {
    const { state } = this.#pager
    this.#cancelCount++
    this.#isFirstLoadDue = false
    if (state.name !== 'idle' && this.#isAutomatic) this.#pausedEdge = state.load.edge
    this.#pager.stop()
  }

  setLocked(isLocked: boolean): void {
    if (!isLocked && this.#pager.locked) this.resume()
    this.#pager.setLocked(isLocked)
    if (this.#isFirstLoadDue && !this.#earlyEdges) void this.start()
  }

  close(): void {
    this.#pager.closed = true
    this.cancel()
  }

  /** With no `resolve` to ask, the initial state is read again. */
  reset(): void {
    this.#cancelCount++
    this.#isFirstLoadDue = true
    this.#pausedEdge = null
    this.#lastFill = null
    this.#pager.total = null
    this.#pager.stop(() => {
      const change = this.list.clear()
      if (!this.#scope.settings.resolve) this.#readInitialState()
      return change
    })
  }

  insert(batch: Batch, index: number): void {
    if (this.list.loadedCount + batch.items.length > MAX_ITEM_COUNT)
      warn(`${TOO_MANY_ITEMS}: none were inserted. Call reload() first.`)
    else this.#scope.publish(this.list.insert(batch, index))
  }

  #readInitialState(): void {
    const stored = readSnapshot(this.#scope)
    if (!stored) return
    if (stored.items.length > MAX_ITEM_COUNT) {
      const message = `${TOO_MANY_ITEMS}, and initialState has ${stored.items.length}`
      warn(`${message}. Give it fewer.`)
      this.#pager.state = { name: 'failed', load: this.#loadFor('next')!, message }
      this.#isFirstLoadDue = false
      return
    }
    readPages(this.list, stored, this.#scope.proxies)
    if (!this.list.pages.length) return
    this.#isFirstLoadDue = false
    this.#pager.total = readCount(stored.total)
    this.initialIndex = readCount(stored.activeIndex)
  }

  #run(edge: Edge, isAutomatic: boolean): Promise<void> {
    const load = this.#pager.canRun && this.#loadFor(edge)
    return load ? this.#begin(load, isAutomatic) : this.#pager.settled
  }

  #begin(load: Load, isAutomatic: boolean): Promise<void> {
    if (this.#pager.canRun) {
      this.#isFirstLoadDue = false
      this.#isAutomatic = isAutomatic
      this.#pausedEdge = null
    }
    return this.#pager.run(load)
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
