import { itemsInView } from '../feed/test-support/view'
import { expect, MODEST_WINDOW, test } from '../test-support'

test.use(MODEST_WINDOW)

const DOM = { renderer: 'dom' }

test('edits of a reactive array hold the view still, and equal items cost nothing', async ({
  vibe,
  page,
  server,
}) => {
  await vibe.open()
  await page.evaluate(() => {
    const items = harness.Vue.reactive(harness.swatchItems(600))
    return harness.mount({ props: { items, canvasBackend: '2d' } })
  })
  await vibe.call('scrollToIndex', 300, { align: 'center' })
  await vibe.idle()
  const before = await itemsInView(page)
  const edits = [
    () => void harness.props.items.unshift(...harness.swatchItems(3, { start: 1000 })),
    () => void harness.props.items.splice(100, 7),
    () =>
      void harness.props.items.splice(200, 0, ...harness.props.items.splice(20, 2), harness.swatchItem(5)),
    () => void harness.props.items.push(...harness.swatchItems(25, { start: 2000 })),
    () =>
      void Object.assign(harness.props, {
        items: harness.props.items.filter(({ swatch }) => swatch > 200 || swatch % 2),
      }),
  ]
  for (const edit of edits) {
    await page.evaluate(edit)
    expect(await itemsInView(page), String(edit)).toEqual(before)
  }
  expect((await vibe.events('update:activeId')).at(-1)).toBe('item-300')
  await vibe.expectSwatches()
  await vibe.idle()

  const { draws } = await vibe.stats()
  const inView = Object.keys(before).map((id) => `/swatch/${id.slice('item-'.length)}.png`)
  await page.evaluate(
    () => void Object.assign(harness.props, { items: JSON.parse(JSON.stringify(harness.props.items)) }),
  )
  await vibe.idle()
  expect((await vibe.stats()).draws).toBe(draws)
  expect(inView.map((path) => server.requestsTo(path).length)).toEqual(inView.map(() => 1))

  await page.evaluate(() => void Object.assign(harness.props, { items: harness.props.items.toReversed() }))
  await vibe.expectSwatches()

  await page.evaluate(
    () => void Object.assign(harness.props, { items: harness.swatchItems(600, { start: 5000 }) }),
  )
  await vibe.expectSwatches()
  expect(await vibe.scroller.evaluate((scroller) => scroller.scrollTop)).toBe(0)
})

test('load-more comes once an approach, in the grid and in the viewer', async ({ vibe, page }) => {
  const asks = async () => (await vibe.events('load-more')).length
  const grow = (count) =>
    page.evaluate((count) => void Object.assign(harness.props, { items: harness.swatchItems(count) }), count)
  await vibe.mount({ through: 'items', count: 100, props: { ...DOM, hasMore: true } })
  await vibe.idle()
  expect(await asks()).toBe(0)
  for (const index of [99, 0, 99]) {
    await vibe.call('scrollToIndex', index)
    await vibe.idle()
  }
  expect(await asks()).toBe(1)

  await grow(200)
  await vibe.setProps({ surfaceMode: 'fullscreen', activeIndex: 199 })
  await vibe.idle()
  expect(await asks()).toBe(2)
  await grow(300)
  await vibe.call('next')
  await expect(page.getByText('201 / 300').last()).toBeVisible()
})

test("slots and events get the app's proxies, and updateItems renders plain items again", async ({
  vibe,
  page,
}) => {
  const slots = {
    'grid-item-overlay': `<b :id="'tile-' + item.id">{{ item.likes }}</b>`,
    'fullscreen-footer': '<b id="footer">{{ item.likes }}</b>',
  }
  await vibe.open()
  await page.evaluate((slots) => {
    const [first, second] = harness.swatchItems(2)
    const items = [harness.Vue.reactive(first), second]
    return harness.mount({
      props: { resolve: async () => ({ items }), renderer: 'dom', items: undefined },
      slots,
    })
  }, slots)
  const like = (index, isUpdated) =>
    page.evaluate(
      ([index, isUpdated]) => {
        const item = harness.handle.getItems()[index]
        item.likes = (item.likes ?? 0) + 1
        if (isUpdated) harness.handle.updateItems([item])
      },
      [index, isUpdated],
    )
  await vibe.idle()
  await like(0, false)
  await expect(page.locator('#tile-item-0')).toHaveText('1')
  await like(1, true)
  await expect(page.locator('#tile-item-1')).toHaveText('1')

  await vibe.clickTile(0)
  const clicked = () =>
    harness.Vue.isReactive(harness.events.find(({ name }) => name === 'item-click').payload.item)
  expect(await page.evaluate(clicked)).toBe(true)
  await vibe.call('next')
  await like(1, true)
  await expect(page.locator('#footer')).toHaveText('2')
})

test('items that come late go to the place in a snapshot, or to the awaited id', async ({ vibe, page }) => {
  const arrive = () =>
    page.evaluate(() => void Object.assign(harness.props, { items: harness.swatchItems(400) }))
  await vibe.mount({ through: 'items', count: 400, props: DOM })
  await vibe.scrollTo(9013)
  await vibe.idle()
  const before = await itemsInView(page)
  const initialState = await vibe.call('getSnapshot')

  await vibe.mount({ through: 'items', props: { ...DOM, initialState } })
  await expect(page.locator('[data-vibe-status="initializing"]')).toBeVisible()
  await arrive()
  await vibe.idle()
  expect([await itemsInView(page), (await vibe.status()).activeIndex]).toEqual([
    before,
    initialState.activeIndex,
  ])

  await vibe.mount({ through: 'items', count: 50, props: { ...DOM, activeId: 'item-333' } })
  await arrive()
  await expect.poll(() => itemsInView(page)).toHaveProperty('item-333')
  expect(await vibe.events('update:activeId')).toEqual([])
})

test('insertItems moves nothing in view, and shows at the very top', async ({ vibe, page }) => {
  const insert = (start) =>
    page.evaluate((start) => harness.handle.insertItems(harness.swatchItems(1, { start })), start)
  await vibe.mount({ feed: { total: 200 }, props: { ...DOM, pageSize: 200 } })
  await vibe.idle()
  await insert(900)
  await expect.poll(() => itemsInView(page)).toHaveProperty('item-900')
  await vibe.call('scrollToIndex', 100)
  await vibe.idle()
  const before = await itemsInView(page)
  await insert(901)
  expect(await itemsInView(page)).toEqual(before)
})
