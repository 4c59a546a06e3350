import { enableAutoUnmount, flushPromises, mount } from '@vue/test-utils'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { h, reactive } from 'vue'
import { VibeLayout } from '../../../index'

const photos = (count, start = 0) =>
  Array.from({ length: count }, (_, n) => ({
    id: `p${start + n}`,
    type: 'image',
    url: `https://photos.test/${start + n}.jpg`,
    width: 100,
    height: 100,
  }))
const pages = () =>
  vi.fn(async ({ cursor }) => ({ items: photos(25, Number(cursor)), nextPage: String(Number(cursor) + 25) }))
const overlay = { 'grid-item-overlay': ({ item }) => h('b', `${item.id}${item.liked ? ' liked' : ''}`) }
const texts = (wrapper) => wrapper.findAll('b').map((found) => found.text())
const control = (wrapper, index) => wrapper.get(`[data-vibe-tile][data-index="${index}"]`)

async function scrollTo(wrapper, top) {
  const scroller = wrapper.get('[data-vibe-scroller]')
  scroller.element.scrollTop = top
  await scroller.trigger('scroll')
  await wrapper.vm.whenIdle()
}

/** What an app's unit tests can rely on, with no stubs. Each simulated DOM runs it from a file of its own. */
export function testInSimulatedDom() {
  let complaints
  enableAutoUnmount(afterEach)
  beforeEach(() => {
    complaints = ['warn', 'error'].map((level) => vi.spyOn(console, level))
  })
  afterEach(() => {
    expect(complaints.flatMap(({ mock }) => mock.calls)).toEqual([])
    vi.restoreAllMocks()
  })

  test('it renders the first tiles with their slots, and pages on a scroll', async () => {
    const resolve = pages()
    const slots = { ...overlay, 'grid-footer': () => h('footer', 'Foot') }
    const wrapper = mount(VibeLayout, { props: { resolve }, slots })
    await flushPromises()
    expect(texts(wrapper).slice(0, 3)).toEqual(['p0', 'p1', 'p2'])
    expect(wrapper.get('img').attributes('src')).toBe('https://photos.test/0.jpg')
    expect(wrapper.get('footer').text()).toBe('Foot')
    await wrapper.vm.whenIdle()
    expect(resolve).toHaveBeenCalledTimes(1)
    expect(wrapper.vm.status.nextBoundaryLoadProgress).toBe(0)

    await scrollTo(wrapper, 1400)
    expect(wrapper.vm.status.itemCount).toBeGreaterThanOrEqual(50)
    expect(texts(wrapper)).toContain('p24')
  })

  test('progress toward the next page goes from 0 to 1, also in a short feed', async () => {
    const wrapper = mount(VibeLayout, { props: { items: photos(16) } })
    const progress = []
    for (const top of [0, 120, 480]) {
      await scrollTo(wrapper, top)
      progress.push(wrapper.vm.status.nextBoundaryLoadProgress)
    }
    expect(progress).toEqual([0, 0.5, 1])
  })

  test('a click opens the viewer, and Escape gives the tile the focus', async () => {
    const slots = { 'fullscreen-overlay': ({ item }) => h('b', item.id) }
    const wrapper = mount(VibeLayout, { props: { items: photos(30) }, slots, attachTo: document.body })
    await flushPromises()
    await control(wrapper, 7).trigger('click')
    await wrapper.vm.whenIdle()
    expect(wrapper.emitted('item-click')).toMatchObject([[{ index: 7 }]])
    expect(texts(wrapper)).toEqual(['p7'])
    await wrapper.get('.vibe-viewer').trigger('keydown', { key: 'Escape' })
    await wrapper.vm.whenIdle()
    expect(document.activeElement).toBe(control(wrapper, 7).element)
  })

  test('pointermove on a tile hovers it', async () => {
    const slots = { 'grid-item-overlay': ({ item, hovered }) => hovered && h('b', item.id) }
    const wrapper = mount(VibeLayout, { props: { items: photos(9) }, slots })
    await flushPromises()
    await control(wrapper, 5).trigger('pointermove')
    expect(texts(wrapper)).toEqual(['p5'])
  })

  test('a narrow window is a phone', async () => {
    const setWidth = (width) =>
      window.happyDOM ? happyDOM.setViewport({ width }) : vi.stubGlobal('innerWidth', width)
    setWidth(390)
    onTestFinished(() => void setWidth(1024))
    const wrapper = mount(VibeLayout, { props: { items: photos(3) } })
    await wrapper.vm.whenIdle()
    expect(wrapper.vm.status.surfaceMode).toBe('fullscreen')
  })

  test('slots follow reactive items, and updateItems even with the same object', async () => {
    const items = [reactive(photos(1)[0]), ...photos(1, 1)]
    const wrapper = mount(VibeLayout, { props: { initialState: { items, cursor: null } }, slots: overlay })
    await flushPromises()
    items[0].liked = true
    Object.assign(items[1], { liked: true, title: 'Heron' })
    wrapper.vm.updateItems([items[1]])
    await flushPromises()
    expect(texts(wrapper)).toEqual(['p0 liked', 'p1 liked'])
    expect(control(wrapper, 1).attributes('aria-label')).toBe('Heron')
  })

  test('load-more is raised once for each approach to the end', async () => {
    const wrapper = mount(VibeLayout, { props: { items: photos(60), hasMore: true } })
    await wrapper.vm.whenIdle()
    expect(wrapper.emitted('load-more')).toBeUndefined()
    for (const top of [3500, 3900]) await scrollTo(wrapper, top)
    expect(wrapper.emitted('load-more')).toHaveLength(1)
    await wrapper.setProps({ items: photos(120) })
    await scrollTo(wrapper, 8600)
    expect(wrapper.emitted('load-more')).toHaveLength(2)
  })

  test('placeholders reach no slot or event, and keys and ranges cross unloaded sections', async () => {
    const sections = Array.from({ length: 10 }, (_, n) => ({ key: String(n), count: 40 }))
    let gate = Promise.resolve()
    const resolveSection = async ({ key }) => {
      await gate
      return { items: photos(40, 40 * Number(key)) }
    }
    const props = { sections, resolveSection, selectedIds: ['p0'], itemHref: ({ id }) => `/${id}` }
    const wrapper = mount(VibeLayout, { props, slots: overlay, attachTo: document.body })
    await wrapper.vm.whenIdle()
    let open
    gate = new Promise((resolve) => {
      open = resolve
    })

    await control(wrapper, 0).trigger('keydown', { key: 'End', shiftKey: true })
    await flushPromises()
    const last = control(wrapper, 399)
    expect(last.attributes()).toMatchObject({ 'aria-label': 'Loading', role: 'button' })
    await last.trigger('click')
    await last.trigger('contextmenu')
    const { x, y } = wrapper.vm.getTileRect(399)
    expect(wrapper.vm.hitTest(x + 1, y + 1)).toBeNull()
    expect(texts(wrapper)).toEqual([])
    expect(Object.keys(wrapper.emitted()).filter((name) => name.startsWith('item-'))).toEqual([])
    expect(wrapper.emitted('update:selectedIds')).toEqual([[photos(40).map(({ id }) => id)]])

    open()
    await wrapper.vm.whenIdle()
    expect(wrapper.emitted('update:selectedIds').at(-1)).toEqual([photos(400).map(({ id }) => id)])
    expect(document.activeElement.getAttribute('href')).toBe('/p399')
    expect(wrapper.vm.hitTest(x + 1, y + 1)).toMatchObject({ index: 399 })
  })

  test.each(['masonry', 'rows', 'square'])('keys move and select in the %s layout', async (layout) => {
    const props = { items: photos(200), layout, selectedIds: [] }
    const wrapper = mount(VibeLayout, { props, attachTo: document.body })
    await wrapper.vm.whenIdle()
    const visited = []
    for (const key of ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp', 'End', 'Home']) {
      await control(wrapper, wrapper.vm.status.activeIndex).trigger('keydown', { key })
      await flushPromises()
      visited.push(Number(document.activeElement.dataset.index))
    }
    expect(visited).toEqual([1, 5, 4, 0, 199, 0])
    await control(wrapper, 0).trigger('keydown', { key: 'ArrowDown', shiftKey: true })
    expect(wrapper.emitted('update:selectedIds')).toEqual([[['p0', 'p1', 'p2', 'p3', 'p4']]])
  })
}
