import { DEFAULT_VIEWPORT, expect, LOW_WINDOW, PAINTERS, swatchItems, test } from '../test-support'
import { frames, placesInView, rectOfId, scrollSteadily, tilesInView } from './test-support/view'

test.use(LOW_WINDOW)

const cursors = async (vibe) => (await vibe.feedCalls()).map(({ cursor }) => cursor)

test('the next page is asked for well before the end, once', async ({ page, vibe }) => {
  await page.setViewportSize(DEFAULT_VIEWPORT)
  await vibe.mount({ feed: {}, props: { renderer: 'dom', pageSize: 50 } })
  await vibe.idle()
  expect(await cursors(vibe)).toEqual([null])
  await vibe.scriptFeed({ hold: true })
  while ((await cursors(vibe)).length < 2) await scrollSteadily(vibe, 100, 20)
  expect((await vibe.call('getTileRect', 49)).y).toBeGreaterThan(800 * 2)
  await scrollSteadily(vibe, 4000, 400)
  expect((await vibe.status()).nextBoundaryLoadProgress).toBe(1)
  await page.waitForTimeout(300)
  await vibe.releaseFeed()
  await vibe.idle()
  await frames(page, 3)
  expect(await cursors(vibe)).toEqual([null, '50'])
})

test('pages are asked for until the viewport is full, and no further', async ({ vibe }) => {
  await vibe.page.setViewportSize(DEFAULT_VIEWPORT)
  await vibe.mount({ feed: {}, props: { columnWidth: 96, pageSize: 10 } })
  await vibe.idle()
  const { itemCount } = await vibe.status()
  const { visibleTiles } = await vibe.stats()
  expect(visibleTiles).toBeGreaterThan(60)
  expect(itemCount).toBeGreaterThan(visibleTiles)
  expect(itemCount).toBeLessThan(visibleTiles + 50)
})

test('a failed page is not asked for again until the user pushes at the end', async ({ page, vibe }) => {
  await vibe.mount({ feed: {}, props: { renderer: 'dom' } })
  await vibe.idle()
  await vibe.scriptFeed({ failures: 1 })
  await vibe.scrollTo(1e6)
  await vibe.idle()
  await scrollSteadily(vibe, -100, 20)
  await scrollSteadily(vibe, 100, 20)
  await vibe.idle()
  expect(await cursors(vibe)).toEqual([null, '25'])
  await page.mouse.move(600, 400)
  await page.mouse.wheel(0, 100)
  await expect.poll(async () => (await vibe.status()).itemCount).toBeGreaterThanOrEqual(50)
})

for (const { backend, props } of PAINTERS.slice(1)) {
  test(`${backend}: prepended pages move no tile in view, and the top ends up flush`, async ({
    page,
    vibe,
  }) => {
    await vibe.mount({ feed: { previous: true }, props: { ...props, initialCursor: '50' } })
    await vibe.idle()
    expect(await cursors(vibe)).toEqual(['50'])
    await vibe.scriptFeed({ hold: true })
    await page.mouse.move(5, 400)
    await page.mouse.wheel(0, -100)
    await expect.poll(() => cursors(vibe)).toEqual(['50', '25'])
    const before = await placesInView(page)
    await vibe.releaseFeed()
    await vibe.idle()
    expect(await placesInView(page)).toEqual(expect.arrayContaining(before))

    await vibe.call('loadPrevious')
    await vibe.idle()
    expect(await placesInView(page)).toEqual(expect.arrayContaining(before))
    expect(await vibe.wrongSwatches()).toEqual([])

    await vibe.scrollTo(0)
    await vibe.idle()
    expect((await tilesInView(page)).filter(({ y }) => y === 16)).toHaveLength(4)
    expect((await tilesInView(page))[0].id).toBe('item-0')
    expect(await vibe.wrongSwatches()).toEqual([])
  })

  test(`${backend}: a removal closes the gap without moving what is above, and undo puts it back`, async ({
    page,
    vibe,
  }) => {
    await vibe.mount({ count: 300, props })
    await vibe.scrollTo(3000)
    await vibe.idle()
    const before = await placesInView(page)
    await vibe.call('remove', before[6].id)
    await vibe.idle()
    const after = await placesInView(page)
    expect(after.slice(0, 6)).toEqual(before.slice(0, 6))
    expect(after[6]).toMatchObject({ id: before[7].id, x: before[6].x, y: before[6].y })
    expect(await vibe.wrongSwatches()).toEqual([])

    await vibe.call('undo')
    await vibe.idle()
    expect(await placesInView(page)).toEqual(before)
    expect(await vibe.wrongSwatches()).toEqual([])
  })
}

