import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { PNG } from 'pngjs'
import { countGlCalls } from '../faults/test-support'
import { CLIPS, expect, PAINTERS, swatchColor, swatchItems, swatchUrl, test } from '../test-support'
import { ICON_COLOR, showBadges, SQUARE_ICON } from './test-support'

test.use({ viewport: { width: 480, height: 320 } })

const GRID = { layout: 'square', columns: 3, gap: 6, mobileSurface: 'list', showStatusBadges: false }
const itemsWith = (...badges) => swatchItems(badges.length).map((item, n) => ({ ...item, badges: badges[n] }))
const shaded = (n) => swatchColor(n).map((channel) => Math.round(channel * 0.4))

/** The colour at so many px from a tile's bottom right corner. A lone icon's middle is at 18. */
async function cornerColor(vibe, index, fromRightPx = 18, fromBottomPx = 18) {
  const { x, y } = await vibe.tilePoint(index, 1, 1)
  return vibe.colorAt(x - fromRightPx, y - fromBottomPx)
}

/** Records the arguments of each call to a method of Canvas 2D in `calls`. */
function watchCanvas(page, method) {
  return page.evaluate((method) => {
    const original = CanvasRenderingContext2D.prototype[method]
    window.calls = []
    CanvasRenderingContext2D.prototype[method] = function (...args) {
      calls.push(args)
      return original.apply(this, args)
    }
  }, method)
}

for (const { backend, props } of PAINTERS) {
  test(`${backend}: badges follow state, updateItems, the theme and the direction, and go with the prop`, async ({
    page,
    vibe,
  }) => {
    await vibe.mount({ items: itemsWith([], [], [{ text: '0:07' }]), props: { ...GRID, ...props } })
    await page.evaluate((icon) => {
      harness.props.itemBadges = ({ id, badges }) => [harness.state[id] && { icon }, ...badges]
      harness.state['item-0'] = true
    }, SQUARE_ICON)
    await vibe.idle()
    expect((await vibe.stats()).backend).toBe(backend)
    expect(await cornerColor(vibe, 0)).toBeColor(ICON_COLOR)
    expect(await cornerColor(vibe, 2, 11)).toBeColor(shaded(2))

    await page.evaluate((icon) => {
      harness.state['item-0'] = false
      const item = harness.handle.getItems()[1]
      item.badges.push({ icon })
      harness.handle.updateItems([item])
      document.body.style.setProperty('--vibe-badge-background', 'rgb(0 200 0)')
    }, SQUARE_ICON)
    await expect.poll(() => cornerColor(vibe, 2, 11)).toBeColor([0, 200, 0])
    expect(await cornerColor(vibe, 0)).toBeColor(swatchColor(0))
    expect(await cornerColor(vibe, 1)).toBeColor(ICON_COLOR)

    await page.evaluate(() => document.body.setAttribute('dir', 'rtl'))
    await vibe.idle()
    const { x, y } = await vibe.tilePoint(1, 0, 1)
    expect(await vibe.colorAt(x + 18, y - 18)).toBeColor(ICON_COLOR)
    await vibe.setProps({ itemBadges: undefined })
    await vibe.idle()
    expect(await vibe.colorAt(x + 18, y - 18)).toBeColor(swatchColor(1))
  })

  test(`${backend}: an icon shows from a host without CORS or behind a header, and over a tile that is an element`, async ({
    page,
    server,
    vibe,
  }) => {
    const origin = server.secondOrigin
    server.faults.add({ path: '/swatch/70.png', noCors: true })
    server.faults.add({ path: '/swatch/2.png', noCors: true })
    server.faults.add({ path: '/swatch/71.png', requireHeaders: { 'x-key': 'open' } })
    const iconOf = (n) => [{ icon: swatchUrl(n, { width: 16, height: 16, origin }) }]
    const items = itemsWith(iconOf(70), iconOf(71), [{ icon: SQUARE_ICON }])
    items[2].url = swatchUrl(2, { origin })
    await vibe.mount({ items, props: { ...GRID, ...props } })
    await page.evaluate(() => {
      harness.props.assetRequest = (url) =>
        url.includes('/71.') ? { headers: { 'x-key': 'open' } } : undefined
    })
    await showBadges(page)
    expect(await cornerColor(vibe, 0)).toBeColor(swatchColor(70))
    expect(await cornerColor(vibe, 1)).toBeColor(swatchColor(71))
    expect(await cornerColor(vibe, 2)).toBeColor(ICON_COLOR)
    expect(await vibe.tileColor(0)).toBeColor(swatchColor(0))
    expect((await vibe.stats()).backend).toBe(backend)
  })
}

