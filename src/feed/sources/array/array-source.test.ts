import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { arrayRig, item, items } from '../../test-support/rig'

afterEach(() => vi.restoreAllMocks())

test('each edit says what changed, and no edit says nothing', () => {
  const list = items('abc')
  const { set, changes } = arrayRig(list)
  set([...list])
  list.push(...items('de'))
  set(list)
  set(list.toSpliced(1, 1))
  set(items('acde'))
  expect(changes).toEqual([
    { kind: 'appended', count: 2 },
    { kind: 'edited', firstIndex: 1, unchangedAtEnd: 3 },
    { kind: 'replaced', firstIndex: 0, unchangedAtEnd: 0 },
  ])
})

test('an edit reads no item outside it', () => {
  const read = vi.fn(Reflect.get)
  const watched = Array(1000).fill(new Proxy(item('w'), { get: read }))
  const { feed, set } = arrayRig([...watched, ...watched])
  read.mockClear()
  set([...watched, item('x'), ...watched])
  set([item('y'), ...watched, feed.itemAt(1000), ...watched])
  expect([feed.length, read.mock.calls.length]).toEqual([2002, 0])
})

test.each([
  ['abcdef', 'c', 'adf', 'd'],
  ['abcdef', 'e', 'bdf', 'f'],
  ['abc', 'c', 'ab', 'b'],
  ['abc', 'c', 'xyz', 'x'],
])('in %s with %s active, %s makes %s active', (before, active, after, successor) => {
  const { feed, set } = arrayRig(items(before))
  feed.setActiveIndex(before.indexOf(active))
  set(items(after))
  expect(feed.itemAt(feed.status.activeIndex).id).toBe(successor)
})

test('no array is loading, and an empty one is empty', () => {
  const { feed, set } = arrayRig(undefined)
  const phases = [feed.status.phase]
  for (const next of [[], items('a'), undefined]) {
    set(next)
    phases.push(feed.status.phase)
  }
  expect([phases, feed.length]).toEqual([['initializing', 'idle', 'idle', 'initializing'], 0])
})

test('a bad entry is skipped with one warning, however often the array changes', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const list = items('ab')
  const { set, ids } = arrayRig(list)
  set([...list, null, item('c')])
  set([item('z'), ...list, null, ...items('cd')])
  expect(ids()).toBe('zabcd')
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('Skipped 1 of 4 in items: entry 2 is not an object')],
  ])
})

test('an array past the item limit fails, and what showed stays', () => {
  const list = items('ab')
  const { feed, set, ids } = arrayRig(list)
  set(Array(10_000_001))
  expect([ids(), feed.status.errorMessage]).toEqual(['ab', 'A feed holds at most 10000000 items'])
  set(list)
  expect(feed.status.phase).toBe('idle')
})

test('more is asked for once an approach, and again after new items or on a gesture', () => {
  const { feed, paging, set, asks, clock, settings } = arrayRig(items('ab'), { hasMore: true })
  const push = () => {
    paging.approach('next')
    paging.insist('next')
  }
  paging.approach('previous')
  push()
  set(items('ba'))
  push()
  clock.advance(1000)
  paging.approach('next')
  expect(asks).toEqual([2])
  push()
  set(items('bac'))
  push()
  set(items('x'))
  push()
  expect(asks).toEqual([2, 2, 3, 1])

  set(items('xy'))
  feed.setLocked(true)
  push()
  feed.setLocked(false)
  settings.hasMore = false
  push()
  expect(asks).toHaveLength(4)
})

test('the viewer waits past the last item, and moves on to the first that arrives', () => {
  const { feed, set } = arrayRig(items('ab'), { hasMore: true, viewing: true })
  feed.setActiveIndex(2)
  expect(feed.status).toMatchObject({ activeIndex: 2, phase: 'loading' })
  set(items('zabcd'))
  expect([feed.itemAt(feed.status.activeIndex).id, feed.status.phase]).toEqual(['c', 'idle'])
})