test('a page prepended in the middle of a scroll leaves the scroll position alone until it ends', async ({
  page,
  vibe,
}) => {
  await vibe.mount({
    feed: { previous: true },
    props: { renderer: 'dom', initialCursor: '200', pageSize: 100 },
  })
  await vibe.idle()
  await vibe.scrollTo(2500)
  await vibe.idle()
  const during = await vibe.scroller.evaluate(async (scroller) => {
    scroller.scrollTop = 2520
    const before = harness.handle.getTileRect(30)
    await harness.handle.loadPrevious()
    return { scrollTop: scroller.scrollTop, before, after: harness.handle.getTileRect(130) }
  })
  expect(during).toMatchObject({ scrollTop: 2520, after: during.before })
  await vibe.idle()
  expect(await rectOfId(page, 'item-230')).toEqual(during.before)
  expect(await vibe.scroller.evaluate((scroller) => scroller.scrollTop)).toBeGreaterThan(6000)
})

test('a page prepended in the middle of a scroll leaves room for a step of a whole viewport', async ({
  vibe,
}) => {
  await vibe.page.setViewportSize(DEFAULT_VIEWPORT)
  await vibe.mount({
    feed: { previous: true },
    props: { renderer: 'dom', initialCursor: '200', pageSize: 100 },
  })
  await vibe.idle()
  const movedPx = await vibe.scroller.evaluate(async (scroller) => {
    scroller.scrollTop = 700
    await harness.handle.loadPrevious()
    const before = harness.handle.getTileRect(100)
    scroller.scrollBy(0, -800)
    return harness.handle.getTileRect(100).y - before.y
  })
  expect(movedPx).toBe(800)
})

test('too few prepended tiles to fill a row settle once the user reaches the top', async ({ page, vibe }) => {
  const pages = { 0: { items: swatchItems(2), previousPage: null } }
  await vibe.mount({ feed: { previous: true, pages }, props: { initialCursor: '25' } })
  await vibe.idle()
  const before = await placesInView(page)
  await vibe.call('loadPrevious')
  await vibe.idle()
  expect(await placesInView(page)).toEqual(before)
  await vibe.scrollTo(0)
  await vibe.idle()
  expect((await tilesInView(page)).filter(({ y }) => y === 16).map(({ index }) => index)).toEqual([
    0, 1, 2, 3,
  ])
})

for (const [reducedMotion, slides] of [
  ['no-preference', true],
  ['reduce', false],
]) {
  test(`with reduced motion at "${reducedMotion}", tiles ${slides ? 'slide' : 'jump'} into the gap`, async ({
    page,
    vibe,
  }) => {
    await page.emulateMedia({ reducedMotion })
    await vibe.mount({ count: 30, slots: { 'grid-item-overlay': '<i :id="item.id" />' } })
    await vibe.idle()
    const left = () => page.locator('#item-2').evaluate((mark) => mark.getBoundingClientRect().x)
    const before = await left()
    const atOnce = await page.evaluate(async () => {
      harness.handle.remove('item-1')
      for (let tick = 0; tick < 3; tick++) await harness.Vue.nextTick()
      return document.querySelector('#item-2').getBoundingClientRect().x
    })
    await vibe.idle()
    expect(await left()).toBeLessThan(before - 300)
    expect(atOnce > (await left())).toBe(slides)
  })
}

test('a tile that slides into view gets its picture, though loads were planned on its way', async ({
  page,
  vibe,
}) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' })
  await vibe.mount({ count: 400, props: { layout: 'square', columns: 4 } })
  // Arriving from below, the grid loads little of what lies under the view.
  await vibe.call('scrollToIndex', 399)
  await vibe.call('scrollToIndex', 200, { align: 'start' })
  await vibe.idle()
  await page.evaluate(async () => {
    harness.handle.remove(Array.from({ length: 8 }, (_, n) => `item-${202 + n}`))
    await harness.Vue.nextTick()
    // One of the many things that make a new plan.
    dispatchEvent(new Event('online'))
  })
  await vibe.idle()
  await vibe.expectSwatches()
})

test('a removal at the very end does not pull the tiles above it down', async ({ page, vibe }) => {
  await vibe.mount({ count: 60, props: { renderer: 'dom' } })
  await vibe.scrollTo(1e6)
  await vibe.idle()
  const before = await placesInView(page)
  await vibe.call(
    'remove',
    before.slice(-4).map(({ id }) => id),
  )
  await vibe.idle()
  expect(await placesInView(page)).toEqual(before.slice(0, -4))
})

test('the end of the feed is pointed out only near it', async ({ page, vibe }) => {
  await vibe.mount({ count: 200, props: { renderer: 'dom' } })
  await vibe.idle()
  const badge = page.locator('.vibe-grid').getByText('End of the feed')
  await expect(badge).toHaveCount(0)
  await vibe.call('scrollToIndex', 199)
  await expect(badge).toBeVisible()
})
