import { reported } from '../assets/test-support'
import { scrollSteadily } from '../grid/test-support/view'
import { expect, FRAME_COLOR, PAINTERS, swatchColor, swatchItems, test } from '../test-support'
import { editItems, expectFull, FROM_SHEETS, GRID, ownFiles, sheetRequests, WINDOW } from './test-support'

test.use(WINDOW)

for (const { backend, props } of PAINTERS) {
  test(`${backend}: tiles keep their own cells through edits and zooms`, async ({ page, server, vibe }) => {
    await vibe.mount({ count: 1500, through: 'items', props: { ...FROM_SHEETS, ...props } })
    await expectFull(vibe)
    expect(await vibe.stats()).toMatchObject({ backend })
    expect(sheetRequests(server).map(({ cellPx }) => cellPx)).toContain(64)

    // With no reply to any further request, all that shows is what was held.
    const held = server.faults.add({ path: '/sheets', hold: true })
    await editItems(page, (items) => [...items.slice(3, 150).reverse(), ...items.slice(150)])
    await vibe.expectSwatches({ insetPx: 1 })
    await vibe.setProps({ columns: 4 })
    await expect.poll(() => sheetRequests(server).at(-1).cellPx).toBe(192)
    await vibe.expectSwatches({ insetPx: 1 })
    held.release()
    await expectFull(vibe)

    await vibe.setProps({ columns: 24 })
    await expectFull(vibe)
    expect(sheetRequests(server).at(-1).cellPx).toBe(32)
    expect(ownFiles(server)).toEqual([])
  })

  test(`${backend}: a cell is stretched back to its item's shape`, async ({ vibe }) => {
    // The frame lies beside a centre square, which is all that a square tile is to show.
    const items = swatchItems(20, { width: 140, height: 100 })
    const sheetUrl = '/sheets?pattern=frame&w=140&h=100'
    await vibe.mount({ items, props: { ...GRID, ...props, sheetUrl, layout: 'square' } })
    // JPEG rings beside the frame's edge.
    await expectFull(vibe, { insetPx: 3, tolerance: 25 })
    await vibe.setProps({ layout: 'masonry' })
    await vibe.idle()
    expect(await vibe.tileColor(1, 0.08)).toBeColor(FRAME_COLOR)
    expect(await vibe.tileColor(1, 0.2)).toBeColor(swatchColor(1))
  })
}

test('an endless feed is served from sheets', async ({ server, vibe }) => {
  await vibe.mount({ feed: {}, props: { ...FROM_SHEETS, pageSize: 60 } })
  await expectFull(vibe)
  await scrollSteadily(vibe, 1200, 60)
  await expectFull(vibe)
  expect((await vibe.status()).itemCount).toBeGreaterThan(200)
  expect(ownFiles(server)).toEqual([])
})

test("a timeline's sheets end with its sections", async ({ page, server, vibe }) => {
  await vibe.open()
  await page.evaluate((props) => {
    const sections = Array.from({ length: 50 }, (_, n) => ({ key: `${n}`, count: 70 }))
    const resolveSection = async ({ key }) => ({ items: harness.swatchItems(70, { start: 70 * key }) })
    return harness.mount({ props: { ...props, sections, resolveSection, layout: 'rows' } })
  }, FROM_SHEETS)
  await vibe.idle()
  await vibe.call('scrollToIndex', 2125, { align: 'center' })
  await vibe.idle()
  for (const index of [2122, 2125, 2131]) expect(await vibe.tileColor(index)).toBeColor(swatchColor(index))
  for (const { ids } of sheetRequests(server))
    expect(new Set(ids.map((id) => Math.floor(id.slice(5) / 70))).size).toBe(1)
  expect(ownFiles(server)).toEqual([])
})

test('after an upload and a deletion, a second visit asks for the same sheets but a few', async ({
  server,
  vibe,
}) => {
  server.faults.add({ path: '/sheets', noStore: true })
  const visit = async (items) => {
    const earlierCount = sheetRequests(server).length
    await vibe.mount({ items, props: { ...FROM_SHEETS, columns: 26 } })
    await expectFull(vibe)
    return sheetRequests(server)
      .slice(earlierCount)
      .map(({ url }) => url)
  }
  const items = swatchItems(5000)
  const first = await visit(items.slice(1))
  const second = await visit(items.filter((_, n) => n !== 700))
  expect(second.length).toBeGreaterThan(5)
  expect(second.filter((url) => !first.includes(url)).length).toBeLessThanOrEqual(3)
})

