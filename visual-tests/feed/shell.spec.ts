import { CHEAP_PAINTER, expect, MODEST_WINDOW, test } from '../test-support'

test.use({ ...MODEST_WINDOW, ...CHEAP_PAINTER })

const PHONE = { width: 390, height: 700 }
const expectMode = (vibe, mode) => expect(vibe.root).toHaveAttribute('data-surface-mode', mode)
const closeViewer = (page) => page.getByRole('button', { name: 'Back to grid' }).click()

test('under v-model the app decides the surface', async ({ vibe, page }) => {
  await vibe.mount({ count: 5, props: { surfaceMode: 'fullscreen' }, vModel: false })
  await closeViewer(page)
  expect(await vibe.events('update:surfaceMode')).toEqual(['list'])
  await expectMode(vibe, 'fullscreen')
  await vibe.setProps({ surfaceMode: 'list' })
  await expectMode(vibe, 'list')
})

test('with no listener, surfaceMode only says where to start', async ({ vibe, page }) => {
  await vibe.open()
  await page.evaluate(() => {
    const initialState = { items: harness.swatchItems(5), cursor: null }
    harness.Vue.createApp(harness.VibeLayout, { initialState, surfaceMode: 'fullscreen' }).mount('#app')
  })
  await closeViewer(page)
  await expectMode(vibe, 'list')
})

test('a narrow window forces the viewer from the first render, and the handle still works', async ({
  vibe,
  page,
}) => {
  await page.setViewportSize({ width: 1023, height: 700 })
  await vibe.open()
  const firstMode = await page.evaluate(async () => {
    const modes = []
    await harness.mount({
      count: 5,
      props: { onVnodeMounted: ({ el }) => modes.push(el.dataset.surfaceMode) },
    })
    return modes[0]
  })
  expect(firstMode).toBe('fullscreen')
  await vibe.call('scrollToIndex', 3)
  await vibe.call('autoScroll', 10)
  await vibe.call('next')
  expect([await vibe.call('getTileRect', 0), await vibe.call('hitTest', 9, 9)]).toEqual([null, null])
  expect(await vibe.stats()).toMatchObject({ visibleTiles: 0 })
  expect(await vibe.call('getSnapshot')).toMatchObject({ version: 1, activeIndex: 4 })

  await page.setViewportSize({ width: 1024, height: 700 })
  await expectMode(vibe, 'list')
  await page.setViewportSize(PHONE)
  await expectMode(vibe, 'fullscreen')
  await vibe.setProps({ mobileSurface: 'list' })
  await expectMode(vibe, 'list')
  expect(await vibe.events('update:surfaceMode')).toEqual([])
})

test('activeIndex follows the prop, is clamped, and stays on its item', async ({ vibe }) => {
  await vibe.mount({ count: 10, props: { activeIndex: 4 } })
  await vibe.call('remove', ['item-0', 'item-9'])
  await vibe.setProps({ activeIndex: 6 })
  expect((await vibe.status()).activeIndex).toBe(6)
  await vibe.setProps({ activeIndex: 99 })
  expect(await vibe.events('update:activeIndex')).toEqual([3, 7])
})

test('the viewer waits for the next page when its last item goes, and closes when nothing is left', async ({
  vibe,
}) => {
  const props = { pageSize: 2, surfaceMode: 'fullscreen', initialState: { nextCursor: '2', activeIndex: 1 } }
  await vibe.mount({ count: 2, feed: { total: 4, hold: true }, props })
  await vibe.call('remove', 'item-1')
  expect(await vibe.status()).toMatchObject({ activeIndex: 1, itemCount: 1, loadState: 'loading' })
  await vibe.releaseFeed()
  await expect.poll(() => vibe.status()).toMatchObject({ activeIndex: 1, itemCount: 3, currentCursor: '2' })
  await vibe.call('remove', ['item-0', 'item-2', 'item-3'])
  await expectMode(vibe, 'list')
})

