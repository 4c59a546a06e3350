import { placesInView, tilesInView } from '../grid/test-support/view'
import { expect, MODEST_WINDOW, test } from '../test-support'

test.use(MODEST_WINDOW)

const slots = {
  'grid-item-caption': `<p :id="item.id" :style="{ margin: 0, font: (state.fontPx ?? 14) + 'px/1.4 sans-serif' }">{{
    'word '.repeat((item.swatch * 7) % 30)
  }}</p>`,
}
const AUTO = { captionHeight: 'auto', columnWidth: 240 }

/** Every caption in view is whole and right under its tile, and the next tile is a gap below the lowest near it. */
async function expectFitted(page, layout) {
  const tiles = await tilesInView(page)
  const captions = await page.evaluate(
    (ids) => ids.map((id) => document.getElementById(id).getBoundingClientRect().toJSON()),
    tiles.map(({ id }) => id),
  )
  expect(new Set(captions.map(({ height }) => height)).size).toBeGreaterThan(2)
  expect(captions.map(({ x, y }) => [x, y])).toEqual(tiles.map(({ x, y, height }) => [x, y + height]))
  const line = layout === 'masonry' ? 'x' : 'y'
  for (const tile of tiles) {
    const before = tiles.findLast((other) => other.y < tile.y && (line === 'y' || other.x === tile.x))
    if (!before) continue
    const isAbove = (other) => other === before || (line === 'y' && other.y === before.y)
    const bottom = Math.max(...captions.filter((_, at) => isAbove(tiles[at])).map(({ bottom }) => bottom))
    expect(Math.abs(tile.y - bottom - 16)).toBeLessThanOrEqual(1)
  }
}

for (const layout of ['masonry', 'rows']) {
  test(`${layout}: measured captions fit, and nothing jumps on the way back up or when the font changes`, async ({
    page,
    vibe,
  }) => {
    await vibe.mount({ count: 150, slots, props: { ...AUTO, layout } })
    await vibe.idle()
    await expectFitted(page, layout)
    await vibe.call('scrollToIndex', 110, { align: 'start' })
    await vibe.idle()
    expect((await vibe.call('getTileRect', 110)).y).toBe(0)
    await expectFitted(page, layout)

    const before = await placesInView(page)
    const initialState = JSON.parse(JSON.stringify(await vibe.call('getSnapshot')))
    await vibe.mount({ slots, props: { ...AUTO, layout, initialState } })
    await vibe.idle()
    expect(await placesInView(page)).toEqual(before)

    const { steps, jumps } = await vibe.scroller.evaluate(async (scroller) => {
      const { handle } = harness
      const rects = () => handle.getItems().map((_, index) => handle.getTileRect(index))
      const found = { steps: 0, jumps: [] }
      for (; rects()[0].y < 16 - 400; found.steps++) {
        const was = rects()
        scroller.scrollBy(0, -400)
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame)
        const moved = rects().filter(({ x, y, height }, index) => {
          const old = was[index]
          return (
            old.y + old.height > 0 &&
            old.y < 400 &&
            (x !== old.x || y !== old.y + 400 || height !== old.height)
          )
        })
        found.jumps.push(...moved)
      }
      return found
    })
    expect(jumps).toEqual([])
    expect(steps).toBeGreaterThan(10)

    await vibe.scrollTo(3000)
    await vibe.idle()
    const { activeIndex } = await vibe.status()
    const seen = await tilesInView(page)
    await page.evaluate(() => {
      harness.state.fontPx = 19
    })
    await vibe.idle()
    await expectFitted(page, layout)
    for (const { index, x, y } of seen) {
      expect(await vibe.call('getTileRect', index)).toMatchObject(index === activeIndex ? { x, y } : { x })
    }
  })
}

test('captions show at an estimated height if the code that measures them cannot be loaded', async ({
  page,
  pageLog,
  server,
  vibe,
}) => {
  server.faults.add({ path: /MeasuredCaptions/, status: 500 })
  await vibe.mount({ count: 20, slots, props: AUTO })
  await vibe.idle()
  await expect(page.locator('#item-1')).toBeVisible()
  expect(pageLog.warnings).toEqual([expect.stringContaining('Measuring captions could not be loaded')])
})
