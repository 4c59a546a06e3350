import { CANVASES, mountGrid, showGrid, SMALL_WINDOW } from '../assets/test-support'
import { expect, STRICT_CSP, test } from '../test-support'
import { expectWorking, framesAskedFor, STAGE_CHUNKS } from './test-support'

test.use(SMALL_WINDOW)

const WEBGL = { count: 300, props: { canvasBackend: 'webgl', tileRadius: 8 } }

test('a lost WebGL context is repainted when restored, and gives way to Canvas 2D when not', async ({
  page,
  pageLog,
  vibe,
}) => {
  await showGrid(vibe, WEBGL)
  await page.locator('.vibe-band').evaluate(async (canvas) => {
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context')
    extension.loseContext()
    await new Promise((resolve) => canvas.addEventListener('webglcontextlost', () => setTimeout(resolve)))
    extension.restoreContext()
  })
  await vibe.idle()
  expect(await vibe.wrongSwatches()).toEqual([])
  await expectWorking(vibe, 'webgl')
  expect(pageLog.warnings).toEqual([])

  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  await page
    .locator('.vibe-band')
    .evaluate((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext())
  await expect(page.locator('.vibe-band')).toHaveCount(0)
  expect(await vibe.wrongSwatches(), 'elements stand in meanwhile').toEqual([])
  await page.clock.runFor(2000)
  expect((await vibe.stats()).backend).toBe('2d')
  await page.clock.resume()
  await expectWorking(vibe, '2d')
  expect(pageLog.warnings).toEqual([expect.stringMatching(/context lost.*using 2d/)])
})

test('with no WebGL the grid takes Canvas 2D, with one warning and no frame loop left over', async ({
  page,
  pageLog,
  vibe,
}) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype
    HTMLCanvasElement.prototype.getContext = function (type, options) {
      return type.includes('webgl') ? null : getContext.call(this, type, options)
    }
  })
  await showGrid(vibe, WEBGL)
  await expectWorking(vibe, '2d')
  expect(pageLog.warnings).toEqual([expect.stringMatching(/webgl backend failed.*using 2d/)])
  await vibe.unmount()
  expect(await framesAskedFor(page)).toBe(0)
})

test('pictures show while Pixi is on its way, and through the DOM for as long as it fails to come', async ({
  pageLog,
  server,
  vibe,
}) => {
  const outage = server.faults.add({ path: STAGE_CHUNKS, status: 404 })
  const held = server.faults.add({ path: STAGE_CHUNKS, hold: true })
  await mountGrid(vibe, WEBGL)
  await vibe.expectSwatches({ standIns: true })
  held.release()
  await vibe.idle()
  expect(await vibe.wrongSwatches()).toEqual([])
  await expectWorking(vibe, 'dom')
  outage.release()
  await expect(vibe.root.locator('.vibe-band')).toHaveCount(1)
  await expectWorking(vibe, 'webgl')
  expect(pageLog.warnings).toEqual([expect.stringMatching(/The canvas could not be loaded/)])
})

test('when the worker dies in the middle of its work, the main thread takes over', async ({
  page,
  pageLog,
  server,
  vibe,
}) => {
  await page.clock.install()
  const held = server.faults.add({ path: /^\/swatch/, hold: true })
  const starting = page.waitForEvent('worker')
  await mountGrid(vibe, { count: 300, swatch: { origin: server.secondOrigin } })
  const worker = await starting
  await expect.poll(() => held.hits).toBeGreaterThan(0)
  await Promise.all([worker.waitForEvent('close'), worker.evaluate(() => void setTimeout(close))])
  held.release()
  for (let tick = 0; tick < 3; tick++) await page.clock.fastForward(2500)
  await vibe.idle()
  expect(await vibe.wrongSwatches()).toEqual([])
  await expectWorking(vibe, '2d')
  expect(pageLog.warnings).toEqual([expect.stringMatching(/without a worker: it stopped answering/)])
})

test("elements show the pictures for as long as the decoders' code fails to come", async ({
  pageLog,
  server,
  vibe,
}) => {
  server.faults.add({ path: /worker-relay/, status: 404 })
  await showGrid(vibe, { count: 12 })
  expect(await vibe.wrongSwatches()).toEqual([])
  expect(pageLog.warnings).toEqual([expect.stringMatching(/The picture worker could not be loaded/)])
})

test.describe(() => {
  test.use({ csp: STRICT_CSP })
  for (const { backend, props } of CANVASES) {
    test(`${backend}: a strict CSP costs the worker and nothing else`, async ({ page, pageLog, vibe }) => {
      await showGrid(vibe, { count: 300, props: { ...props, tileRadius: 8 } })
      await expectWorking(vibe, backend)
      expect(await page.evaluate(() => harness.cspViolations)).toEqual(['worker-src: blob'])
      expect(pageLog.warnings).toEqual([expect.stringMatching(/without a worker/)])
    })
  }
})

test('a lost 2D context is repainted when restored', async ({ page, pageLog, vibe }) => {
  await showGrid(vibe, { count: 300, props: { canvasBackend: '2d' } })
  // A page has no way to lose a 2D context on purpose, so only the events are real.
  const bandsWhileLost = await page.evaluate(() => {
    const canvas = document.querySelector('.vibe-band')
    canvas.dispatchEvent(new Event('contextlost'))
    const count = document.querySelectorAll('.vibe-band').length
    canvas.dispatchEvent(new Event('contextrestored'))
    return count
  })
  expect(bandsWhileLost).toBe(0)
  await expectWorking(vibe, '2d')
  expect(pageLog.warnings).toEqual([])
})

test('a browser with no OffscreenCanvas decodes on the main thread', async ({ page, vibe }) => {
  await page.addInitScript(() => delete window.OffscreenCanvas)
  await showGrid(vibe, { count: 300, props: { tileRadius: 8 } })
  await expectWorking(vibe, '2d')
  expect(page.workers()).toEqual([])
})