test('slots follow the parent when it adds, changes and drops them', async ({ vibe, page }) => {
  await vibe.open()
  await page.evaluate(() => {
    const { createApp, h } = harness.Vue
    const initialState = { items: harness.swatchItems(3), cursor: null }
    createApp(() => {
      const { text } = harness.state
      return h(harness.VibeLayout, { initialState }, text ? { 'grid-footer': () => h('p', text) } : {})
    }).mount('#app')
  })
  for (const texts of [['one'], ['two'], []]) {
    await page.evaluate(([text]) => void Object.assign(harness.state, { text }), texts)
    await expect(page.locator('.vibe-grid-footer')).toHaveText(texts)
  }
})

test('reactive items are handed back as the app has them, and never walked', async ({ vibe, page }) => {
  await vibe.open()
  const result = await page.evaluate(async () => {
    const { reactive, isReactive, computed } = harness.Vue
    const items = harness.swatchItems(100)
    let deepReads = 0
    Object.defineProperty(items[50], 'extra', { enumerable: true, get: () => deepReads++ })
    const initialState = reactive({ items, cursor: null, nextCursor: 'more' })
    const resolve = async () => reactive({ items: harness.swatchItems(100, { start: 100 }), nextPage: null })
    await harness.mount({ props: { initialState, resolve } })
    const shown = computed(() => harness.handle.getItems())
    const before = shown.value.length
    await harness.handle.loadNext()
    return [
      before,
      shown.value.length,
      shown.value.every(isReactive),
      shown.value[50] === initialState.items[50],
      deepReads,
    ]
  })
  expect(result).toEqual([100, 200, true, true, 0])
})

test('nonsense props and labels warn and take the default', async ({ vibe, pageLog }) => {
  await vibe.mount({ feed: { hold: true }, props: { pageSize: 0, gap: -4, labels: { loading: 7 } } })
  expect(await vibe.feedCalls()).toMatchObject([{ pageSize: 25 }])
  await expect(vibe.root.getByRole('status')).toHaveText('Loading')
  expect(pageLog.warnings).toEqual(
    ['"pageSize"', '"gap"', '"loading"'].map((name) => expect.stringContaining(name)),
  )
})

test('asset events come in batches, with repeats merged', async ({ vibe, page }) => {
  await vibe.open()
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  await page.evaluate(async () => {
    await harness.mount({ feed: { hold: true } })
    const { provides } = document.querySelector('#app').__vue_app__._instance.subTree.component
    const context = provides[Object.getOwnPropertySymbols(provides)[0]]
    for (const url of ['a', 'b', 'a']) context.reportAssetLoad({ occurrenceKey: 'key', url, surface: 'grid' })
  })
  await page.clock.runFor(149)
  expect(await vibe.events('asset-loads')).toEqual([])
  await page.clock.runFor(1)
  expect(await vibe.events('asset-loads')).toMatchObject([[{ url: 'a' }, { url: 'b' }]])
})

test('whenIdle waits for the page, with no animation frames too, and the root says what is pending', async ({
  vibe,
  page,
}) => {
  await vibe.mount({ feed: { total: 0, hold: true } })
  const result = await page.evaluate(async () => {
    window.requestAnimationFrame = () => 0
    const { handle, pendingWork } = document.querySelector('.vibe')[Symbol.for('vibe-canvas')]
    const pending = pendingWork()
    const phase = handle.whenIdle().then(() => handle.status.phase)
    setTimeout(() => harness.feed.release(), 700)
    return [pending[0], await phase, pendingWork()]
  })
  expect(result).toEqual(['a page is loading (initializing)', 'idle', []])
})

test('under KeepAlive a page that arrives meanwhile is kept, and nothing is asked twice', async ({
  vibe,
  page,
}) => {
  await vibe.open()
  const result = await page.evaluate(async () => {
    const { createApp, h, KeepAlive, nextTick, ref } = harness.Vue
    const feed = harness.createFeed({ hold: true })
    const shown = ref(true)
    const layout = ref()
    const props = { ref: layout, resolve: feed.resolve, pageSize: 100 }
    createApp(() => h(KeepAlive, [shown.value ? h(harness.VibeLayout, props) : h('p')])).mount('#app')
    const handle = layout.value
    shown.value = false
    await nextTick()
    feed.release()
    await handle.whenIdle()
    shown.value = true
    await handle.whenIdle()
    return [handle.status.itemCount, feed.calls.length]
  })
  expect(result).toEqual([100, 1])
})
