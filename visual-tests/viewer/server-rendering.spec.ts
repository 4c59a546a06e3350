import { renderOnServer } from '../feed/test-support/render-on-server'
import { expect, swatchColor, swatchItem, swatchUrl, test } from './test-support'

const CHUNK = /OpenViewer.*\.js/
const SIZE = { width: 3000, height: 2000 }
const viewerUrl = ({ swatch }, { width }) => `/swatch/${swatch}.png?w=${width}&h=${Math.round(width / 1.5)}`
const photos = [0, 1, 2].map((n) => ({ ...swatchItem(n, SIZE), preview: { url: swatchUrl(n + 10) } }))
const unsized = [0, 1, 2].map((n) => ({
  id: `item-${n}`,
  swatch: n,
  url: swatchUrl(n, { width: 900, height: 600 }),
}))

const CASES = {
  'a desktop': { viewport: { width: 1280, height: 800 }, props: { items: photos, scrollTarget: 'window' } },
  'a phone': { viewport: { width: 390, height: 700 }, props: { items: photos } },
  'an item with no size': { viewport: { width: 1280, height: 800 }, props: { items: unsized } },
}

for (const [name, { viewport, props: given }] of Object.entries(CASES)) {
  test(`${name}: the HTML shows the open photo, and the script takes over with no shift and no second download`, async ({
    page,
    server,
    vibe,
    viewer,
  }) => {
    const props = { ...given, activeId: 'item-1', surfaceMode: 'fullscreen', renderer: 'dom' }
    const html = await renderOnServer({ ...props, viewerUrl })
    const centreColor = () => vibe.colorAt(viewport.width / 2, viewport.height / 2)
    server.faults.add({ path: /swatch/, noStore: true })
    const code = server.faults.add({ path: CHUNK, hold: true })
    await page.setViewportSize(viewport)
    await vibe.open()
    // The package has one style sheet, where this page has one for each chunk.
    for (const file of ['viewer.css', 'slides/slides.css', 'ui/controls.css'])
      await page.addStyleTag({ path: `src/vue/viewer/${file}` })
    await page.evaluate((html) => {
      document.querySelector('#app').innerHTML = html
      window.shifts = []
      const namesOf = ({ sources }) => sources.map(({ node }) => node?.outerHTML?.slice(0, 80))
      new PerformanceObserver((list) => window.shifts.push(...list.getEntries().map(namesOf))).observe({
        type: 'layout-shift',
      })
    }, html)
    await expect.poll(centreColor).toBeColor(swatchColor(1))
    const frame = await viewer.frame()

    // A mismatch is a Vue warning, which fails the test.
    await page.evaluate(
      ([props, source]) => {
        const { createSSRApp, h } = harness.Vue
        const viewerUrl = new Function(`return ${source}`)()
        const ref = (handle) => {
          harness.handle = handle
        }
        createSSRApp({ render: () => h(harness.VibeLayout, { ...props, viewerUrl, ref }) }).mount('#app')
      },
      [props, String(viewerUrl)],
    )
    await expect.poll(() => code.hits).toBe(1)
    expect(await centreColor()).toBeColor(swatchColor(1))
    code.release()
    await viewer.expectItem(1)
    expect(await centreColor()).toBeColor(swatchColor(1))
    expect(await viewer.frame()).toEqual(frame)
    expect(await page.evaluate(() => window.shifts)).toEqual([])
    expect(server.requestsTo('/swatch/1.png').filter(({ url }) => url.includes('w=1536'))).toHaveLength(1)

    await page.keyboard.press('ArrowDown')
    await viewer.expectItem(2)
  })
}
