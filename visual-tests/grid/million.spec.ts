import { expect, PAINTERS, test } from '../test-support'
import { expectOwnColors, frames, placesInView, tilesInView } from './test-support/view'

const COUNT = 1_000_000

// The two canvases are placed alike, and WebGL has the more to lose to 32-bit floats.
for (const { backend, props } of PAINTERS.filter(({ backend }) => backend !== '2d')) {
  test(`${backend}: a million tiles scroll to the last one, one to one all the way`, async ({
    page,
    vibe,
  }) => {
    await vibe.mount({ count: COUNT, props })
    const { scrollHeight } = await vibe.scroller.evaluate(({ scrollHeight }) => ({ scrollHeight }))
    expect((await vibe.call('getTileRect', COUNT - 1)).y).toBeGreaterThan(10 * scrollHeight)

    // What dragging the scrollbar does.
    for (const share of [0.25, 0.75]) {
      await vibe.scrollTo(scrollHeight * share)
      await vibe.idle()
      expect((await tilesInView(page))[0].index / COUNT).toBeCloseTo(share, 2)
    }

    const [{ index, y }] = await tilesInView(page)
    await page.mouse.move(5, 400)
    let scrolledPx = 0
    for (const deltaPx of [1, 137, -40, 5000]) {
      await page.mouse.wheel(0, deltaPx)
      scrolledPx += deltaPx
      await expect.poll(async () => (await vibe.call('getTileRect', index)).y).toBe(y - scrolledPx)
      await vibe.idle()
      expect((await vibe.call('getTileRect', index)).y).toBe(y - scrolledPx)
    }

    // To the pixel: a tile's first row is its own colour, and the row above it is not.
    const tile = (await tilesInView(page)).find(({ y }) => y > 10)
    const { colorAt } = await vibe.pixels()
    expect(colorAt(tile.x + 20, tile.y)).toBeColor(colorAt(tile.x + 20, tile.y + 20))
    expect(colorAt(tile.x + 20, tile.y - 1)).not.toBeColor(colorAt(tile.x + 20, tile.y + 20))

    await page.mouse.click(5, 400)
    await vibe.scrollTo(scrollHeight)
    await vibe.idle()
    const last = await tilesInView(page)
    expect(last.at(-1).index).toBe(COUNT - 1)
    expect(Math.max(...last.map(({ y, height }) => y + height))).toBe(784)
    await expectOwnColors(page, vibe)
  })
}

test('keys, snapshots and the viewer work far down a million tiles', async ({ page, vibe }) => {
  await vibe.mount({ count: COUNT, props: { renderer: 'dom' } })
  await page.keyboard.press('Tab')
  await page.keyboard.press('End')
  await vibe.idle()
  const { y } = await vibe.call('getTileRect', COUNT - 1)
  await page.keyboard.press('PageUp')
  await vibe.idle()
  expect(Math.abs((await vibe.call('getTileRect', COUNT - 1)).y - y - 700)).toBeLessThan(300)

  await vibe.call('scrollToIndex', 654_321, { align: 'center' })
  await vibe.idle()
  const before = await placesInView(page)
  await page.evaluate(() => {
    const initialState = harness.handle.getSnapshot()
    harness.unmount()
    return harness.mount({ props: { initialState } })
  })
  await vibe.idle()
  expect(await placesInView(page)).toEqual(before)
  await vibe.clickTile(654_321)
  expect(await vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: 654_321 })
})

test.describe(() => {
  test.use({ hasTouch: true })
  test('a finger moves a million tiles one to one', async ({ page, touch, vibe }) => {
    await vibe.mount({ count: COUNT, props: { renderer: 'dom' } })
    await vibe.call('scrollToIndex', 500_000, { align: 'start' })
    await vibe.idle()
    await touch.swipe({ x: 600, y: 700 }, { x: 600, y: 600 }, { release: false })
    const topOf = async () => (await vibe.call('getTileRect', 500_000)).y
    // The first pixels of a touch only decide that it is a scroll, so the measure starts after them.
    await expect.poll(topOf).toBeLessThan(-70)
    await frames(page, 5)
    const before = await topOf()
    await touch.move([{ x: 600, y: 300 }], 300)
    await touch.end(500)
    await vibe.idle()
    expect(await topOf()).toBe(before - 300)
  })
})

test.describe(() => {
  // The heap that is measured must hold nothing of other tests.
  test.use({ ownProcess: true })
  test('a million items cost at most 64 bytes each, and a tenth of them a tenth of that', async ({
    page,
    vibe,
  }) => {
    const session = await page.context().newCDPSession(page)
    const heapBytes = async () => {
      await session.send('HeapProfiler.collectGarbage')
      const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage')
      return usedSize + backingStorageSize
    }
    await vibe.open()
    await page.evaluate((count) => {
      window.items = harness.swatchItems(count)
    }, COUNT)
    const bytesFor = async (count) => {
      await page.evaluate((count) => {
        window.some = items.slice(0, count)
      }, count)
      const before = await heapBytes()
      await page.evaluate(() => harness.mount({ items: some, props: { renderer: 'dom' } }))
      await vibe.call('scrollToIndex', count - 1)
      await vibe.idle()
      const bytes = (await heapBytes()) - before
      await vibe.unmount()
      return bytes
    }
    await bytesFor(100)
    for (const count of [100_000, COUNT]) {
      const bytesPerItem = (await bytesFor(count)) / count
      expect(bytesPerItem).toBeGreaterThan(20)
      expect(bytesPerItem).toBeLessThanOrEqual(64)
    }
  })
})
