import { expect, swatchItems, swatchUrl, test } from '../test-support'
import { frames, tilesInView } from './test-support/view'

const numberOf = ({ url }) => Number(/swatch\/(\d+)/.exec(url)[1])
const requested = (server) => server.requestsTo(/^\/swatch/).map(numberOf)

/** Records the pictures that the page hands to its worker, which the server sees only six at a time. */
async function watchWorker(page, vibe) {
  await vibe.open()
  await page.evaluate(() => {
    window.jobs = []
    const { postMessage } = Worker.prototype
    Worker.prototype.postMessage = function (message) {
      if (message.job) jobs.push(message.job)
      return postMessage.call(this, message)
    }
    window.createImageBitmap = () => Promise.reject(new Error('decoded on the main thread'))
  })
  return () => page.evaluate(() => jobs)
}

test('pictures are decoded in a worker at tile size, those in view first, a few at a time', async ({
  page,
  server,
  vibe,
}) => {
  const held = server.faults.add({ path: /^\/swatch/, hold: true })
  const jobs = await watchWorker(page, vibe)
  await vibe.mount({ count: 2000, props: { columnWidth: 96 } })
  await frames(page, 5)
  const inView = await tilesInView(page)
  const first = await jobs()
  expect(first).toHaveLength(16)
  for (const job of first) {
    const tile = inView.find(({ swatch }) => swatch === numberOf(job))
    expect(Math.abs(job.box.width - tile.width) + Math.abs(job.box.height - tile.height)).toBeLessThanOrEqual(
      1,
    )
  }
  held.release()
  await vibe.idle()
  expect(await vibe.wrongSwatches()).toEqual([])
  expect((await vibe.stats()).elementTiles).toBe(0)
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
  const jobs = await watchWorker(page, vibe)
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
  expect((await jobs()).map(numberOf).filter((n) => n > 100 && n < firstInView - 30)).toEqual([])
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
