import { PNG } from 'pngjs'
import { locateVibe } from '../../src/testing'
import { colorAt, expect, swatchColor, swatchItems, test } from './test-support'

// The helpers work alike on every painter, and this one starts soonest.
const GRID = { columnWidth: 100, gap: 10, showStatusBadges: false, renderer: 'dom' }
const SOON = { timeoutMs: 1000 }

test.use({ viewport: { width: 480, height: 360 } })

/** Each tile of a capture must show its own swatch at the middle of its visible part. */
function expectTilesInPlace({ png, tiles }, swatchOf = (tile) => Number(tile.id.slice(5))) {
  const { data, width, height } = PNG.sync.read(png)
  expect(tiles.length).toBeGreaterThan(3)
  for (const tile of tiles) {
    const y = (Math.max(0, tile.y) + Math.min(height, tile.y + tile.height)) >> 1
    const offset = (y * width + tile.x + (tile.width >> 1)) * 4
    expect([...data.subarray(offset, offset + 3)], tile.id).toBeColor(swatchColor(swatchOf(tile)))
  }
  return { width, height }
}

test('a time-out says what is pending, or what is amiss', async ({ page, server, show, vibe, layout }) => {
  await expect(layout.whenIdle({ timeoutMs: 50 })).rejects.toThrow(/No VibeLayout appeared .*about:blank/)

  const picture = server.faults.add({ path: '/swatch/2.png', hold: true })
  const badge = server.faults.add({ path: '/swatch/99.png', hold: true })
  await show({
    count: 4,
    props: { ...GRID, renderer: 'canvas' },
    slots: { 'grid-header': '<img src="/swatch/99.png" height="20">' },
  })
  await layout.whenIdle({ whileLoading: true })
  await expect(layout.whenIdle(SOON)).rejects.toThrow(
    /not idle within 1000 ms.*tile item-2 is loading \S*\/swatch\/2\.png.*an image in a slot is loading/s,
  )
  picture.release()
  badge.release()
  await layout.whenIdle()
  expect(await vibe.tileColor(2)).toBeColor(swatchColor(2))

  await page.locator('#app').evaluate((parent) => {
    parent.style.height = '0'
  })
  await expect(layout.capture({ timeoutMs: 50 })).rejects.toThrow('480×0 px: it is hidden, or its parent')
})

test('tiles are found, hovered and clicked by id, wherever they are', async ({
  page,
  show,
  vibe,
  layout,
}) => {
  const items = swatchItems(300)
  await show({
    items: [...items, items[7]],
    props: { ...GRID, renderer: 'canvas' },
    slots: {
      'grid-item-overlay': `<button :data-hovered="hovered" @click="record('button')"
        style="position: absolute; inset: 40%; padding: 0; pointer-events: auto">{{ item.id }}</button>`,
    },
  })
  await layout.whenIdle()
  const tile = await layout.findTile('item-1')
  expect(await colorAt(page, tile.x + 1, tile.y + 1)).toBeColor(swatchColor(1))
  expect(await colorAt(page, tile.x - 1, tile.y + 1)).not.toBeColor(swatchColor(1))
  expect(await layout.findTile('item-7', { occurrence: 1 })).toMatchObject({ index: 300 })
  expect(await layout.findTile('nothing')).toBeNull()

  await layout.hoverTile('item-200')
  await expect(page.locator('button[data-hovered=true]')).toHaveText('item-200')
  await layout.clickTile('item-100', { button: 'right' })
  expect(await vibe.events('item-contextmenu')).toMatchObject([{ index: 100 }])

  const once = { timeoutMs: 600 }
  await vibe.call('remove', 'item-3')
  await expect(layout.clickTile('item-3', once)).rejects.toThrow(/"item-3".*it has been removed/)
  await expect(layout.clickTile('x', once)).rejects.toThrow('not among the 300 loaded items, from "item-0"')

  await layout.clickTile('item-7', { occurrence: 1 })
  expect(await vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: 299 })
  expect(await vibe.events('button')).toEqual([])
  expect((await layout.capture()).tiles).toEqual([])
  await expect(layout.hoverTile('item-7', once)).rejects.toThrow('the viewer is open')
})

