import { expect, LOW_WINDOW, PAINTERS, swatchItem, swatchItems, test } from '../test-support'
import { expectOwnColors, frames, placesInView, rectOfId, tilesInView } from './test-support/view'

test.use(LOW_WINDOW)
const HEIGHT_PX = LOW_WINDOW.viewport.height

/** Scrolls into the feed, and returns the item that the user is taken to be looking at. */
async function lookAtMiddle(page, vibe, top = 20_000) {
  await vibe.scrollTo(top)
  await vibe.idle()
  const { activeIndex } = await vibe.status()
  return (await tilesInView(page)).find(({ index }) => index === activeIndex)
}

// Geometry is the same for every painter. A canvas is the one that could be left showing an old layout.
const { props } = PAINTERS[1]

test('the tile being looked at keeps its place through resizes', async ({ page, vibe }) => {
  await vibe.mount({ count: 1000, props: { ...props, columnWidth: 200 } })
  const { id, y } = await lookAtMiddle(page, vibe)
  const before = await placesInView(page)
  for (const width of [1050, 1700, 1280]) {
    await page.setViewportSize({ width, height: HEIGHT_PX })
    await vibe.idle()
    expect((await rectOfId(page, id)).y).toBe(y)
    expect(await vibe.wrongSwatches()).toEqual([])
  }
  expect(await placesInView(page)).toEqual(before)
})

test('changes above the view move nothing in it', async ({ page, vibe }) => {
  await vibe.mount({ count: 1000, props })
  await lookAtMiddle(page, vibe)
  const before = await placesInView(page)
  const changes = [
    ['remove', ['item-3', 'item-100']],
    ['updateItems', [{ ...swatchItem(50), width: 100, height: 290 }]],
    ['undo'],
  ]
  for (const change of changes) {
    await vibe.call(...change)
    await vibe.idle()
    expect(await placesInView(page)).toEqual(before)
  }
  expect(await vibe.wrongSwatches()).toEqual([])
})

test('a snapshot returns to the same pixel, after prepends and removals too', async ({ page, vibe }) => {
  await vibe.mount({ feed: { previous: true }, props: { ...props, initialCursor: '100', pageSize: 50 } })
  await vibe.idle()
  await vibe.call('loadPrevious')
  await vibe.call('lockPageLoading')
  await vibe.call('remove', 'item-120')
  for (const top of [5003, 1717]) {
    await vibe.scrollTo(top)
    await vibe.idle()
    const before = await placesInView(page)
    const snapshot = JSON.parse(JSON.stringify(await vibe.call('getSnapshot')))
    await vibe.unmount()
    await vibe.mount({ props: { ...props, initialState: snapshot } })
    await vibe.idle()
    expect(await placesInView(page)).toEqual(before)
    expect(await vibe.wrongSwatches()).toEqual([])
  }
})

for (const { backend, props } of PAINTERS.slice(1)) {
  test(`${backend}: naturalSize gives tiles their pictures’ shapes around the one being looked at`, async ({
    page,
    server,
    vibe,
  }) => {
    const sized = swatchItems(600)
    const items = sized.map((item) => ({ ...item, width: null, height: null }))
    const held = server.faults.add({ path: /^\/swatch/, hold: true })
    await vibe.mount({ items, props: { ...props, naturalSize: true } })
    await vibe.call('scrollToIndex', 300, { align: 'center' })
    const before = await vibe.call('getTileRect', 300)
    expect(before.height).toBe(before.width)
    held.release()
    await vibe.idle()
    expect((await vibe.call('getTileRect', 300)).y).toBe(before.y)
    for (const { index, width, height } of await tilesInView(page)) {
      expect(width / height).toBeCloseTo(sized[index].width / sized[index].height, 1)
    }
    await vibe.expectSwatches()
  })
}

test('updateItems that changes a shape in view holds the active tile, and one that does not moves nothing', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ count: 1000, props: { renderer: 'dom', columnWidth: 150 } })
  const { id, y } = await lookAtMiddle(page, vibe, 8000)
  const before = await tilesInView(page)
  await vibe.call('updateItems', [{ ...swatchItem(before[2].swatch), liked: true }])
  await vibe.idle()
  expect(await tilesInView(page)).toEqual(before)
  await vibe.call('updateItems', [{ ...swatchItem(before[2].swatch), width: 100, height: 300 }])
  await vibe.idle()
  expect((await rectOfId(page, id)).y).toBe(y)
  expect((await rectOfId(page, before[2].id)).height).toBeGreaterThan(450)
})

