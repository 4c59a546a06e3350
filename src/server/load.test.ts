import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createSheetHandler } from '.'
import { expectColor, flat, readSheet, recordWarnings, RED, requestFor } from './test-support/sheets'

const file = await flat(RED).png().toBuffer()
const idsOf = (sheet, count) => Array.from({ length: count }, (_, place) => `${sheet}/${place}`)

async function until(condition) {
  while (!condition()) await nextTurn()
  // Whatever else could start without an answer has done so by the next turn.
  await nextTurn()
}

/** A handler whose sources answer only after `release()`. */
function heldHandler(options = {}) {
  const held = { reads: [], foundCount: 0 }
  const released = new Promise((resolve) => {
    held.release = () => resolve(file)
  })
  const read = (id) => {
    held.reads.push(id)
    return released
  }
  const find = (ids) => {
    held.foundCount++
    return ids.map((id) => ({ key: id, read: () => read(id) }))
  }
  const handler = createSheetHandler({ find, ...options })
  held.ask = (ids) => {
    const client = new AbortController()
    return Object.assign(handler(requestFor(ids, { signal: client.signal })), { abort: () => client.abort() })
  }
  return held
}

function fakeTimeouts() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
}

test('a burst reads 32 sources at a time, and every sheet is made', async () => {
  const held = heldHandler()
  const replies = Array.from({ length: 12 }, (_, sheet) => held.ask(idsOf(sheet, 10)))
  await until(() => held.foundCount === 12)
  expect(held.reads).toHaveLength(32)
  held.release()
  for (const reply of replies) expectColor((await readSheet(await reply)).pixelAt(9), RED)
  expect(held.reads).toHaveLength(120)
})

test('past 256 waiting sheets a request is told to come back, and those that leave make room', async () => {
  const held = heldHandler()
  const replies = Array.from({ length: 260 }, (_, sheet) => held.ask(idsOf(sheet, 1)))
  const refused = await held.ask(['late'])
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1'])

  for (const reply of replies.slice(4)) reply.abort()
  for (const reply of replies.slice(4)) expect((await reply).status).toBe(499)
  const late = held.ask(['late'])
  held.release()
  expect((await late).status).toBe(200)
  expect(held.reads).toEqual(['0/0', '1/0', '2/0', '3/0', 'late'])
})

test('an aborted request reads, decodes and keeps nothing more, and warns of nothing', async () => {
  const warnings = recordWarnings()
  const cache = { get() {}, set: vi.fn() }
  const held = heldHandler({ cache })
  const reply = held.ask(idsOf(0, 200))
  await until(() => held.reads.length > 0)
  reply.abort()
  held.release()
  expect((await reply).status).toBe(499)
  expect([held.reads.length, cache.set.mock.calls, warnings]).toEqual([8, [], []])
})

test('a request that shares cells with an aborted one still gets them all', async () => {
  const held = heldHandler()
  const first = held.ask(idsOf(0, 12))
  const second = held.ask(idsOf(0, 12))
  await until(() => held.foundCount === 2)
  first.abort()
  held.release()
  expect((await first).status).toBe(499)
  expect((await second).headers.get('vibe-missing')).toBe(null)
  expectColor((await readSheet(await second)).pixelAt(0), RED)
})

test('a read that never ends becomes a missing cell', async () => {
  const warnings = recordWarnings()
  fakeTimeouts()
  const held = heldHandler()
  const reply = held.ask(['a'])
  await until(() => held.reads.length > 0)
  vi.runAllTimers()
  expect((await reply).headers.get('vibe-missing')).toBe('0')
  expect(warnings).toEqual([expect.stringContaining('no answer within 15 s')])
})

test('a cache that never answers is waited for once, not for each cell', async () => {
  recordWarnings()
  fakeTimeouts()
  const cache = { get: vi.fn(() => new Promise(() => {})), set() {} }
  const held = heldHandler({ cache })
  held.release()
  const reply = held.ask(idsOf(0, 20))
  await until(() => cache.get.mock.calls.length > 0)
  vi.runAllTimers()
  expectColor((await readSheet(await reply)).pixelAt(19), RED)
  expect(cache.get).toHaveBeenCalledTimes(1)
})
