import { GRID, showGrid } from '../assets/test-support'
import { expect, PAINTERS, swatchItems, test } from '../test-support'
import { liveDom, liveResources, trackResources } from './test-support'

// Nodes are counted for a whole process, which must hold nothing of other tests.
test.use({ viewport: { width: 400, height: 400 }, ownProcess: true })
test.describe.configure({ timeout: 180_000 })

const MB = 2 ** 20

async function dropGrid(vibe, page) {
  await page.evaluate(() => {
    harness.handle = null
    harness.unmount()
  })
  await vibe.pixels()
}

/** What is alive after one grid has come and gone, which includes what Pixi sets up for good. */
async function baselineDom(vibe, page, props) {
  // With no devtools to hand its events to, Vue would hold on to them, and the components, for some seconds.
  await page.addInitScript(() => {
    window.__VUE_DEVTOOLS_GLOBAL_HOOK__ = { emit() {} }
  })
  await showGrid(vibe, { count: 4, props })
  await dropGrid(vibe, page)
  return liveDom(page)
}

for (const { backend, props } of PAINTERS) {
  test(`${backend}: 2,000 tiles and 50 mounts leave nothing behind`, async ({ page, vibe }) => {
    const dense = { ...GRID, ...props, columns: 12, gap: 2, textureBudgetMb: 3 }
    let workerCount = 0
    page.on('worker', () => workerCount++)
    await trackResources(page)
    const baseline = await baselineDom(vibe, page, dense)

    const mostBytes = await page.evaluate(async (props) => {
      // Each tile has a URL of its own, and none costs a request.
      const files = await Promise.all(
        harness.swatchItems(7, { width: 8 }).map(async ({ url }) => (await fetch(url)).blob()),
      )
      const items = Array.from({ length: 2000 }, (_, n) => ({
        id: `${n}`,
        type: 'image',
        swatch: n % 7,
        url: URL.createObjectURL(files[n % 7]),
      }))
      await harness.mount({ items, props })
      let mostBytes = 0
      for (let index = 0; index < items.length; index += 144) {
        harness.handle.scrollToIndex(index, { align: 'start' })
        do {
          await new Promise(requestAnimationFrame)
          mostBytes = Math.max(mostBytes, window.liveResources().bitmapBytes)
        } while (harness.handle.getRenderStats().pendingTiles > 0)
      }
      await harness.handle.whenIdle()
      return mostBytes
    }, dense)
    expect(await vibe.wrongSwatches()).toEqual([])
    expect(await vibe.stats()).toMatchObject({
      backend,
      textureBytes: (await liveResources(page)).bitmapBytes,
    })
    // The baseline's worker, this grid's first, and a renewal at least. All but the last have ended.
    if (backend !== 'dom') await expect.poll(() => liveResources(page)).toMatchObject({ workers: 1 })
    if (backend !== 'dom') expect(workerCount).toBeGreaterThanOrEqual(3)
    expect(mostBytes).toBeLessThanOrEqual(3 * MB)
    expect(mostBytes).toBeGreaterThanOrEqual(backend === 'dom' ? 0 : 2 * MB)
    expect((await liveDom(page)).nodes - baseline.nodes).toBeLessThan(backend === 'dom' ? 1500 : 100)

    await page.evaluate(async (props) => {
      for (let mounts = 0; mounts < 50; mounts++) {
        await harness.mount({ count: mounts % 2 ? 0 : 4, props })
        // An empty feed starts its canvas after this long, so that half of them are unmounted in the middle of that.
        if (mounts % 2) await new Promise((resolve) => setTimeout(resolve, 50))
        // Only some get as far as their pictures, since software WebGL is slow to compile shaders.
        await (mounts % 10 === 0 ? harness.handle.whenIdle() : new Promise((resolve) => setTimeout(resolve)))
      }
      harness.handle = null
      harness.unmount()
    }, dense)
    expect(await liveResources(page)).toEqual({ contexts: 0, workers: 0, bitmapBytes: 0 })
    await expect.poll(async () => (await liveDom(page)).nodes).toBeLessThanOrEqual(baseline.nodes)
    expect((await liveDom(page)).listeners).toBe(baseline.listeners)
  })
}

const ABANDONED_IMAGES = {
  'cancelled tiles': { fault: { hold: true }, props: {} },
  'failed tiles': { fault: { status: 404 }, props: {} },
  slides: { fault: { hold: true }, props: { surfaceMode: 'fullscreen' } },
}

for (const [name, { fault, props }] of Object.entries(ABANDONED_IMAGES)) {
  test(`the images of ${name} are not kept`, async ({ page, server, vibe }) => {
    const shown = { ...GRID, renderer: 'dom', ...props }
    const baseline = await baselineDom(vibe, page, shown)

    const rule = server.faults.add({ path: /^\/swatch/, ...fault })
    await page.evaluate((options) => harness.mount(options), {
      items: swatchItems(4, { start: 10 }),
      props: shown,
    })
    await expect.poll(() => rule.hits).toBeGreaterThan(0)
    await dropGrid(vibe, page)
    await expect.poll(async () => (await liveDom(page)).nodes).toBeLessThanOrEqual(baseline.nodes)
  })
}