test('a badge stays over a video that plays', async ({ page, vibe }) => {
  await vibe.mount({
    items: [{ id: 'clip', type: 'video', ...CLIPS.video, badges: [{ icon: SQUARE_ICON }] }],
    props: GRID,
  })
  await showBadges(page)
  const { x, y } = await vibe.tilePoint(0)
  await page.mouse.move(x, y)
  await expect(page.locator('.vibe-player[data-playing]')).toBeVisible()
  // The hover's veil lightens it.
  expect(await cornerColor(vibe, 0)).toBeColor(ICON_COLOR, 24)
})

test("a change of one item's state reads and repaints that tile only", async ({ page, vibe }) => {
  await vibe.mount({ count: 6, props: GRID })
  await page.evaluate(async () => {
    window.read = []
    harness.props.itemBadges = ({ id, swatch }) => {
      if (swatch > 0) read.push(id)
      return [{ text: harness.state[id] ?? 'same' }]
    }
    await harness.handle.whenIdle()
  })
  await watchCanvas(page, 'clearRect')
  const read = await page.evaluate(async () => {
    window.read.length = 0
    harness.state['item-4'] = 'new'
    await harness.handle.whenIdle()
    return window.read
  })
  expect(read).toEqual(['item-4'])
  const { width, height } = await vibe.call('getTileRect', 4)
  expect(await page.evaluate(() => calls.map((rect) => rect.slice(2)))).toEqual([[width, height]])

  // As a function written in a template is on every render.
  const { draws } = await vibe.stats()
  await page.evaluate(() => {
    harness.props.itemBadges = ({ id }) => [{ text: harness.state[id] ?? 'same' }]
  })
  await vibe.idle()
  expect((await vibe.stats()).draws).toBe(draws)
})

test('each distinct text is drawn once, and WebGL takes one more draw call for all', async ({
  page,
  vibe,
}) => {
  await countGlCalls(page)
  const items = swatchItems(300, { width: 16 }).map((item, n) => ({ ...item, badges: [{ text: n % 5 }] }))
  await vibe.mount({ items, props: { ...GRID, columns: 8, tileRadius: 4, canvasBackend: 'webgl' } })
  await watchCanvas(page, 'fillText')
  await showBadges(page)
  await vibe.scrollTo(900)
  await vibe.idle()
  expect(await page.evaluate(() => calls.length)).toBe(5)
  expect(Math.max(...(await page.evaluate(() => gpu.drawCalls)))).toBeLessThanOrEqual(4)
})

test.describe(() => {
  test.use({ deviceScaleFactor: 2 })
  test('endless distinct texts take bounded memory, and all show', async ({ page, vibe }) => {
    await vibe.mount({ count: 3000, swatch: { width: 16 }, props: GRID })
    const { made, mostAlive } = await page.evaluate(async () => {
      const pages = new Set()
      const { fillText } = CanvasRenderingContext2D.prototype
      CanvasRenderingContext2D.prototype.fillText = function (...args) {
        pages.add(this.canvas)
        fillText.apply(this, args)
      }
      document.body.style.cssText = '--vibe-badge-font-size: 36px; --vibe-badge-background: rgb(0 200 0)'
      harness.props.itemBadges = ({ swatch }) => [{ text: swatch }, { text: -swatch, corner: 'top-end' }]
      await harness.handle.whenIdle()
      let mostAlive = 0
      for (let index = 100; pages.size < 8 && index < 3000; index += 15) {
        harness.handle.scrollToIndex(index)
        await new Promise(requestAnimationFrame)
        mostAlive = Math.max(mostAlive, [...pages].filter(({ width }) => width > 0).length)
      }
      return { made: pages.size, mostAlive }
    })
    expect(made).toBeGreaterThanOrEqual(8)
    expect(mostAlive).toBeLessThanOrEqual(6)
    await vibe.idle()
    expect(await cornerColor(vibe, (await vibe.status()).activeIndex, 14, 38)).toBeColor([0, 200, 0])
  })
})

