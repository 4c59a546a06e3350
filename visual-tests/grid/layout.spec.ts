import { DEFAULT_VIEWPORT, expect, LOW_WINDOW, PAINTERS, swatchItems, test } from '../test-support'
import { expectOwnColors, placesInView, rectOfId, tilesInView } from './test-support/view'

test.use(LOW_WINDOW)

// Geometry is the same for every painter. A canvas is the one that could be left showing an old layout.
const { props } = PAINTERS[1]

test('fixed columns, full rows, captions and a header', async ({ page, vibe }) => {
  await page.setViewportSize(DEFAULT_VIEWPORT)
  const items = swatchItems(100)
  Object.assign(items[3], { span: 'full', width: 1200, height: 200 })
  const slots = {
    'grid-header': `<h1 :style="{ height: '90px', margin: 0 }">Holiday</h1>`,
    'grid-item-caption': `<p :id="item.id" :style="{ height: '100%', margin: 0 }">{{ index }}</p>`,
  }
  await vibe.mount({
    items,
    slots,
    props: { ...props, columns: 7, columnWidth: 500, gap: 10, captionHeight: 30 },
  })
  await vibe.idle()
  const tiles = await tilesInView(page)
  expect(tiles[0].y).toBe(100)
  expect(new Set(tiles.map(({ x }) => x)).size).toBe(7)
  const rowBottom = Math.max(...tiles.slice(0, 3).map(({ y, height }) => y + height))
  expect(tiles[3]).toMatchObject({ x: 10, y: rowBottom + 40, width: 1260, height: 210 })
  const { x, y, width, height } = tiles[1]
  expect(await page.locator('#item-1').boundingBox()).toEqual({ x, y: y + height, width, height: 30 })
  expect(await vibe.call('hitTest', x + 5, y + height + 5)).toBeNull()
  expect(await vibe.wrongSwatches()).toEqual([])

  await vibe.scrollTo(2000)
  await vibe.idle()
  await expect(page.getByText('Holiday')).not.toBeInViewport()
  const before = await placesInView(page)
  await page.getByText('Holiday').evaluate((header) => {
    header.style.height = '300px'
  })
  await vibe.idle()
  expect(await placesInView(page)).toEqual(before)
})

test('section headers stick, and push each other away', async ({ page, vibe }) => {
  await vibe.open()
  await page.evaluate(
    (props) =>
      harness.mount({
        count: 400,
        props: { ...props, sectionOf: ({ swatch }) => `Day ${Math.floor(swatch / 100)}` },
      }),
    props,
  )
  const headerTop = async (name) =>
    (await page.locator('.vibe-section-header', { hasText: name }).boundingBox()).y
  await vibe.call('scrollToIndex', 160, { align: 'start' })
  await vibe.idle()
  expect(await headerTop('Day 1')).toBe(0)
  expect((await vibe.call('getTileRect', 160)).y).toBe(48)

  await vibe.call('scrollToIndex', 200, { align: 'start' })
  await vibe.scroller.evaluate((scroller) => {
    scroller.scrollTop -= 20
  })
  await vibe.idle()
  expect([await headerTop('Day 1'), await headerTop('Day 2')]).toEqual([-28, 20])
  expect((await tilesInView(page)).filter(({ y }) => y === 68).map(({ index }) => index)).toEqual([
    200, 201, 202, 203,
  ])
  await expectOwnColors(page, vibe)
})

test('right to left mirrors the grid, also when it is set later', async ({ page, vibe }) => {
  await vibe.mount({ count: 100, props })
  await vibe.idle()
  const leftToRight = await placesInView(page)
  await page.evaluate(() => {
    document.documentElement.dir = 'rtl'
  })
  await vibe.idle()
  expect(await placesInView(page)).toEqual(
    leftToRight.map((tile) => ({ ...tile, x: 1280 - tile.x - tile.width })),
  )
  expect(await vibe.wrongSwatches()).toEqual([])
  await page.keyboard.press('Tab')
  await page.keyboard.press('ArrowLeft')
  expect((await vibe.status()).activeIndex).toBe(1)
})

test('with scrollTarget="window" the page scrolls', async ({ page, vibe }) => {
  const slots = { 'grid-footer': '<b>Footer</b>' }
  await vibe.mount({
    feed: {},
    slots,
    props: { ...props, scrollTarget: 'window' },
    parentStyle: { height: 'auto', paddingTop: '200px' },
  })
  await vibe.idle()
  expect((await vibe.call('getTileRect', 0)).y).toBe(216)
  await expect(page.getByText('Footer')).toBeInViewport()
  await page.mouse.move(5, 400)
  await page.mouse.wheel(0, 1200)
  await expect.poll(async () => (await vibe.status()).itemCount).toBeGreaterThan(25)
  await vibe.idle()
  expect([await page.evaluate(() => scrollY), (await vibe.call('getTileRect', 0)).y]).toEqual([1200, -984])
  expect(await vibe.wrongSwatches()).toEqual([])
  await expect(page.getByText('Footer')).toBeInViewport()

  const before = await placesInView(page)
  await vibe.clickTile((await tilesInView(page)).find(({ y }) => y > 0).index)
  await vibe.idle()
  await page.keyboard.press('Escape')
  await vibe.idle()
  expect(await placesInView(page)).toEqual(before)
  await vibe.call('scrollToIndex', 20, { align: 'start' })
  expect((await vibe.call('getTileRect', 20)).y).toBe(0)
})

