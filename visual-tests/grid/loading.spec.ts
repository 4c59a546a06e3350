import { watchLoads } from '../faults/test-support'
import { expect, swatchItems, swatchUrl, test } from '../test-support'
import { frames, tilesInView } from './test-support/view'

const numberOf = ({ url }) => Number(/swatch\/(\d+)/.exec(url)[1])
const requested = (server) => server.requestsTo(/^\/swatch/).map(numberOf)

test('the view is requested at once and before the worker starts, then decoded there at tile size, 24 at a time', async ({
  page,
  server,
  vibe,
}) => {
  const held = server.faults.add({ path: /^\/swatch/, hold: true })
  const loads = await watchLoads(vibe)
  await vibe.mount({ count: 2000, props: { columnWidth: 120 } })
  await frames(page, 5)
  const { visibleTiles } = await vibe.stats()
  const { urls, workersAtFirstUrl } = await loads()
  expect(workersAtFirstUrl).toBe(0)
  expect(urls).toHaveLength(visibleTiles)
  const rects = await page.evaluate(
    (numbers) => numbers.map(harness.handle.getTileRect),
    urls.map((url) => numberOf({ url })),
  )
  expect(rects.filter(({ y }) => y >= 800)).toEqual([])

  held.release()
  await vibe.idle()
  expect(await vibe.wrongSwatches()).toEqual([])
  expect((await vibe.stats()).elementTiles).toBe(0)
  const { boxes, mostDecoding, mainThreadDecodes } = await loads()
  expect(mainThreadDecodes).toBe(0)
  expect(visibleTiles).toBeGreaterThan(48)
  expect(mostDecoding).toBeLessThanOrEqual(24)
  for (const { width, height } of rects) {
    expect(boxes.some((box) => Math.abs(box.width - width) + Math.abs(box.height - height) <= 1)).toBe(true)
  }
})

test('a tile in view does not wait behind stalled requests out of view', async ({ server, vibe }) => {
  const stalled = server.faults.add({ path: /^\/swatch\/(1[2-9]|[2-9]\d)\.png/, hold: true })
  const items = swatchItems(100, { height: 120 })
  await vibe.mount({ items })
  await expect.poll(() => stalled.hits).toBe(6)
  await vibe.call('updateItems', [{ ...items[0], url: swatchUrl(500), swatch: 500 }])
  await vibe.idle()
  expect(await vibe.wrongSwatches()).toEqual([])
})

test('more is loaded in the direction of travel than against it', async ({ page, server, vibe }) => {
  await vibe.mount({ count: 3000 })
  for (const [index, side] of [
    [2000, 1],
    [1000, -1],
  ]) {
    await vibe.call('scrollToIndex', index)
    await vibe.idle()
    const inView = (await tilesInView(page)).map(({ swatch }) => swatch)
    const surplus = () => {
      const near = requested(server).filter((n) => Math.abs(n - index) < 100)
      return side * (near.filter((n) => n > inView.at(-1)).length - near.filter((n) => n < inView[0]).length)
    }
    await expect.poll(surplus).toBeGreaterThan(5)
  }
})

test('loads that are left behind are cancelled, and are no errors', async ({ server, vibe }) => {
  server.faults.add({ path: /^\/swatch\/\d\.png/, hold: true })
  await vibe.mount({ count: 3000 })
  await expect.poll(() => requested(server).length).toBeGreaterThan(3)
  await vibe.scrollTo(100_000)
  await vibe.idle()
  expect(server.requestsTo(/^\/swatch\/\d\.png/).every(({ aborted }) => aborted)).toBe(true)
  expect(await vibe.wrongSwatches()).toEqual([])
  expect(await vibe.events('asset-errors')).toEqual([])
})

test('nothing is started during a fling', async ({ page, vibe }) => {
  const loads = await watchLoads(vibe)
  await vibe.mount({ count: 5000 })
  await vibe.idle()
  // In one task, so that a busy machine cannot turn the fling into a series of jumps.
  await vibe.scroller.evaluate(async (scroller) => {
    for (let step = 0; step < 60; step++) {
      scroller.scrollTop += 1000
      scroller.dispatchEvent(new Event('scroll'))
      await Promise.resolve()
    }
  })
  await vibe.idle()
  const [{ index: firstInView }] = await tilesInView(page)
  expect(
    (await loads()).urls.map((url) => numberOf({ url })).filter((n) => n > 100 && n < firstInView - 30),
  ).toEqual([])
  expect(await vibe.wrongSwatches()).toEqual([])
})

for (const renderer of ['canvas', 'dom']) {
  test(`${renderer}: a URL that many tiles share is loaded once, even if it may not be cached`, async ({
    server,
    vibe,
  }) => {
    server.faults.add({ path: /^\/swatch/, noStore: true })
    const items = swatchItems(60).map((item, n) => ({ ...item, swatch: n % 2, url: swatchUrl(n % 2) }))
    await vibe.mount({ items, props: { renderer, columnWidth: 150 } })
    await vibe.idle()
    expect(await vibe.wrongSwatches()).toEqual([])
    expect(requested(server).sort()).toEqual([0, 1])
  })
}

test('the cache stays within its budget, and evicted pictures come back', async ({ vibe }) => {
  await vibe.mount({ count: 1000, props: { textureBudgetMb: 14 } })
  for (const top of [0, 3000, 6000, 9000, 12_000, 0]) {
    await vibe.scrollTo(top)
    await vibe.idle()
    const { textureBytes, textureBudgetBytes } = await vibe.stats()
    expect(textureBudgetBytes).toBe(14 * 2 ** 20)
    expect(textureBytes).toBeGreaterThan(2 ** 20)
    expect(textureBytes).toBeLessThanOrEqual(textureBudgetBytes)
  }
  expect(await vibe.wrongSwatches()).toEqual([])
})

test.describe('with a worker that is short of processor time', () => {
  test.use({ viewport: { width: 400, height: 300 } })

  test('the main thread decodes for a steady scroll, however empty the view', async ({
    page,
    server,
    vibe,
  }) => {
    // Three pictures in four never come, from a host whose connections the others do not need.
    server.faults.add({ path: /^\/never\//, hold: true })
    const items = swatchItems(20_000).map((item, n) =>
      n % 4 ? { ...item, url: `${server.secondOrigin}/never/${n}.png` } : item,
    )
    const loads = await watchLoads(vibe)
    await page.evaluate(() => {
      const { postMessage } = Worker.prototype
      Worker.prototype.postMessage = function (message) {
        setTimeout(() => postMessage.call(this, message), message.decode ? 400 : 0)
      }
    })
    await vibe.mount({ items, props: { columnWidth: 48, gap: 0, mobileSurface: 'list' } })
    await expect.poll(async () => (await loads()).boxes.length).toBeGreaterThan(10)
    expect((await loads()).mainThreadDecodes).toBe(0)

    await vibe.scroller.evaluate((scroller) => {
      const startMs = performance.now()
      requestAnimationFrame(function step(nowMs) {
        scroller.scrollTop = (2.1 * scroller.clientHeight * (nowMs - startMs)) / 1000
        requestAnimationFrame(step)
      })
    })
    await expect.poll(async () => (await loads()).mainThreadDecodes).toBeGreaterThan(0)
  })
})
