import { expect, swatchColor, test } from '../test-support'
import { impureTiles, sheetItems, WALL, WINDOW } from './test-support'

test.use({ ...WINDOW, hasTouch: true })

const ZOOMABLE = { ...WALL, zoomable: true, columnWidth: 78, minColumnWidth: 12 }

test('a pinch scales what is painted, and lays out when the fingers lift', async ({ page, touch, vibe }) => {
  await vibe.mount({ items: sheetItems(600), props: ZOOMABLE })
  await vibe.scrollTo(1000)
  await vibe.idle()
  const { index } = await vibe.call('hitTest', 200, 150)
  const { draws } = await vibe.stats()
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)

  const fingers = (spreadPx, y) => [200 - spreadPx / 2, 200 + spreadPx / 2].map((x) => ({ x, y }))
  await touch.start(...fingers(100, 150))
  await touch.move(fingers(140, 170))
  await touch.move(fingers(180, 190))
  // The tile is 79 px wide until the layout changes, and is painted 142 px wide about the fingers.
  await expect.poll(() => vibe.colorAt(262, 190)).toBeColor(swatchColor(index))
  expect((await vibe.stats()).draws).toBe(draws)

  await touch.end()
  await page.clock.resume()
  await vibe.idle()
  const { y, width, height } = await vibe.call('getTileRect', index)
  expect(width).toBeGreaterThan(142)
  expect(y <= 190 && y + height >= 190).toBe(true)
  expect(await vibe.wrongSwatches()).toEqual([])
})

test('Ctrl+wheel goes out to minColumnWidth and back, and whenIdle waits for its pause', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ items: sheetItems(2000), props: ZOOMABLE })
  await vibe.idle()
  const widthAfter = (deltaY) =>
    vibe.scroller.evaluate(async (scroller, deltaY) => {
      const init = { deltaY, ctrlKey: true, clientX: 200, clientY: 150, bubbles: true, cancelable: true }
      for (let notch = 0; notch < 20; notch++) {
        scroller.dispatchEvent(new WheelEvent('wheel', init))
        await harness.Vue.nextTick()
      }
      await harness.handle.whenIdle()
      return harness.handle.getTileRect(0).width
    }, deltaY)
  expect(await widthAfter(100)).toBe(12)
  expect(await impureTiles(vibe)).toEqual([])
  expect(await widthAfter(-100)).toBe(398)
  await expect(page.locator('.vibe-plane')).toHaveCSS('transform', 'none')
})