for (const { backend, props } of PAINTERS.slice(1)) {
  test(`${backend}: Ctrl+wheel zooms about the pointer, and no tile goes blank meanwhile`, async ({
    page,
    server,
    vibe,
  }) => {
    await vibe.open()
    await page.evaluate((props) => {
      const previewUrl = (item, { width }) => `${item.url}&size=${width}`
      return harness.mount({ count: 3000, props: { ...props, previewUrl, zoomable: true, columnWidth: 200 } })
    }, props)
    await vibe.scrollTo(9000)
    await vibe.idle()
    const { id, index } = (await tilesInView(page)).find(({ y }) => y > 250)
    const { x, y } = await vibe.tilePoint(index)
    const held = server.faults.add({ path: /^\/swatch/, hold: true })
    await page.mouse.move(x, y)
    await page.keyboard.down('Control')
    for (let notch = 0; notch < 2; notch++) await page.mouse.wheel(0, -100)
    await page.keyboard.up('Control')
    await expect.poll(() => vibe.events('update:columnWidth')).toEqual([263, 348])
    // Until the gesture has paused, the old layout is only scaled.
    await expect.poll(async () => (await rectOfId(page, id)).width).toBeGreaterThanOrEqual(348)
    const zoomed = await rectOfId(page, id)
    expect(Math.abs(zoomed.y + zoomed.height / 2 - y)).toBeLessThanOrEqual(2)
    await page.mouse.move(5, 5)
    await expect.poll(() => held.hits).toBeGreaterThan(0)
    await expectOwnColors(page, vibe)
    held.release()
    await vibe.idle()
    expect(await vibe.wrongSwatches()).toEqual([])
  })
}

test('a caption height can depend on the item and its width', async ({ page, vibe }) => {
  await vibe.open()
  await page.evaluate(() =>
    harness.mount({
      count: 9,
      props: { columns: 1, captionHeight: (item, width) => (item.swatch * width) / 48 },
    }),
  )
  const [first, second, third] = await Promise.all([0, 1, 2].map((index) => vibe.call('getTileRect', index)))
  expect([second.y - first.y - first.height, third.y - second.y - second.height]).toEqual([16, 16 + 26])
})

test('a function prop that throws costs one warning, not the grid', async ({ page, pageLog, vibe }) => {
  await vibe.open()
  await page.evaluate(() =>
    harness.mount({ count: 50, props: { captionHeight: (item) => item.missing.lines } }),
  )
  await vibe.expectSwatches()
  expect(pageLog.warnings).toEqual([expect.stringContaining('`captionHeight` threw')])
})

test('a parent with no height is pointed out', async ({ pageLog, vibe }) => {
  await vibe.mount({ count: 5, parentStyle: { height: 'auto' } })
  await expect.poll(() => pageLog.warnings).toEqual([expect.stringContaining('The grid has no height')])
})

test('+ and - zoom from one column down to 32 px tiles, and only when zoomable', async ({ page, vibe }) => {
  await vibe.mount({ count: 100, props: { gap: 2, renderer: 'dom' } })
  const widthAfter = async (key, times) => {
    for (let press = 0; press < times; press++) await page.keyboard.press(key)
    return (await vibe.call('getTileRect', 0)).width
  }
  await page.keyboard.press('Tab')
  expect(await widthAfter('+', 1)).toBe(318)
  await vibe.setProps({ zoomable: true })
  await vibe.idle()
  expect(await widthAfter('+', 1)).toBe(424)
  expect(await widthAfter('+', 5)).toBe(1276)
  expect(await widthAfter('-', 25)).toBe(33)
})

test.describe(() => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } })
  test('a pinch zooms the grid, not the page', async ({ page, touch, vibe }) => {
    await vibe.mount({
      count: 900,
      props: { mobileSurface: 'list', zoomable: true, columnWidth: 80, gap: 2, showStatusBadges: false },
    })
    await vibe.scrollTo(4000)
    const { item } = await vibe.call('hitTest', 150, 400)
    await touch.pinch({ x: 150, y: 400 }, 100, 220)
    await vibe.idle()
    const { y, width, height } = await rectOfId(page, item.id)
    expect(width).toBe(192)
    expect(y <= 401 && y + height >= 399).toBe(true)
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1)
    expect(await vibe.wrongSwatches()).toEqual([])
  })
})

test('a missing stylesheet is pointed out', async ({ page, pageLog, vibe }) => {
  await vibe.open()
  await page.evaluate(() =>
    [...document.styleSheets].forEach((sheet) => {
      sheet.disabled = true
    }),
  )
  await vibe.mount({ count: 5, props: { renderer: 'dom' } })
  await expect.poll(() => pageLog.warnings).toEqual([expect.stringContaining('vibe-canvas/style.css')])
})
