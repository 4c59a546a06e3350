import { seededRandom } from '../../media-server/shared/random'
import { createLayout } from '../../src/render/layout/all-layouts'
import { measureColumns } from '../../src/render/layout/columns'
import { ItemShapes } from '../../src/render/layout/tile-shapes'
import { startServerRenderer } from './test-support/server-renderer'
import { expect, swatchItems, test } from '../test-support'

let renderer
test.beforeAll(async () => {
  renderer = await startServerRenderer()
})
test.afterAll(() => renderer.close())

const random = seededRandom(1)
/** Of any shape, so that columns often end within a pixel of each other. */
const items = swatchItems(400).map((item, n) => ({
  ...item,
  width: 300 + Math.floor(random() * 700),
  height: 300 + Math.floor(random() * 700),
  day: String(Math.floor(n / 7)),
}))
const withBanners = items.map((item, n) => (n % 9 === 4 ? { ...item, span: 'full', width: 4000 } : item))
const sectionOf = (item) => item.day

const SETTINGS = {
  defaults: { items },
  'small tiles and no gap': { items, columnWidth: 110.5, gap: 0 },
  'fixed columns and captions': { items, columns: 3, gap: 5, captionHeight: 21 },
  'sections and banners': { items: withBanners, columnWidth: 180, sectionOf },
  'a short list': { items: items.slice(0, 5) },
}

function realLayout(props, widthPx) {
  const { items, layout, gap = 16, columnWidth = 300, columns, captionHeight = 0, sectionOf } = props
  const feed = { length: items.length, outline: null, rawItemAt: (n) => items[n], serialAt: (n) => n }
  const measured = measureColumns({ widthPx, gapPx: gap, leastWidthPx: columnWidth, fixedCount: columns })
  return createLayout(new ItemShapes(feed, { captionHeight, sectionOf }), measured, 48, layout, feed)
}

async function showHtml(page, vibe, html) {
  await vibe.open()
  await page.evaluate((html) => {
    document.querySelector('#app').__vue_app__?.unmount()
    document.querySelector('#app').innerHTML = html
  }, html)
}

/** Runs in the page. For each width of each grid, the rectangles of the tiles that are shown. */
function measureAt(widthsPx) {
  return [...document.querySelectorAll('.vibe-content')].map((content) =>
    widthsPx.map((widthPx) => {
      content.style.width = `${widthPx}px`
      const origin = content.getBoundingClientRect()
      const boxes = Array.from(content.querySelectorAll('[data-served-index]'), (tile) =>
        tile.getBoundingClientRect(),
      )
      return boxes
        .filter(({ width }) => width > 0)
        .map(({ x, y, width, height }) => [x - origin.x, y - origin.y, width, height])
    }),
  )
}

const WIDTHS_PX = [200, 255.6, 390, 647, 647.4, 647.6, 648, 1280, 1920, 4095].concat(
  Array.from({ length: 10 }, () => 240 + Math.floor(random() * 2400)),
)

for (const layout of ['masonry', 'square', 'rows']) {
  test(`${layout}: with no script, tiles stand in their places and fill the screen at any width`, async ({
    page,
    vibe,
  }) => {
    // On one page, where each grid must keep to its own rules.
    const grids = Object.entries(SETTINGS).map(([name, props]) => ({ ...props, name, layout }))
    const pages = await Promise.all(grids.map((props) => renderer.render(props)))
    await page.route('**/swatch/**', (route) => route.abort())
    await showHtml(page, vibe, pages.join(''))
    const measured = await page.evaluate(measureAt, WIDTHS_PX)
    // Rows of a fractional height add up to more than rounding does.
    const tolerancePx = layout === 'rows' ? 3 : 1

    const faults = grids.flatMap((props, grid) =>
      WIDTHS_PX.flatMap((widthPx, at) => {
        const real = realLayout(props, Math.round(widthPx))
        const shown = measured[grid][at]
        const where = `${props.name}, ${widthPx} px`
        const isFull = shown.length >= Math.min(real.length, 260) || real.rectOf(shown.length).y > 1000
        if (!isFull) return [`${where}: only ${shown.length} tiles`]
        const wrong = shown.findIndex((box, index) =>
          Object.values(real.rectOf(index)).some((px, side) => Math.abs(px - box[side]) > tolerancePx),
        )
        return wrong < 0
          ? []
          : [`${where}: tile ${wrong} at ${shown[wrong]}, not ${Object.values(real.rectOf(wrong))}`]
      }),
    )
    expect(faults.slice(0, 10)).toEqual([])
  })
}

