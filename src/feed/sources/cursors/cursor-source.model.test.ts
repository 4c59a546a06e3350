import fc from 'fast-check'
import { expect, test } from 'vitest'
import { flush, item, rig } from '../../test-support/rig'

const id = fc.constantFrom(...'abcdefgh')
const ids = fc.array(id, { minLength: 1, maxLength: 3 })
const edge = fc.constantFrom('next', 'previous')
const step = (weight, name, argument = fc.constant(null)) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), argument),
})

const scenario = fc.record({
  pageIds: fc.array(fc.array(id, { maxLength: 5 }), { minLength: 4, maxLength: 10 }),
  firstPage: fc.nat(3),
  viewing: fc.boolean(),
  /** Whether a subscriber asks for more from inside every change, as a grid that is not full does. */
  eager: fc.boolean(),
  steps: fc.array(
    fc.oneof(
      step(12, 'answer'),
      step(2, 'fail'),
      step(2, 'answerLate', fc.boolean()),
      step(6, 'wait', fc.constantFrom(150, 9000)),
      step(4, 'load', edge),
      step(3, 'approach', edge),
      step(1, 'insist', edge),
      step(
        2,
        'fill',
        fc.constantFrom({ mode: 'end' }, { mode: 'count', calls: 2 }, { mode: 'cursor', cursor: 5 }),
      ),
      step(2, 'retry'),
      step(1, 'cancel'),
      step(1, 'cancelFill'),
      step(1, 'lock'),
      step(3, 'unlock'),
      step(4, 'remove', ids),
      step(2, 'restore', ids),
      step(2, 'undo'),
      step(2, 'activate', fc.nat(20)),
      step(1, 'reload'),
    ),
    { minLength: 20, maxLength: 80 },
  ),
})

/** Plays the back end, and works out from its replies alone what the feed must show. */
class World {
  committed = new Set()
  held = new Set()
  removed = new Set()
  history = []
  locked = false
  unsettled = new Set()
  firstKeys = new Map()
  /** The serials as a subscriber that trusts each change would have them. */
  mirror = []

  constructor({ pageIds, firstPage, viewing, eager }) {
    this.pages = pageIds.map((page, number) =>
      page.map((id, place) => item(id, { order: number * 10 + place })),
    )
    Object.assign(this, rig({ initialCursor: firstPage, viewing, start: false }))
    const { resolve } = this.settings
    this.settings.resolve = (params) => {
      expect(this.live(), 'requests in flight when another starts').toBe(undefined)
      expect(this.locked, 'locked when a request starts').toBe(false)
      return resolve(params)
    }
    this.feed.subscribe((change) => this.follow(change))
    if (eager) this.feed.subscribe((change) => change.kind !== 'reset' && this.paging.approach('next'))
    this.track(this.paging.start())
  }

  live = () => this.requests.find((request) => !request.answered && !request.signal.aborted)

  track(promise) {
    this.unsettled.add(promise)
    promise.then(() => this.unsettled.delete(promise))
  }

  serials = () => this.feed.getItems().map((_, index) => this.feed.serialAt(index))

  follow({ kind, count, firstIndex = 0 }) {
    const now = this.serials()
    if (kind === 'appended') this.mirror.push(...now.slice(-count))
    else if (kind === 'prepended') this.mirror.unshift(...now.slice(0, count))
    else this.mirror.splice(firstIndex, Infinity, ...now.slice(firstIndex))
  }

  commit() {
    for (const page of this.held) this.committed.add(page)
    this.held.clear()
  }

  send(request) {
    const page = request.cursor
    request.answered = true
    request.resolve({
      items: this.pages[page],
      nextPage: page + 1 < this.pages.length ? page + 1 : null,
      previousPage: page > 0 ? page - 1 : null,
    })
  }

  visibleIn = (pages) =>
    this.pages
      .flatMap((page, number) => (pages.has(number) ? page : []))
      .filter(({ id }) => !this.removed.has(id))

  restoreInModel = (ids) => ({ ids: [...new Set(ids)].filter((id) => this.removed.delete(id)) })

