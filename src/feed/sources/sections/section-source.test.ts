import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { isUnloaded } from '../../item'
import { flush, item, timelineRig } from '../../test-support/rig'
import { readOutline } from './outline'

afterEach(() => vi.restoreAllMocks())

test('unloaded items count, are never handed out, and the reply wins over the count', async () => {
  const { feed, near, reply, slots, ids, asked } = timelineRig({ A: 2, B: 3, C: 0, D: 2 })
  expect([slots(), ids(), asked(), feed.itemByKey(feed.keyAt(0))]).toEqual(['.......', '', '', null])
  feed.setActiveIndex(5)
  const activeKey = feed.keyAt(5)
  near('ABD')
  expect(feed.status).toMatchObject({ itemCount: 7, phase: 'initializing' })
  await reply('B', 'b')
  await reply('D', 'xyz')
  expect([slots(), ids(), feed.itemByKey(activeKey).id]).toEqual(['..bxyz', 'bxyz', 'x'])
  expect(feed.status).toMatchObject({ activeIndex: 3, phase: 'loading', fillLoadedCount: 4 })
  await reply('A', '')
  expect([feed.outline.map(({ key }) => key), feed.status.phase]).toEqual([['B', 'D'], 'idle'])
})

test.each(['ab', 'abcdefg'])(
  'the last placeholder of a section becomes the last item of %s',
  async (letters) => {
    const { feed, near, reply } = timelineRig({ A: 5, B: 1 })
    feed.setActiveIndex(4)
    const key = feed.keyAt(4)
    near('A')
    await reply('A', letters)
    expect([feed.status.activeIndex, feed.itemByKey(key).id]).toEqual([letters.length - 1, letters.at(-1)])
  },
)

test('what is left behind is cancelled, and what is only rushed past is never requested', async () => {
  const { feed, source, near, reply, asked, slots, clock } = timelineRig({ A: 1, B: 1, C: 1, D: 1, E: 1 })
  near('A')
  for (const key of 'BCD') {
    source.hold()
    near(key)
    clock.advance(119)
  }
  expect([asked(), feed.status.loadState]).toEqual(['(A)', 'loading'])
  clock.advance(1)
  await reply('A', 'a')
  await reply('D', 'd')
  near('DE')
  source.close()
  expect([asked(), slots()]).toEqual(['(A)D(E)', '...d.'])
})

test('demanded sections load wherever the user goes, until others replace them', async () => {
  const { source, near, reply, fail, asked, slots } = timelineRig({ A: 1, B: 2, C: 1, D: 1, E: 1 })
  source.hold()
  source.demand(['B', 'C'], () => {})
  near('')
  await reply('B', 'bb')
  await fail('C')
  source.demand(['D'], () => {})
  source.demand([], () => {})
  expect([asked(), slots()]).toEqual(['BC(D)', '.bb...'])
})

test('a failure stays in its section until a retry, and only the viewer reports it', async () => {
  const { feed, source, near, reply, fail, asked, slots } = timelineRig({ A: 1, B: 1 }, { viewing: true })
  near('AB')
  await fail('A')
  await reply('B', 'b')
  expect(feed.status).toMatchObject({ phase: 'failed', errorMessage: 'Offline' })
  feed.setActiveIndex(1)
  near('B')
  near('AB')
  expect([feed.status.phase, asked()]).toEqual(['idle', 'AB'])
  const retried = source.retry()
  await reply('A', 'a')
  await retried
  expect(slots()).toBe('ab')
})

test.each([
  [undefined, 'needs the "resolveSection" prop'],
  [async () => [], 'No "items" array in the reply for section "A"'],
  [() => JSON.parse('{'), 'JSON'],
])('a resolveSection that gives no items fails with the cause (%#)', async (resolveSection, message) => {
  const { source, near } = timelineRig({ A: 1 }, { resolveSection })
  near('A')
  await flush()
  expect(source.list.sectionNamed('A').errorMessage).toContain(message)
})

test('a new count refreshes its section, whose items show meanwhile and keep their keys', async () => {
  const { feed, near, reply, setCounts, asked, slots } = timelineRig({ A: 1, B: 9 })
  near('AB')
  await reply('A', 'ab')
  feed.setActiveIndex(1)
  const key = feed.keyAt(1)
  setCounts({ Z: 1, A: 2, B: 2 })
  expect([asked(), slots()]).toEqual(['A(B)B', '.ab..'])
  setCounts({ Z: 1, A: 3, B: 2 })
  expect([asked(), slots()]).toEqual(['A(B)BA', '.ab..'])
  await reply('A', 'xab')
  expect([slots(), feed.keyAt(feed.status.activeIndex), feed.itemByKey(key).id]).toEqual(['.xab..', key, 'b'])
})

test('the lock and cancel() stop requests, and a reset asks again for what is near', async () => {
  const { feed, source, near, reply, asked, slots } = timelineRig({ A: 1, B: 1 })
  feed.setLocked(true)
  near('A')
  expect([asked(), feed.status.phase]).toEqual(['', 'idle'])
  feed.setLocked(false)
  source.cancel()
  near('A')
  expect([asked(), feed.status.phase]).toEqual(['(A)', 'idle'])
  near('AB')
  await reply('A', 'a')
  await reply('B', 'b')
  near('B')
  source.reset()
  expect([asked(), slots()]).toEqual(['(A)ABB', '.b'])
})

