import {
  DEFAULT_VIEWPORT,
  expect,
  FRAME_COLOR,
  LOW_WINDOW,
  PAINTERS,
  QUADRANT_COLORS,
  swatchColor,
  swatchUrl,
  test,
} from '../test-support'
import { BACKGROUND, frames, PLACEHOLDER, scrollSteadily, tilesInView } from './test-support/view'

test.use(LOW_WINDOW)
const HEIGHT_PX = LOW_WINDOW.viewport.height

const CANVASES = PAINTERS.filter(({ backend }) => backend !== 'dom')

/** Counts the pixels along the middle of a striped tile that are neither black nor white. */
async function blurredPixels(vibe, index) {
  const { x, y, width, height } = await vibe.call('getTileRect', index)
  const { deviceColorAt, pixelRatio } = await vibe.pixels()
  const row = Array.from(
    { length: Math.floor(width * pixelRatio) - 4 },
    (_, at) => deviceColorAt(x * pixelRatio + 2 + at, (y + height / 2) * pixelRatio)[0],
  )
  return row.filter((red) => red > 20 && red < 235).length
}

/** One column 200 px wide, of pictures with a stripe for each device pixel. */
function stripes(pixelRatio, props) {
  const url = swatchUrl(0, { width: 200 * pixelRatio, height: 100 * pixelRatio, pattern: 'stripes' })
  const items = Array.from({ length: 200 }, (_, n) => ({
    id: `${n}`,
    type: 'image',
    url,
    width: 200,
    height: 100,
  }))
  return {
    items,
    props: { ...props, columns: 1, gap: 8, showStatusBadges: false, mobileSurface: 'list' },
    parentStyle: { width: '216px', height: '600px' },
  }
}

for (const { backend, props } of PAINTERS) {
  test(`${backend}: each picture is in its rectangle after scrolling far and back, and a click opens it`, async ({
    page,
    vibe,
  }) => {
    await vibe.mount({ count: 3000, props })
    for (const top of [0, 150_000, 150_500, 0, 90_000]) {
      await vibe.scrollTo(top)
      await vibe.idle()
      expect(await vibe.wrongSwatches()).toEqual([])
    }
    expect(await vibe.stats()).toMatchObject({ backend, pendingTiles: 0 })

    const before = await tilesInView(page)
    const { index, swatch } = before.find(({ y }) => y > 0)
    await vibe.clickTile(index)
    await vibe.idle()
    expect(await vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: index })
    expect(await vibe.colorAt(640, HEIGHT_PX / 2)).toBeColor(swatchColor(swatch))

    await page.keyboard.press('Escape')
    await vibe.idle()
    expect((await vibe.status()).surfaceMode).toBe('list')
    expect(await tilesInView(page)).toEqual(before)
  })

  test(`${backend}: pictures are upright, cropped to cover and rounded`, async ({ vibe }) => {
    const square = (id, url) => ({ id, type: 'image', url, width: 100, height: 100 })
    const items = [
      square('quadrants', swatchUrl(0, { width: 400, height: 400, pattern: 'quadrants' })),
      square('wide', swatchUrl(1, { width: 900, height: 300, pattern: 'frame' })),
      square('tall', swatchUrl(2, { width: 300, height: 900, pattern: 'frame' })),
    ]
    await vibe.mount({ items, props: { ...props, tileRadius: 24 } })
    await vibe.idle()
    const { colorAt } = await vibe.pixels()
    const rects = await Promise.all([0, 1, 2].map((index) => vibe.call('getTileRect', index)))
    const at = ({ x, y, width, height }, shareX, shareY) => colorAt(x + shareX * width, y + shareY * height)

    for (const corner of [0, 1, 2, 3]) {
      const right = corner & 1
      const bottom = corner >> 1
      expect(at(rects[0], 0.25 + right / 2, 0.25 + bottom / 2)).toBeColor(
        Object.values(QUADRANT_COLORS)[corner],
      )
      for (const index of [1, 2]) {
        expect(at(rects[index], 0.01 + right * 0.98, 0.01 + bottom * 0.98)).toBeColor(BACKGROUND)
        expect(at(rects[index], 0.04 + right * 0.92, 0.04 + bottom * 0.92)).toBeColor(swatchColor(index))
        expect(at(rects[index], 0.04 + right * 0.92, 0.04 + bottom * 0.92)).not.toBeColor(FRAME_COLOR)
      }
    }
  })

  test(`${backend}: placeholders follow the theme as it changes`, async ({ page, server, vibe }) => {
    server.faults.add({ path: '/swatch/0.png', hold: true })
    await vibe.mount({ count: 4, props })
    await expect.poll(() => page.locator('.vibe-band').count()).toBe(backend === 'dom' ? 0 : 1)
    expect(await vibe.tileColor(0)).toBeColor(PLACEHOLDER, 2)
    await page.evaluate(() => document.body.style.setProperty('--vibe-tile-background', 'rgb(200 210 220)'))
    await expect.poll(() => vibe.tileColor(0)).toBeColor([200, 210, 220], 2)
  })
}

for (const pixelRatio of [1, 1.5, 2]) {
  test.describe(() => {
    test.use({ deviceScaleFactor: pixelRatio, viewport: { width: 240, height: 620 } })
    test(`every painter is sharp at a pixel ratio of ${pixelRatio}`, async ({ vibe }) => {
      for (const { backend, props } of PAINTERS) {
        await vibe.mount(stripes(pixelRatio, props))
        await vibe.scrollTo(10_800)
        await vibe.idle()
        expect((await vibe.stats()).backend).toBe(backend)
        expect(await blurredPixels(vibe, 101), backend).toBe(0)
      }
    })
  })
}

