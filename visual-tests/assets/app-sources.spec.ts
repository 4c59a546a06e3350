import { expect, swatchColor, swatchItems, test } from '../test-support'
import { expectNoFailures, GRID, itemAt, reported, showGrid, SMALL_WINDOW } from './test-support'

test.use(SMALL_WINDOW)

test('loadPreview supplies bytes, leaves some to their URL, and is retried and reported like one', async ({
  page,
  server,
  vibe,
}) => {
  const items = swatchItems(6, { height: 120 }).map((item, n) =>
    n === 1 ? item : { ...item, url: `/never/${n}` },
  )
  await vibe.open()
  await page.evaluate(
    ([items, props]) => {
      window.calls = []
      const svg = `<svg xmlns="http://www.w3.org/2000/svg"><rect width="100%" height="100%" fill="rgb(${harness.swatchColor(5)})"/></svg>`
      async function loadPreview({ swatch }, { width, tileWidth }) {
        const isFirst = !calls.some((call) => call.swatch === swatch)
        calls.push({ swatch, width, tileWidth })
        if (swatch === 1) return undefined
        if (swatch === 3 || (swatch === 2 && isFirst)) throw new Error('the store is locked')
        if (swatch === 4) return 'bytes'
        if (swatch === 5) return new Blob([svg], { type: 'image/svg+xml' })
        return (await fetch(harness.swatchUrl(swatch))).blob()
      }
      return harness.mount({ items, props: { ...props, loadPreview, assetAttempts: 2 } })
    },
    [items, GRID],
  )
  await vibe.idle()
  expect(await vibe.wrongSwatches({ except: [3, 4] })).toEqual([])
  await expect(page.locator('[data-failure] small')).toHaveText([
    'the store is locked',
    'loadPreview gave no Blob',
  ])
  const calls = await page.evaluate(() => window.calls)
  expect(calls[0]).toMatchObject({ width: 128, tileWidth: 97 })
  expect(calls.map(({ swatch }) => swatch).sort()).toEqual([0, 1, 2, 2, 3, 3, 4, 5])
  expect(server.requestsTo(/never/)).toEqual([])
  await expect.poll(() => reported(vibe, 'asset-loads')).toHaveLength(4)
  await expect.poll(() => reported(vibe, 'asset-errors')).toHaveLength(2)
})

test('loadPreview is asked for the view first, and is told when a tile is left behind', async ({
  page,
  vibe,
}) => {
  await vibe.open()
  await page.evaluate((props) => {
    window.calls = []
    const loadPreview = ({ swatch }, { signal }) => new Promise(() => calls.push({ swatch, signal }))
    return harness.mount({ count: 1000, swatch: { height: 120 }, props: { ...props, loadPreview } })
  }, GRID)
  const open = () =>
    page.evaluate(() => calls.filter(({ signal }) => !signal.aborted).map(({ swatch }) => swatch))
  await expect.poll(async () => (await open()).sort((a, b) => a - b)).toEqual([...Array(30).keys()])
  await vibe.scrollTo(8000)
  await expect.poll(async () => Math.min(...(await open()))).toBeGreaterThan(400)
  await vibe.unmount()
  expect(await open()).toEqual([])
})

test('Retry asks previewUrl again, for the failed tile alone', async ({ page, server, vibe }) => {
  server.faults.add({ path: '/swatch/0.png', status: 403 })
  await vibe.open()
  await page.evaluate(
    ([items, props]) => {
      window.offset = 0
      const previewUrl = ({ swatch }) => harness.swatchUrl(swatch + window.offset)
      return harness.mount({ items, props: { ...props, columns: 3, previewUrl } })
    },
    [[itemAt('/never.png', 0), itemAt('/never.png', 1)], GRID],
  )
  await vibe.idle()
  await page.evaluate(() => {
    window.offset = 10
  })
  await page.locator('[data-failure] button').click()
  await page.mouse.move(639, 479)
  await expect.poll(() => vibe.tileColor(0)).toBeColor(swatchColor(10))
  expect(await vibe.tileColor(1)).toBeColor(swatchColor(1))
})

test('audio and files whose preview is no picture show their icon, and report nothing', async ({
  page,
  server,
  vibe,
}) => {
  server.put('/track', 'no picture', { 'content-type': 'audio/mpeg' })
  server.put('/notes', 'no picture', { 'content-type': 'application/octet-stream' })
  const withPreview = (type, url) => ({ id: url, type, url: '/own', preview: { url } })
  const items = [
    { id: 'own', type: 'audio', url: '/a.mp3', preview: { url: '/a.mp3' } },
    withPreview('audio', '/track'),
    withPreview('other', '/notes'),
    ...swatchItems(1),
  ]
  await showGrid(vibe, { items })
  await expectNoFailures(vibe)
  await expect(page.locator('.vibe-card .vibe-item-icon')).toHaveCount(3)
  await vibe.unmount()
  expect(await vibe.events('asset-errors')).toEqual([])
  expect(server.requestsTo('/a.mp3')).toEqual([])
})
