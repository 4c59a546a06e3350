import { expect, QUADRANT_COLORS, test } from './test-support'

const FITTED = { x: 0, y: 0, width: 1280, height: 800 }

const LARGE = { count: 2, swatch: { width: 2560, height: 1600, pattern: 'quadrants' } }

test('a click or a double click zooms on the pointer, and a drag pans within bounds', async ({
  page,
  vibe,
  viewer,
}) => {
  await viewer.open(LARGE)
  await page.mouse.click(300, 200)
  expect(await viewer.restingFrame()).toEqual({ x: -300, y: -200, width: 2560, height: 1600 })

  await viewer.drag({ x: 1100, y: 700 }, { x: 20, y: 20 })
  expect(await viewer.restingFrame()).toMatchObject({ x: -1280, y: -800 })
  expect(await vibe.colorAt(100, 200)).toBeColor(QUADRANT_COLORS.bottomRight)

  await page.mouse.dblclick(600, 400)
  expect(await viewer.restingFrame()).toEqual(FITTED)
})

test('Ctrl+wheel and keys zoom, and the wheel and arrows then pan', async ({ page, viewer }) => {
  await viewer.open(LARGE)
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

test('a click on a long screenshot shows its own pixels', async ({ page, vibe, viewer }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await viewer.open({ count: 1, swatch: { width: 800, height: 16_000, pattern: 'stripes' } })
  await page.mouse.click(640, 200)
  expect(await viewer.restingFrame()).toEqual({ x: 240, y: -3800, width: 800, height: 16_000 })
  const { colorAt } = await vibe.pixels()
  expect(colorAt(640, 400)).toBeColor([0, 0, 0])
  expect(colorAt(641, 400)).toBeColor([255, 255, 255])
})