test.describe('at pixel ratio 2', () => {
  test.use({ deviceScaleFactor: 2 })

  test('several components on a page are told apart', async ({ page, server, vibe }) => {
    server.faults.add({ path: '/swatch/0.png', hold: true })
    await vibe.open()
    await page.evaluate((grid) => {
      const { Vue, VibeLayout, swatchItems, record } = harness
      const section = (id, start) =>
        Vue.h('section', { id, style: 'height: 250px; margin: 30px' }, [
          Vue.h(VibeLayout, {
            ...grid,
            mobileSurface: 'list',
            initialState: { cursor: null, items: swatchItems(30, { start }) },
            onItemClick: ({ item }) => record(id, item.id),
          }),
        ])
      Vue.createApp(() => [section('first', 0), section('second', 10)]).mount('#app')
    }, GRID)

    await expect(locateVibe(page).whenIdle()).rejects.toThrow('There are 2 VibeLayouts here')
    const second = locateVibe(page.locator('#second'))
    expect(expectTilesInPlace(await second.capture())).toEqual({ width: 840, height: 500 })
    await locateVibe(page.locator('#first > *')).clickTile('item-12')
    await second.clickTile('item-25')
    expect([await vibe.events('first'), await vibe.events('second')]).toEqual([['item-12'], ['item-25']])
  })
})

test('a grid that the page or a panel scrolls is captured where it shows', async ({
  page,
  show,
  vibe,
  layout,
}) => {
  const props = { ...GRID, scrollTarget: 'window', mobileSurface: 'list' }
  await show({ count: 5000, props })
  await layout.hoverTile('item-3000')
  await page.mouse.move(1, 1)
  const capture = await layout.capture()
  expect(expectTilesInPlace(capture)).toEqual({ width: 480, height: 360 })
  expect(capture.tiles.map(({ id }) => id)).toContain('item-3000')

  const html =
    '<div style="margin: 40px; height: 200px; overflow: auto"><div id="app" style="height: auto"></div></div>'
  await vibe.mount({ html, count: 500, props })
  await layout.hoverTile('item-300')
  await page.mouse.move(1, 1)
  expect(expectTilesInPlace(await layout.capture())).toEqual({ width: 400, height: 200 })
})

test('a component in a shadow root or a dialog is reached, links and viewer too', async ({
  page,
  vibe,
  layout,
}) => {
  await vibe.open()
  for (const inside of ['shadow', 'dialog']) {
    await page.evaluate(
      ({ inside, grid }) => {
        const props = { ...grid, mobileSurface: 'list', deterministic: true, itemHref: ({ id }) => `/${id}` }
        return harness.mount({ inside, through: 'items', count: 60, props })
      },
      { inside, grid: GRID },
    )
    expect(expectTilesInPlace(await layout.capture()), inside).toEqual({ width: 480, height: 360 })
    await layout.clickTile('item-50')
    expect((await layout.capture()).tiles, inside).toEqual([])
    expect(await vibe.colorAt(240, 180), inside).toBeColor(swatchColor(50))
  }
})

test("a timeline's tiles are found among those that have not loaded", async ({ show, vibe, layout }) => {
  await show({ timeline: { counts: Array(40).fill(50) }, props: { ...GRID, layout: 'square' } })
  await layout.whenIdle()
  await expect(layout.clickTile('s30-8', { timeoutMs: 600 })).rejects.toThrow('scroll to its section first')
  await vibe.call('scrollToSection', 's30')
  const capture = await layout.capture()
  expect(capture.tiles).toContainEqual(expect.objectContaining({ id: 's30-0', index: 1500 }))
  expectTilesInPlace(capture, ({ index }) => index)
  await layout.clickTile('s30-8')
  expect(await vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: 1508 })
})

test('a component in a frame is reached too', async ({ page, server }) => {
  const frameTag = '<iframe src="/harness/index.html" style="margin: 23px" width="400" height="280"></iframe>'
  await page.goto(server.put('/outer.html', frameTag))
  const frame = page.frames()[1]
  await frame.evaluate(
    (grid) => harness.mount({ count: 40, props: { ...grid, mobileSurface: 'list' } }),
    GRID,
  )
  const layout = locateVibe(page.frameLocator('iframe'))
  expect(expectTilesInPlace(await layout.capture())).toEqual({ width: 400, height: 280 })
  await layout.clickTile('item-30')
  expect(await frame.evaluate(() => harness.handle.status.activeIndex)).toBe(30)
})

test('a masked element makes no difference', async ({ page, show, layout }) => {
  await show({ count: 4, props: GRID, slots: { 'grid-header': '<p>{{ state.time ?? "noon" }}</p>' } })
  const mask = [page.locator('p')]
  const plain = await layout.capture()
  const masked = await layout.capture({ mask })
  await page.evaluate(() => {
    harness.state.time = 'dusk'
  })
  expect((await layout.capture()).png.equals(plain.png)).toBe(false)
  expect((await layout.capture({ mask })).png.equals(masked.png)).toBe(true)
})
