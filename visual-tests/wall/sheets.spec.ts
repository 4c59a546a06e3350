import sharp from 'sharp'
import { swatchSheetUrl } from '../../media-server'
import { reported } from '../assets/test-support'
import { countGlCalls } from '../faults/test-support'
import { scrollSteadily } from '../grid/test-support/view'
import { expect, PAINTERS, swatchColor, test } from '../test-support'
import { impureTiles, sheetItems, SHEETS, WALL, WINDOW } from './test-support'

test.use(WINDOW)

const sheetRequests = (server) => server.requestsTo(SHEETS).map(({ url }) => url)

test.describe(() => {
  test.use({ viewport: { width: 240, height: 200 }, deviceScaleFactor: 1.5 })
  for (const { backend, props } of PAINTERS) {
    test(`${backend}: a sheet is fetched once, and no cell bleeds at any zoom`, async ({ server, vibe }) => {
      server.faults.add({ path: SHEETS, noStore: true })
      // Cells of 75 px lie across the pixels of every halved sheet.
      const items = sheetItems(256, { cell: 75, columns: 16, rows: 8 })
      await vibe.mount({ items, props: { ...WALL, ...props } })
      for (const columnWidth of [12, 23, 49, 110]) {
        await vibe.setProps({ columnWidth })
        await vibe.idle()
        expect(await impureTiles(vibe), `at ${columnWidth} px`).toEqual([])
      }
      expect(await vibe.stats()).toMatchObject({ backend, pendingTiles: 0 })
      // An <img> keeps no file to decode again.
      if (backend !== 'dom') expect(sheetRequests(server)).toHaveLength(2)
    })
  }
})

test('a JPEG sheet, and one from a host without CORS, show each cell', async ({ server, vibe }) => {
  const sheet = { cell: 64, columns: 8, rows: 8 }
  const png = Buffer.from(await (await fetch(server.origin + swatchSheetUrl(0, sheet))).arrayBuffer())
  const jpeg = server.put(
    '/sheet.jpg',
    await sharp(png).jpeg({ quality: 100, chromaSubsampling: '4:4:4' }).toBuffer(),
  )
  server.faults.add({ origin: server.secondOrigin, noCors: true })
  const items = sheetItems(128, { ...sheet, origin: server.secondOrigin })
  for (const item of items.slice(0, 64)) item.preview.url = jpeg
  await vibe.mount({ items, props: WALL })
  await vibe.idle()
  expect(await impureTiles(vibe)).toEqual([])
  expect(await vibe.stats()).toMatchObject({ elementTiles: 64, textureBytes: 2 * 4 * 128 ** 2 })
})

test('a wall stays right through a scroll in both directions, with a repaint of only what is new', async ({
  page,
  server,
  vibe,
}) => {
  await page.addInitScript(() => {
    const { drawImage } = CanvasRenderingContext2D.prototype
    window.drawnCount = 0
    CanvasRenderingContext2D.prototype.drawImage = function (...args) {
      window.drawnCount++
      drawImage.apply(this, args)
    }
  })
  server.faults.add({ path: SHEETS, noStore: true })
  await vibe.mount({ items: sheetItems(4000), props: WALL })
  for (const top of [1000, 500, 0]) {
    await vibe.scrollTo(top)
    await vibe.idle()
  }
  await page.evaluate(() => {
    window.drawnCount = 0
  })
  const seenCount = sheetRequests(server).length
  await scrollSteadily(vibe, 1170, 30)
  await vibe.idle()
  expect(await impureTiles(vibe)).toEqual([])
  const passedCount = 30 * (1170 / 13)
  expect(await page.evaluate(() => window.drawnCount)).toBeLessThan(1.25 * passedCount)
  await scrollSteadily(vibe, -510, 30)
  await vibe.idle()
  expect(await impureTiles(vibe)).toEqual([])
  const firstCells = sheetRequests(server).map((url) => Number(/\d+/.exec(url)))
  expect(firstCells.slice(seenCount).filter((first) => first < 2816)).toEqual([])
})

