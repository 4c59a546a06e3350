import { expect, LOW_WINDOW, test } from '../test-support'
import { scrollSteadily, tilesInView } from './test-support/view'

test.use(LOW_WINDOW)

const overlay = {
  'grid-item-overlay': `<div class="over" :data-n="index" :data-hovered="hovered" :data-active="active" :style="{ height: '100%' }">
    <button :style="{ pointerEvents: 'auto' }" @click="record('like', index)">Like</button>
    <button :style="{ pointerEvents: 'auto' }" @click="openFullscreen">Open</button>
  </div>`,
}
const hovered = (page) =>
  page.locator('.over[data-hovered="true"]').evaluateAll((all) => all.map((over) => Number(over.dataset.n)))

test('hover, click and context menu find the tile, and gaps find nothing', async ({ page, vibe }) => {
  await vibe.mount({ count: 300, slots: overlay })
  await vibe.idle()
  const { x, y, width } = await vibe.call('getTileRect', 1)
  await page.mouse.move(x + width - 1, y + 100)
  await expect.poll(() => hovered(page)).toEqual([1])
  await page.mouse.click(x + width + 1, y + 100)
  await page.mouse.click(x + width + 1, y + 100, { button: 'right' })
  await expect.poll(() => hovered(page)).toEqual([])
  expect(await vibe.call('hitTest', x + width + 1, y + 100)).toBeNull()

  await vibe.clickTile(2, { button: 'right' })
  await vibe.clickTile(3)
  expect(await vibe.events('item-contextmenu')).toMatchObject([{ index: 2, item: { id: 'item-2' } }])
  expect(await vibe.events('item-click')).toMatchObject([{ index: 3, event: { type: 'click' } }])
})

test('hover follows the content under a still pointer, and overlays stay on their tiles', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ count: 3000, slots: overlay })
  await page.mouse.move(500, 100)
  for (const top of [100_000, 200_000]) {
    await vibe.scrollTo(top)
    await scrollSteadily(vibe, 600, 60)
    const hit = await vibe.call('hitTest', 500, 100)
    await expect.poll(() => hovered(page)).toEqual(hit ? [hit.index] : [])
    for (const { index, x, y, width, height } of await tilesInView(page)) {
      expect(await page.locator(`.over[data-n="${index}"]`).boundingBox()).toEqual({ x, y, width, height })
    }
  }
})

test('an overlay’s own controls keep their clicks', async ({ page, vibe }) => {
  await vibe.mount({ count: 30, slots: overlay })
  await page.locator('.over[data-n="1"]').getByText('Like').click()
  expect(await vibe.events('like')).toEqual([1])
  expect(await vibe.events('item-click')).toEqual([])
  expect(await hovered(page)).toEqual([1])
  await page.locator('.over[data-n="2"]').getByText('Open').click()
  expect(await vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: 2 })
})

test('overlayMode "active" gives the slot to the hovered and the active tile only', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ count: 30, props: { overlayMode: 'active' }, slots: overlay })
  const { x, y } = await vibe.tilePoint(2)
  await page.mouse.move(x, y)
  await expect
    .poll(() => page.locator('.over').evaluateAll((all) => all.map((over) => over.dataset.n)))
    .toEqual(['0', '2'])
})

test('preventDefault in item-click keeps the viewer shut', async ({ page, vibe }) => {
  await vibe.open()
  await page.evaluate(() =>
    harness.mount({ count: 30, props: { onItemClick: ({ event }) => event.preventDefault() } }),
  )
  await vibe.clickTile(2)
  expect(await vibe.status()).toMatchObject({ surfaceMode: 'list', activeIndex: 2 })
})

test('there is no rectangle for what is not a tile', async ({ vibe }) => {
  await vibe.mount({ count: 5 })
  for (const index of [-1, 5, 1.5, NaN]) expect(await vibe.call('getTileRect', index)).toBeNull()
})

test.describe('on a phone with mobileSurface="list"', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 }, deviceScaleFactor: 2 })

  test('a swipe scrolls without opening anything, and a tap opens the tile', async ({
    page,
    touch,
    vibe,
  }) => {
    await vibe.mount({
      count: 300,
      props: { mobileSurface: 'list', columns: 3, gap: 4, showStatusBadges: false },
    })
    await vibe.idle()
    await touch.swipe({ x: 200, y: 700 }, { x: 200, y: 200 }, { release: false })
    await touch.end(500)
    await vibe.idle()
    expect(await vibe.scroller.evaluate((scroller) => scroller.scrollTop)).toBeGreaterThan(450)
    expect(await vibe.wrongSwatches()).toEqual([])
    const { index } = (await tilesInView(page)).find(({ y }) => y > 200)
    await touch.tap(await vibe.tilePoint(index))
    await expect.poll(() => vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: index })
  })
})

test('no tile is hit under the viewer, and with no grid scrollToIndex moves the viewer', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ count: 30, props: { surfaceMode: 'fullscreen' } })
  expect(await vibe.call('hitTest', 100, 100)).toBeNull()
  await page.setViewportSize({ width: 600, height: 800 })
  await expect(vibe.scroller).toHaveCount(0)
  await vibe.call('scrollToIndex', 12)
  expect((await vibe.status()).activeIndex).toBe(12)
})