test('a plain Vibe initialState opens with its active item in the middle', async ({ vibe }) => {
  await vibe.mount({
    props: { renderer: 'dom', initialState: { items: swatchItems(200), cursor: null, activeIndex: 120 } },
  })
  await vibe.idle()
  expect(Math.abs((await vibe.tilePoint(120)).y - HEIGHT_PX / 2)).toBeLessThanOrEqual(1)
  expect((await vibe.status()).activeIndex).toBe(120)
})

test('scrollToIndex aligns, and "auto" moves only as far as it must', async ({ pageLog, vibe }) => {
  await vibe.mount({ count: 2000, props: { renderer: 'dom' } })
  const scrolled = async (index, options) => {
    await vibe.call('scrollToIndex', index, options)
    const { y, height } = await vibe.call('getTileRect', index)
    return { top: y, bottom: y + height, middle: Math.floor(y + height / 2 + 0.5) }
  }
  expect((await scrolled(500, { align: 'start' })).top).toBe(0)
  expect((await scrolled(700, { align: 'end' })).bottom).toBe(HEIGHT_PX)
  expect((await scrolled(900, { align: 'center' })).middle).toBe(HEIGHT_PX / 2)
  expect((await scrolled(900)).middle).toBe(HEIGHT_PX / 2)
  expect((await scrolled(1200)).bottom).toBe(HEIGHT_PX - 16)
  expect((await scrolled(100)).top).toBe(16)
  await vibe.call('scrollToIndex', NaN)
  expect(pageLog.warnings).toEqual([expect.stringContaining('scrollToIndex needs a number')])
})

test('a smooth scroll glides to its tile, and the wheel takes over from it', async ({ page, vibe }) => {
  await vibe.mount({ count: 2000 })
  await vibe.call('scrollToIndex', 1500, { align: 'start', behavior: 'smooth' })
  await vibe.idle()
  expect((await vibe.call('getTileRect', 1500)).y).toBe(0)
  expect(await vibe.wrongSwatches()).toEqual([])

  const interrupted = await vibe.scroller.evaluate(async (scroller) => {
    harness.handle.scrollToIndex(1510, { align: 'start', behavior: 'smooth' })
    const atOnce = harness.handle.getTileRect(1500).y
    scroller.dispatchEvent(new WheelEvent('wheel'))
    await harness.handle.whenIdle()
    return [atOnce, harness.handle.getTileRect(1500).y]
  })
  expect(interrupted).toEqual([0, 0])
  await frames(page, 1)
})

test('autoScroll scrolls, pages, waits under the viewer and stops', async ({ page, vibe }) => {
  await vibe.mount({ feed: {}, props: { renderer: 'dom', surfaceMode: 'list' } })
  const scrollTop = () => vibe.scroller.evaluate((scroller) => scroller.scrollTop)
  const expectStill = async () => {
    const before = await scrollTop()
    await frames(page, 5)
    expect(await scrollTop()).toBe(before)
  }
  await vibe.call('autoScroll', 3000)
  await expect.poll(async () => (await vibe.status()).itemCount).toBeGreaterThan(75)
  await vibe.setProps({ surfaceMode: 'fullscreen' })
  await expectStill()
  const pausedAt = await scrollTop()
  await vibe.setProps({ surfaceMode: 'list' })
  await expect.poll(scrollTop).toBeGreaterThan(pausedAt + 100)
  await vibe.call('autoScroll', 0)
  await expectStill()
})

test('visible-range-change tells of each new range once', async ({ page, vibe }) => {
  await vibe.mount({ count: 500, props: { renderer: 'dom' } })
  await vibe.idle()
  await vibe.scrollTo(5000)
  await vibe.idle()
  await vibe.setProps({ tileRadius: 4 })
  await vibe.idle()
  const inView = await tilesInView(page)
  expect(await vibe.events('visible-range-change')).toEqual([
    { start: 0, end: expect.any(Number) },
    { start: inView[0].index, end: inView.at(-1).index + 1 },
  ])
})

test('the active index follows the scroll, and a new one is brought into view', async ({ page, vibe }) => {
  await vibe.mount({ count: 500, props: { activeIndex: 0 } })
  const { y, height } = await lookAtMiddle(page, vibe)
  expect(Math.abs(y + height / 2 - HEIGHT_PX / 2)).toBeLessThanOrEqual(height / 2 + 16)
  await vibe.setProps({ activeIndex: 20 })
  await vibe.idle()
  expect((await vibe.status()).activeIndex).toBe(20)
  expect((await tilesInView(page)).map(({ index }) => index)).toContain(20)
  await expectOwnColors(page, vibe)
})
