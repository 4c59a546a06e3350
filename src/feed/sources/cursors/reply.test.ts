import { afterEach, expect, test, vi } from 'vitest'
import { flush, item, rig, seeded } from '../../test-support/rig'

afterEach(() => vi.restoreAllMocks())

test('cursor 0 is a cursor, and goes back as it came', async () => {
  const { paging, reply, cursors } = rig()
  await reply('abc', 0)
  paging.approach('next')
  expect(cursors()).toEqual([null, 0])
})

test.each([undefined, null, '', false])('nextPage %j is the end', async (nextPage) => {
  const { feed, reply } = rig()
  await reply('abcde', null, { nextPage, previousPage: nextPage, total: '5' })
  expect(feed.status).toMatchObject({ itemCount: 5, nextCursor: null, hasPreviousPage: false, total: 5 })
})

test('unusable entries are skipped with one warning that says which and why', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { reply, ids } = rig()
  await reply('', null, { items: [item('a'), null, { url: '/x' }, { id: 'c' }, item('d')] })
  expect(ids()).toBe('ad')
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('entry 1 is not an object; entry 2 has no id; entry 3 (id "c") has no url')],
  ])
})

test.each([undefined, null, 'text', [], { data: [] }, { items: {} }])(
  'the reply %j fails',
  async (result) => {
    const { feed, paging, requests, ids } = seeded('abc', { nextCursor: 'p2' })
    const load = paging.load('next')
    requests[0].resolve(result)
    await load
    expect([ids(), feed.status.phase]).toEqual(['abc', 'failed'])
    expect(feed.status.errorMessage).toContain('No "items" array in the reply for cursor "p2"')
  },
)

const circular = {}
circular.self = circular

test.each([
  [new Error('Offline'), 'Offline'],
  [new TypeError(), 'TypeError'],
  [new DOMException('Timed out', 'AbortError'), 'Timed out'],
  [new Response(null, { status: 503 }), 'HTTP 503'],
  ['Denied', 'Denied'],
  [{ message: 'Slow down' }, 'Slow down'],
  [{ code: 7 }, 'Failed with {"code":7}'],
  [undefined, 'Failed with undefined'],
  [Symbol('odd'), 'Failed with Symbol(odd)'],
  [Object.create(null), 'Failed with {}'],
  [circular, 'Failed with an object'],
])('anything thrown gives a message (%#)', async (cause, errorMessage) => {
  const { feed } = rig({
    resolve() {
      throw cause
    },
  })
  await flush()
  expect(feed.status).toMatchObject({ phase: 'failed', errorMessage })
})

test('a page that would take the feed past its limit fails', async () => {
  const { feed, reply } = rig()
  await reply('', null, { items: Array(10_000_001).fill(item('a')) })
  expect(feed.status).toMatchObject({ itemCount: 0, errorMessage: 'A feed holds at most 10000000 items' })
}, 30_000)

test('an empty url is enough for a file, or with a preview', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { reply, ids } = rig()
  const entries = [item('a', { url: '', preview: { url: '/a' } }), item('b', { url: '', type: 'other' })]
  await reply('', null, { items: [...entries, item('c', { url: '' })] })
  expect([ids(), warn.mock.calls]).toEqual(['ab', [[expect.stringContaining('(id "c") has no url')]]])
})
