import { test as base } from '@playwright/test'
import { startMediaServer, swatchColor, swatchUrl } from '../../media-server'
import { expect } from '../../visual-tests/test-support/expect'
import { PageLog } from '../../visual-tests/test-support/page-log'
import { readPixels } from '../../visual-tests/test-support/pixels'

function readGrid() {
  const handle = document.querySelector('.vibe')?.[Symbol.for('vibe-canvas')]?.handle
  const tiles = (handle?.getItems() ?? []).slice(0, 3).map((item, index) => ({
    url: new URL(item.preview?.url ?? item.url, location.href).href,
    ...handle.getTileRect(index),
  }))
  return { tiles, stats: handle?.getRenderStats() }
}

export const test = base.extend({
  /** Checks that the page has logged no error and no warning. */
  expectQuiet: async ({ page }, use) => {
    const log = new PageLog(page)
    await use(() => expect([...log.problems, ...log.warnings]).toEqual([]))
  },

  /** Checks that the first tiles show their own pictures, painted by `backend`, and that nothing complained. */
  expectTiles: async ({ page, expectQuiet }, use) => {
    const server = await startMediaServer()
    // Whatever other host an app names, each URL gets a swatch of its own from here.
    const urls: string[] = []
    await page.context().route(
      (url) => url.hostname !== '127.0.0.1',
      async (route) => {
        const url = route.request().url()
        if (!urls.includes(url)) urls.push(url)
        const response = await fetch(swatchUrl(urls.indexOf(url), { origin: server.origin }))
        const body = Buffer.from(await response.arrayBuffer())
        await route.fulfill({ body, contentType: 'image/png' })
      },
    )

    await use(async (backend = /^(2d|webgl)$/) => {
      await expect(async () => {
        const { tiles, stats } = await page.evaluate(readGrid)
        expect(tiles).toHaveLength(3)
        expect(stats.backend).toMatch(backend)
        expect(stats.elementTiles).toBe(stats.backend === 'dom' ? stats.visibleTiles : 0)
        const { colorAt } = await readPixels(page)
        for (const { url, x, y, width, height } of tiles)
          expect(colorAt(x + width / 2, y + height / 2)).toBeColor(swatchColor(urls.indexOf(url)))
      }).toPass({ timeout: 60_000 })
      if (!backend.test('dom')) expect(page.workers()).not.toHaveLength(0)
      expectQuiet()
    })
    await page.context().unrouteAll({ behavior: 'ignoreErrors' })
    await server.close()
  },
})

export { expect }
