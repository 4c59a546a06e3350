import fc from 'fast-check'
import { expect, test } from 'vitest'
import { arrayRig, items, timelineRig } from '../test-support/rig'
import { indexesBetween, rangeChoice } from './choice'
import { Selection } from './selection'

/** A selection, and an app that takes each proposal when `answer` is called. */
function selecting(base, given = '') {
  const app = { ids: new Set(given), inbox: [], awaited: [] }
  const selection = new Selection(base.feed, app.ids, {
    onPropose: (ids) => app.inbox.push(ids),
    onAwait: (parts) => {
      app.awaited = parts.map(({ key }) => key)
    },
  })
  function set(ids) {
    app.ids = new Set(ids)
    selection.follow(app.ids)
  }
  function answer(count = Infinity) {
    for (const ids of app.inbox.splice(0, count)) set(ids)
    selection.settle()
    return [...app.ids].sort().join('')
  }
  async function load(key, letters) {
    base.near(key)
    await base.reply(key, letters)
    selection.takeArrivals()
  }
  return { ...base, app, selection, set, answer, load }
}

const SECTIONS = { A: 'abc', B: 'd', C: 'efgh', D: 'ij', E: 'klm' }
const KEYS = Object.keys(SECTIONS)
const LETTERS = Object.values(SECTIONS).join('')
const anIndex = fc.nat(LETTERS.length - 1)
const aKey = fc.constantFrom(...KEYS)
const aStep = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('toggle', 'tick', 'extend'), anIndex) },
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('load', 'section'), aKey) },
  fc.tuple(fc.constantFrom('all', 'escape', 'appClears', 'answerOne')),
  fc.tuple(fc.constant('drag'), anIndex, fc.array(anIndex, { minLength: 1, maxLength: 3 }), fc.boolean()),
)

test('what ends up selected is what it would be had every section been there from the start', async () => {
  const property = fc.asyncProperty(fc.array(aStep, { maxLength: 25, size: 'max' }), async (steps) => {
    const counts = Object.fromEntries(KEYS.map((key) => [key, SECTIONS[key].length]))
    const { feed, app, selection, set, answer, load } = selecting(timelineRig(counts))
    const loaded = new Set()
    const isLoaded = (index) => KEYS.some((key) => loaded.has(key) && SECTIONS[key].includes(LETTERS[index]))
    const between = (from, to) => indexesBetween(Math.min(from, to), Math.max(from, to) + 1)
    const chosen = new Set()
    let anchor = null
    const choose = (indexes) => indexes.forEach((index) => chosen.add(LETTERS[index]))

    function flip(index) {
      if (!chosen.delete(LETTERS[index])) choose([index])
      anchor = index
    }

    function startAfresh() {
      chosen.clear()
      anchor = null
    }

    const actions = {
      async load(key) {
        if (!loaded.has(key)) await load(key, SECTIONS[key])
        loaded.add(key)
      },
      answerOne: () => app.awaited.length > 0 && answer(1),
      toggle(index) {
        selection.toggle(index)
        if (isLoaded(index)) flip(index)
      },
      tick(index) {
        if (!isLoaded(index)) return
        const ids = new Set(app.ids)
        if (!ids.delete(LETTERS[index])) ids.add(LETTERS[index])
        set(ids)
        if (ids.size > 0) flip(index)
        else startAfresh()
      },
      extend(index) {
        selection.extendTo(index)
        if (anchor === null || chosen.size === 0) anchor = index
        choose(between(anchor, index))
      },
      section(key) {
        const start = LETTERS.indexOf(SECTIONS[key])
        const end = start + SECTIONS[key].length
        const isAll = selection.stateOf(start, end) === 'all'
        const hasAll = [...SECTIONS[key]].every((id) => chosen.has(id))
        // Pieces that add up to a whole section count as that only once it has loaded.
        if (isAll || loaded.has(key)) expect(isAll).toBe(hasAll)
        selection.toggleRange(start, end)
        for (const id of SECTIONS[key]) chosen[isAll ? 'delete' : 'add'](id)
        anchor = null
      },
      all() {
        selection.selectAll()
        choose(between(0, LETTERS.length - 1))
        anchor = null
      },
      escape() {
        selection.clear()
        startAfresh()
      },
      appClears() {
        if (app.ids.size === 0) return
        set([])
        startAfresh()
      },
      drag(from, path, isKept) {
        for (const to of path) selection.sweep(rangeChoice(feed, Math.min(from, to), Math.max(from, to) + 1))
        if (!isKept) return selection.cancelSweep()
        selection.endSweep(from)
        choose(between(from, path.at(-1)))
        anchor = from
      },
    }

    for (const [name, ...args] of steps) {
      // A slow store may lag behind the sections, but the user acts on what shows.
      if (name !== 'load' && name !== 'answerOne') {
        const shown = [...chosen].filter((id) => isLoaded(LETTERS.indexOf(id)))
        expect(answer()).toBe(shown.sort().join(''))
      }
      await actions[name](...args)
    }
    for (const key of KEYS) await actions.load(key)
    expect(answer()).toBe([...chosen].sort().join(''))
    expect(app.awaited).toEqual([])
  })
  await fc.assert(property, { seed: 20261221, numRuns: 500 })
})

