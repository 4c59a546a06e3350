import { animation } from '../assets/test-support/files'
import { scrollSteadily } from '../grid/test-support/view'
import { CLIPS, expect, PAINTERS, swatchColor, swatchItems, test } from '../test-support'
import {
  editItems,
  expectFull,
  FROM_SHEETS,
  GRID,
  OWN_FILES,
  ownFiles,
  sheetRequests,
  WINDOW,
} from './test-support'

test.use(WINDOW)

test('a scroll that outruns the link takes smaller cells, and sharpens at rest', async ({ server, vibe }) => {
  async function cellsInView() {
    const { item } = await vibe.call('hitTest', 240, 200)
    return sheetRequests(server).flatMap(({ ids, cellPx }) => (ids.includes(item.id) ? cellPx : []))
  }
  const slow = server.faults.add({ path: '/sheets', latencyMs: 600 })
  await vibe.mount({ count: 20_000, props: { ...FROM_SHEETS, layout: 'square' } })
  await vibe.idle()
  // A loaded host may need several tries to scroll that quickly.
  await expect(async () => {
    await scrollSteadily(vibe, 3000, 100)
    expect(Math.min(...(await cellsInView()))).toBeLessThan(64)
  }).toPass()
  slow.release()
  await expectFull(vibe)
  expect(await cellsInView()).toContain(64)
  expect(ownFiles(server)).toEqual([])
})

test.describe(() => {
  test.use({ viewport: { width: 420, height: 400 }, deviceScaleFactor: 2 })
  test("a phone's three columns show cells first, and then the own files of the tiles in view", async ({
    server,
    vibe,
  }) => {
    const held = server.faults.add({ path: OWN_FILES, hold: true })
    server.faults.add({ path: '/swatch/1.png', status: 404 })
    await vibe.mount({ count: 100, props: { ...FROM_SHEETS, columns: 3, layout: 'square' } })
    await expect.poll(() => held.hits).toBeGreaterThan(0)
    // The held requests take every connection, so the canvas's code may have to wait.
    await vibe.expectSwatches({ standIns: true })
    held.release()
    await expectFull(vibe)
    expect(ownFiles(server)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8])
  })
})

test('animations and videos play, and the other tiles stay on their cells', async ({
  page,
  server,
  vibe,
}) => {
  const gif = await animation('gif', swatchColor(0), swatchColor(1))
  const items = swatchItems(30, { height: 120 })
  items[0].url = server.put('/unnamed', gif)
  items[1].url = server.put('/named.gif', gif)
  Object.assign(items[2], { type: 'video', preview: { url: CLIPS.video.url } })
  Object.assign(items[3], { type: 'video', url: `${CLIPS.video.url}?whole` })
  server.faults.add({ path: '/sheets', headers: { 'vibe-animated': '0' } })
  await vibe.mount({ items, props: FROM_SHEETS })
  await expect(page.locator('.vibe-player[data-playing]')).toHaveCount(3)
  expect(server.requestsTo(/whole/)).toEqual([])
  const { x, y } = await vibe.tilePoint(3)
  await page.mouse.move(x, y)
  await expect(page.locator('video[src$=whole][data-playing]')).toHaveCount(1)
  expect(ownFiles(server)).toEqual([])
})

const PATTERNED = { ...GRID, deterministic: true, sheetUrl: '/sheets?pattern=quadrants&w=255&h=255' }

for (const { backend, props } of PAINTERS) {
  test(`${backend}: with \`deterministic\`, pixels do not depend on the way there`, async ({
    page,
    vibe,
  }) => {
    const mount = (more) =>
      vibe.mount({ count: 900, through: 'items', props: { ...PATTERNED, ...props, ...more } })
    await mount()
    await vibe.idle()
    const direct = await page.screenshot()

    await mount({ columns: 7 })
    await editItems(page, (items) => items.slice(20).reverse())
    await scrollSteadily(vibe, 1500, 150)
    await vibe.idle()
    await vibe.setProps({ columns: 10 })
    await editItems(page, () => [])
    await editItems(page, () => harness.swatchItems(900))
    await vibe.scrollTo(0)
    await vibe.idle()
    expect((await page.screenshot()).equals(direct)).toBe(true)
  })
}

test('with `deterministic`, pixels do not depend on how many pages have loaded', async ({ page, vibe }) => {
  await vibe.mount({ feed: {}, props: { ...PATTERNED, pageSize: 40, bottomLoadBufferPx: 0 } })
  await vibe.idle()
  const clip = { x: 0, y: 0, width: 500, height: 400 }
  const direct = await page.screenshot({ clip })
  await scrollSteadily(vibe, 1500, 50)
  await vibe.scrollTo(0)
  await vibe.idle()
  expect((await page.screenshot({ clip })).equals(direct)).toBe(true)
})
