import { placesInView, tilesInView } from '../grid/test-support/view'
import { expect, PAINTERS, swatchColor } from '../test-support'
import { scroll, test } from './test-support'

const [webgl, canvas] = PAINTERS
const CASES = [
  { name: 'its own scroller', props: webgl.props, scroller: '[data-vibe-scroller]' },
  { name: 'the page', props: { ...canvas.props, scrollTarget: 'window' }, scroller: 'html' },
]
/** The width that the print styles scale to, on upright paper. */
const PAPER_PX = 690

for (const { name, props, scroller } of CASES) {
  test(`scrolled by ${name}, it prints what is in view on one page, and keeps its place`, async ({
    page,
    vibe,
  }) => {
    await vibe.mount({ count: 1000, props })
    await scroll(page, scroller, 20_000)
    await vibe.idle()
    const before = await placesInView(page)
    const tiles = (await tilesInView(page)).filter(({ y, height }) => y > 0 && y + height < 800)
    const scale = PAPER_PX / (await page.locator('.vibe-content').evaluate(({ clientWidth }) => clientWidth))

    const pdf = (await page.pdf({ format: 'A4' })).toString('latin1')
    expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1)
    expect(pdf).toContain('/Subtype /Image')
    await vibe.idle()
    expect(await placesInView(page)).toEqual(before)

    // The same steps on screen, where the pixels can be read.
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')))
    await page.emulateMedia({ media: 'print' })
    await page.setViewportSize({ width: 718, height: 1000 })
    const pixels = await vibe.pixels()
    expect(tiles.length).toBeGreaterThan(2)
    for (const { x, y, width, height, swatch } of tiles)
      expect(pixels.colorAt((x + width / 2) * scale, (y + height / 2) * scale)).toBeColor(swatchColor(swatch))
    expect((await vibe.status()).surfaceMode).toBe('list')
  })
}
