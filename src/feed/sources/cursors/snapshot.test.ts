import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { rig, seeded } from '../../test-support/rig'
// Apps keep snapshots across upgrades: this file must stay readable, and never be regenerated.
import versionOne from '../../test-support/snapshot-v1.json'

let warn
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => vi.restoreAllMocks())

test('a version 1 snapshot goes on where it left off', () => {
  const { feed, paging, ids, cursors } = rig({ initialState: versionOne })
  expect([ids(), cursors(), warn.mock.calls]).toEqual(['abcdf', [], []])
  expect(feed.status).toMatchObject({ activeIndex: 1, currentCursor: 'p1', total: 40, removedIds: ['e'] })
  paging.load('next')
  expect([feed.status.phase, cursors()]).toEqual(['refreshing', ['p2']])
  expect([feed.undo(), ids()]).toEqual([{ ids: ['e'] }, 'abcdef'])
})

test('a snapshot is written in that format', async () => {
  const { feed, paging, reply } = seeded('abc', { nextCursor: 'p2', previousCursor: 'p0', activeIndex: 1 })
  paging.load('next')
  await reply('def', 'p3', { total: 40 })
  feed.remove('e')
  expect(feed.getSnapshot()).toEqual({ ...versionOne, position: undefined })
})

test('a newer version warns, and is read as far as possible', () => {
  const { ids } = rig({ initialState: { ...versionOne, version: 2 } })
  expect(ids()).toBe('abcdf')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('format version 2, not 1')]])
})

test.each([
  { pages: 'x' },
  { pages: [null] },
  { pages: [{ count: 1e12 }] },
  { pages: [{ count: -1 }, { count: 7 }] },
  { hidden: [{ index: 99 }] },
  { hidden: [null] },
  { hidden: 7 },
])('the items survive the damage %j', (damage) => {
  const { feed, ids } = rig({ initialState: { ...versionOne, ...damage } })
  expect([ids(), feed.status.nextCursor]).toEqual(['abcdf', 'p3'])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('read as one page')]])
})

test('a state with no items starts from the first cursor', () => {
  expect([seeded('').cursors(), warn.mock.calls]).toEqual([[null], []])
  expect(rig({ initialState: { items: 'x' } }).cursors()).toEqual([null])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no "items" array')]])
})

test.each([
  [99, 2],
  [-1, 0],
  ['1', 1],
])('the stored active index %j becomes %j', (activeIndex, expected) => {
  expect(seeded('abc', { activeIndex }).feed.status.activeIndex).toBe(expected)
})

test('a state past the item limit fails with a message, and a retry starts from the first cursor', () => {
  const initialState = { items: Array(10_000_001), cursor: null }
  const errorMessage = 'A feed holds at most 10000000 items, and initialState has 10000001'
  expect(rig({ initialState, resolve: undefined }).feed.status).toMatchObject({
    phase: 'failed',
    errorMessage,
  })
  const { feed, paging, cursors } = rig({ initialState })
  expect([feed.status.errorMessage, cursors()]).toEqual([errorMessage, []])
  paging.retry()
  expect([feed.status.errorMessage, cursors()]).toEqual([null, [null]])
})
