import { describe, expect, test } from 'vitest'
import { flush, items, rig, seeded } from '../../test-support/rig'

describe('loading', () => {
  test('nothing is requested before the start, and an early approach is kept for it', () => {
    const fresh = rig({ start: false, initialCursor: 'p4' })
    expect([fresh.feed.status.phase, fresh.cursors()]).toEqual(['initializing', []])
    fresh.paging.start()
    expect(fresh.requests).toMatchObject([{ cursor: 'p4', pageSize: 3 }])

    const { paging, cursors } = seeded('abc', { nextCursor: 'p2' }, { start: false })
    paging.approach('next')
    expect(cursors()).toEqual([])
    paging.start()
    expect(cursors()).toEqual(['p2'])
  })

  test('pages come at both edges, one load at a time, and the active item stays active', async () => {
    const { feed, paging, reply, cursors, ids, changes } = rig({ initialCursor: 'p2' })
    await reply('def', 'p3', { previousPage: 'p1', total: 9 })
    feed.setActiveIndex(1)
    const loads = [paging.load('previous'), paging.load('previous'), paging.load('next')]
    expect(feed.status).toMatchObject({ phase: 'loading', loadState: 'loading' })
    await reply('abc', 'p2')
    await Promise.all(loads)
    paging.approach('previous')
    paging.approach('next')
    await reply('ghi')
    expect([ids(), cursors()]).toEqual(['abcdefghi', ['p2', 'p1', 'p3']])
    expect(changes.map((change) => change.kind)).toEqual(['appended', 'prepended', 'appended'])
    expect(feed.status).toMatchObject({
      activeIndex: 4,
      currentCursor: 'p2',
      hasNextPage: false,
      hasPreviousPage: false,
      total: 9,
      loadState: 'loaded',
    })
    expect([0, 4, 8].map((index) => feed.indexOfSerial(feed.serialAt(index)))).toEqual([0, 4, 8])
  })

  test('a failure keeps what is shown, and only a retry or a gesture repeats it', async () => {
    const { feed, paging, fail, reply, cursors, ids, clock } = seeded('abc', { nextCursor: 'p2' })
    paging.approach('next')
    await fail(new Error('Offline'))
    expect(feed.status).toMatchObject({ phase: 'failed', loadState: 'failed', errorMessage: 'Offline' })
    paging.approach('next')
    clock.advance(60_000)
    expect([ids(), cursors()]).toEqual(['abc', ['p2']])
    paging.insist('next')
    await fail(new Error('Offline'))
    paging.insist('next')
    expect(cursors()).toEqual(['p2', 'p2'])
    paging.retry()
    expect(feed.status.errorMessage).toBe(null)
    await reply('def')
    expect(ids()).toBe('abcdef')
  })

  test('the end is checked again at most once a second, and never by approach', async () => {
    const { feed, paging, reply, cursors, ids, clock, changes } = seeded('abc')
    paging.approach('next')
    expect(cursors()).toEqual([])
    paging.insist('next')
    expect(feed.status.phase).toBe('refreshing')
    await reply('abc')
    clock.advance(999)
    paging.insist('next')
    expect([cursors(), changes]).toEqual([['p1'], []])
    clock.advance(1)
    paging.insist('next')
    await reply('bcd')
    expect(ids()).toBe('abcd')
    paging.load('next')
    await reply('bcd', 'p2')
    await reply('efg')
    expect([ids(), cursors()]).toEqual(['abcdefg', ['p1', 'p1', 'p1', 'p2']])
  })

  test('reset drops pages and late replies, and keeps removals', async () => {
    const { feed, paging, reply, requests, ids, keys, settings } = seeded('abc', { nextCursor: 'p2' })
    const [oldKey] = keys()
    feed.remove('x')
    const load = paging.load('next')
    paging.reset()
    await load
    await reply('def')
    expect([ids(), requests[0].signal.aborted, feed.status.phase]).toEqual(['', true, 'initializing'])
    settings.initialCursor = 'q1'
    paging.start()
    await reply('axyz')
    expect([ids(), requests[1].cursor, feed.itemByKey(oldKey)]).toEqual(['ayz', 'q1', null])
  })

  test('a closed feed aborts its request and asks for nothing more', async () => {
    const { paging, reply, requests, ids } = rig()
    paging.close()
    await reply('abc', 'p2')
    await paging.load('next')
    expect([ids(), requests.length, requests[0].signal.aborted]).toEqual(['', 1, true])
  })
})

