// With Playwright's own browser flags, since apps get this promise without any of ours.
import { writeFileSync } from 'node:fs'
import { compareCaptures } from '../../src/testing'
import { CLIPS, expect, PAINTERS, photos, test, THUMBHASH } from './test-support'

const GRID = { columnWidth: 110, gap: 7, tileRadius: 14 }

test.use({ viewport: { width: 400, height: 300 } })

function expectSameBytes(actual, expected, what) {
  if (actual.png.equals(expected.png)) return
  const { message, diff } = compareCaptures(actual, expected)
  for (const [role, png] of Object.entries({ expected: expected.png, actual: actual.png, diff })) {
    const name = `${what}-${role}.png`
    const path = test.info().outputPath(name)
    writeFileSync(path, png ?? '')
    test.info().attachments.push({ name, path, contentType: 'image/png' })
  }
  expect.soft(message || 'The files differ', what).toBe('')
}

for (const { backend, props } of PAINTERS) {
  test(`${backend}: the order in which pictures arrive leaves no trace`, async ({
    server,
    show,
    vibe,
    layout,
  }) => {
    const items = photos(6).map((item) => ({ ...item, thumbhash: THUMBHASH }))
    server.faults.add({ path: /^\/photo\//, noStore: true })
    await show({ items, props: { ...GRID, ...props } })
    const atOnce = await layout.capture()
    expect(atOnce.tiles).toHaveLength(6)
    expect((await vibe.stats()).backend).toBe(backend)

    const order = [5, 2, 4, 0, 3, 1]
    const holds = items.map((_, n) => server.faults.add({ path: new RegExp(`/photo/${n}\\.`), hold: true }))
    await show({ items, props: { ...GRID, ...props } })
    await layout.whenIdle({ whileLoading: true })
    for (const [step, n] of order.entries()) {
      holds[n].release()
      await expect.poll(async () => (await vibe.stats()).pendingTiles, { intervals: [20] }).toBe(5 - step)
    }
    expectSameBytes(await layout.capture(), atOnce, 'one at a time')
  })

  // A fractional ratio adds rounding to all that a whole one has, so one painter will do for the latter.
  for (const deviceScaleFactor of backend === '2d' ? [1, 1.5] : [1.5]) {
    test.describe(`at pixel ratio ${deviceScaleFactor}`, () => {
      test.use({ deviceScaleFactor })

      test(`${backend}: the route to a position leaves no trace`, async ({ server, show, vibe, layout }) => {
        // Two tiles near the position keep their placeholders throughout.
        const items = photos(90)
        for (const n of [29, 31]) Object.assign(items[n], { thumbhash: THUMBHASH, url: `/never/${n}` })
        server.faults.add({ path: /^\/never\//, hold: true })
        await show({ items, props: { ...GRID, ...props } })

        const rest = () => layout.whenIdle({ whileLoading: true })
        const visit = async (...tops) => {
          for (const top of tops) await vibe.scrollTo(top)
          await rest()
        }
        async function capture() {
          await rest()
          await expect.poll(async () => (await vibe.stats()).pendingTiles, { intervals: [20] }).toBe(2)
          return layout.capture({ whileLoading: true })
        }
        const topPx = (await layout.findTile('item-30')).y - 53
        await visit(topPx)
        const direct = await capture()
        expect(direct.tiles.map(({ id }) => id)).toEqual(expect.arrayContaining(['item-29', 'item-31']))
        expect((await vibe.stats()).backend).toBe(backend)

        await visit(topPx + 1500)
        await visit(topPx + 460, topPx + 263, topPx + 154, topPx + 43, topPx)
        expectSameBytes(await capture(), direct, 'from below')

        await visit(0)
        await visit(topPx - 337, topPx - 137)
        await vibe.call('remove', 'item-30')
        await rest()
        await vibe.call('undo')
        await visit(topPx - 37, topPx)
        expectSameBytes(await capture(), direct, 'from above, by way of a removal')

        await vibe.setProps({ columnWidth: 180 })
        await rest()
        await vibe.setProps({ columnWidth: GRID.columnWidth })
        await visit(topPx)
        expectSameBytes(await capture(), direct, 'by way of another tile size')
      })
    })
  }
}

test('video holds one frame, in the grid and in the viewer', async ({ page, show, layout }) => {
  await show({ items: [{ id: 'pan', type: 'video', ...CLIPS.video, url: '/clip/pan-wide.webm' }] })
  const times = () => page.locator('video').evaluateAll((all) => all.map((v) => [v.paused, v.currentTime]))
  const tile = await layout.capture()
  await layout.hoverTile('pan')
  await layout.whenIdle()
  expect(await times()).toEqual([])
  await page.mouse.move(2, 2)
  expectSameBytes(await layout.capture(), tile, 'the tile')

  await layout.clickTile('pan')
  const slide = await layout.capture()
  expect(await times()).toEqual([[true, 0]])
  expectSameBytes(await layout.capture(), slide, 'the slide')
})

test('a slide looks the same opened at once and stepped to', async ({ page, show, vibe, layout }) => {
  const props = { mobileSurface: 'fullscreen' }
  await show({ items: photos(9), props: { ...props, activeIndex: 4 } })
  const opened = await layout.capture()
  await show({ items: photos(9), props: { ...props, activeIndex: 7 } })
  for (let step = 0; step < 3; step++) await vibe.call('previous')
  await expect(page.locator('[data-active=true]')).toHaveAttribute('data-item-id', 'item-4')
  expectSameBytes(await layout.capture(), opened, 'stepped to')
})

test('a scroll straight after mounting is kept, however late the rest of the code comes', async ({
  page,
  server,
  vibe,
}) => {
  const held = server.faults.add({ path: /\/assets\/stage-/, hold: true })
  await vibe.mount({ count: 200, props: { deterministic: true, mobileSurface: 'list' } })
  await page.locator('[data-vibe-scroller]').evaluate((scroller) => scroller.scrollTo(0, 1000))
  await expect.poll(() => held.hits).toBe(1)
  held.release()
  await vibe.idle()
  expect((await vibe.call('getTileRect', 0)).y).toBe(16 - 1000)
})
