import { expect, PHONE, PHONE_CENTRE, swatchColor, test } from './test-support'

test.use(PHONE)
const swatch = { width: 780, height: 780 }
const at = (x, y) => ({ x, y })

test('a slide follows the finger, and settles by distance or flick', async ({
  page,
  server,
  touch,
  vibe,
  viewer,
}) => {
  await viewer.open({ count: 9, swatch, props: { renderer: 'canvas' } })
  await expect(viewer.button('Back to grid')).toHaveCount(0)

  await touch.swipe(at(100, 500), at(100, 380), { release: false })
  await expect.poll(async () => (await viewer.frame()).y).toBe(195 - 120)
  await touch.end(300)
  expect((await viewer.restingFrame()).y).toBe(195)
  await viewer.expectItem(0)

  await touch.swipe(at(100, 600), at(100, 350), { release: false })
  await touch.end(300)
  await viewer.expectItem(1)

  await touch.swipe(at(100, 500), at(100, 440), { durationMs: 60, steps: 4 })
  await viewer.expectItem(2)
  expect(await vibe.colorAt(195, 390)).toBeColor(swatchColor(2))
  await expect(page.locator('.vibe-slide')).toHaveCount(5)

  await touch.swipe(at(100, 200), at(100, 600), { release: false })
  await touch.cancel()
  expect((await viewer.restingFrame()).y).toBe(195)
  expect(await vibe.events('update:activeIndex')).toEqual([1, 2])
  expect(
    server
      .requestsTo(/\.js$/)
      .map(({ url }) => url)
      .join(),
  ).not.toMatch(/pixi|stage|Renderer/i)
})

test('a drag keeps the axis it began on, and the first slide resists', async ({ touch, viewer }) => {
  await viewer.open({ count: 3, swatch })
  await touch.swipe(at(300, 600), at(200, 600), { release: false })
  await touch.move([at(200, 100)])
  await touch.end()
  await viewer.expectItem(0)

  await touch.swipe(at(100, 200), at(100, 590), { release: false })
  await expect.poll(async () => (await viewer.frame()).y).toBe(195 + 98)
  await touch.end()
  await viewer.expectItem(0)
})

test('horizontal swipes are mirrored in RTL, and a vertical drag closes', async ({
  page,
  touch,
  vibe,
  viewer,
}) => {
  await viewer.open({ count: 3, swatch, props: { swipeAxis: 'horizontal', mobileSurface: 'list' } })
  await touch.swipe(at(300, 300), at(100, 300))
  await viewer.expectItem(1)

  await page.evaluate(() => document.documentElement.setAttribute('dir', 'rtl'))
  await touch.swipe(at(50, 300), at(250, 300), { release: false })
  await expect.poll(() => vibe.colorAt(100, 450)).toBeColor(swatchColor(2))
  await touch.end(300)
  await viewer.expectItem(2)

  await touch.swipe(at(200, 300), at(200, 600))
  await expect(viewer.root).toHaveCount(0)
})

test('pinch and double tap zoom, and panning gives way to a swipe only from the edge', async ({
  touch,
  viewer,
}) => {
  await viewer.open({ count: 3, swatch })
  await touch.pinch(PHONE_CENTRE, 80, 240)
  expect(await viewer.restingFrame()).toMatchObject({ y: -195, width: 1170 })

  await touch.swipe(at(100, 700), at(100, 100))
  expect((await viewer.restingFrame()).y).toBe(780 - 1170)
  await viewer.expectItem(0)

  await touch.swipe(at(100, 600), at(100, 200))
  await viewer.expectItem(1)
  expect((await viewer.frame()).width).toBe(390)

  await touch.doubleTap(at(100, 390))
  await expect.poll(() => viewer.frame()).toEqual({ x: -100, y: 0, width: 780, height: 780 })
  await touch.pinch(PHONE_CENTRE, 300, 60)
  expect(await viewer.restingFrame()).toEqual({ x: 0, y: 195, width: 390, height: 390 })
})
