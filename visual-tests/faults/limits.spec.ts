import { itemAt, showGrid, SMALL_WINDOW } from '../assets/test-support'
import { CLIPS, expect, swatchUrl, test, VIDEO_COLORS } from '../test-support'

test.use(SMALL_WINDOW)

test.describe(() => {
  test.use({ deviceScaleFactor: 2 })
  test("a WebGL canvas stays within the area that Chromium's buffer can have", async ({ page, vibe }) => {
    const parentStyle = { width: '3008px', height: '1580px' }
    await showGrid(vibe, { count: 1, parentStyle, props: { canvasBackend: 'webgl', columns: 30 } })
    const { buffer, canvas, cssWidth } = await page.locator('.vibe-band').evaluate((canvas) => {
      const { drawingBufferWidth, drawingBufferHeight } = canvas.getContext('webgl2')
      const cssWidth = canvas.offsetWidth
      return {
        buffer: [drawingBufferWidth, drawingBufferHeight],
        canvas: [canvas.width, canvas.height],
        cssWidth,
      }
    })
    expect(buffer).toEqual(canvas)
    expect(canvas[0]).toBe(2 * cssWidth)
    expect(canvas[1]).toBeGreaterThan(1.5 * 2 * 1580)
  })
})

test('in a browser that scales without mipmaps, a large picture is still not jagged', async ({
  page,
  vibe,
}) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, 'userAgent', { value: 'Safari/605' })
    delete window.OffscreenCanvas
    delete CanvasRenderingContext2D.prototype.imageSmoothingQuality
  })
  await showGrid(vibe, {
    items: [itemAt(swatchUrl(0, { width: 1500, height: 1500, pattern: 'stripes' }), 0)],
  })
  const { x, y } = await vibe.call('getTileRect', 0)
  const { colorAt } = await vibe.pixels()
  for (let at = 2; at < 90; at++) expect(colorAt(x + at, y + 40)).toBeColor([128, 128, 128], 4)
})

for (const noCors of [false, true]) {
  test(`a first frame that comes late is waited for on another origin ${noCors ? 'without' : 'with'} CORS`, async ({
    page,
    server,
    vibe,
  }) => {
    // As in Safari, the first try draws nothing.
    await page.addInitScript(() => {
      const { drawImage } = CanvasRenderingContext2D.prototype
      const tried = new WeakSet()
      CanvasRenderingContext2D.prototype.drawImage = function (source, ...place) {
        const isEarly = source instanceof HTMLVideoElement && !tried.has(source)
        tried.add(source)
        if (isEarly) drawImage.call(this, source, -2, -2, 1, 1)
        else drawImage.call(this, source, ...place)
      }
    })
    server.faults.add({ origin: server.secondOrigin, noCors })
    await showGrid(vibe, {
      items: [{ id: 'clip', type: 'video', url: server.secondOrigin + CLIPS.video.url }],
    })
    expect(await vibe.tileColor(0)).toBeColor(VIDEO_COLORS[0])
    expect((await vibe.stats()).elementTiles).toBe(noCors ? 1 : 0)
  })
}
