import { expect, swatchColor, test, videoItem } from './test-support'
import { expectSameRect, rectAtTile } from './test-support/flight'

test('the picture grows from its tile, and returns to the tile that the user moved on to', async ({
  page,
  vibe,
  viewer,
}) => {
  await viewer.open({ count: 100, swatch: { width: 600 }, props: { surfaceMode: 'list', activeIndex: 2 } })
  expectSameRect(await rectAtTile(page, 'fullscreen'), await vibe.call('getTileRect', 2))
  await viewer.expectItem(2)

  await vibe.setProps({ activeIndex: 60 })
  await viewer.expectItem(60)
  await page.keyboard.press('+')
  const landing = await rectAtTile(page, 'list')
  await expect(viewer.root).toHaveCount(0)
  expectSameRect(landing, await vibe.call('getTileRect', 60))
  await vibe.idle()
  expect(await vibe.tileColor(60)).toBeColor(swatchColor(60))
})

test('the covered grid is inert and still, then has its place and the focus back', async ({
  page,
  vibe,
  viewer,
}) => {
  await vibe.mount({ count: 100, props: { canvasBackend: '2d' } })
  await vibe.scrollTo(150)
  await vibe.idle()
  await vibe.clickTile(5)
  await viewer.expectItem(5)
  await expect(viewer.root).toBeFocused()
  expect(await vibe.scroller.evaluate((scroller) => !!scroller.closest('[inert]'))).toBe(true)
  const { draws } = await vibe.stats()
  await page.keyboard.press('ArrowDown')
  await viewer.expectItem(6)
  await page.keyboard.press('ArrowUp')
  await viewer.expectItem(5)
  expect((await vibe.stats()).draws).toBe(draws)

  await page.keyboard.press('Escape')
  await expect(viewer.root).toHaveCount(0)
  expect(await vibe.scroller.evaluate((scroller) => scroller.scrollTop)).toBe(150)
  await page.keyboard.press('Enter')
  await viewer.expectItem(5)
})

test('opening again while it closes leaves a working viewer', async ({ page, vibe, viewer }) => {
  await viewer.open({ count: 5 })
  await page.evaluate(async () => {
    harness.props.surfaceMode = 'list'
    await new Promise(requestAnimationFrame)
    harness.props.surfaceMode = 'fullscreen'
  })
  await vibe.idle()
  await page.keyboard.press('ArrowDown')
  await viewer.expectItem(1)
  expect(await vibe.colorAt(640, 400)).toBeColor(swatchColor(1))
})

test('with scrollTarget="window" it covers the window, and the page keeps still', async ({
  page,
  vibe,
  viewer,
}) => {
  await vibe.mount({
    count: 100,
    parentStyle: { height: 'auto' },
    props: { scrollTarget: 'window', renderer: 'dom' },
  })
  await page.evaluate(() => {
    document.body.insertAdjacentHTML(
      'afterbegin',
      '<button style="position: fixed; inset: 0 0 auto; height: 60px; z-index: 50">Host</button>',
    )
    scrollTo(0, 150)
  })
  await vibe.idle()
  await vibe.clickTile(5)
  await viewer.expectItem(5)
  expect(await viewer.root.boundingBox()).toEqual({ x: 0, y: 0, width: 1280, height: 800 })

  for (let press = 0; press < 6; press++) await page.keyboard.press('Tab')
  await expect(viewer.button('Back to grid')).toBeFocused()
  await expect(page.locator('body')).toHaveCSS('overflow', 'hidden')
  await viewer.button('Back to grid').click()
  await expect(viewer.root).toHaveCount(0)
  expect(await page.evaluate(() => scrollY)).toBe(150)
  await page.mouse.wheel(0, 100)
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(250)
})

test('a video in a narrow window stays in fullscreen when that makes the window wide', async ({
  page,
  vibe,
  viewer,
}) => {
  const isFullscreen = () => page.evaluate(() => document.fullscreenElement !== null)
  await page.setViewportSize({ width: 800, height: 600 })
  await viewer.open({ items: [videoItem()], props: { surfaceMode: 'list' } })
  await viewer.button('Full screen').click()
  await expect.poll(isFullscreen).toBe(true)

  // The emulated viewport keeps its size in fullscreen, so the growth is imposed.
  const session = await page.context().newCDPSession(page)
  await session.send('Emulation.setDeviceMetricsOverride', {
    width: 1280,
    height: 800,
    deviceScaleFactor: 1,
    mobile: false,
  })
  await expect(viewer.button('Back to grid')).toBeVisible()
  await vibe.idle()
  expect(await isFullscreen()).toBe(true)
  await viewer.expectPlaying()

  await page.keyboard.press('Escape')
  await expect.poll(isFullscreen).toBe(false)
  expect((await vibe.status()).surfaceMode).toBe('fullscreen')
})