test('a range starts at the tile that the app ticked, never at one from before Escape', () => {
  const { selection, set, answer } = selecting(arrayRig(items('abcdefgh')))
  selection.toggle(0)
  answer()
  selection.clear()
  answer()
  set('e')
  selection.extendTo(6)
  expect(answer()).toBe('efg')
})

test('after the app has selected several at once, there is no tile to start a range from', () => {
  const { selection, set, answer } = selecting(arrayRig(items('abcdefgh')))
  selection.toggle(0)
  answer()
  set('aef')
  selection.extendTo(7)
  expect(answer()).toBe('aefh')
})

test('a range starts at the nearest occurrence of a ticked id, and at none that was removed', () => {
  const { feed, selection, set, answer } = selecting(arrayRig(items('abcdaefg')))
  set('a')
  selection.extendTo(5)
  expect(answer()).toBe('ae')
  feed.remove('a')
  selection.extendTo(5)
  expect(answer()).toBe('aeg')
})

test('a proposal that the app refused is no part of the next', () => {
  const { app, selection, answer } = selecting(arrayRig(items('abc')), 'ab')
  selection.toggle(2)
  app.inbox.length = 0
  answer()
  selection.toggle(0)
  expect(answer()).toBe('b')
})

test('an id that was deselected stays so when it turns up again in a late section', async () => {
  const { selection, answer, load } = selecting(timelineRig({ A: 2, B: 2 }))
  await load('A', 'ab')
  selection.selectAll()
  selection.toggle(0)
  await load('B', 'ac')
  expect(answer()).toBe('bc')
})

test.each([
  ['as counted', 'cdef', 'bcde'],
  ['shorter', 'cd', 'bcd'],
  ['longer', 'cdefgh', 'bcde'],
])('a range that ends on a placeholder stops there when the reply is %s', async (_, reply, expected) => {
  const { selection, answer, load } = selecting(timelineRig({ A: 2, B: 4, C: 1 }))
  await load('A', 'ab')
  await load('C', 'z')
  selection.extendTo(4, 1)
  await load('B', reply)
  expect(answer()).toBe(expected)
})

test('a range whose placeholders a short reply does away with selects nothing there', async () => {
  const { selection, answer, load } = selecting(timelineRig({ A: 9, B: 1 }))
  await load('B', 'z')
  selection.extendTo(7, 9)
  await load('A', 'ab')
  expect(answer()).toBe('z')
})

test('sections that join the outline later are not selected, and those that leave are not awaited', async () => {
  const { app, selection, answer, load, setCounts } = selecting(timelineRig({ A: 1, B: 1 }))
  selection.selectAll()
  setCounts({ N: 1, A: 1 })
  await load('N', 'n')
  expect(app.awaited).toEqual(['A'])
  await load('A', 'a')
  expect(answer()).toBe('a')
})

test('a cancelled drag leaves what an earlier choice brought in meanwhile', async () => {
  const { feed, selection, answer, load } = selecting(timelineRig({ A: 2, B: 2 }))
  await load('A', 'ab')
  selection.toggleRange(2, 4)
  selection.sweep(rangeChoice(feed, 0, 4))
  await load('B', 'cd')
  selection.sweep(rangeChoice(feed, 0, 4))
  selection.cancelSweep()
  expect(answer()).toBe('cd')
})