/** Hydrates, and gives the sum of the browser's own layout shifts until the grid has taken over. */
async function shiftOnHydration(page, vibe, props) {
  await page.evaluate(async (props) => {
    await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)))
    window.shifts = []
    window.observer = new PerformanceObserver((list) => shifts.push(...list.getEntries()))
    observer.observe({ type: 'layout-shift' })
    const { createSSRApp, h } = harness.Vue
    const ref = (handle) => {
      harness.handle = handle
    }
    createSSRApp({ render: () => h(harness.VibeLayout, { ...props, ref }) }).mount('#app')
  }, props)
  await vibe.idle()
  await expect(page.locator('.vibe-first-screen')).toHaveCount(0)
  return page.evaluate(() =>
    [...shifts, ...observer.takeRecords()].reduce((sum, { value }) => sum + value, 0),
  )
}

const HYDRATED = { items, mobileSurface: 'list', canvasBackend: '2d', showStatusBadges: false }

for (const layout of ['masonry', 'square', 'rows']) {
  test(`${layout}: hydration shifts nothing`, async ({ page, vibe }) => {
    for (const [width, dir, scrollTarget] of [
      [390, 'ltr', 'self'],
      [820, 'rtl', 'window'],
      [1920, 'ltr', 'self'],
    ]) {
      const props = { ...HYDRATED, layout, scrollTarget }
      await page.setViewportSize({ width, height: 700 })
      await showHtml(page, vibe, await renderer.render(props))
      await page.evaluate((dir) => document.body.setAttribute('dir', dir), dir)
      expect(await shiftOnHydration(page, vibe, props), `at ${width} px`).toBe(0)
    }
  })
}

test('a tile that does have to move counts as a shift', async ({ page, vibe }) => {
  await showHtml(page, vibe, await renderer.render({ ...HYDRATED, columnWidth: 150 }))
  expect(await shiftOnHydration(page, vibe, HYDRATED)).toBeGreaterThan(0.1)
})

test('what follows a short grid in the page stays where it is', async ({ page, vibe }) => {
  const props = { ...HYDRATED, items: items.slice(0, 3), layout: 'square', scrollTarget: 'window' }
  await showHtml(page, vibe, await renderer.render(props))
  await page.evaluate(() => {
    const app = document.querySelector('#app')
    app.style.height = 'auto'
    app.insertAdjacentHTML('afterend', '<footer style="background: red">The end</footer>')
  })
  await expect(page.getByText('The end')).toBeInViewport()
  expect(await shiftOnHydration(page, vibe, props)).toBe(0)
})

test('a scroll made before the scripts have come is kept', async ({ page, vibe }) => {
  const props = { ...HYDRATED, layout: 'rows' }
  await showHtml(page, vibe, await renderer.render(props))
  await vibe.scroller.evaluate((scroller) => scroller.scrollTo(0, 150))
  expect(await shiftOnHydration(page, vibe, props)).toBe(0)
  expect(await vibe.scroller.evaluate((scroller) => scroller.scrollTop)).toBe(150)
})

test('a phone does not download the tiles that only a wide screen shows', async ({ page, server, vibe }) => {
  await page.setViewportSize({ width: 390, height: 700 })
  await showHtml(page, vibe, await renderer.render(HYDRATED))
  await page.getByRole('img').evaluateAll((all) => Promise.all(all.map((image) => image.decode())))
  expect(await page.locator('img').count()).toBeGreaterThan(50)
  expect(server.requestsTo('/swatch/*').length).toBeLessThan(16)
})

test('no tiles are served under an open viewer', async () => {
  expect(await renderer.render({ items, surfaceMode: 'fullscreen' })).not.toContain('data-served-index')
})
