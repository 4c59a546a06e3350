import { Feed } from '../feed'
import { ArraySource } from '../sources/array/array-source'
import { readOutline } from '../sources/sections/outline'
import { SectionSource } from '../sources/sections/section-source'

export const item = (id, fields = {}) => ({ id, type: 'image', url: `/${id}.jpg`, ...fields })

/** One item for each letter. */
export const items = (letters) => [...letters].map((id) => item(id))

/** Lets every settled promise run its callbacks. */
export async function flush() {
  for (let turn = 0; turn < 12; turn++) await Promise.resolve()
}

export function manualClock() {
  let nowMs = 0
  const timers = new Set()
  return {
    timers,
    nowMs: () => nowMs,
    after(delayMs, callback) {
      const timer = { dueMs: nowMs + delayMs, callback }
      timers.add(timer)
      return () => timers.delete(timer)
    },
    advance(durationMs) {
      const endMs = nowMs + durationMs
      for (;;) {
        const [timer] = [...timers].sort((a, b) => a.dueMs - b.dueMs)
        if (!timer || timer.dueMs > endMs) break
        timers.delete(timer)
        nowMs = timer.dueMs
        timer.callback()
      }
      nowMs = endMs
    },
  }
}

/** A started feed whose requests wait until the test answers them. */
export function rig({ viewing = false, start = true, createSource, ...overrides } = {}) {
  const clock = manualClock()
  const requests = []
  const changes = []
  const settings = {
    resolve: (params) => new Promise((resolve, reject) => requests.push({ ...params, resolve, reject })),
    pageSize: 3,
    initialCursor: null,
    fillDelayMs: 2000,
    fillDelayStepMs: 1000,
    ...overrides,
  }
  const feed = new Feed({ settings, clock, createSource, isViewing: () => viewing })
  feed.subscribe((change) => changes.push(change))
  if (start) feed.source.start()
  return {
    feed,
    paging: feed.source,
    clock,
    settings,
    requests,
    changes,
    cursors: () => requests.map((request) => request.cursor),
    ids: () => feed.getItems().reduce((ids, { id }) => ids + id, ''),
    keys: () => feed.getItems().map((_, index) => feed.keyAt(index)),
    reply(letters, nextPage = null, rest = {}) {
      requests.at(-1).resolve({ items: items(letters), nextPage, ...rest })
      return flush()
    },
    fail(cause) {
      requests.at(-1).reject(cause)
      return flush()
    },
  }
}

/** A feed over the array in `settings.items`. `set` replaces that, and `asks` counts `load-more`. */
export function arrayRig(entries, overrides = {}) {
  const asks = []
  const createSource = (scope) => new ArraySource(scope, () => asks.push(scope.settings.items.length))
  const base = rig({ resolve: undefined, items: entries, createSource, ...overrides })
  function set(items) {
    base.settings.items = items
    base.feed.source.sync()
  }
  return { ...base, asks, set }
}

/** A timeline of the sections in `counts`, by key, whose requests wait until the test answers them. */
export function timelineRig(counts, overrides = {}) {
  const requests = []
  const resolveSection = (params) =>
    new Promise((resolve, reject) => requests.push({ ...params, resolve, reject }))
  const createSource = (scope) => new SectionSource(scope)
  const base = rig({ resolve: undefined, resolveSection, createSource, ...overrides })
  const { source } = base.feed
  const setCounts = (counts) =>
    source.setOutline(readOutline(Object.entries(counts).map(([key, count]) => ({ key, count }))))
  const latest = (key) => requests.findLast((request) => request.key === key)
  setCounts(counts)
  return {
    ...base,
    source,
    requests,
    setCounts,
    asked: () => requests.map(({ key, signal }) => (signal.aborted ? `(${key})` : key)).join(''),
    /** Every index, with a dot for each placeholder. */
    slots: () =>
      Array.from({ length: base.feed.length }, (_, index) => base.feed.itemAt(index).id || '.').join(''),
    near: (keys) => source.setNear([...keys].flatMap((key) => source.list.sectionNamed(key) ?? [])),
    reply(key, letters) {
      latest(key).resolve({ items: items(letters) })
      return flush()
    },
    fail(key) {
      latest(key).reject(new Error('Offline'))
      return flush()
    },
  }
}

/** A feed that starts with one page, whose own cursor is `p1`. */
export function seeded(letters, state = {}, overrides = {}) {
  return rig({ initialState: { items: items(letters), cursor: 'p1', ...state }, ...overrides })
}
