import { expect, swatchColor, test as baseTest } from '../../test-support'
import { launchOptions } from '../../test-support/launch-options'
import { tilesInView } from '../../grid/test-support/view'

/** Playwright hides scrollbars by default, which hides the faults that come of their taking room. */
export const test = baseTest.extend({
  launchOptions: [{ ...launchOptions(), ignoreDefaultArgs: ['--hide-scrollbars'] }, { scope: 'worker' }],
})

/** Every tile whose centre shows between those heights has its own colour there. */
export async function expectPictures(vibe, { top = 0, bottom = 720 } = {}) {
  await vibe.idle()
  const centres = (await tilesInView(vibe.page))
    .map(({ x, y, width, height, swatch }) => ({ x: x + width / 2, y: y + height / 2, swatch }))
    .filter(({ y }) => y > top && y < bottom)
  const pixels = await vibe.pixels()
  expect(centres.length).toBeGreaterThan(2)
  for (const { x, y, swatch } of centres) expect(pixels.colorAt(x, y)).toBeColor(swatchColor(swatch))
}

/** Scrolls an element, or the page, and waits until the scroll has been heard of. */
export function scroll(page, selector, top) {
  return page.locator(selector).evaluate(async (element, top) => {
    element.scrollTop = top
    await new Promise(requestAnimationFrame)
  }, top)
}

export const scrollTopOf = (page, selector) => page.locator(selector).evaluate(({ scrollTop }) => scrollTop)
