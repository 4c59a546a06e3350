import { expect, PAINTERS, swatchColor, swatchItems, swatchUrl, test } from '../test-support'
import {
  expectNoFailures,
  itemAt,
  mountGrid,
  PLACEHOLDER,
  reported,
  showGrid,
  SMALL_WINDOW,
} from './test-support'

test.use(SMALL_WINDOW)

const failures = (page) => page.locator('[data-failure]')
const errorsOf = async (vibe) =>
  (await reported(vibe, 'asset-errors')).map(({ item, kind }) => `${item.id} ${kind}`).sort()

for (const { backend, props } of PAINTERS) {
  test(`${backend}: a missing file says so, and other failures offer a Retry for pointer and keyboard`, async ({
    page,
    server,
    vibe,
  }) => {
    server.faults.add({ path: '/swatch/0.png', status: 404 })
    const outage = server.faults.add({ path: /swatch\/[12]\./, status: 500 })
    await showGrid(vibe, { count: 4, props: { ...props, columns: 4, assetAttempts: 1 } })
    await expect(failures(page)).toContainText(['Not found', 'HTTP 500', 'HTTP 500'])
    await expect(failures(page).getByRole('button')).toHaveCount(2)
    expect(await vibe.tileColor(0, 0.05, 0.05)).toBeColor(PLACEHOLDER, 2)
    await expect.poll(() => errorsOf(vibe)).toEqual(['item-0 not-found', 'item-1 generic', 'item-2 generic'])

    outage.release()
    for (const key of ['Tab', 'ArrowRight', 'Tab', 'Enter']) await page.keyboard.press(key)
    await expect(failures(page)).toHaveCount(2)
    await expect(page.locator('.vibe-tile-control[data-index="1"]')).toBeFocused()
    await failures(page).getByRole('button').click()
    await page.mouse.move(0, 0)
    await vibe.expectSwatches({ except: [0], insetPx: 8 })
    expect((await vibe.status()).surfaceMode).toBe('list')
    await expect.poll(() => reported(vibe, 'asset-loads')).toHaveLength(3)
  })
}

test('assetAttempts covers passing faults only, and Retry-After is honoured', async ({ server, vibe }) => {
  const faults = [
    { status: 503, times: 1 },
    { drop: 'body', times: 1 },
    { status: 429, retryAfter: 1, times: 1 },
    { status: 502 },
    { status: 400 },
    { status: 410 },
  ]
  faults.forEach((fault, n) => server.faults.add({ path: `/swatch/${n}.png`, ...fault }))
  await showGrid(vibe, { count: 6, props: { assetAttempts: 2 } })
  expect(await vibe.wrongSwatches({ except: [3, 4, 5] })).toEqual([])
  const requests = faults.map((_, n) => server.requestsTo(`/swatch/${n}.png`))
  expect(requests.map(({ length }) => length)).toEqual([2, 2, 2, 2, 1, 1])
  expect(requests[2][1].timeMs - requests[2][0].timeMs).toBeGreaterThanOrEqual(1000)
  await expect.poll(() => errorsOf(vibe)).toEqual(['item-3 generic', 'item-4 generic', 'item-5 not-found'])
})

test('Retry gets past a broken file in the HTTP cache', async ({ page, server, vibe }) => {
  server.put('/swatch/0.png', '<h1>Still processing</h1>')
  await showGrid(vibe, { count: 1, props: { columns: 3 } })
  await expect(failures(page)).toContainText('unreadable file')
  server.put('/swatch/0.png', Buffer.from(await (await fetch(server.origin + swatchUrl(1))).arrayBuffer()))
  await failures(page).getByRole('button').click()
  await page.mouse.move(0, 0)
  await expect.poll(() => vibe.tileColor(0)).toBeColor(swatchColor(1))
})

test.describe(() => {
  // With no worker, the page's clock is the one that loads run by.
  test.use({ csp: "worker-src 'none'" })
  for (const [renderer, stall] of [
    ['canvas', 'headers'],
    ['canvas', 'body'],
    ['dom', 'headers'],
  ]) {
    test(`${renderer}: requests that stall at the ${stall} time out, and hold up no other host`, async ({
      page,
      server,
      vibe,
    }) => {
      await page.clock.install()
      const stalled = server.faults.add({ origin: server.secondOrigin, stall })
      const items = [
        ...swatchItems(16, { height: 120, origin: server.secondOrigin }),
        ...swatchItems(8, { start: 16, height: 120 }),
      ]
      await mountGrid(vibe, { items, props: { renderer, columns: 8, assetAttempts: 1 } })
      await expect.poll(() => stalled.hits).toBe(6)
      await vibe.expectSwatches({ except: [...Array(16).keys()] })
      await page.clock.fastForward(31_000)
      // A request with no response yet is given longer while others make progress.
      await page.clock.fastForward(31_000)
      await expect(failures(page).locator('small')).toHaveText(Array(16).fill('timed out'))
      await expect.poll(() => server.requests.filter(({ durationMs }) => durationMs === null)).toEqual([])
    })
  }
})

