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
    await page.evaluate((html) => void (document.querySelector('#app').innerHTML = html), html)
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
        const ref = (handle) => (harness.handle = handle)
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