test('removals and updates reach across sections, those yet to load too', async () => {
  const { feed, near, reply, slots } = timelineRig({ A: 1, B: 2, C: 2 })
  near('ABC')
  await reply('A', 'a')
  await reply('B', 'bc')
  feed.remove(['a', 'd'])
  await reply('C', 'de')
  feed.updateItems([item('e', { title: 'E' })])
  expect([slots(), feed.outline.length, feed.itemAt(2).title]).toEqual(['bce', 2, 'E'])
  feed.undo()
  expect(slots()).toBe('abcde')
})

test('duplicate keys and nonsense counts warn once, by name, and lose no section', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { feed, source } = timelineRig({})
  const entries = [
    { key: 'May', count: '2' },
    { key: 'May', count: 5 },
    { key: 'June', count: -1 },
    { key: 'July', count: 2.5 },
    { key: 'August', count: 1e12 },
    null,
  ]
  source.setOutline(readOutline(entries))
  source.setOutline(readOutline(entries))
  expect(feed.outline.map(({ label, length }) => label + length)).toEqual([
    'May2',
    'June1',
    'July2',
    'August1',
  ])
  expect(warn.mock.calls).toEqual([
    [
      expect.stringMatching(
        /"May" comes again.*"June" has the count -1.*"July".*"August".*at most.*entry 5 has no key/,
      ),
    ],
  ])
})

test('a snapshot finds its place in an outline that has grown, and a damaged one warns', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { feed } = timelineRig({ A: 5, B: 5 })
  feed.setActiveIndex(8)
  const initialState = JSON.parse(JSON.stringify(feed.getSnapshot({ index: 6, offsetPx: -7 })))
  const timeline = { active: { key: 'B', offset: 3 }, top: { key: 'B', offset: 1, offsetPx: -7 } }
  expect(initialState).toMatchObject({ version: 1, items: [], timeline })
  const { source } = timelineRig({ Z: 10, A: 5, B: 5 }, { initialState })
  expect(source.savedPlace()).toEqual({ activeIndex: 18, position: { index: 16, offsetPx: -7 } })

  const damaged = { ...initialState, timeline: { ...timeline, top: { key: 'B', offset: -1 } } }
  expect(timelineRig({ B: 5 }, { initialState: damaged }).source.savedPlace()).toEqual({
    activeIndex: -1,
    position: null,
  })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('initialState.timeline is damaged')]])
})

const key = fc.constantFrom(...'ABCDE')
const counts = fc.uniqueArray(fc.tuple(key, fc.nat(5)), { selector: ([key]) => key }).map(Object.fromEntries)
const letters = fc.array(fc.constantFrom(...'abcdefgh'), { maxLength: 6 })
const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('answer'), fc.nat(), letters) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('near'), fc.uniqueArray(key, { minLength: 1 })) },
  fc.tuple(fc.constant('outline'), counts),
  fc.tuple(fc.constant('remove'), letters),
  fc.tuple(fc.constantFrom('undo', 'reset')),
  fc.tuple(fc.constant('activate'), fc.nat(20)),
)

test('any interleaving keeps the outline, the serials and the active item right', async () => {
  await fc.assert(
    fc.asyncProperty(counts, fc.array(step, { minLength: 10, maxLength: 40 }), async (firstCounts, steps) => {
      const { feed, source, requests, near, reply, setCounts } = timelineRig(firstCounts)
      const serials = (start = 0, length = feed.length) =>
        Array.from({ length }, (_, at) => feed.serialAt(start + at))
      const mirror = serials()
      feed.subscribe(({ firstIndex }) => mirror.splice(firstIndex, Infinity, ...serials().slice(firstIndex)))
      const replies = {}
      const byRevision = new Map()
      const everSeen = new Set()
      const actions = {
        async answer(pick, letters) {
          const live = requests.filter(({ signal, isAnswered }) => !signal.aborted && !isAnswered)
          const request = live[pick % live.length]
          if (!request) return
          request.isAnswered = true
          replies[request.key] = letters
          await reply(request.key, letters)
        },
        near,
        outline: setCounts,
        remove: (ids) => feed.remove(ids),
        undo: () => feed.undo(),
        reset: () => source.reset(),
        activate: (index) => feed.setActiveIndex(index),
      }

      for (const [name, ...rest] of steps) {
        const activeSerial = feed.serialAt(feed.status.activeIndex)
        await actions[name](...rest)
        const now = serials()
        expect(mirror).toEqual(now)
        for (const serial of now) everSeen.add(serial)
        expect([...everSeen].map((serial) => feed.indexOfSerial(serial))).toEqual(
          [...everSeen].map((serial) => now.indexOf(serial)),
        )
        expect(new Set(now).size).toBe(now.length)
        if (name !== 'activate' && now.includes(activeSerial))
          expect(now[feed.status.activeIndex]).toBe(activeSerial)

        let end = 0
        for (const { key, start, length, isLoaded, revision } of feed.outline) {
          const shown = Array.from({ length }, (_, at) => feed.itemAt(start + at))
          const visible = replies[key]?.filter((id) => !feed.status.removedIds.includes(id))
          expect(isLoaded ? shown.map(({ id }) => id) : shown.every(isUnloaded)).toEqual(
            isLoaded ? visible : true,
          )
          const content = [key, isLoaded, serials(start, length)].join()
          expect([start, byRevision.get(revision) ?? content]).toEqual([end, content])
          byRevision.set(revision, content)
          end += length
        }
        expect(end).toBe(feed.length)
      }
    }),
    { seed: 20250601, numRuns: 150 },
  )
}, 60_000)