test('failed tiles try again when the browser comes back online', async ({ context, page, server, vibe }) => {
  server.faults.add({ path: '/swatch/0.png', status: 404 })
  await showGrid(vibe, { count: 400, props: { assetAttempts: 1 } })
  await context.setOffline(true)
  await vibe.call('scrollToIndex', 300)
  await vibe.idle()
  await expect(failures(page)).not.toHaveCount(0)
  await context.setOffline(false)
  await vibe.expectSwatches()
  await vibe.scrollTo(0)
  await vibe.idle()
  expect(server.requestsTo('/swatch/0.png')).toHaveLength(1)
})

test('a picture that cannot be loaded again after a resize stays as it was', async ({ page, vibe }) => {
  await vibe.open()
  // Past the size at which files are kept for another decode.
  const url = await page.evaluate(async () => {
    const file = await (await fetch(harness.swatchUrl(0))).blob()
    return URL.createObjectURL(new Blob([file, new Uint8Array(9 * 2 ** 20)]))
  })
  await showGrid(vibe, { items: [itemAt(url, 0)], props: { assetAttempts: 1 } })
  await page.evaluate((url) => URL.revokeObjectURL(url), url)
  await vibe.setProps({ columns: 3 })
  await vibe.idle()
  await expectNoFailures(vibe)
})

test('loads are batched, and told once for each occurrence however often it is evicted', async ({
  page,
  vibe,
}) => {
  const items = swatchItems(400, { height: 120 })
  items[1] = items[0]
  await showGrid(vibe, { items, props: { textureBudgetMb: 3 } })
  const loads = () => reported(vibe, 'asset-loads')
  await expect.poll(loads).toHaveLength(30)
  expect((await vibe.events('asset-loads')).length).toBeLessThan(30)
  expect((await loads()).filter(({ item }) => item.id === 'item-0')).toMatchObject([
    { item: items[0], url: items[0].url, surface: 'grid' },
    { item: items[0] },
  ])

  for (const top of [2000, 4000]) {
    await vibe.scrollTo(top)
    await vibe.idle()
  }
  const pendingOnReturn = await vibe.scroller.evaluate(() => {
    harness.handle.scrollToIndex(0)
    return harness.handle.getRenderStats().pendingTiles
  })
  expect(pendingOnReturn).toBeGreaterThan(0)
  await vibe.idle()
  await expectNoFailures(vibe)
  await page.evaluate(() => harness.unmount())
  const keys = (await loads()).map(({ occurrenceKey }) => occurrenceKey)
  expect(keys).toEqual([...new Set(keys)])
})

test('healthCheck is probed with HEAD once in view and loaded, and a bad answer fails the tile', async ({
  page,
  server,
  vibe,
}) => {
  const items = swatchItems(200, { height: 120 })
  for (const n of [0, 1, 2, 3, 40]) items[n].healthCheck = { url: `/document/${n}.txt` }
  server.faults.add({ path: '/document/1.txt', status: 404 })
  server.faults.add({ path: '/document/2.txt', status: 503, times: 1 })
  const held = server.faults.add({ path: '/swatch/3.png', hold: true })
  await mountGrid(vibe, { items })
  await expect.poll(() => errorsOf(vibe)).toEqual(['item-1 not-found', 'item-2 generic'])
  expect(server.requestsTo('/document/3.txt')).toEqual([])
  held.release()
  await vibe.idle()
  expect(await vibe.tileColor(1, 0.05, 0.05)).toBeColor(PLACEHOLDER, 2)
  const probes = server.requestsTo('/document/*').map(({ method, url }) => `${method} ${url}`)
  expect(probes.sort()).toEqual([0, 1, 2, 3].map((n) => `HEAD /document/${n}.txt`))

  await failures(page).getByRole('button').click()
  await page.mouse.move(0, 0)
  await vibe.expectSwatches({ except: [1] })
})