test('a snapshot leaves the items to the app, and brings back the rest', () => {
  const { feed } = arrayRig(items('abcd'))
  feed.remove('a')
  feed.setActiveIndex(1)
  const position = { index: 1, offsetPx: -5 }
  const initialState = feed.getSnapshot(position)
  expect(initialState).toMatchObject({ items: [], position })
  const restored = arrayRig(items('abcd'), { initialState })
  expect([restored.ids(), restored.feed.status.activeIndex]).toEqual(['bcd', 1])
})

const id = fc.constantFrom(...'abcdefghijkl', 7, '7')
const place = fc.nat(30)
const edit = fc.oneof(
  fc.tuple(fc.constant('insert'), place, fc.array(id, { minLength: 1, maxLength: 4 })),
  fc.tuple(fc.constant('cut'), place, fc.integer({ min: 1, max: 3 })),
  fc.tuple(fc.constant('move'), place, place),
  fc.tuple(fc.constantFrom('sort', 'reverse', 'refetch', 'undo')),
  fc.tuple(fc.constantFrom('filter', 'hide'), id),
  fc.tuple(fc.constant('activate'), place),
)

const edits = {
  insert: (list, at, ids) => list.splice(at, 0, ...ids.map((id) => item(id))),
  cut: (list, at, count) => list.splice(at % (list.length + 1), count),
  move: (list, from, to) => list.splice(to, 0, ...list.splice(from % (list.length + 1), 1)),
  sort: (list) => list.sort((a, b) => String(a.id).localeCompare(String(b.id))),
  reverse: (list) => list.reverse(),
  refetch: (list) => list.splice(0, Infinity, ...structuredClone(list)),
  filter: (list, id) => list.splice(0, Infinity, ...list.filter((entry) => entry.id !== id)),
}

test('any sequence of edits gives the order of the array, and keeps keys and the active item', () => {
  const rounds = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 5, maxLength: 25 })
  fc.assert(
    fc.property(fc.array(id, { maxLength: 12 }), rounds, fc.boolean(), (firstIds, rounds, isInPlace) => {
      const list = firstIds.map((id) => item(id))
      const { feed, set, keys } = arrayRig(list)
      const idsByKey = () => new Map(keys().map((key, index) => [key, String(feed.itemAt(index).id)]))
      const everSeen = idsByKey()
      // The keys as a subscriber that trusts each change would have them.
      const mirror = keys()
      feed.subscribe(({ count, firstIndex = feed.length - count }) => {
        expect(firstIndex).toBeLessThanOrEqual(mirror.length)
        mirror.splice(firstIndex, Infinity, ...keys().slice(firstIndex))
      })

      for (const round of rounds) {
        for (const [name, argument] of round) {
          if (name === 'hide') feed.remove(argument)
          if (name === 'undo') feed.undo()
          if (name === 'activate') feed.setActiveIndex(argument)
        }
        const before = idsByKey()
        const activeKey = feed.keyAt(feed.status.activeIndex)
        for (const [name, ...rest] of round) edits[name]?.(list, ...rest)
        set(isInPlace ? list : [...list])

        const visible = list.filter((entry) => !feed.status.removedIds.includes(String(entry.id)))
        expect(feed.length).toBe(visible.length)
        expect(visible.every((entry, index) => feed.itemAt(index) === entry)).toBe(true)
        expect(mirror).toEqual(keys())
        const after = idsByKey()
        expect(after.size).toBe(visible.length)
        for (const id of new Set(after.values())) {
          const keysOf = (ids) => [...ids.keys()].filter((key) => ids.get(key) === id)
          const keptCount = keysOf(after).filter((key) => before.has(key)).length
          expect(keptCount).toBe(Math.min(keysOf(before).length, keysOf(after).length))
        }
        for (const [key, id] of after) {
          expect([everSeen.get(key) ?? id, String(feed.itemByKey(key).id)]).toEqual([id, id])
          everSeen.set(key, id)
        }
        if (after.has(activeKey)) expect(feed.keyAt(feed.status.activeIndex)).toBe(activeKey)
      }
    }),
    { seed: 20250314, numRuns: 150 },
  )
}, 60_000)
