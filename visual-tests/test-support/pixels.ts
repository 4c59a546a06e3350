import type { CDPSession, Page } from '@playwright/test'
import sharp from 'sharp'
import type { Rgb } from '../../media-server/shared/swatch'

/** Covers lossy formats, and is well under the 40 that separates any two swatches. */
export const COLOR_TOLERANCE = 12

/** The largest difference in any channel. */
export function colorDistance(a: Rgb, b: Rgb): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]))
}

const sessions = new WeakMap<Page, Promise<CDPSession>>()

/** Playwright's own screenshots take twice as long, and are needed only where a screen is emulated. */
async function takeScreenshot(page: Page): Promise<Buffer> {
  const { width, height } = page.viewportSize()!
  const isPlain = await page.evaluate(
    (size) => devicePixelRatio === 1 && innerWidth === size.width && innerHeight === size.height,
    { width, height },
  )
  if (!isPlain) return page.screenshot({ caret: 'initial' })
  if (!sessions.has(page)) sessions.set(page, page.context().newCDPSession(page))
  const { data } = await (
    await sessions.get(page)!
  ).send('Page.captureScreenshot', { optimizeForSpeed: true })
  return Buffer.from(data, 'base64')
}

/** A screenshot of the viewport, at device resolution. */
export async function readPixels(page: Page) {
  const { data, info } = await sharp(await takeScreenshot(page))
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true })
  const png = { data, width: info.width, height: info.height }
  const pixelRatio = png.width / page.viewportSize()!.width

  function deviceColorAt(x: number, y: number): Rgb {
    if (!(x >= 0 && x < png.width && y >= 0 && y < png.height))
      throw new Error(`Device pixel (${x}, ${y}) is outside the ${png.width}×${png.height} screenshot`)
    const offset = (Math.floor(y) * png.width + Math.floor(x)) * 4
    return [png.data[offset], png.data[offset + 1], png.data[offset + 2]]
  }

  /** In client coordinates. */
  const colorAt = (x: number, y: number) => deviceColorAt(x * pixelRatio, y * pixelRatio)
  return { png, pixelRatio, colorAt, deviceColorAt }
}

export async function colorAt(page: Page, x: number, y: number): Promise<Rgb> {
  return (await readPixels(page)).colorAt(x, y)
}
