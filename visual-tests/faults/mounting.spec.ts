import { CANVASES, GRID, mountGrid, reported, showGrid, SMALL_WINDOW } from '../assets/test-support'
import { expect, swatchColor, test } from '../test-support'
import {
  expectWorking,
  framesAskedFor,
  liveResources,
  STAGE_CHUNKS,
  trackResources,
  watchLoads,
} from './test-support'

test.use(SMALL_WINDOW)

const NOTHING = { contexts: 0, workers: 0, bitmapBytes: 0 }
const styleParent = (page, style) =>
  page.evaluate((style) => void Object.assign(document.getElementById('app').style, style), style)

for (const { backend, props } of CANVASES) {
  test(`${backend}: with no animation frames, as in a background tab, it loads, settles and then paints`, async ({
    page,
    vibe,
  }) => {
    await vibe.open()
    await page.evaluate(() => {
      const { requestAnimationFrame, cancelAnimationFrame } = window
      const waiting = new Map()
      let lastId = 1e6
      window.requestAnimationFrame = (callback) => {
        waiting.set(++lastId, callback)
        return lastId
      }
      window.cancelAnimationFrame = (id) => waiting.delete(id)
      window.comeBack = () => {
        Object.assign(window, { requestAnimationFrame, cancelAnimationFrame })
        waiting.forEach((callback) => requestAnimationFrame(callback))
      }
    })
    await showGrid(vibe, { count: 300, props })
    expect(await reported(vibe, 'asset-loads')).not.toEqual([])
    await page.evaluate(() => window.comeBack())
    expect(await vibe.wrongSwatches()).toEqual([])
    await expectWorking(vibe, backend)
  })

  test(`${backend}: one of two grids is unmounted and the other goes on`, async ({ page, vibe }) => {
    const rounded = { ...GRID, ...props, tileRadius: 8 }
    await vibe.open()
    await page.evaluate((props) => {
      const parent = document.body.appendChild(document.createElement('div'))
      parent.style.cssText = 'position: fixed; top: 0; right: 0; width: 50%; height: 100%'
      const initialState = { cursor: null, items: harness.swatchItems(50, { start: 90 }) }
      window.other = harness.Vue.createApp(harness.VibeLayout, { ...props, initialState, columns: 3 })
      return window.other.mount(parent).whenIdle()
    }, rounded)
    await showGrid(vibe, { count: 300, props: { ...rounded, columns: 3 }, parentStyle: { width: '50%' } })
    expect(await vibe.colorAt(370, 40)).toBeColor(swatchColor(90))
    expect(await vibe.wrongSwatches()).toEqual([])
    await page.evaluate(() => window.other.unmount())
    await expectWorking(vibe, backend)
  })

  test(`${backend}: unmounting at any moment throws nothing and frees everything`, async ({
    page,
    server,
    vibe,
  }) => {
    await trackResources(page)
    const held = server.faults.add({ path: STAGE_CHUNKS, hold: true })
    await mountGrid(vibe, { count: 300, props })
    await expect.poll(() => held.hits).toBeGreaterThan(0)
    await vibe.unmount()
    held.release()
    await showGrid(vibe, { count: 300, props })
    expect(await liveResources(page)).toMatchObject({ contexts: backend === 'webgl' ? 1 : 0, workers: 1 })

    await page.evaluate(
      async (props) => {
        // Pixi starts over a chain of promises, and pictures arrive over the following frames.
        const microtask = () => Promise.resolve()
        const frame = () => new Promise(requestAnimationFrame)
        for (const [step, counts] of [
          [microtask, [0, 3, 10, 25]],
          [frame, [1, 3, 8]],
        ]) {
          for (const count of counts) {
            await harness.mount({ count: 300, props })
            for (let done = 0; done < count; done++) await step()
            harness.unmount()
          }
        }
      },
      { ...GRID, ...props },
    )
    await expect.poll(() => liveResources(page)).toEqual(NOTHING)
    expect(await framesAskedFor(page)).toBe(0)
    await expect(page.locator('canvas')).toHaveCount(0)
  })
}

test('mounted hidden, then at zero size, then shown under a transform', async ({ page, server, vibe }) => {
  await showGrid(vibe, { count: 300, parentStyle: { display: 'none' } })
  await styleParent(page, { display: '', width: '0', height: '0' })
  await vibe.idle()
  expect(server.requestsTo(/^\/swatch/)).toEqual([])

  await styleParent(page, { width: '', height: '', transform: 'translate(20px, 10px) scale(0.8)' })
  await vibe.expectSwatches()
  await expectWorking(vibe, '2d')
  const { index } = await vibe.call('hitTest', 300, 200)
  await styleParent(page, { display: 'none' })
  await vibe.idle()
  await styleParent(page, { display: '' })
  await vibe.expectSwatches()
  await vibe.clickTile(index)
  expect(await vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: index })
})

test('in <KeepAlive> it comes back as it was, with no new requests', async ({ page, server, vibe }) => {
  server.faults.add({ path: /^\/swatch/, noStore: true })
  await vibe.open()
  await page.evaluate((props) => {
    const { createApp, h, KeepAlive } = harness.Vue
    const initialState = { cursor: null, items: harness.swatchItems(300) }
    const ref = (handle) => handle && Object.assign(harness, { handle })
    const grid = () => h(harness.VibeLayout, { ...props, initialState, ref })
    createApp(() => h(KeepAlive, () => (harness.state.isAway ? h('p') : grid()))).mount('#app')
  }, GRID)
  await expectWorking(vibe, '2d')
  const before = await vibe.call('hitTest', 300, 200)

  await page.evaluate(() => void Object.assign(harness.state, { isAway: true }))
  await expect(vibe.root).toHaveCount(0)
  await page.evaluate(() => void Object.assign(harness.state, { isAway: false }))
  await vibe.idle()
  expect(await vibe.wrongSwatches()).toEqual([])
  expect(await vibe.call('hitTest', 300, 200)).toEqual(before)
  expect(server.requestsTo(`/swatch/${before.index}.png`)).toHaveLength(1)
})

test('a budget too small for the view lowers the resolution, with no blanks and no thrashing', async ({
  page,
  vibe,
}) => {
  const loads = await watchLoads(vibe)
  await showGrid(vibe, { count: 300, props: { textureBudgetMb: 1 } })
  // Or the jump would cancel downloads below the view, to make way for those in it, and ask for them again.
  await expect
    .poll(async () => {
      const { boxes, urls } = await loads()
      return boxes.length === urls.length && urls.length > (await vibe.stats()).visibleTiles
    })
    .toBe(true)
  await expectWorking(vibe, '2d')
  expect((await vibe.stats()).textureBytes).toBeLessThanOrEqual(2 ** 20)
  const { boxes, urls } = await loads()
  expect(Math.max(...boxes.map(({ width }) => width))).toBeLessThan(70)
  expect(new Set(urls).size).toBe(urls.length)
  expect(boxes.length).toBeLessThanOrEqual(urls.length)
  await expect.poll(() => framesAskedFor(page)).toBe(0)
})
