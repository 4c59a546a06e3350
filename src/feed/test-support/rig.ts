import { Feed } from '../feed'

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
export function rig({ viewing = false, start = true, ...overrides } = {}) {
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
  const feed = new Feed({ settings, clock, hasLoadingSlide: () => viewing })
  feed.subscribe((change) => changes.push(change))
  if (start) feed.paging.start()
  return {
    feed,
    paging: feed.paging,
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

/** A feed that starts with one page, whose own cursor is `p1`. */
export function seeded(letters, state = {}, overrides = {}) {
  return rig({ initialState: { items: items(letters), cursor: 'p1', ...state }, ...overrides })
}
