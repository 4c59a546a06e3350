import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Asset } from '../cache/asset'
import { failureOfStatus } from '../failure'
import { failed } from '../outcome'
import { DownloadQueue } from './download-queue'
import { HostLimit } from './host-limit'

const MB = 2 ** 20

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

/** A host that answers after `delayMs`, `connections` at a time, and refuses more than `tolerates` at once. */
function rig({ delayMs = 150, connections = Infinity, tolerates = Infinity, fileBytes = 20_000 } = {}) {
  const freeAtMs = []
  const seen = { open: new Set(), most: 0, done: [], refusals: 0, waitingBytes: 0, waitingCount: 0, due: 0 }
  const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value))
  let wanted = []

  async function run({ asset }, { mostBytes, signal }) {
    if (seen.open.size >= tolerates) {
      seen.refusals++
      return after(delayMs / 2, failed(failureOfStatus({ status: 429, headers: new Headers() })))
    }
    seen.open.add(asset.url)
    signal.addEventListener('abort', () => seen.open.delete(asset.url))
    seen.most = Math.max(seen.most, seen.open.size)
    const startMs = Math.max(performance.now(), freeAtMs.length < connections ? 0 : freeAtMs.shift())
    freeAtMs.push(startMs + delayMs)
    await after(startMs + delayMs - performance.now())
    seen.open.delete(asset.url)
    if (fileBytes > mostBytes) return { kind: 'oversize', bytes: fileBytes }
    return { kind: 'file', file: { bytes: { length: fileBytes } } }
  }

  function settle(asset, outcome) {
    if (outcome.kind === 'file') {
      asset.file = outcome.file
      seen.done.push(asset.url)
      seen.waitingBytes += fileBytes
    }
    want(wanted)
  }

  const queue = new DownloadQueue({
    run,
    settle,
    waitingBytes: () => (fileBytes > MB ? seen.waitingBytes : 0),
    waitingCount: () => seen.waitingCount,
    dueInViewCount: () => seen.due,
  })
  function want(demands) {
    wanted = demands
    queue.clear()
    for (const demand of demands) queue.add(demand, 'host')
    queue.pump()
  }
  return { seen, want, queue }
}

function demands(name, count, rank, staysMs = Infinity) {
  return Array.from({ length: count }, (_, n) => {
    const asset = new Asset(name + n, name + n, 'image')
    asset.staysMs = staysMs
    asset.demands = [{ asset, rank, box: { width: 1, height: 1 }, halvings: null }]
    return asset.demands[0]
  })
}

test('a screenful takes one round trip', async () => {
  const { seen, want } = rig()
  want(demands('view', 110, -1))
  await vi.advanceTimersByTimeAsync(150)
  expect(seen.done).toHaveLength(110)
})

test('out of view, a distant HTTP/2 host gets many requests at once and an HTTP/1.1 host few', async () => {
  const multiplexed = rig()
  const queueing = rig({ connections: 6 })
  for (const { want } of [multiplexed, queueing]) want(demands('ahead', 1000, 0.5))
  await vi.advanceTimersByTimeAsync(1500)
  expect(multiplexed.seen.done.length).toBeGreaterThan(600)
  expect(queueing.seen.done).toHaveLength(60)
  expect(queueing.seen.most).toBeLessThanOrEqual(18)
})

test('requests out of view give way to one in view, unless the host has shown that they do not queue', async () => {
  for (const connections of [6, Infinity]) {
    const { seen, want } = rig({ connections })
    const ahead = demands('ahead', 1000, 0.5)
    want(ahead)
    await vi.advanceTimersByTimeAsync(1000)
    const before = [...seen.open]
    want([...demands('view', 1, -1), ...ahead])
    const open = [...seen.open]
    expect(open.indexOf('view0')).toBe(connections === 6 ? 0 : before.length)
  }
})

test('a host that answers 429 gets fewer requests at once, and all arrive', async () => {
  const { seen, want } = rig({ tolerates: 8 })
  want(demands('view', 100, -1))
  await vi.advanceTimersByTimeAsync(100)
  const firstRefusals = seen.refusals
  await vi.advanceTimersByTimeAsync(4000)
  expect(seen.done).toHaveLength(100)
  expect(seen.refusals - firstRefusals).toBeLessThan(8)
})