test('long ids are encoded, and no URL is longer than 4,000 characters', async ({ server, vibe }) => {
  const idOf = (n) => `${n} 3f2b8c1e-9d4a-4e7b-b6f0-5a1c2d3e4f50/é&=#+`
  const items = swatchItems(300).map((item, n) => ({ ...item, id: n === 5 ? '\ud800' : idOf(n) }))
  await vibe.mount({ items, props: { ...FROM_SHEETS, sheetUrl: '/sheets?album=1#top' } })
  await expectFull(vibe)
  const requests = sheetRequests(server)
  expect(requests.flatMap(({ ids }) => ids)).toContain(idOf(4))
  for (const { url } of requests) {
    expect(url).toMatch(/^\/sheets\?album=1&cell=64&columns=\d+&id=.*&v=\w+$/)
    expect((server.origin + url).length).toBeLessThanOrEqual(4000)
  }
})

test("`v` changes with an item's url, and only that item's tile asks again", async ({
  page,
  server,
  vibe,
}) => {
  await vibe.mount({ count: 500, through: 'items', props: FROM_SHEETS })
  await expectFull(vibe)
  const before = sheetRequests(server)
  await editItems(page, (items) => items.with(2, { ...items[2], url: `${items[2].url}&edit=1` }))
  await expectFull(vibe)
  const added = sheetRequests(server)
    .slice(before.length)
    .filter(({ ids }) => ids.includes('item-2'))
  const { url } = before.find(({ ids }) => ids.includes('item-2'))
  expect(added).toHaveLength(1)
  expect(added[0].url).not.toBe(url)
  expect(added[0].url.split('&v=')[0]).toBe(url.split('&v=')[0])
})

test('large tiles, crops, `loadPreview` and items with no size do without', async ({
  page,
  server,
  vibe,
}) => {
  await vibe.open()
  await page.evaluate(async (props) => {
    const items = harness.swatchItems(12)
    Object.assign(items[1], { width: undefined, height: undefined })
    items[2].preview = { url: harness.swatchUrl(2), crop: { x: 0, y: 0, width: 60, height: 60 } }
    items[3].url = '/nowhere.png'
    const loadPreview = async ({ swatch }) =>
      swatch === 3 ? (await fetch(harness.swatchUrl(3))).blob() : undefined
    await harness.mount({ items, props: { ...props, loadPreview } })
  }, FROM_SHEETS)
  await expectFull(vibe)
  expect(ownFiles(server)).toEqual([1, 2, 3])
  await expect.poll(() => reported(vibe, 'asset-loads')).toHaveLength(12)
  const loads = await reported(vibe, 'asset-loads')
  expect(loads.find(({ item }) => item.id === 'item-0').url).toBe(swatchItems(1)[0].url)

  const sheetCount = sheetRequests(server).length
  await vibe.setProps({ columns: 2 })
  await expectFull(vibe)
  expect(ownFiles(server)).toContain(0)
  expect(sheetRequests(server)).toHaveLength(sheetCount)
})

test('sheets carry what `assetRequest` gives, also to another origin', async ({ page, server, vibe }) => {
  server.faults.add({ path: '/sheets', requireHeaders: { authorization: 'Bearer a' } })
  await vibe.open()
  await page.evaluate(
    (props) => {
      const assetRequest = () => ({ headers: { authorization: 'Bearer a' } })
      return harness.mount({ count: 30, props: { ...props, assetRequest } })
    },
    { ...GRID, renderer: 'dom', sheetUrl: `${server.secondOrigin}/sheets?missing=4` },
  )
  await expectFull(vibe)
  expect(ownFiles(server)).toEqual([4])
})

test("the viewer starts from the tile's cell, in the item's shape", async ({ page, server, vibe }) => {
  const items = swatchItems(20, { width: 140, height: 100 })
  const sheetUrl = '/sheets?pattern=frame&w=140&h=100'
  await vibe.mount({ items, props: { ...GRID, sheetUrl, layout: 'square' } })
  await vibe.idle()
  server.faults.add({ path: /^\/swatch/, hold: true })
  await vibe.clickTile(1)
  const copy = page.locator('.vibe-viewer canvas.vibe-preview').first()
  expect(await copy.evaluate(({ width, height }) => width / height)).toBeCloseTo(1.4, 1)
  await expect.poll(() => vibe.colorAt(198, 200)).toBeColor(FRAME_COLOR)
  await expect.poll(() => vibe.colorAt(220, 200)).toBeColor(swatchColor(1))
})

test('a long scroll stays within the budget, which also limits the cell', async ({ server, vibe }) => {
  await vibe.mount({ count: 3000, props: { ...FROM_SHEETS, textureBudgetMb: 4 } })
  for (let top = 0; top < 3000; top += 1000) {
    await vibe.scrollTo(top)
    await vibe.idle()
    expect((await vibe.stats()).textureBytes).toBeLessThanOrEqual(4 * 2 ** 20)
  }
  await vibe.scrollTo(0)
  await expectFull(vibe)
  expect(Math.max(...sheetRequests(server).map(({ cellPx }) => cellPx))).toBeLessThan(64)
})
