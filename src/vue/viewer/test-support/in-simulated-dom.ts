import { mount } from '@vue/test-utils'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { h, nextTick } from 'vue'
import VibeLayout from '../../VibeLayout.vue'

const SLOTS = ['overlay', 'footer', 'aside', 'header-actions']

/** What an app's unit tests do with the viewer. The calling file picks jsdom or happy-dom. */
export function testViewerInSimulatedDom() {
  const complaints = []
  let wrapper

  async function open(options = {}) {
    const items = ['image', 'video', 'audio', 'other'].map((type) => ({ id: type, type, url: `/${type}` }))
    const props = { initialState: { items, cursor: null }, surfaceMode: 'fullscreen', ...options.props }
    wrapper = mount(VibeLayout, { ...options, props })
    await wrapper.vm.whenIdle()
    return items
  }
  const activeSlide = () => wrapper.get('.vibe-slide[data-active=true]')

  beforeEach(() => {
    for (const level of ['warn', 'error'])
      vi.spyOn(console, level).mockImplementation((text) => complaints.push(text))
  })
  afterEach(() => {
    wrapper.unmount()
    vi.restoreAllMocks()
    expect(complaints.splice(0)).toEqual([])
  })

  test.each([
    ['outside the document', {}],
    ['over the page', { attachTo: document.body, props: { scrollTarget: 'window' } }],
  ])('%s, every kind of slide shows, and keys and buttons work', { timeout: 60_000 }, async (_, options) => {
    await open(options)
    expect(activeSlide().get('img').attributes('src')).toBe('/image')
    await wrapper.get('[aria-label="Zoom in"]').trigger('click')
    await wrapper.get('[aria-label="Next item"]').trigger('click')
    await wrapper.vm.whenIdle()
    expect(activeSlide().get('video').attributes('src')).toBe('/video')
    await wrapper.get('[aria-label="Play"]').trigger('click')

    await wrapper.get('.vibe-viewer').trigger('keydown', { key: 'ArrowDown' })
    await wrapper.vm.whenIdle()
    expect(activeSlide().get('audio').attributes('src')).toBe('/audio')
    window.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown' }))
    await nextTick()
    expect(activeSlide().get('a').attributes('href')).toBe('/other')

    await wrapper.get('.vibe-viewer').trigger('keydown', { key: 'Escape' })
    await wrapper.vm.whenIdle()
    expect(wrapper.find('.vibe-viewer').exists()).toBe(false)
  })

  test('a load is reported when the test raises its event', async () => {
    const listener = vi.fn()
    await open({ props: { onAssetLoads: listener } })
    await activeSlide().get('img').trigger('load')
    const loads = () => listener.mock.calls.flat(2).filter(({ surface }) => surface === 'fullscreen')
    await expect.poll(loads, { timeout: 20_000 }).toMatchObject([{ url: '/image' }])
  }, 30_000)

  test('so is a failure, with no request', async () => {
    const fetched = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('No network'))
    await open()
    await activeSlide().get('img').trigger('error')
    await nextTick()
    expect(activeSlide().text()).toContain('Could not be loaded')
    expect(fetched).not.toHaveBeenCalled()
  })

  test('updateItems renders every slot again, also when given the same objects', async () => {
    const describe = ({ item, nextPreviews }) =>
      h('p', { class: 'given' }, `${item.title}, then ${nextPreviews.map(({ asset }) => asset.label)}`)
    const slots = {
      ...Object.fromEntries(SLOTS.map((name) => [`fullscreen-${name}`, describe])),
      'fullscreen-slide': (scope) => (scope.active ? describe(scope) : null),
    }
    const [image, video] = await open({ slots })
    const texts = () => wrapper.findAll('.given').map((element) => element.text())

    image.title = 'Sea'
    wrapper.vm.updateItems([image])
    await nextTick()
    expect(texts()).toEqual(Array(5).fill('Sea, then Video,Audio'))
    expect(wrapper.get('.vibe-viewer-title').text()).toContain('Sea')

    video.title = 'Waves'
    wrapper.vm.updateItems([video])
    await nextTick()
    expect(texts()).toEqual(Array(5).fill('Sea, then Waves,Audio'))
  })
}
