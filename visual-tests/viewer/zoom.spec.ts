import { expect, QUADRANT_COLORS, test } from './test-support'

const FITTED = { x: 0, y: 0, width: 1280, height: 800 }

test.beforeEach(({ viewer }) =>
  viewer.open({ count: 2, swatch: { width: 2560, height: 1600, pattern: 'quadrants' } }),
)

test('a click or a double click zooms on the pointer, and a drag pans within bounds', async ({
  page,
  vibe,
  viewer,
}) => {
  await page.mouse.click(300, 200)
  expect(await viewer.restingFrame()).toEqual({ x: -300, y: -200, width: 2560, height: 1600 })

  await page.mouse.move(1100, 700)
  await page.mouse.down()
  await page.mouse.move(20, 20, { steps: 3 })
  await page.mouse.up()
  expect(await viewer.restingFrame()).toMatchObject({ x: -1280, y: -800 })
  expect(await vibe.colorAt(100, 200)).toBeColor(QUADRANT_COLORS.bottomRight)

  await page.mouse.dblclick(600, 400)
  expect(await viewer.restingFrame()).toEqual(FITTED)
})

test('Ctrl+wheel and keys zoom, and the wheel and arrows then pan', async ({ page, viewer }) => {
  await page.keyboard.press('+')
  await page.keyboard.press('ArrowRight')
  await viewer.wheel([{ y: 100 }])
  await expect.poll(() => viewer.frame()).toEqual({ x: -440, y: -300, width: 1920, height: 1200 })
  await page.keyboard.press('-')
  expect(await viewer.restingFrame()).toEqual(FITTED)

  await page.mouse.move(0, 400)
  await page.keyboard.down('Control')
  await page.mouse.wheel(0, -20)
  await page.keyboard.up('Control')
  await expect.poll(() => viewer.frame()).toMatchObject({ x: 0, width: 1563 })
  await page.keyboard.press('PageDown')
  await viewer.expectItem(1)
  await viewer.button('Previous item').click()
  expect(await viewer.restingFrame()).toEqual(FITTED)
})
