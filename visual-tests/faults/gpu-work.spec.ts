import { showGrid } from '../assets/test-support'
import { expect, swatchItems, test } from '../test-support'
import { countGlCalls } from './test-support'

const MB = 2 ** 20

test.describe(() => {
  test.use({ viewport: { width: 640, height: 480 } })
  test('at 48 px columns a WebGL repaint takes a handful of draw calls', async ({ page, vibe }) => {
    await countGlCalls(page)
    const items = swatchItems(1000, { width: 16 }).map((item, n) => ({ ...item, color: `hsl(${n} 50% 50%)` }))
    await showGrid(vibe, {
      items,
      props: { canvasBackend: 'webgl', columns: undefined, columnWidth: 48, gap: 2, tileRadius: 4 },
    })
    await vibe.scrollTo(900)
    await vibe.idle()
    expect(await vibe.wrongSwatches()).toEqual([])
    expect((await vibe.stats()).visibleTiles).toBeGreaterThan(100)
    const { drawCalls } = await page.evaluate(() => window.gpu)
    expect(Math.max(...drawCalls)).toBeGreaterThan(0)
    expect(Math.max(...drawCalls)).toBeLessThanOrEqual(3)
  })
})

test.describe(() => {
  test.use({ viewport: { width: 800, height: 700 }, deviceScaleFactor: 2 })
  test('pictures that are all ready at once are uploaded over several frames', async ({ page, vibe }) => {
    await countGlCalls(page)
    await showGrid(vibe, { count: 200, props: { canvasBackend: '2d', columns: 4 } })
    await expect.poll(async () => (await vibe.stats()).textureBytes).toBeGreaterThan(16 * MB)
    // A frame that lasts over a second, as one of software WebGL can, is taken for a background tab.
    await page.evaluate(() => {
      const nowMs = performance.now()
      performance.now = () => nowMs
    })
    await vibe.setProps({ canvasBackend: 'webgl' })
    // Each of these asks for a repaint of its own, within one frame.
    await page.evaluate(async () => {
      while (!window.gpu.drawCalls.length) await new Promise(requestAnimationFrame)
      for (const tileRadius of [1, 2, 3]) {
        harness.props.tileRadius = tileRadius
        await harness.Vue.nextTick()
        harness.handle.getRenderStats()
      }
    })
    await vibe.idle()
    expect(await vibe.wrongSwatches()).toEqual([])
    const { uploadedBytes } = await page.evaluate(() => window.gpu)
    expect(uploadedBytes.reduce((sum, bytes) => sum + bytes)).toBeGreaterThan(12 * MB)
    // The allowance, and the one picture that crosses it.
    expect(Math.max(...uploadedBytes)).toBeLessThan(7.1 * MB)
  })
})
