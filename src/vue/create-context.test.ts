// @vitest-environment happy-dom
// The props, events and handle, with no surface: what the grid and the viewer make of them is in visual-tests.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import {
  computed,
  createApp,
  h,
  nextTick,
  provide,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowReadonly,
  shallowRef,
  triggerRef,
} from 'vue'
import { flush, item, items } from '../feed/test-support/rig'
import { AppSlot } from './AppSlot'
import { contextKey } from './context'
import { createContext } from './create-context'
import { createHandle } from './handle'
import VibeLayout from './VibeLayout.vue'

let warn
let app
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  app.unmount()
  vi.restoreAllMocks()
})

/** Mounts a component that renders `grid-item-caption` for its first two items. */
function mount(readProps, caption = undefined) {
  const mounted = { events: [], element: document.createElement('div') }
  const Bare = {
    props: VibeLayout.props,
    emits: VibeLayout.emits,
    setup(props) {
      const { feed, context } = createContext(props, (...event) => mounted.events.push(event))
      Object.assign(mounted, { context, feed, handle: createHandle(feed, context) })
      provide(contextKey, context)
      const slotAt = (index) =>
        feed.itemAt(index) && h(AppSlot, { name: 'grid-item-caption', scope: { item: feed.itemAt(index) } })
      return () => h('p', { 'data-revision': context.revision.value }, [slotAt(0), slotAt(1)])
    },
  }
  const slots = { 'grid-item-caption': caption, $stable: true }
  app = createApp(() => h(Bare, readProps(), slots))
  app.mount(mounted.element)
  return {
    ...mounted,
    ids: () => mounted.handle.getItems().reduce((ids, { id }) => ids + id, ''),
    payloads: (name) => mounted.events.filter((event) => event[0] === name).map((event) => event[1]),
  }
}

describe('items', () => {
  test.each([
    ['ref', ref],
    ['shallowRef', shallowRef],
    [
      'readonly',
      (list) => {
        const state = reactive(list)
        return { value: readonly(state), state }
      },
    ],
  ])('a change in place shows, in a %s', async (_, hold) => {
    const list = hold(items('abc'))
    const { ids } = mount(() => ({ items: list.value }))
    for (const [edit, expected] of [
      [(array) => array.push(item('d')), 'abcd'],
      [(array) => array.fill(item('x'), 1, 2), 'axcd'],
      [(array) => array.reverse(), 'dcxa'],
      [(array) => array.pop(), 'dcx'],
    ]) {
      edit(list.state ?? list.value)
      if (hold === shallowRef) triggerRef(list)
      await nextTick()
      expect(ids()).toBe(expected)
    }
  })

  test('a deeply reactive array gets no proxy or dependency for each item', async () => {
    const raw = Array.from({ length: 1000 }, (_, index) => item(index))
    const list = reactive(raw)
    // Vue makes a proxy only of what it finds extensible, and tracks an entry only as it reads it.
    const isExtensible = vi.spyOn(Object, 'isExtensible')
    const get = vi.spyOn(Reflect, 'get')
    const { handle } = mount(() => ({ items: list, activeId: '900' }))
    list.push(item('new'))
    await nextTick()
    handle.remove('5')
    const proxied = raw.filter((entry) => isExtensible.mock.calls.some(([target]) => target === entry))
    const entryReads = get.mock.calls.filter(([target, key]) => target === raw && /^\d/.test(String(key)))
    expect([handle.status.itemCount, handle.status.activeIndex]).toEqual([1000, 899])
    expect([proxied.length, entryReads.length]).toEqual([2, 0])
  })

  test('undefined is loading, and several sources warn which is used', async () => {
    const props = shallowReactive({ items: undefined })
    const { handle, ids } = mount(() => ({ ...props }))
    expect([handle.status.phase, warn.mock.calls]).toEqual(['initializing', []])
    Object.assign(props, { items: items('ab'), sections: [] })
    await nextTick()
    expect([ids(), warn.mock.calls]).toEqual([
      'ab',
      [[expect.stringContaining('one of items, sections: "items" is used')]],
    ])
    props.resolve = async () => ({ items: items('xy') })
    await flush()
    await handle.loadNext()
    expect([ids(), warn.mock.lastCall[0]]).toEqual(['xy', expect.stringContaining('"resolve" is used')])
  })

  test('an empty list with more to come asks for it', async () => {
    const list = shallowRef([])
    const { handle, payloads } = mount(() => ({ items: list.value, hasMore: true }))
    expect([handle.status.phase, payloads('load-more').length]).toEqual(['initializing', 1])
    list.value = items('a')
    await nextTick()
    handle.remove('a')
    await nextTick()
    expect(payloads('load-more')).toHaveLength(2)
  })
})