test.describe(() => {
  test.use({ deviceScaleFactor: 1.5 })
  test('at pixel ratio 1.5 a badge is drawn in device pixels, and never stretched', async ({
    page,
    vibe,
  }) => {
    const icon = swatchUrl(0, { width: 21, height: 21, pattern: 'stripes' })
    await vibe.mount({ items: itemsWith([], [{ icon }]), props: { ...GRID, gap: 7 } })
    await showBadges(page)
    const { x, y } = await vibe.tilePoint(1, 1, 1)
    const { data, width } = PNG.sync.read(await page.screenshot())
    const start = Math.round((y - 18) * 1.5) * width + Math.round((x - 18) * 1.5) - 4
    const reds = Array.from({ length: 8 }, (_, at) => data[4 * (start + at)]).join()
    expect(reds).toMatch(/^(0,255,0,255,0,255,0,255|255,0,255,0,255,0,255,0)$/)
  })
})

test('a web font that comes late is taken up', async ({ page, server, vibe }) => {
  const file = createRequire(import.meta.url).resolve('@fontsource/inter/files/inter-latin-600-normal.woff2')
  server.put('/late.woff2', readFileSync(file))
  const held = server.faults.add({ path: '/late.woff2', hold: true })
  const capture = async () => {
    await vibe.idle()
    return page.screenshot()
  }
  await vibe.mount({ items: itemsWith([{ text: 'Wig 0:14' }]), props: GRID })
  await showBadges(page)
  const before = await capture()
  await page.addStyleTag({
    content: '@font-face { font-family: Late; src: url(/late.woff2) } body { --vibe-font: Late, monospace }',
  })
  await expect.poll(() => held.hits).toBe(1)
  held.release()
  const late = await capture()
  await vibe.setProps({ itemBadges: undefined })
  await showBadges(page)
  expect(late.equals(await capture())).toBe(true)
  expect(late.equals(before)).toBe(false)
})

test('text stays text, is cut between letters, and joins the name whole', async ({ page, vibe }) => {
  const family = '👨‍👩‍👧'
  const items = itemsWith(
    [
      { text: '<b>&lt;' },
      { icon: SQUARE_ICON, label: 'Favourite' },
      { text: 'x', label: '', corner: 'top-end' },
    ],
    [{ text: family.repeat(30) }],
  )
  await vibe.mount({ items, props: { ...GRID, renderer: 'dom' } })
  await showBadges(page)
  await expect(page.locator('.vibe-badges')).toHaveText(['x<b>&lt;', new RegExp(`^(${family})+…$`)])
  await expect(page.getByRole('button', { name: /, <b>&lt;, Favourite$/ })).toBeAttached()
  await expect(page.getByRole('button', { name: family.repeat(30) })).toBeAttached()
})

test('what is amiss warns once each, and the tiles and the other badges still show', async ({
  page,
  pageLog,
  vibe,
}) => {
  const good = { icon: SQUARE_ICON }
  const amiss = [[good, { icon: '/missing.png' }], [{ ...good, corner: 'left' }], 'new', null, ['new', good]]
  await vibe.mount({ items: itemsWith(...amiss, ...amiss), props: { ...GRID, columns: 3 } })
  await page.evaluate(() => {
    harness.props.itemBadges = ({ badges }) => badges.valueOf()
  })
  await vibe.idle()
  expect(await vibe.wrongSwatches()).toEqual([])
  for (const index of [0, 1, 4]) expect(await cornerColor(vibe, index)).toBeColor(ICON_COLOR)
  const causes = ['/missing.png', '"left"', 'must be an array', 'threw', 'such as { text }']
  expect(causes.map((cause) => pageLog.warnings.filter((text) => text.includes(cause)).length)).toEqual([
    1, 1, 1, 1, 1,
  ])
})

test('a timeline never asks about a placeholder, and a wall keeps its icons', async ({ page, vibe }) => {
  const props = { ...GRID, columns: 16, gap: 0 }
  await vibe.mount({ timeline: { counts: [20, 20], hold: true }, props })
  await page.evaluate((icon) => {
    window.asked = []
    harness.props.itemBadges = ({ id }) => asked.push(id) && [{ icon, text: id }]
  }, SQUARE_ICON)
  await expect(page.locator('.vibe-badge-probe')).toBeAttached()
  await vibe.releaseSections()
  await vibe.idle()
  expect(await cornerColor(vibe, 21, 7, 7)).toBeColor(ICON_COLOR)
  expect(await page.evaluate(() => new Set(asked).size)).toBe(40)
})
