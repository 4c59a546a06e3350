import { expectOwnColors, frames, placesInView, rectOfId, tilesInView } from '../grid/test-support/view'
import { expect, LOW_WINDOW, PAINTERS, swatchItems, test } from '../test-support'

test.use(LOW_WINDOW)

const CANVAS = PAINTERS[1].props
const LAYOUT_CODE = /all-layouts/

function rowsOf(tiles) {
  const tops = [...new Set(tiles.map(({ y }) => y))]
  return tops.map((top) => tiles.filter(({ y }) => y === top))
}

for (const { backend, props } of PAINTERS) {
  test(`${backend}: rows and squares are painted, with a panorama, captions and right to left`, async ({
    page,
    vibe,
  }) => {
    const items = swatchItems(200)
    Object.assign(items[2], { width: 480, height: 120 })
    const slots = { 'grid-item-caption': '<p :id="item.id" :style="{ height: `100%`, margin: 0 }" />' }
    await vibe.mount({
      items,
      slots,
      props: { ...props, layout: 'rows', columnWidth: 160, captionHeight: 20 },
    })
    await vibe.idle()
    const tiles = await tilesInView(page)
    for (const { index, width, height } of tiles)
      expect(width / height).toBeCloseTo(items[index].width / items[index].height, 1)
    for (const row of rowsOf(tiles)) expect([row[0].x, row.at(-1).x + row.at(-1).width]).toEqual([16, 1264])
    const { x, y, width, height } = tiles[2]
    expect(await page.locator('#item-2').boundingBox()).toEqual({ x, y: y + height, width, height: 20 })
    expect(await vibe.wrongSwatches()).toEqual([])

    await page.evaluate(() => document.documentElement.setAttribute('dir', 'rtl'))
    await vibe.setProps({ layout: 'square' })
    await vibe.idle()
    const squares = await tilesInView(page)
    expect(squares.filter(({ width, height }) => Math.abs(width - 165) > 1 || height !== 165)).toEqual([])
    expect(squares[0].x + squares[0].width).toBe(1264)
    expect(await vibe.wrongSwatches()).toEqual([])
  })
}

for (const layout of ['rows', 'square']) {
  test(`${layout}: keys, selection, sections and zoom`, async ({ page, vibe }) => {
    await vibe.open()
    await page.evaluate((layout) => {
      const sectionOf = ({ swatch }) => `Day ${Math.floor(swatch / 100)}`
      const props = { layout, sectionOf, renderer: 'dom', columnWidth: 200, zoomable: true, selectedIds: [] }
      return harness.mount({ count: 600, props })
    }, layout)
    await vibe.idle()
    const [, secondRow] = rowsOf(await tilesInView(page))
    for (const key of ['Tab', 'ArrowDown', 'ArrowRight', 'Space']) await page.keyboard.press(key)
    expect(await vibe.events('update:selectedIds')).toEqual([[secondRow[1].id]])

    await vibe.call('scrollToIndex', 300, { align: 'start' })
    await vibe.idle()
    expect(await page.locator('.vibe-section-header', { hasText: 'Day 3' }).boundingBox()).toMatchObject({
      y: 0,
    })
    expect(await vibe.call('getTileRect', 300)).toMatchObject({ x: 16, y: 48 })

    const { id, index, height } = (await tilesInView(page)).find(({ y }) => y > 200)
    const point = await vibe.tilePoint(index)
    await page.mouse.move(point.x, point.y)
    await page.keyboard.down('Control')
    for (let notch = 0; notch < 2; notch++) await page.mouse.wheel(0, 100)
    await page.keyboard.up('Control')
    await expect.poll(async () => (await vibe.events('update:columnWidth')).at(-1)).toBe(114)
    await vibe.idle()
    const zoomed = await rectOfId(page, id)
    expect(zoomed.height).toBeLessThan(0.75 * height)
    expect(Math.abs(zoomed.y + zoomed.height / 2 - point.y)).toBeLessThanOrEqual(2)
  })

  test(`${layout}: pages and removals above move nothing, and a snapshot returns to the same pixel`, async ({
    page,
    vibe,
  }) => {
    const props = { ...CANVAS, layout, columnWidth: 200 }
    await vibe.mount({ feed: { previous: true }, props: { ...props, initialCursor: '100', pageSize: 47 } })
    await vibe.idle()
    await vibe.scrollTo(700)
    await vibe.idle()
    const before = await placesInView(page)
    for (const change of [['loadPrevious'], ['lockPageLoading'], ['remove', 'item-101']]) {
      await vibe.call(...change)
      await vibe.idle()
      expect(await placesInView(page)).toEqual(before)
    }
    expect((await tilesInView(page))[0].index).toBeGreaterThan(47)

    await vibe.scroller.evaluate((scroller) => scroller.scrollBy(0, -900))
    await vibe.idle()
    const amongPrepended = await placesInView(page)
    const initialState = JSON.parse(JSON.stringify(await vibe.call('getSnapshot')))
    await vibe.mount({ props: { ...props, initialState } })
    await vibe.idle()
    expect(await placesInView(page)).toEqual(amongPrepended)
    expect(await vibe.wrongSwatches()).toEqual([])
  })
}