  steps = {
    answer: () => {
      const request = this.live()
      if (!request) return
      const page = request.cursor
      this.send(request)
      if (this.committed.has(page)) return
      const atEnd = page < Math.min(...this.committed) && this.committed.size ? !page : !this.pages[page + 1]
      this.held.add(page)
      const enough = this.visibleIn(this.held).length >= this.settings.pageSize
      if (enough || atEnd || this.locked || this.feed.status.fillMode !== 'idle') this.commit()
    },
    fail: () => {
      const request = this.live()
      if (!request) return
      request.answered = true
      request.reject(new Error('Offline'))
      this.held.clear()
    },
    answerLate: (succeeds) => {
      const request = this.requests.find((request) => request.signal.aborted && !request.answered)
      if (request && succeeds) this.send(request)
      else request?.reject(new Error('Late'))
    },
    wait: (durationMs) => this.clock.advance(durationMs),
    load: (edge) => this.track(this.paging.load(edge)),
    approach: (edge) => this.paging.approach(edge),
    insist: (edge) => this.paging.insist(edge),
    fill: (goal) => this.track(this.paging.fill(goal)),
    retry: () => this.track(this.paging.retry()),
    cancel: () => {
      this.commit()
      this.paging.cancel()
    },
    cancelFill: () => this.paging.cancelFill(),
    lock: () => {
      if (!this.live()) this.commit()
      this.locked = true
      this.paging.setLocked(true)
    },
    unlock: () => {
      this.locked = false
      this.paging.setLocked(false)
    },
    remove: (ids) => {
      const changed = [...new Set(ids)].filter((id) => !this.removed.has(id))
      for (const id of changed) this.removed.add(id)
      if (changed.length) this.history.push(changed)
      expect(this.feed.remove(ids)).toEqual({ ids: changed })
    },
    restore: (ids) => expect(this.feed.restore(ids)).toEqual(this.restoreInModel(ids)),
    undo: () =>
      expect(this.feed.undo()).toEqual(this.history.length ? this.restoreInModel(this.history.pop()) : null),
    activate: (index) => this.feed.setActiveIndex(index),
    reload: () => {
      for (const collection of [this.committed, this.held, this.firstKeys]) collection.clear()
      this.paging.reset()
      this.track(this.paging.start())
    },
  }

  async play(name, argument) {
    const activeBefore = this.feed.itemAt(this.feed.status.activeIndex)
    this.steps[name](argument)
    await flush()
    this.checkItems()
    this.checkStatus()
    if (activeBefore && !this.removed.has(activeBefore.id) && name !== 'activate' && name !== 'reload')
      expect(this.feed.itemAt(this.feed.status.activeIndex), 'the active item').toBe(activeBefore)
  }

  checkItems() {
    const { feed, committed } = this
    const shown = feed.getItems()
    expect(shown.map(({ order }) => order)).toEqual(this.visibleIn(committed).map(({ order }) => order))
    if (committed.size) expect(Math.max(...committed) - Math.min(...committed) + 1).toBe(committed.size)
    expect(this.mirror).toEqual(this.serials())
    for (const [index, item] of shown.entries())
      if (!this.firstKeys.has(item)) this.firstKeys.set(item, feed.keyAt(index))
    expect(shown.every((item) => feed.itemByKey(this.firstKeys.get(item)) === item)).toBe(true)
    expect(this.mirror.every((serial, index) => feed.indexOfSerial(serial) === index)).toBe(true)
  }

  checkStatus() {
    const { committed } = this
    const { status } = this.feed
    const busy = !!this.live() || this.clock.timers.size > 0
    const active = this.feed.itemAt(status.activeIndex)
    const last = Math.max(...committed)
    const restingState = status.phase === 'failed' ? 'failed' : 'loaded'
    expect(status).toMatchObject({
      loadState: busy ? 'loading' : restingState,
      errorMessage: status.phase === 'failed' ? 'Offline' : null,
      nextCursor: committed.size && this.pages[last + 1] ? last + 1 : null,
      hasPreviousPage: committed.size > 0 && !committed.has(0),
      currentCursor: active ? Math.floor(active.order / 10) : null,
      removedIds: [...this.removed],
      pageLoadingLocked: this.locked || status.fillMode !== 'idle',
    })
    expect([status.fillCursor !== null, status.fillDelayRemainingMs !== null]).toEqual([
      status.phase === 'filling',
      this.clock.timers.size > 0,
    ])
    expect(status.activeIndex).toBeLessThanOrEqual(
      Math.max(0, status.itemCount - (status.hasNextPage ? 0 : 1)),
    )
  }
}

test('any interleaving keeps the items, the status and the promises right', async () => {
  const phases = new Set()
  await fc.assert(
    fc.asyncProperty(scenario, async ({ steps, ...setup }) => {
      const world = new World(setup)
      for (const [name, argument] of steps) {
        await world.play(name, argument)
        phases.add(world.feed.status.phase)
      }
      for (let round = 0; round < 40 && world.feed.status.loadState === 'loading'; round++) {
        await world.play('wait', 20_000)
        await world.play('answer')
      }
      expect([world.feed.status.loadState === 'loading', world.unsettled.size]).toEqual([false, 0])

      if (!world.feed.status.fillLoadedCount) return
      const restored = rig({ initialState: JSON.parse(JSON.stringify(world.feed.getSnapshot())) }).feed
      expect(restored.getSnapshot()).toEqual(world.feed.getSnapshot())
    }),
    { seed: 20240607, numRuns: 300 },
  )
  expect(phases.size, 'phases reached').toBe(6)
}, 60_000)