describe('fill', () => {
  test('short pages chain with growing, capped delays and enter in one commit', async () => {
    const { feed, reply, clock, cursors, changes } = rig({ fillDelayMaxMs: 3500 })
    await reply('a', 'p2')
    expect(feed.status).toMatchObject({
      phase: 'filling',
      itemCount: 0,
      fillCollectedCount: 1,
      fillTargetCount: 3,
      fillCursor: 'p2',
      fillDelayRemainingMs: 2000,
    })
    clock.advance(1999)
    expect([feed.status.fillDelayRemainingMs, cursors()]).toEqual([100, [null]])
    clock.advance(1)
    await reply('', 'p3')
    expect(feed.status.fillDelayRemainingMs).toBe(3000)
    clock.advance(3000)
    await reply('b', 'p4')
    expect(feed.status.fillDelayRemainingMs).toBe(3500)
    clock.advance(3500)
    await reply('cd', 'p5')
    expect(changes).toEqual([{ kind: 'appended', count: 4 }])
    expect(feed.status).toMatchObject({
      phase: 'idle',
      nextCursor: 'p5',
      fillCursor: null,
      fillTargetCount: null,
    })
  })

  test('it runs backwards, and removed items do not count', async () => {
    const { feed, paging, reply, clock, ids } = seeded('xyz', { previousCursor: 'p0' })
    feed.remove(['d', 'e'])
    paging.load('previous')
    await reply('def', 'p1', { previousPage: 'm1' })
    clock.advance(2000)
    await reply('abc', 'p0', { previousPage: 'm2' })
    expect([ids(), feed.status.previousCursor, feed.status.nextCursor]).toEqual(['abcfxyz', 'm2', null])
  })

  test('a cursor that comes round again ends the feed, and checking the end doubles nothing', async () => {
    const { feed, paging, reply, clock, ids, cursors } = rig({ initialCursor: 1 })
    await reply('a', '2')
    clock.advance(2000)
    await reply('b', '1')
    paging.load('next')
    await reply('b', '1')
    expect([ids(), cursors(), feed.status.hasNextPage]).toEqual(['ab', [1, '2', '2'], false])
  })

  test('a retry repeats the whole chain', async () => {
    const { paging, reply, fail, clock, ids, cursors } = rig()
    await reply('a', 'p2')
    clock.advance(2000)
    await fail(new Error('Offline'))
    paging.retry()
    await reply('a', 'p2')
    clock.advance(2000)
    await reply('bc')
    expect([ids(), cursors()]).toEqual(['abc', [null, 'p2', null, 'p2']])
  })

  test('the lock ends a chain with what it has, and stops every kind of load', async () => {
    const { feed, paging, reply, clock, ids, cursors } = rig()
    await reply('a', 'p2')
    paging.setLocked(true)
    expect([ids(), feed.status.phase, clock.timers.size]).toEqual(['a', 'idle', 0])
    paging.approach('next')
    paging.insist('next')
    await Promise.all([paging.load('next'), paging.fill({ mode: 'end' })])
    expect(cursors()).toEqual([null])
    paging.setLocked(false)
    paging.load('next')
    paging.setLocked(true)
    await reply('b', 'p3')
    expect([ids(), feed.status.phase]).toEqual(['ab', 'idle'])
  })

  test('a reset under the lock loads once unlocked', () => {
    const { feed, paging, cursors } = seeded('abc')
    paging.setLocked(true)
    paging.reset()
    paging.start()
    expect([cursors(), feed.status.phase]).toEqual([[], 'idle'])
    paging.setLocked(false)
    expect(cursors()).toEqual([null])
  })

  test('cancel commits what was collected, and approach does not undo it until the user moves', async () => {
    const { feed, paging, reply, clock, ids, requests } = rig()
    await reply('a', 'p2')
    clock.advance(2000)
    paging.cancel()
    await reply('bc', 'p3')
    paging.approach('next')
    expect([ids(), feed.status.phase, requests.length, requests[1].signal.aborted]).toEqual([
      'a',
      'idle',
      2,
      true,
    ])
    paging.resume('next')
    paging.approach('next')
    expect(requests[2].cursor).toBe('p2')
  })
})

describe('boundary refresh', () => {
  test('a thinned page is replaced; survivors keep their keys and the removed can come back', async () => {
    const { feed, paging, reply, ids, keys, cursors, changes } = seeded('xyz', { nextCursor: 'p2' })
    paging.load('next')
    await reply('abc', 'p3')
    feed.remove('b')
    const [keyOfA, keyOfC] = keys().slice(3)
    paging.approach('next')
    expect(feed.status.phase).toBe('refreshing')
    await reply('ade', 'p3b')
    expect([ids(), cursors(), feed.status.nextCursor]).toEqual(['xyzade', ['p2', 'p2'], 'p3b'])
    expect([keys()[3], feed.itemByKey(keyOfC)]).toEqual([keyOfA, null])
    expect(changes.at(-1)).toEqual({ kind: 'replaced', firstIndex: 3 })
    feed.undo()
    expect(ids()).toBe('xyzabde')
  })

  test.each([
    ['empty', '', 'p2'],
    ['empty and has no cursor', '', null],
    ['unchanged', 'abc', 'p2'],
  ])('the attempt goes on when the reply is %s', async (_, letters, nextPage) => {
    const { feed, paging, reply, ids, cursors } = seeded('abc', { nextCursor: 'p2' })
    feed.remove('b')
    const load = paging.load('next')
    await reply(letters, nextPage)
    expect(feed.status.phase).toBe('loading')
    await reply('def')
    await load
    expect([ids(), cursors()]).toEqual(['acdef', ['p1', 'p2']])
  })

  test('the first page is refreshed before going back', async () => {
    const { feed, paging, reply, ids } = seeded('def', { previousCursor: 'p0', activeIndex: 2 })
    feed.remove('d')
    paging.load('previous')
    await reply('cef', null, { previousPage: 'p0' })
    expect([ids(), feed.status.activeIndex, feed.status.phase]).toEqual(['cef', 2, 'idle'])
  })

  test('a page that was short to begin with is not refreshed', () => {
    const { paging, cursors } = seeded('a', { nextCursor: 'p2' })
    paging.load('next')
    expect(cursors()).toEqual(['p2'])
  })
})

