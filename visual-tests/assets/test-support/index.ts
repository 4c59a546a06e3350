import { colorDistance, expect, PAINTERS, swatchColor } from '../../test-support'

export const CANVASES = PAINTERS.filter(({ backend }) => backend !== 'dom')
export const PLACEHOLDER = [27, 31, 41]

/** WebGL may run in software, where every pixel costs. */
export const SMALL_WINDOW = { viewport: { width: 640, height: 480 } }
/** Six columns of 96 px in that window. */
export const GRID = { mobileSurface: 'list', columns: 6, gap: 9, showStatusBadges: false }

export function mountGrid(vibe, { props = {}, ...options }) {
  return vibe.mount({ ...options, props: { ...GRID, ...props } })
}

/** Mounts, and waits until everything in view has loaded or failed. */
export async function showGrid(vibe, options) {
  await mountGrid(vibe, options)
  await vibe.idle()
}

export async function showWithRequest(vibe, items, request, props = {}) {
  await vibe.open()
  await vibe.page.evaluate(
    ([items, props, request]) => harness.mount({ items, props: { ...props, assetRequest: () => request } }),
    [items, { ...GRID, ...props }, request],
  )
  await vibe.idle()
}

/** A square item that should show swatch `n`. */
export function itemAt(url, n, fields = {}) {
  return { id: `item-${n}`, type: 'image', url, swatch: n, ...fields }
}

export async function reported(vibe, name) {
  return (await vibe.events(name)).flat()
}

export function tileRects(page) {
  return page.evaluate(() => harness.handle.getItems().map((_, index) => harness.handle.getTileRect(index)))
}

/** The colour at the centre of each tile, from one screenshot. For feeds that fit in view. */
export async function tileColors(vibe) {
  const rects = await tileRects(vibe.page)
  const { colorAt } = await vibe.pixels()
  return rects.map(({ x, y, width, height }) => colorAt(x + width / 2, y + height / 2))
}

export async function expectNoFailures(vibe) {
  expect(await vibe.wrongSwatches()).toEqual([])
  expect(await vibe.page.locator('[data-failure]').count()).toBe(0)
}

/**
 * Lays a plain <img> of each item over its tile, and names the items that then look different by more than
 * `tolerance`, averaged over the tile.
 */
export async function unlikeImg(vibe, tolerance = 3) {
  const { page } = vibe
  const rects = await tileRects(page)
  const ours = await vibe.pixels()
  const ids = await page.evaluate(async (rects) => {
    const items = harness.handle.getItems()
    const loads = items.map(({ url, id }, index) => {
      const { x, y, width, height } = rects[index]
      const image = Object.assign(new Image(width, height), { src: url })
      const background = getComputedStyle(document.querySelector('.vibe')).backgroundColor
      Object.assign(image.style, {
        position: 'fixed',
        left: `${x}px`,
        top: `${y}px`,
        objectFit: 'cover',
        background,
      })
      document.body.append(image)
      return new Promise((resolve, reject) => {
        image.onload = () => resolve(id)
        image.onerror = () => reject(new Error(`An <img> cannot show ${id}`))
      })
    })
    return Promise.all(loads)
  }, rects)
  const theirs = await vibe.pixels()

  return rects.flatMap(({ x, y, width, height }, index) => {
    let sum = 0
    for (let top = y; top < y + height; top++)
      for (let left = x; left < x + width; left++)
        sum += colorDistance(ours.colorAt(left, top), theirs.colorAt(left, top))
    const mean = sum / (width * height)
    return mean > tolerance ? `${ids[index]} is off by ${mean.toFixed(1)}` : []
  })
}

export const cssColor = (n) => `rgb(${swatchColor(n)})`
