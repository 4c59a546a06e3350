import { expect, test } from 'vitest'
import { item, items, rig, seeded } from './test-support/rig'

test('removal hides every occurrence, later ones too, and each call is one undo step', async () => {
  const { feed, paging, reply, ids, keys, changes } = seeded('abacd', { nextCursor: 'p2' }, { pageSize: 1 })
  const before = keys()
  expect(new Set(before).size).toBe(5)
  expect(feed.remove(['c', 'c', 'x'])).toEqual({ ids: ['c', 'x'] })
  expect(changes).toEqual([{ kind: 'hidden', firstIndex: 3 }])
  expect(feed.remove('c')).toEqual({ ids: [] })
  feed.remove('a')
  expect([ids(), feed.itemByKey(before[0]), feed.indexOfSerial(0)]).toEqual(['bd', null, -1])
  paging.load('next')
  await reply('axe')
  expect([ids(), feed.status.removedIds]).toEqual(['bde', ['c', 'x', 'a']])
  expect([feed.undo(), ids()]).toEqual([{ ids: ['a'] }, 'abadae'])
  expect([feed.restore(['x', 'q']), feed.undo(), feed.undo()]).toEqual([{ ids: ['x'] }, { ids: ['c'] }, null])
  expect(keys().slice(0, 5)).toEqual(before)
})

test('clearRemoved shows everything and drops the history', () => {
  const { feed, ids } = seeded('abc')
  feed.remove('a')
  feed.remove('c')
  feed.clearRemoved()
  expect([ids(), feed.undo(), feed.status.removedCount]).toEqual(['abc', null, 0])
})

test('numeric and string ids agree', () => {
  const { feed, ids } = seeded('', { items: [item(0), item('7'), item(7), item('07')] })
  expect([feed.remove(7), feed.remove('7'), ids()]).toEqual([{ ids: ['7'] }, { ids: [] }, '007'])
  expect([feed.remove('0'), feed.remove(undefined), ids()]).toEqual([{ ids: ['0'] }, { ids: [] }, '07'])
})

test('the active item stays active; when it goes, the next one is', () => {
  const { feed } = seeded('abcde', { activeIndex: 2 })
  const active = () => feed.itemAt(feed.status.activeIndex).id
  feed.remove('a')
  expect(active()).toBe('c')
  feed.remove(['b', 'c'])
  expect(active()).toBe('d')
  feed.undo()
  expect(active()).toBe('d')
  feed.remove(['d', 'e'])
  expect(active()).toBe('c')
})

test('removing the last item in the viewer waits on the loading slide', async () => {
  const { feed, paging, reply } = seeded(
    'abc',
    { activeIndex: 2, nextCursor: 'p2' },
    { viewing: true, pageSize: 1 },
  )
  feed.remove('c')
  expect(feed.status).toMatchObject({ activeIndex: 2, itemCount: 2 })
  feed.remove('a')
  expect(feed.status).toMatchObject({ activeIndex: 1, itemCount: 1 })
  paging.load('next')
  await reply('d', 'p3')
  expect(feed.itemAt(feed.status.activeIndex).id).toBe('d')
  feed.setActiveIndex(2)
  paging.load('next')
  await reply('')
  expect(feed.status).toMatchObject({ activeIndex: 1, itemCount: 2 })
})

test('updateItems replaces every occurrence in place, removed ones too', () => {
  const { feed, keys, changes } = seeded('abcb')
  const before = keys()
  const b = item('b', { title: 'B' })
  const c = item('c', { title: 'C' })
  feed.remove('c')
  feed.updateItems([c, b, item('unknown')])
  expect(changes.at(-1)).toEqual({ kind: 'replaced', firstIndex: 1 })
  feed.undo()
  expect(feed.getItems().map(({ title }) => title)).toEqual([undefined, 'B', 'C', 'B'])
  expect([keys(), feed.itemByKey(before[3])]).toEqual([before, b])
})

test("the app's array and items are neither changed nor copied", async () => {
  const given = Object.freeze(items('abc').map(Object.freeze))
  const { feed, paging, reply, ids } = seeded('', { items: given, nextCursor: 'p2' })
  paging.load('next')
  await reply('def')
  feed.updateItems([item('b')])
  expect(ids()).toBe('abcdef')
  expect(feed.itemAt(0)).toBe(given[0])
})

test('adding a page reads none of the items that are already there', async () => {
  let reads = 0
  const watched = new Proxy(item('w'), {
    get(target, key) {
      reads++
      return target[key]
    },
  })
  const initialState = { items: Array(10_000).fill(watched), cursor: null, nextCursor: 'p2' }
  const { feed, paging, reply } = rig({ initialState })
  feed.remove('x')
  paging.load('next')
  await reply('abc', 'p3')
  reads = 0
  paging.load('next')
  await reply('def', 'p4')
  expect([feed.status.itemCount, reads]).toEqual([10_006, 0])
})

test('with no resolve, a reset reads the initial state again', () => {
  const { feed, paging, settings, ids } = seeded('abc', {}, { resolve: undefined })
  settings.initialState = { items: items('xy'), cursor: null }
  paging.reset()
  expect([ids(), feed.status.phase]).toEqual(['xy', 'idle'])
})

test('the revisions start at 1, and follow the visible items and the removed ids', () => {
  const { feed } = seeded('abc')
  const revisions = () => [feed.status.itemsRevision, feed.status.removedRevision]
  feed.setActiveIndex(1)
  expect(revisions()).toEqual([1, 1])
  feed.remove('unknown')
  expect(revisions()).toEqual([1, 2])
  feed.updateItems([item('a')])
  expect(revisions()).toEqual([2, 2])
  feed.remove('a')
  feed.undo()
  expect(revisions()).toEqual([4, 4])
})