for (const { backend, props } of CANVASES) {
  test(`${backend}: sharp again when the pixel ratio changes`, async ({ page, vibe }) => {
    await vibe.mount(stripes(2, props))
    await vibe.idle()
    const session = await page.context().newCDPSession(page)
    // As in a browser zoom, the size changes too: emulating the ratio alone raises no event at all.
    await session.send('Emulation.setDeviceMetricsOverride', {
      width: 1280,
      height: 700,
      deviceScaleFactor: 2,
      mobile: false,
    })
    await expect.poll(() => page.locator('.vibe-band').evaluate((canvas) => canvas.width)).toBe(432)
    await vibe.idle()
    const { data } = await session.send('Page.captureScreenshot')
    const { PNG } = await import('pngjs')
    const png = PNG.sync.read(Buffer.from(data, 'base64'))
    const row = Array.from({ length: 390 }, (_, at) => png.data[(100 * png.width + 20 + at) * 4])
    expect(row.filter((red) => red > 20 && red < 235)).toEqual([])
    expect(new Set(row.map((red) => red > 128)).size).toBe(2)
  })

  test(`${backend}: an idle grid draws nothing and asks for no frames`, async ({ page, server, vibe }) => {
    await vibe.mount({ count: 200, props })
    await vibe.idle()
    await expect.poll(() => server.requests.every(({ status }) => status)).toBe(true)
    await page.waitForTimeout(300)
    const { draws } = await vibe.stats()
    const frameCount = await page.evaluate(async () => {
      let count = 0
      const request = requestAnimationFrame
      window.requestAnimationFrame = (callback) => {
        count++
        return request(callback)
      }
      await new Promise((resolve) => setTimeout(resolve, 400))
      return count
    })
    expect([frameCount, (await vibe.stats()).draws]).toEqual([0, draws])
  })

  test(`${backend}: 10,000 dense tiles take one canvas and under two repaints a viewport`, async ({
    page,
    vibe,
  }) => {
    await page.setViewportSize({ width: 640, height: 400 })
    const { height } = page.viewportSize()
    await vibe.mount({ count: 10_000, props: { ...props, columnWidth: 96, mobileSurface: 'list' } })
    for (let top = 5 * height; top >= 0; top -= height) {
      await vibe.scrollTo(top)
      await vibe.idle()
    }
    const before = await vibe.stats()
    await scrollSteadily(vibe, 4 * height, height / 20)
    await vibe.idle()
    const after = await vibe.stats()
    expect(after.draws - before.draws).toBeGreaterThan(2)
    expect(after.draws - before.draws).toBeLessThanOrEqual(8)
    expect(after).toMatchObject({ elementTiles: 0, pendingTiles: 0 })
    expect(await page.locator('canvas').count()).toBe(1)
    expect(await page.locator('img').count()).toBe(0)
    expect(await page.locator('.vibe *').count()).toBeLessThan(60)
    expect(await vibe.wrongSwatches()).toEqual([])
  })
}

test('auto takes Canvas 2D where WebGL is software, and WebGL on a GPU', async ({ page, vibe }) => {
  const disguiseAs = async (name) => {
    await page.goto('about:blank')
    await vibe.open()
    await page.evaluate((name) => {
      const { getParameter } = WebGL2RenderingContext.prototype
      const UNMASKED_RENDERER = 0x9246
      WebGL2RenderingContext.prototype.getParameter = function (parameter) {
        return parameter === UNMASKED_RENDERER ? name : getParameter.call(this, parameter)
      }
    }, name)
    await vibe.mount({ count: 20, props: { canvasBackend: undefined } })
    await vibe.idle()
    return (await vibe.stats()).backend
  }
  expect(await disguiseAs('ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device), SwiftShader driver)')).toBe('2d')
  expect(await disguiseAs('ANGLE (Apple, ANGLE Metal Renderer: Apple M1)')).toBe('webgl')
})

test('the renderer can change with position and feed kept, and the DOM renderer never loads Pixi', async ({
  page,
  server,
  vibe,
}) => {
  await vibe.mount({ count: 500, props: { renderer: 'dom' } })
  await vibe.scrollTo(5000)
  await vibe.idle()
  expect(server.requestsTo(/stage/)).toEqual([])
  const before = await tilesInView(page)
  for (const { backend, props } of PAINTERS) {
    await vibe.setProps(props)
    await vibe.idle()
    const stats = await vibe.stats()
    expect(stats).toMatchObject({ backend, elementTiles: backend === 'dom' ? stats.visibleTiles : 0 })
    expect(await tilesInView(page)).toEqual(before)
    expect(await vibe.wrongSwatches()).toEqual([])
  }
  expect(server.requestsTo(/stage/).length).toBeGreaterThan(0)
  await frames(page, 1)
  expect(await page.locator('canvas').count()).toBe(0)
})

test('webgl: a stuck section header leaves no strip of the canvas unpainted', async ({ page, vibe }) => {
  await page.setViewportSize(DEFAULT_VIEWPORT)
  await vibe.open()
  await page.evaluate(() => {
    const items = harness
      .swatchItems(20)
      .map((item) => ({ ...item, url: harness.swatchUrl(0), width: 1, height: 3 }))
    return harness.mount({ items, props: { canvasBackend: 'webgl', gap: 0, sectionOf: () => 'Today' } })
  })
  for (const top of [500, 900]) {
    await vibe.scrollTo(top)
    await vibe.idle()
    const { colorAt } = await vibe.pixels()
    for (let y = 50; y < 800; y += 10) expect(colorAt(400, y)).toBeColor(swatchColor(0))
  }
})