test('webgl: a wall takes a handful of draw calls, and uploads each sheet once', async ({ page, vibe }) => {
  await countGlCalls(page)
  await vibe.mount({ items: sheetItems(2560), props: { ...WALL, canvasBackend: 'webgl' } })
  await vibe.idle()
  await scrollSteadily(vibe, 900, 60)
  await vibe.idle()
  expect(await impureTiles(vibe)).toEqual([])
  const { drawCalls, bitmapUploads } = await page.evaluate(() => window.gpu)
  expect(Math.max(...drawCalls)).toBeLessThanOrEqual(2)
  expect(bitmapUploads).toBe(10)
})

test.describe(() => {
  test.use({ viewport: { width: 900, height: 560 } })
  test('webgl: more tiles than 16-bit indices can address are all drawn', async ({ vibe }) => {
    const props = { ...WALL, canvasBackend: 'webgl', gap: 0 }
    await vibe.mount({ items: sheetItems(17_000, { cell: 8, columns: 64, rows: 64 }), props })
    await vibe.idle()
    await vibe.setProps({ columnWidth: 6 })
    await vibe.idle()
    expect(await impureTiles(vibe)).toEqual([])
  })
})

test('sheets count against the budget, and are decoded smaller when those in view exceed it', async ({
  vibe,
}) => {
  const items = sheetItems(8 * 1024, { cell: 16, columns: 32, rows: 32 }).filter((_, n) => n % 64 === 0)
  await vibe.mount({ items, props: { ...WALL, textureBudgetMb: 3 } })
  await vibe.idle()
  expect(await impureTiles(vibe)).toEqual([])
  await expect.poll(async () => (await vibe.stats()).textureBytes).toBeLessThanOrEqual(3 * 2 ** 20)
  expect((await vibe.stats()).textureBytes).toBeGreaterThanOrEqual(2 * 2 ** 20)
})

test('a bad crop fails its tile alone, and a failed sheet is retried once for all its tiles', async ({
  page,
  server,
  vibe,
}) => {
  const items = sheetItems(8, { cell: 64, columns: 2, rows: 2 })
  items[1].preview.crop.x = 100
  items[2].preview.crop.width = 'wide'
  const outage = server.faults.add({ path: '/swatch-sheet/4.png', status: 503 })
  await vibe.mount({ items, props: { ...WALL, columns: 4, assetAttempts: 2 } })
  await vibe.idle()
  await expect(page.locator('[data-failure] small')).toHaveText([
    'crop is outside its file',
    'crop is not four numbers',
    ...Array(4).fill('HTTP 503'),
  ])
  await expect.poll(() => reported(vibe, 'asset-errors')).toHaveLength(6)
  expect(outage.hits).toBe(2)

  outage.release()
  await page.locator('[data-failure] button').last().click()
  await page.mouse.move(399, 299)
  await expect.poll(() => impureTiles(vibe, { except: [1, 2] })).toEqual([])
  expect(server.requestsTo('/swatch-sheet/4.png')).toHaveLength(3)
})

for (const { backend, props } of PAINTERS.slice(1)) {
  test(`${backend}: a tile never goes blank between a sheet and its own file`, async ({
    page,
    server,
    vibe,
  }) => {
    await vibe.open()
    await page.evaluate(
      ([items, props]) => {
        const previewUrl = (item, { tileWidth }) => (tileWidth < 50 ? item.preview : item.url)
        return harness.mount({ items, props: { ...props, previewUrl } })
      },
      [sheetItems(6), { ...WALL, ...props, columnWidth: 90 }],
    )
    await vibe.idle()
    for (const [columnWidth, path] of [
      [20, SHEETS],
      [190, /^\/swatch\//],
    ]) {
      const held = server.faults.add({ path, hold: true })
      await page.evaluate((suffix) => {
        for (const item of harness.handle.getItems()) item.url += suffix
      }, `&at=${columnWidth}`)
      await vibe.setProps({ columnWidth })
      await expect.poll(() => held.hits).toBeGreaterThan(0)
      expect(await vibe.tileColor(1)).toBeColor(swatchColor(1))
      held.release()
      await vibe.idle()
      expect(await impureTiles(vibe)).toEqual([])
    }
  })
}
