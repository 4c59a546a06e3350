import { TOO_MANY_ITEMS } from '../../entries'
import { MAX_ITEM_COUNT, type FeedChange } from '../../feed-view'
import { describeError } from '../../warn'
import type { Load } from './load'
import type { CursorScope } from './paged-list'
import { readReply, type Reply } from './reply'

/** How often `fillDelayRemainingMs` changes: enough for a countdown in tenths of a second. */
const COUNTDOWN_TICK_MS = 100

/**
 * idle | failed → requesting       run
 * requesting    → waiting          a reply, and the load wants another
 * requesting    → requesting       a reply, and another load takes over
 * waiting       → requesting       the delay is over
 * requesting    → failed           no usable reply
 * any           → idle             the load is complete, or stopped
 */
export type PagerState =
  | { name: 'idle' }
  | { name: 'requesting'; load: Load; leave(): void }
  | { name: 'waiting'; load: Load; remainingMs: number; leave(): void }
  | { name: 'failed'; load: Load; message: string }

/** Runs one load at a time. */
export class Pager {
  readonly #scope: CursorScope
  #settle = () => {}
  state: PagerState = { name: 'idle' }
  locked = false
  closed = false
  /** The latest total a reply gave. */
  total: number | null = null
  /** Resolves once the running load has been committed, has failed or was stopped. */
  settled = Promise.resolve()

  constructor(scope: CursorScope) {
    this.#scope = scope
  }

  get running(): Load | null {
    const { state } = this
    return 'leave' in state ? state.load : null
  }

  get canRun(): boolean {
    return !this.running && !this.locked && !this.closed && !!this.#scope.settings.resolve
  }

  /** Starts a load if one may start; otherwise stands for the one that is running. */
  run(load: Load): Promise<void> {
    if (!this.canRun) return this.settled
    const settled = new Promise<void>((resolve) => {
      this.#settle = resolve
    })
    this.settled = settled
    this.#request(load, 0)
    return settled
  }

  setLocked(locked: boolean): void {
    this.locked = locked
    if (locked && this.state.name === 'waiting') this.stop()
    else this.#scope.publish()
  }

  /** Aborts the request or the wait, and clears a failure. `commit` stands in for the load's own, and may fail anew. */
  stop(commit = (load: Load | null) => load?.commit()): void {
    const { running } = this
    // First, so that a listener which asks again at once never has the same cursor in flight twice.
    if ('leave' in this.state) this.state.leave()
    this.state = { name: 'idle' }
    const change = commit(running)
    this.#end(this.state, change)
  }

  #end(state: PagerState, change?: FeedChange | null): void {
    this.state = state
    this.#settle()
    this.#scope.publish(change)
  }

  #request(load: Load, chained: number, change?: FeedChange | null): void {
    const controller = new AbortController()
    const state = { name: 'requesting', load, leave: () => controller.abort() } as const
    this.state = state
    this.#scope.publish(change)
    if (this.state !== state) return
    this.#fetch(load, controller.signal).then(
      (reply) => this.state === state && this.#receive(load, chained, reply),
      (cause) => this.state === state && this.#end({ name: 'failed', load, message: describeError(cause) }),
    )
  }

  async #fetch({ cursor, heldCount }: Load, signal: AbortSignal): Promise<Reply> {
    const { settings, list, proxies } = this.#scope
    const { resolve, pageSize } = settings
    if (!resolve) throw new Error('The "resolve" prop is gone')
    const result = await resolve({ cursor, pageSize, signal })
    signal.throwIfAborted()
    const reply = readReply(result, cursor, proxies)
    if (list.loadedCount + heldCount + reply.items.length > MAX_ITEM_COUNT) throw new Error(TOO_MANY_ITEMS)
    return reply
  }

  #receive(load: Load, chained: number, reply: Reply): void {
    this.total = reply.total ?? this.total
    const { change, next } = load.receive(reply)
    if (!next || this.locked) this.#end({ name: 'idle' }, change ?? load.commit())
    else if (next === load) this.#wait(load, chained + 1, change)
    else this.#request(next, 0, change)
  }

  #wait(load: Load, chained: number, change?: FeedChange | null): void {
    const { clock, settings, publish } = this.#scope
    const { fillDelayMs, fillDelayStepMs, fillDelayMaxMs = Infinity } = settings
    const delayMs = Math.min(fillDelayMs + (chained - 1) * fillDelayStepMs, fillDelayMaxMs)
    const dueMs = clock.nowMs() + delayMs
    // Even no delay goes through a timer, so that a long chain of instant replies cannot freeze the page.
    const countDown = (remainingMs: number) => {
      const leave = clock.after(Math.min(remainingMs, COUNTDOWN_TICK_MS), () => {
        const leftMs = Math.ceil(dueMs - clock.nowMs())
        if (leftMs <= 0) return this.#request(load, chained)
        countDown(leftMs)
        publish()
      })
      this.state = { name: 'waiting', load, remainingMs, leave }
    }
    countDown(delayMs)
    publish(change)
  }
}