test('the tile being looked at stays through a change of layout, and the view through edits of the array', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ through: 'items', count: 1000, props: { ...CANVAS, columnWidth: 200 } })
  await vibe.scrollTo(12_000)
  await vibe.idle()
  const { activeIndex } = await vibe.status()
  const { id, y } = (await tilesInView(page)).find(({ index }) => index === activeIndex)
  for (const [round, layout] of ['rows', 'square', 'masonry'].entries()) {
    await vibe.setProps({ layout })
    await vibe.idle()
    expect((await rectOfId(page, id)).y).toBe(y)
    const before = await placesInView(page)
    await page.evaluate((round) => {
      const { props, swatchItems } = harness
      props.items = [...swatchItems(7, { start: 2000 + 10 * round }), ...props.items.toSpliced(50, 2)]
    }, round)
    await vibe.idle()
    expect(await placesInView(page)).toEqual(before)
  }
  expect(await vibe.wrongSwatches()).toEqual([])

  await page.evaluate(() => {
    harness.props.items = harness.props.items.slice(600)
  })
  await vibe.idle()
  expect(await vibe.call('getTileRect', 0)).toMatchObject({ x: 16, y: 16 })
})

test('only rows and squares load their code, and no other layout shows meanwhile', async ({
  page,
  server,
  vibe,
}) => {
  const code = server.faults.add({ path: LAYOUT_CODE, hold: true })
  await vibe.mount({ count: 50, props: { renderer: 'dom' } })
  await vibe.idle()
  expect(code.hits).toBe(0)

  await vibe.mount({ count: 50, props: { renderer: 'dom', layout: 'square' } })
  await page.evaluate(() => void harness.handle.whenIdle().then(() => harness.record('idle')))
  await expect.poll(() => code.hits).toBe(1)
  await frames(page, 5)
  expect([(await vibe.stats()).visibleTiles, await vibe.events('idle')]).toEqual([0, []])
  await vibe.call('scrollToIndex', 20, { align: 'start' })
  code.release()
  await vibe.idle()
  expect(await vibe.call('getTileRect', 20)).toEqual({ x: 16, y: 0, width: 300, height: 300 })
})

test('masonry stands in for a layout whose code cannot be loaded', async ({ pageLog, server, vibe }) => {
  server.faults.add({ path: LAYOUT_CODE, status: 500 })
  await vibe.mount({ count: 50, props: { renderer: 'dom', layout: 'rows' } })
  await vibe.idle()
  expect(await vibe.wrongSwatches()).toEqual([])
  expect(pageLog.warnings).toEqual([expect.stringContaining('The layout could not be loaded')])
})

test('a timeline takes every layout, and sections that load above the view move nothing in it', async ({
  page,
  vibe,
}) => {
  const timeline = { counts: Array(40).fill(60), replyCounts: { s19: 23, s29: 140 } }
  await vibe.mount({ timeline, props: { ...CANVAS, layout: 'rows', columnWidth: 200 } })
  await vibe.idle()
  for (const [layout, section] of [
    ['rows', 20],
    ['square', 30],
  ]) {
    await vibe.setProps({ layout })
    await vibe.scriptTimeline({ hold: true })
    await vibe.call('scrollToSection', `s${section}`)
    await expect.poll(async () => (await vibe.sectionCalls()).map(({ key }) => key)).toContain(`s${section}`)
    await vibe.releaseSections({ keepHolding: true })
    await expect.poll(async () => (await tilesInView(page))[0]).toMatchObject({ id: `s${section}-0`, y: 48 })

    const [first] = await placesInView(page)
    await vibe.scroller.evaluate((scroller) => scroller.scrollBy(0, -300))
    await vibe.releaseSections()
    await vibe.idle()
    const places = await placesInView(page)
    expect(places).toContainEqual({ ...first, y: 348 })
    expect(places[0].id).toContain(`s${section - 1}-`)
    await expectOwnColors(page, vibe)
  }
})
