import { expect, swatchColor, swatchItem, test } from './test-support'

const inertia = (peakPx) =>
  [0.1, 0.5, ...Array.from({ length: 30 }, (_, n) => 0.88 ** n)].map((share) => Math.round(share * peakPx))

test('keys, buttons, the handle and v-model move through the feed', async ({ page, vibe, viewer }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await viewer.open({ count: 20, props: { activeIndex: 0 } })
  for (const key of [
    'ArrowDown',
    'PageDown',
    'ArrowRight',
    'ArrowUp',
    'End',
    'ArrowDown',
    'PageUp',
    'ArrowLeft',
    'Home',
  ])
    await page.keyboard.press(key)
  await viewer.button('Next item').click()
  await vibe.call('next')
  await viewer.button('Previous item').click()
  expect(await vibe.events('update:activeIndex')).toEqual([1, 2, 3, 2, 19, 18, 17, 0, 1, 2, 1])

  await vibe.setProps({ activeIndex: 7 })
  await viewer.expectItem(7)
  expect(await vibe.colorAt(640, 400)).toBeColor(swatchColor(7))
  await expect(viewer.root.locator('[aria-live=polite]')).toHaveText('Swatch 7, 8 of 20')

  await page.keyboard.press('Escape')
  await expect(viewer.root).toHaveCount(0)
  expect(await vibe.events('update:surfaceMode')).toEqual(['list'])
})

test('one trackpad gesture with its inertia moves one slide', async ({ vibe, viewer }) => {
  await viewer.open({ count: 9 })
  await viewer.wheel(inertia(200).map((y) => ({ y })))
  await viewer.expectItem(1)
  await viewer.wheel([{ x: 200 }])
  await viewer.expectItem(1)
  await vibe.setProps({ swipeAxis: 'horizontal' })
  await viewer.wheel(inertia(-80).map((x) => ({ x })))
  await viewer.expectItem(0)
})

test('keys meant for an input or the host page are left alone', async ({ page, vibe, viewer }) => {
  await viewer.open({
    count: 5,
    parentStyle: { height: '600px' },
    slots: { 'fullscreen-footer': '<input aria-label="Comment">' },
  })
  await page.getByLabel('Comment').pressSequentially('m 0+')
  for (const key of ['Home', 'ArrowRight', 'ArrowDown', 'Escape']) await page.keyboard.press(key)
  await expect(page.getByLabel('Comment')).toHaveValue('m 0+')

  await page.mouse.click(640, 700)
  await page.keyboard.press('ArrowDown')
  await page.mouse.click(200, 300)
  await page.keyboard.press('Alt+ArrowDown')
  expect(await vibe.status()).toMatchObject({ activeIndex: 0, surfaceMode: 'fullscreen' })
  await page.keyboard.press('ArrowDown')
  await viewer.expectItem(1)
})

test('of two instances, only the one in use takes keys', async ({ page, vibe, viewer }) => {
  await vibe.open()
  await page.evaluate(() => {
    const { createApp, h } = harness.Vue
    const initialState = { items: harness.swatchItems(5), cursor: null }
    const half = () =>
      h(
        'div',
        { style: 'height: 50%' },
        h(harness.VibeLayout, { initialState, renderer: 'dom', surfaceMode: 'fullscreen' }),
      )
    createApp({ render: () => [half(), half()] }).mount('#app')
  })
  await expect(viewer.slide).toHaveCount(2)
  await page.keyboard.press('ArrowDown')
  await page.mouse.click(200, 600)
  await page.keyboard.press('ArrowDown')
  await expect(viewer.slide.nth(1)).toHaveAttribute('data-item-id', 'item-1')
  await expect(viewer.slide.nth(0)).toHaveAttribute('data-item-id', 'item-0')
})

test('loop wraps both ways, even with two items', async ({ page, vibe, viewer }) => {
  await viewer.open({ count: 2, props: { loop: true } })
  for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key)
  expect(await vibe.events('update:activeIndex')).toEqual([1, 0, 1, 0])
  await viewer.expectItem(0)
  expect(await vibe.colorAt(640, 400)).toBeColor(swatchColor(0))
})

test('pages load near both edges, and the active slide lives through every change', async ({
  page,
  vibe,
  viewer,
}) => {
  await viewer.open({ feed: { previous: true, total: 60 }, props: { initialCursor: '20', pageSize: 10 } })
  await expect.poll(async () => (await vibe.feedCalls()).map(({ cursor }) => cursor)).toContain('10')
  await viewer.expectItem(20)
  const picture = await viewer.slide.locator('img').elementHandle()

  await vibe.call('loadPrevious')
  await vibe.call('remove', ['item-19', 'item-21'])
  await vibe.call('updateItems', [{ ...swatchItem(20), title: 'Renamed' }])
  await expect(viewer.slide.getByAltText('Renamed')).toBeVisible()
  expect(await picture.evaluate((image) => !!image.closest('[data-active=true]')?.isConnected)).toBe(true)

  await vibe.call('remove', 'item-20')
  await viewer.expectItem(22)
  const { itemCount } = await vibe.status()
  await page.keyboard.press('End')
  await expect.poll(async () => (await vibe.status()).itemCount).toBeGreaterThan(itemCount)
})

test('removing the last item shows a loading slide until more come', async ({ page, vibe, viewer }) => {
  await viewer.mount({
    count: 2,
    feed: { hold: true },
    props: { pageSize: 1, initialState: { nextCursor: '2', activeIndex: 1 } },
  })
  await vibe.call('remove', 'item-1')
  await expect(viewer.slide).toHaveCount(0)
  await expect(page.locator('.vibe-viewer-spinner')).toBeVisible()
  await vibe.releaseFeed()
  await viewer.expectItem(2)
})
