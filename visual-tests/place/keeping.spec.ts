// After any change, the user is where they were, or at the nearest thing that is left.
import { itemsInView } from '../feed/test-support/view'
import { expect, MODEST_WINDOW, swatchUrl, test } from '../test-support'

test.use(MODEST_WINDOW)

const props = { columnWidth: 150, mobileSurface: 'list' }
const rectOf = (vibe, index) => vibe.call('getTileRect', index)

for (const [source, layout, options, prefix] of [
  ['filtered items', 'rows', { through: 'items', count: 2000 }, 'item'],
  ['pages', 'masonry', { count: 2000 }, 'item'],
  ['a timeline', 'square', { timeline: { counts: [2000] } }, 's0'],
]) {
  test(`in ${source}, a removal of all that is in view leads to the next item`, async ({ page, vibe }) => {
    await vibe.mount({ ...options, props: { ...props, layout, activeIndex: 1040 } })
    await vibe.idle()
    await page.evaluate(() => {
      const { props, handle } = harness
      if (props.items) props.items = props.items.toSpliced(1000, 81)
      else
        handle.remove(
          handle
            .getItems()
            .slice(1000, 1081)
            .map(({ id }) => id),
        )
    })
    await vibe.idle()
    expect(await itemsInView(page)).toHaveProperty(`${prefix}-1081`)
    expect((await vibe.events('update:activeId')).at(-1)).toBe(`${prefix}-1081`)
  })
}

test('items that are loaded again, by way of undefined, lead back to the active one', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ through: 'items', count: 600, props: { ...props, activeIndex: 300 } })
  await vibe.idle()
  await vibe.setProps({ items: undefined })
  await page.evaluate(
    () => void Object.assign(harness.props, { items: harness.swatchItems(500, { start: 100 }) }),
  )
  await vibe.idle()
  expect(await itemsInView(page)).toHaveProperty('item-300')
  expect((await vibe.status()).activeIndex).toBe(200)
})

test('turning a phone keeps the active photo on screen', async ({ page, vibe }) => {
  await page.setViewportSize({ width: 390, height: 844 })
  await vibe.mount({ count: 500, props: { ...props, columnWidth: 100 } })
  await vibe.call('scrollToIndex', 200, { align: 'end' })
  await vibe.scroller.evaluate((scroller) => scroller.dispatchEvent(new Event('pointerdown')))
  await page.setViewportSize({ width: 844, height: 390 })
  await vibe.idle()
  const { y, height } = await rectOf(vibe, 200)
  expect([y >= 0, y + height <= 390, (await vibe.status()).activeIndex]).toEqual([true, true, 200])
})

test('so does turning it upright, in a feed that was too short to fill that', async ({ page, vibe }) => {
  await page.setViewportSize({ width: 844, height: 390 })
  await vibe.mount({
    count: 30,
    swatch: { height: 120 },
    props: { ...props, columnWidth: 120, activeIndex: 26 },
  })
  await vibe.idle()
  await page.setViewportSize({ width: 390, height: 844 })
  await vibe.idle()
  expect(await itemsInView(page)).toHaveProperty('item-26')
  expect((await vibe.status()).activeIndex).toBe(26)
})

test('a clicked point stays under the pointer when that brings up a bar, and tiles grow', async ({
  page,
  vibe,
}) => {
  const html =
    '<div style="height: 100%; display: grid; grid-template-rows: auto 1fr"><p id="bar" style="margin: 0"></p><div id="app" style="min-height: 0"></div></div>'
  await vibe.mount({ count: 500, html, props: { ...props, selectedIds: [], activeIndex: 200 } })
  await vibe.idle()
  const { x, y } = await vibe.tilePoint(201, 0.5, 0.8)
  await page.evaluate(() => {
    const grow = () => {
      document.querySelector('#bar').style.height = '56px'
      harness.props.columnWidth = 300
    }
    harness.Vue.watch(() => harness.props.selectedIds, grow)
  })
  await page.keyboard.down('Control')
  await page.mouse.click(x, y)
  await page.keyboard.up('Control')
  await vibe.idle()
  const rect = await rectOf(vibe, 201)
  expect(rect.width).toBeGreaterThan(300)
  expect(Math.abs(rect.y + 0.8 * rect.height - y)).toBeLessThanOrEqual(2)
})

test('sectionOf may come, change and go at any time, wherever the view is', async ({ page, vibe }) => {
  await vibe.mount({ count: 600, props: { ...props, activeIndex: 250 } })
  await vibe.idle()
  const headers = page.locator('.vibe-section-header')
  await page.evaluate(() => void Object.assign(harness.props, { sectionOf: () => 'All' }))
  await expect(headers).toHaveText(['All'])
  await page.evaluate(
    () => void Object.assign(harness.props, { sectionOf: ({ swatch }) => (swatch < 590 ? 'All' : 'Last') }),
  )
  await vibe.call('scrollToIndex', 599)
  await expect(headers).toHaveText(['All', 'Last'])
  await vibe.setProps({ sectionOf: undefined })
  await expect(headers).toHaveCount(0)
})

test('with naturalSize, items that have only a preview each take their own shape', async ({ vibe }) => {
  const items = [60, 120, 180].map((height, n) => ({
    id: `item-${n}`,
    url: '',
    preview: { url: swatchUrl(n, { width: 120, height }) },
  }))
  await vibe.mount({ items, props: { ...props, naturalSize: true } })
  await vibe.idle()
  const rects = await Promise.all([0, 1, 2].map((index) => rectOf(vibe, index)))
  expect(rects.map(({ width, height }) => (height / width).toFixed(1))).toEqual(['0.5', '1.0', '1.5'])
})

test.describe(() => {
  test.use({ hasTouch: true })

  test("a tap on the app's bar leaves nothing of the feed in memory", async ({ page, vibe, touch }) => {
    const html = '<header style="height: 80px"></header><div id="app"></div>'
    await vibe.mount({
      count: 50,
      html,
      parentStyle: { height: 'auto' },
      props: { ...props, scrollTarget: 'window' },
    })
    await vibe.idle()
    await touch.tap({ x: 40, y: 40 })
    await page.evaluate(() => {
      window.item = new WeakRef(harness.handle.getItems()[0])
      harness.unmount()
      Object.assign(harness, { handle: null, props: null, events: [] })
    })
    const isKept = () => page.requestGC().then(() => page.evaluate(() => window.item.deref() !== undefined))
    await expect.poll(isKept).toBe(false)
  })
})
