import { swatchCell } from '../../media-server/shared/swatch-sheet'
import { renderOnServer } from '../feed/test-support/render-on-server'
import { expect, PAINTERS, swatchColor, swatchItems, test } from '../test-support'

const initialState = { items: swatchItems(500), cursor: null }
let html

test.beforeAll(async () => {
  html = await renderOnServer({ initialState, showStatusBadges: false })
})

for (const { backend, props } of PAINTERS.slice(1)) {
  test(`${backend}: the server’s images show at once, and stay until the grid has painted them`, async ({
    page,
    server,
    vibe,
  }) => {
    await vibe.open()
    await page.evaluate((html) => {
      document.querySelector('#app').innerHTML = html
    }, html)
    const images = page.getByRole('img')
    expect(await images.count()).toBeGreaterThan(8)
    expect(await images.count()).toBeLessThan(20)
    const served = await images.evaluateAll((all) =>
      Promise.all(all.map((image) => image.decode().then(() => image.getBoundingClientRect().toJSON()))),
    )
    const { colorAt } = await vibe.pixels()
    served
      .slice(0, 8)
      .forEach(({ x, y }, index) => expect(colorAt(x + 9, y + 9)).toBeColor(swatchColor(index)))

    // A mismatch is a Vue warning, which fails the test.
    const canvasCode = server.faults.add({ path: /stage/, hold: true })
    await page.evaluate(
      (props) => {
        const { createSSRApp, h } = harness.Vue
        const ref = (handle) => {
          harness.handle = handle
        }
        createSSRApp({ render: () => h(harness.VibeLayout, { ...props, ref }) }).mount('#app')
        const firstScreen = document.querySelector('.vibe-first-screen')
        new MutationObserver(() => {
          if (!firstScreen.isConnected) window.atTakeover ??= harness.handle.getRenderStats()
        }).observe(firstScreen.parentNode, { childList: true })
      },
      { ...props, initialState, showStatusBadges: false },
    )
    expect(await vibe.wrongSwatches()).toEqual([])
    const { x, y, height } = await vibe.call('getTileRect', 5)
    for (const offPx of [x - served[5].x, y - served[5].y, height - served[5].height])
      expect(Math.abs(offPx)).toBeLessThan(1)

    canvasCode.release()
    await vibe.idle()
    const atTakeover = await page.evaluate(() => window.atTakeover)
    expect(atTakeover).toMatchObject({
      backend,
      pendingTiles: 0,
      elementTiles: backend === 'dom' ? atTakeover.visibleTiles : 0,
    })
    expect(await vibe.wrongSwatches()).toEqual([])
  })
}

test('rows of cells from a sheet are served as links, and stay in place while their code loads', async ({
  page,
  server,
  vibe,
}) => {
  const items = swatchItems(60).map((item, n) => {
    const { url, crop } = swatchCell(n)
    return { ...item, preview: { url, crop: { ...crop, height: n % 2 ? 16 : 10 } } }
  })
  const props = {
    initialState: { items, cursor: null },
    layout: 'rows',
    renderer: 'dom',
    showStatusBadges: false,
  }
  const html = await renderOnServer({ ...props, itemHref: ({ id }) => `/photos/${id}` })
  await vibe.open()
  await page.evaluate((html) => {
    document.querySelector('#app').innerHTML = html
  }, html)
  const links = page.locator('.vibe-first-screen a')
  await expect(page.getByRole('link', { name: 'Swatch 1', exact: true })).toHaveAttribute(
    'href',
    '/photos/item-1',
  )
  const boxes = () =>
    links.evaluateAll((all) => all.slice(0, 6).map((link) => link.getBoundingClientRect().toJSON()))
  const served = await boxes()
  expect(served[0].width / served[0].height).toBeCloseTo(1.6, 1)
  const expectCells = async () => {
    const { colorAt } = await vibe.pixels()
    served.forEach(({ x, y, width, height }, n) => {
      // The middle of each edge, where a neighbouring cell would show.
      for (const [dx, dy] of [
        [2, height / 2],
        [width - 3, height / 2],
        [width / 2, height - 3],
      ])
        expect(colorAt(x + dx, y + dy)).toBeColor(swatchColor(n))
    })
  }
  await expect(expectCells).toPass()

  const layoutCode = server.faults.add({ path: /all-layouts/, hold: true })
  await page.evaluate((props) => {
    const { createSSRApp, h } = harness.Vue
    const ref = (handle) => {
      harness.handle = handle
    }
    const itemHref = ({ id }) => `/photos/${id}`
    createSSRApp({ render: () => h(harness.VibeLayout, { ...props, itemHref, ref }) }).mount('#app')
  }, props)
  await expect.poll(() => layoutCode.hits).toBe(1)
  expect(await boxes()).toEqual(served)
  layoutCode.release()
  await vibe.idle()
  await expect(links).toHaveCount(0)
  await expectCells()
})