describe('fill until', () => {
  test('a count commits page by page, paced by the delays', async () => {
    const { feed, paging, reply, clock, ids, cursors } = seeded('a', { nextCursor: 'p2' })
    const fill = paging.fill({ mode: 'count', calls: 2 })
    await reply('b', 'p3')
    expect(feed.status).toMatchObject({
      phase: 'filling',
      pageLoadingLocked: true,
      fillMode: 'count',
      fillProgress: 0.5,
      fillCollectedCount: 2,
      fillTargetCount: null,
      fillCursor: 'p3',
      fillDelayRemainingMs: 2000,
    })
    clock.advance(2000)
    await reply('c', 'p4')
    await fill
    expect([ids(), cursors()]).toEqual(['abc', ['p2', 'p3']])
    expect(feed.status).toMatchObject({ fillMode: 'idle', fillCompletedCalls: 2, pageLoadingLocked: false })
  })

  test('it waits for a running load, and stops short of its cursor', async () => {
    const { paging, reply, cursors } = rig()
    const fill = paging.fill({ mode: 'cursor', cursor: '3' })
    await reply('abc', 2)
    await reply('def', 3)
    await fill
    expect(cursors()).toEqual([null, 2])
  })

  test('cancelFill stops a fill, running or waiting, and no other load', async () => {
    const { paging, reply, requests, ids } = rig()
    const waiting = paging.fill({ mode: 'end' })
    paging.cancelFill()
    await reply('abc', 'p2')
    await waiting
    expect([ids(), requests.length]).toEqual(['abc', 1])
    const running = paging.fill({ mode: 'end' })
    await flush()
    paging.cancelFill()
    await running
    expect(requests[1].signal.aborted).toBe(true)
  })
})

test('a fill to the end of a feed that has ended asks for its last page again, and goes on from there', async () => {
  const { paging, reply, ids, cursors } = seeded('abc')
  const fill = paging.fill({ mode: 'end' })
  await reply('abcd', 'p2')
  await reply('ef')
  await fill
  expect([ids(), cursors()]).toEqual(['abcdef', ['p1', 'p2']])
})

describe('insertItems', () => {
  test('it counts visible items, and keeps keys, the active item and the pages', () => {
    const { feed, ids, keys, changes } = seeded('abc', { activeIndex: 2 })
    feed.remove('a')
    const before = keys()
    feed.insertItems(items('x'), 1)
    feed.insertItems(items('yz'), 99)
    feed.insertItems(items('w'))
    expect([ids(), keys()[1], keys()[3]]).toEqual(['wbxcyz', ...before])
    expect(changes.slice(1)).toEqual([
      { kind: 'edited', firstIndex: 1, unchangedAtEnd: 1 },
      { kind: 'appended', count: 2 },
      { kind: 'edited', firstIndex: 0, unchangedAtEnd: 5 },
    ])
    expect(feed.status).toMatchObject({ activeIndex: 3, currentCursor: 'p1' })
    expect(feed.getSnapshot().pages).toEqual([{ cursor: 'p1', count: 7 }])
  })

  test('an upload outlasts the first page, and a refresh that does not list it', async () => {
    const { feed, paging, reply, ids } = rig()
    feed.insertItems(items('u'))
    await reply('abc', 'p2')
    feed.remove(['a', 'b'])
    paging.load('next')
    await reply('cde', 'p2')
    expect([ids(), feed.getSnapshot().pages]).toEqual(['ucde', [{ cursor: null, count: 6 }]])
  })

  test('an upload outlasts a refresh after a snapshot, too', async () => {
    const before = seeded('abc', { nextCursor: 'p2' }).feed
    before.insertItems(items('u'), 1)
    before.remove(['a', 'b'])
    const { paging, reply, ids } = rig({ initialState: JSON.parse(JSON.stringify(before.getSnapshot())) })
    paging.load('next')
    await reply('cde', 'p2')
    expect(ids()).toBe('ucde')
  })
})
