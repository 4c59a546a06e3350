import { expect, swatchColor } from '../../test-support'

/** The tiles on screen, found by hit test so that it is quick in a feed of any length. */
export function tilesInView(page) {
  return page.evaluate(() => {
    const found = new Map()
    for (let y = 1; y < innerHeight; y += 14) {
      for (let x = 1; x < innerWidth; x += 24) {
        const hit = harness.handle.hitTest(x, y)
        if (hit) found.set(hit.index, hit.item)
      }
    }
    return [...found]
      .sort(([a], [b]) => a - b)
      .map(([index, { id, swatch }]) => ({ index, id, swatch, ...harness.handle.getTileRect(index) }))
  })
}

/** Where tiles are on screen, by item id. */
export async function placesInView(page) {
  return (await tilesInView(page)).map(({ id, x, y, width, height }) => ({ id, x, y, width, height }))
}

export function rectOfId(page, id) {
  return page.evaluate(
    (id) => harness.handle.getTileRect(harness.handle.getItems().findIndex((item) => item.id === id)),
    id,
  )
}

/** Checks the colour at the centre of each tile that has its centre well inside the viewport. */
export async function expectOwnColors(page, vibe) {
  const tiles = (await tilesInView(page)).filter(
    ({ y, height }) => y + height / 2 > 60 && y + height / 2 < page.viewportSize().height - 100,
  )
  const pixels = await vibe.pixels()
  expect(tiles.length).toBeGreaterThan(0)
  for (const { x, y, width, height, swatch } of tiles) {
    expect(pixels.colorAt(x + width / 2, y + height / 2)).toBeColor(swatchColor(swatch))
  }
}

export function frames(page, count) {
  return page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame)
  }, count)
}

/** Scrolls a little on every frame, as a finger would. */
export function scrollSteadily(vibe, distancePx, stepPx) {
  return vibe.scroller.evaluate(
    async (scroller, [distancePx, stepPx]) => {
      for (let donePx = 0; donePx < Math.abs(distancePx); donePx += stepPx) {
        scroller.scrollTop += Math.sign(distancePx) * stepPx
        await new Promise(requestAnimationFrame)
      }
    },
    [distancePx, stepPx],
  )
}

export const BACKGROUND = [11, 13, 18]
export const PLACEHOLDER = [27, 31, 41]