test('large files stop coming while those that have come wait for a decode', async () => {
  const { seen, want } = rig({ fileBytes: 5 * MB })
  const all = demands('view', 100, -1)
  want(all)
  await vi.advanceTimersByTimeAsync(2000)
  expect(seen.waitingBytes).toBe(30 * MB)
  seen.waitingBytes = 0
  want(all)
  await vi.advanceTimersByTimeAsync(2000)
  expect(seen.done).toHaveLength(12)
})

test('while many files wait for a decode, only pictures in view are requested', async () => {
  const { seen, want } = rig()
  const all = [...demands('view', 2, -1), ...demands('ahead', 5, 0.5)]
  seen.waitingCount = 25
  want(all)
  await vi.advanceTimersByTimeAsync(1000)
  expect(seen.done).toEqual(['view0', 'view1'])
  seen.waitingCount = 24
  want(all)
  expect(seen.open.size).toBe(5)
})

test('a tile that is about to leave is passed over while replies queue, and only then', async () => {
  for (const connections of [6, Infinity]) {
    const { seen, want } = rig({ connections })
    const view = demands('view', 100, -1)
    want(view)
    await vi.advanceTimersByTimeAsync(connections === 6 ? 1000 : 150)
    want([...demands('staying', 6, -2, 5000), ...demands('leaving', 1, -1, 400), ...view])
    expect(seen.open.has('staying5')).toBe(true)
    expect(seen.open.has('leaving0')).toBe(connections !== 6)
  }
})

test('a tile that a quick scroll has reached cancels nothing that is on its way for the next ones', () => {
  for (const staysMs of [800, 5000]) {
    const { seen, want } = rig({ connections: 6 })
    const ahead = demands('ahead', 12, 0.5, staysMs + 500)
    want(ahead)
    want([...demands('view', 1, -1, staysMs), ...ahead])
    expect([...seen.open].indexOf('view0')).toBe(staysMs === 800 ? 12 : 0)
  }
})

test('a scroll that outruns the host still gets most of what the host can give, in time', async () => {
  const ROW_MS = 50
  const ROW_LENGTH = 6
  const ROWS_IN_VIEW = 8
  const ROWS_AHEAD = 24
  const { seen, want, queue } = rig({ connections: 6 })
  const rows = Array.from({ length: 200 }, (_, row) => demands(`${row}-`, ROW_LENGTH, 0))
  let inTimeCount = 0
  for (let top = 0; top < 160; top++) {
    const near = rows.slice(top, top + ROWS_IN_VIEW + ROWS_AHEAD)
    near.forEach((row, away) => {
      for (const demand of row) {
        demand.rank = away < ROWS_IN_VIEW ? -1 - away : away / near.length
        demand.asset.staysMs = (away + 1) * ROW_MS
      }
    })
    const wanted = near.flat().sort((a, b) => a.rank - b.rank)
    queue.cancel((asset) => !wanted.includes(asset.demands[0]))
    want(wanted)
    await vi.advanceTimersByTimeAsync(ROW_MS)
    const midView = rows[top + ROWS_IN_VIEW / 2]
    if (top >= 80) inTimeCount += midView.filter(({ asset }) => seen.done.includes(asset.url)).length
  }
  // In those four seconds the host can give 160.
  expect(inTimeCount).toBeGreaterThan(100)
})

test('the delay of a host is that of its prompt replies, not of a spell in which all are late', () => {
  const limit = new HostLimit()
  for (const durationMs of [100, 110, 100, ...Array(20).fill(600)]) limit.noteReply(durationMs, 0)
  expect(limit.delayMs).toBeLessThan(200)
  for (let n = 0; n < 300; n++) limit.noteReply(600, 0)
  expect(limit.delayMs).toBeGreaterThan(500)
})

test('at rest, pictures out of view wait for all but the last few in view; in a scroll they do not', () => {
  const openCount = (due, staysMs) => {
    const { seen, want } = rig()
    seen.due = due
    want(demands('ahead', 3, 0.5, staysMs))
    return seen.open.size
  }
  expect([openCount(5, Infinity), openCount(4, Infinity), openCount(5, 1000)]).toEqual([0, 3, 3])
})

test('files that wait for an element, having failed to decode, do not hold each other up', () => {
  const { seen, want } = rig()
  const undecodable = demands('ahead', 30, 0.5)
  for (const { asset } of undecodable) Object.assign(asset, { file: {}, setback: {} })
  seen.waitingCount = 30
  want(undecodable)
  expect(seen.open.size).toBe(12)
})