const holders = {
  plain: (list) => list,
  reactive,
  shallowReactive,
  readonly,
  shallowReadonly,
  'readonly reactive': (list) => readonly(reactive(list)),
  'shallowReadonly reactive': (list) => shallowReadonly(reactive(list)),
  'array of reactive': (list) => list.map(reactive),
}

test.each(Object.keys(holders))(
  'every source hands out the very items of a %s array',
  async (name) => {
    const list = holders[name](items('ab'))
    const sources = [
      { items: list },
      { initialState: { items: list, cursor: null } },
      { resolve: async () => ({ items: list }) },
      {
        sections: [{ key: 'A', count: 2 }],
        resolveSection: async () => ({ items: list }),
        surfaceMode: 'fullscreen',
      },
    ]
    for (const props of sources) {
      if (props !== sources[0]) app.unmount()
      const { handle } = mount(() => props)
      await vi.waitFor(() => expect(handle.getItems()[1]).toBe(list[1]), { timeout: 20_000, interval: 5 })
    }
  },
  30_000,
)

test('updateItems renders the slots of the items it is given, and no others', async () => {
  const list = items('ab')
  const caption = vi.fn(({ item }) => item.title ?? '-')
  const { handle, element, context } = mount(() => ({ items: list }), caption)
  const titleOf = (index) =>
    computed(() => {
      context.trackItem(list[index])
      return list[index].title
    })
  const titles = [titleOf(0), titleOf(1)]
  expect(titles.map((title) => title.value)).toEqual([undefined, undefined])
  list[0].title = 'A'
  list[1].title = 'B'
  handle.updateItems([list[1]])
  await nextTick()
  expect([titles.map((title) => title.value), element.textContent.at(-1)]).toEqual([[undefined, 'B'], 'B'])
})

test('items-change gives a fresh array from the first list on, and only to a listener', async () => {
  const list = items('ab')
  const { handle, payloads } = mount(() => ({ items: list, onItemsChange() {} }))
  handle.remove('a')
  await nextTick()
  expect(payloads('items-change')).toEqual([items('ab'), items('b')])
  expect(payloads('items-change')[0]).not.toBe(list)
  app.unmount()
  expect(mount(() => ({ items: list })).payloads('items-change')).toEqual([])
})

describe('activeId', () => {
  test('it leads and follows, and moves on when its item goes', async () => {
    const props = shallowReactive({ items: items('abcd'), activeId: 'c' })
    const { handle, payloads } = mount(() => ({ ...props }))
    expect(handle.status.activeIndex).toBe(2)
    Object.assign(props, { items: items('xabcd'), activeId: 'a' })
    await nextTick()
    expect([handle.status.activeIndex, payloads('update:activeId')]).toEqual([1, []])
    handle.next()
    handle.remove('b')
    await nextTick()
    props.items = []
    await nextTick()
    expect(payloads('update:activeId')).toEqual(['b', 'c', null])
  })

  test.each([
    ['is taken up when it arrives', false, 3, []],
    ['is dropped once the user has moved on', true, 1, ['b']],
  ])('an id that is not there yet %s', async (_, movesOn, activeIndex, told) => {
    const list = shallowRef(items('ab'))
    const { handle, payloads } = mount(() => ({ items: list.value, activeId: 'd' }))
    if (movesOn) handle.next()
    list.value = items('abcd')
    await nextTick()
    expect([handle.status.activeIndex, payloads('update:activeId')]).toEqual([activeIndex, told])
  })

  test('in a timeline it outlasts the jump to its section', async () => {
    const sections = ['A', 'B', 'C'].map((key) => ({ key, count: 10 }))
    const resolveSection = async ({ key }) => ({ items: [...'0123456789'].map((digit) => item(key + digit)) })
    const { handle, payloads } = mount(() => ({
      sections,
      resolveSection,
      surfaceMode: 'fullscreen',
      activeId: 'C7',
    }))
    handle.scrollToSection('C')
    await vi.waitFor(() => expect(handle.status.activeIndex).toBe(27), { timeout: 20_000, interval: 5 })
    handle.scrollToSection('Z')
    expect([payloads('update:activeId'), warn.mock.calls]).toEqual([
      [],
      [[expect.stringContaining('no section "Z"')]],
    ])
  }, 30_000)
})
