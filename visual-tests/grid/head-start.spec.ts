import { STAGE_CHUNKS } from '../faults/test-support'
import { expect, LOW_WINDOW, test } from '../test-support'
import { tilesInView } from './test-support/view'

test.use(LOW_WINDOW)

/** Mounts with time stopped and the first picture held. Gives what has been asked for beyond the view. */
async function mountHeld({ page, server, vibe }, options) {
  await vibe.open()
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  const held = server.faults.add({ path: '/swatch/0.png', hold: true })
  await vibe.mount({ count: 1000, ...options })
  const inView = new Set((await tilesInView(page)).map(({ swatch }) => swatch))
  const beyondView = () =>
    server.requestsTo(/^\/swatch/).filter(({ url }) => Number(/\d+/.exec(url)) > Math.max(...inView) + 12)
  return { held, beyondView, stageRequests: () => server.requestsTo(STAGE_CHUNKS) }
}

const ENDINGS = {
  'its last picture arrives': async ({ page, vibe }, held) => {
    held.release()
    await expect.poll(async () => (await vibe.stats()).pendingTiles).toBe(0)
    await page.clock.runFor(100)
  },
  'a second has passed': ({ page }) => page.clock.runFor(1000),
  'the user scrolls': ({ vibe }) => vibe.scroller.evaluate((scroller) => scroller.scrollTo(0, 10)),
}

for (const [ending, end] of Object.entries(ENDINGS)) {
  test(`Pixi and pictures out of view wait for the first screen, until ${ending}`, async ({
    page,
    server,
    vibe,
  }) => {
    const { held, beyondView, stageRequests } = await mountHeld(
      { page, server, vibe },
      { props: { columnWidth: 200 } },
    )
    await expect.poll(async () => (await vibe.stats()).pendingTiles).toBe(1)
    await page.clock.runFor(100)
    await vibe.expectSwatches({ except: [0], standIns: true })
    expect([...beyondView(), ...stageRequests()]).toEqual([])

    await end({ page, vibe }, held)
    await expect.poll(() => beyondView().length).toBeGreaterThan(0)
    await expect.poll(() => stageRequests().length).toBeGreaterThan(0)
  })
}

test('a first screen that is still arriving keeps its head start past the second', async ({
  page,
  server,
  vibe,
}) => {
  const second = server.faults.add({ path: '/swatch/1.png', hold: true })
  const { stageRequests } = await mountHeld({ page, server, vibe }, { props: { columnWidth: 200 } })
  await expect.poll(async () => (await vibe.stats()).pendingTiles).toBe(2)
  await page.clock.runFor(800)
  second.release()
  await expect.poll(async () => (await vibe.stats()).pendingTiles).toBe(1)
  await page.clock.runFor(800)
  await vibe.expectSwatches({ except: [0], standIns: true })
  expect(stageRequests()).toEqual([])
  await page.clock.runFor(400)
  await expect.poll(() => stageRequests().length).toBeGreaterThan(0)
})

test("the worker's code is asked for before the first pictures, so that it does not queue behind them", async ({
  page,
  server,
  vibe,
}) => {
  server.faults.add({ path: /^\/swatch/, hold: true })
  await vibe.mount({ count: 100, props: { columnWidth: 150 } })
  await expect.poll(() => page.workers().length).toBe(1)
})

test('Pixi waits for the request of the first sheet', async ({ page, server, vibe }) => {
  const held = server.faults.add({ path: /tile-sheets/, hold: true })
  const { stageRequests } = await mountHeld(
    { page, server, vibe },
    { props: { columnWidth: 60, sheetUrl: '/sheets' } },
  )
  await page.clock.runFor(100)
  await page.evaluate(() => fetch('/document/0.txt').then(() => {}))
  expect(stageRequests()).toEqual([])
  held.release()
  await expect.poll(() => server.requestsTo('/sheets').length).toBeGreaterThan(0)
  await page.clock.runFor(100)
  await expect.poll(() => stageRequests().length).toBeGreaterThan(0)
})

test('Pixi does not wait in a dense grid', async ({ page, server, vibe }) => {
  const { stageRequests } = await mountHeld({ page, server, vibe }, { props: { columnWidth: 60 } })
  await page.clock.runFor(100)
  await expect.poll(() => stageRequests().length).toBeGreaterThan(0)
})

test('Pixi loads while the first page does', async ({ page, server, vibe }) => {
  await vibe.open()
  await page.evaluate(() => harness.mount({ props: { resolve: () => new Promise(() => {}) } }))
  await expect.poll(() => server.requestsTo(STAGE_CHUNKS).length).toBeGreaterThan(0)
})

test('the search for a GPU lets the loading state paint first', async ({ page, vibe }) => {
  await vibe.open()
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  await page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype
    window.contextTypes = []
    HTMLCanvasElement.prototype.getContext = function (type, options) {
      window.contextTypes.push(type)
      return getContext.call(this, type, options)
    }
    return harness.mount({ props: { canvasBackend: undefined, resolve: () => new Promise(() => {}) } })
  })
  await page.clock.runFor(20)
  expect(await page.evaluate(() => window.contextTypes)).toEqual([])
  await page.clock.runFor(100)
  expect(await page.evaluate(() => window.contextTypes)).toContain('webgl2')
})

test('a grid whose tiles are all below the view still starts, and becomes idle', async ({ vibe }) => {
  await vibe.mount({ count: 100, slots: { 'grid-header': '<div style="height: 1000px" />' } })
  await vibe.idle()
  expect(await vibe.stats()).toMatchObject({ backend: '2d', visibleTiles: 0 })
  await expect.poll(async () => (await vibe.stats()).textureBytes).toBeGreaterThan(0)
})
