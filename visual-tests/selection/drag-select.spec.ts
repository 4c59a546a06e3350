import { CHEAP_PAINTER, expect, LOW_WINDOW, test } from '../test-support'
import { sheetItems, WALL } from '../wall/test-support'
import { ids, selectedCount, selectedIds, squares } from './test-support'

test.use({ ...LOW_WINDOW, ...CHEAP_PAINTER })

const GRID = { layout: 'square', columns: 10, dragSelect: true, selectedIds: [] }
const scrollTop = (vibe) => vibe.scroller.evaluate((scroller) => scroller.scrollTop)

async function moveTo(vibe, index) {
  const { x, y } = await vibe.tilePoint(index)
  await vibe.page.mouse.move(x, y, { steps: 2 })
}

async function press(vibe, index) {
  await vibe.idle()
  await moveTo(vibe, index)
  await vibe.page.mouse.down()
}

async function expectNothingOpened(vibe) {
  expect(await vibe.events('item-click')).toEqual([])
  expect((await vibe.status()).surfaceMode).toBe('list')
  expect(vibe.page.url()).not.toContain('#')
}

const linkTiles = (page) =>
  page.evaluate(() => {
    harness.props.itemHref = ({ id }) => `#${id}`
  })

test('a rectangle adds to the selection, takes back what it passed, and opens no link', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ items: squares(60), props: { ...GRID, selectedIds: ids(3, 9) } })
  await linkTiles(page)
  await press(vibe, 1)
  await moveTo(vibe, 13)
  await expect.poll(() => selectedIds(page)).toEqual(ids(1, 2, 3, 9, 11, 12, 13))
  await expect(page.locator('.vibe-drag-rectangle')).toBeVisible()
  await moveTo(vibe, 11)
  await page.mouse.up()
  expect(await selectedIds(page)).toEqual(ids(1, 3, 9, 11))
  await expect(page.locator('.vibe-drag-rectangle')).toHaveCount(0)

  await press(vibe, 5)
  await moveTo(vibe, 16)
  await expect.poll(() => selectedCount(page)).toBe(8)
  await page.keyboard.press('Escape')
  await moveTo(vibe, 5)
  await page.mouse.up()
  expect(await selectedIds(page)).toEqual(ids(1, 3, 9, 11))
  await expectNothingOpened(vibe)

  await vibe.clickTile(4)
  expect((await vibe.status()).surfaceMode).toBe('fullscreen')
})

test('a rectangle starts below the last tile, right to left and scaled', async ({ page, vibe }) => {
  await vibe.mount({ items: squares(4), props: { ...GRID, dir: 'rtl' }, parentStyle: { scale: '0.7' } })
  await vibe.idle()
  const { x, y } = await vibe.tilePoint(1, 0.5, 2)
  await page.mouse.move(x, y)
  await page.mouse.down()
  await moveTo(vibe, 2)
  await page.mouse.up()
  expect(await selectedIds(page)).toEqual(ids(1, 2))
})

test('a rectangle works on a wall', async ({ page, vibe }) => {
  await vibe.mount({ items: sheetItems(600), props: { ...WALL, ...GRID, renderer: 'canvas', columns: 80 } })
  await press(vibe, 81)
  await moveTo(vibe, 243)
  await page.mouse.up()
  expect(await selectedIds(page)).toEqual(ids(81, 82, 83, 161, 162, 163, 241, 242, 243))
})

for (const scrollTarget of ['self', 'window']) {
  test(`${scrollTarget}: it scrolls at the edges, and takes in sections that load after it has ended`, async ({
    page,
    vibe,
  }) => {
    await vibe.mount({ timeline: { counts: [40, 20, 20] }, props: { ...GRID, scrollTarget } })
    await vibe.idle()
    // One more section, which does not load yet.
    const counts = [40, 20, 20, 20]
    await vibe.scriptTimeline({ counts, hold: true })
    await vibe.setProps({ sections: counts.map((count, n) => ({ key: `s${n}`, count })) })
    await moveTo(vibe, 12)
    await page.mouse.down()
    const { x } = await vibe.tilePoint(12)
    await page.mouse.move(x, page.viewportSize().height - 1, { steps: 3 })
    await expect
      .poll(async () => (await vibe.tilePoint(99, 0.5, 1)).y)
      .toBeLessThan(page.viewportSize().height - 2)
    await page.mouse.up()
    await expect(page.getByText('Selecting 7 of 9')).toBeVisible()
    await vibe.releaseSections()
    await vibe.idle()
    const column = ['s0-12', 's0-22', 's0-32', 's1-12', 's1-2', 's2-12', 's2-2', 's3-12', 's3-2']
    expect(await selectedIds(page)).toEqual(column)
  })
}

test('a drag that starts at an edge and goes sideways does not scroll', async ({ page, vibe }) => {
  await vibe.mount({ items: squares(200), props: GRID })
  await vibe.idle()
  const y = page.viewportSize().height - 25
  await page.mouse.move(60, y)
  await page.mouse.down()
  await page.mouse.move(400, y, { steps: 6 })
  await vibe.idle()
  await page.mouse.up()
  expect(await selectedCount(page)).toBeGreaterThan(1)
  expect(await scrollTop(vibe)).toBe(0)
})

test('without selectedIds it says what it needs', async ({ pageLog, vibe }) => {
  await vibe.mount({ count: 4, props: { dragSelect: true } })
  await vibe.idle()
  expect(pageLog.warnings).toEqual([expect.stringContaining('`selectedIds`')])
})

test.describe(() => {
  test.use({ hasTouch: true })

  test('a long press that moves selects a range and scrolls only at the edge; plain touch scrolls', async ({
    page,
    touch,
    vibe,
  }) => {
    await vibe.mount({ items: squares(120), props: GRID })
    await linkTiles(page)
    await vibe.idle()
    await touch.start(await vibe.tilePoint(1))
    await expect.poll(() => selectedIds(page)).toEqual(ids(1))
    for (const index of [11, 22]) await touch.move([await vibe.tilePoint(index)])
    await expect.poll(() => selectedCount(page)).toBe(22)
    await touch.move([await vibe.tilePoint(3)])
    await expect.poll(() => selectedIds(page)).toEqual(ids(1, 2, 3))
    expect(await scrollTop(vibe)).toBe(0)

    await touch.move([{ x: (await vibe.tilePoint(5)).x, y: page.viewportSize().height - 2 }])
    await expect.poll(() => selectedCount(page)).toBe(115)
    await touch.move([await vibe.tilePoint(104)])
    await touch.end(600)
    await expect.poll(() => selectedCount(page)).toBe(104)
    await expectNothingOpened(vibe)

    const before = await scrollTop(vibe)
    await Promise.all([touch.start({ x: 300, y: 50 }), touch.move([{ x: 300, y: 100 }])])
    await touch.move([{ x: 300, y: 250 }])
    await touch.end(200)
    await expect.poll(() => scrollTop(vibe)).toBeLessThan(before - 100)
    expect(await selectedCount(page)).toBe(104)
  })
})
