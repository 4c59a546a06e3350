// @vitest-environment happy-dom
import { useInfiniteQuery, VueQueryPlugin } from '@tanstack/vue-query'
import { mount } from '@vue/test-utils'
import { createPinia, defineStore } from 'pinia'
import { afterEach, expect, test, vi } from 'vitest'
import { computed, h } from 'vue'
import { items } from '../feed/test-support/rig'
import { VibeLayout } from '../index'

const PATIENCE = { timeout: 20_000, interval: 10 }
const overlay = { 'grid-item-overlay': ({ item }) => h('b', item.title ?? item.id) }

let wrapper
const warn = vi.spyOn(console, 'warn')
const shown = () => wrapper.findAll('b').reduce((text, element) => text + element.text(), '')
afterEach(async () => {
  await vi.dynamicImportSettled()
  wrapper.unmount()
  expect(warn.mock.calls).toEqual([])
})

test("TanStack Query's pages load as the end nears, once each, and a refetch shows what changed", async () => {
  const pages = ['ab', 'cd', 'e']
  const queryFn = vi.fn(async ({ pageParam }) => items(pages[pageParam]))
  let query
  const Gallery = {
    setup() {
      const getNextPageParam = (_, loaded) => (loaded.length < pages.length ? loaded.length : null)
      query = useInfiniteQuery({ queryKey: ['photos'], queryFn, initialPageParam: 0, getNextPageParam })
      const photos = computed(() => query.data.value?.pages.flat())
      const onLoadMore = () => query.fetchNextPage()
      return () =>
        h(VibeLayout, { items: photos.value, hasMore: query.hasNextPage.value, onLoadMore }, overlay)
    },
  }
  wrapper = mount(Gallery, { global: { plugins: [VueQueryPlugin] }, attachTo: document.body })
  expect(wrapper.find('[data-vibe-status="initializing"]').exists()).toBe(true)
  await expect.poll(shown, PATIENCE).toBe('abcde')
  expect(queryFn).toHaveBeenCalledTimes(3)
  pages[0] = 'xb'
  await query.refetch()
  await expect.poll(shown, PATIENCE).toBe('xbcde')
}, 60_000)

test("a Pinia store's changes show, to the list and to an item", async () => {
  const store = defineStore('library', { state: () => ({ photos: items('abc') }) })(createPinia())
  wrapper = mount(() => h(VibeLayout, { items: store.photos }, overlay), { attachTo: document.body })
  await expect.poll(shown, PATIENCE).toBe('abc')
  store.$patch(({ photos }) => photos.splice(1, 1, ...items('xy')))
  store.photos[0].title = 'A'
  await expect.poll(shown, PATIENCE).toBe('Axyc')
  store.$reset()
  await expect.poll(shown, PATIENCE).toBe('abc')
}, 60_000)
