import { expect, STRICT_CSP, swatchColor, swatchItem, swatchUrl, test } from './test-support'

// With no grid beneath, every request in the log is the viewer's.
test.use({ viewport: { width: 800, height: 600 } })

const BACKGROUND = [11, 13, 18]
const spinner = (page) => page.locator('.vibe-viewer-spinner')

test('the preview and a spinner show until the original is decoded', async ({
  page,
  server,
  vibe,
  viewer,
}) => {
  const held = server.faults.add({ path: '/swatch/0.png', hold: true })
  const item = { ...swatchItem(0), preview: { url: swatchUrl(1) } }
  await viewer.mount({ items: [item] })
  await expect.poll(() => vibe.colorAt(360, 300)).toBeColor(swatchColor(1))
  await expect(spinner(page)).toBeVisible()
  expect(await vibe.root.evaluate((root) => root[Symbol.for('vibe-canvas')].pendingWork())).toContain(
    'the viewer is loading item item-0',
  )

  held.release()
  await vibe.idle()
  expect(await vibe.colorAt(360, 300)).toBeColor(swatchColor(0))
  await expect(spinner(page)).toHaveCount(0)
  await expect
    .poll(() => viewer.assetEvents('asset-loads'))
    .toEqual([{ item, url: item.url, occurrenceKey: expect.any(String), surface: 'fullscreen' }])
})

test('neighbours preload, and loads left behind are dropped', async ({ page, server, viewer }) => {
  server.faults.add({ path: '/swatch/1.png', stall: 'body' })
  await viewer.open({ count: 20 })
  await expect
    .poll(() =>
      server
        .requestsTo(/swatch/)
        .map(({ url }) => url.split('?')[0])
        .sort(),
    )
    .toEqual(['/swatch/0.png', '/swatch/1.png'])
  await page.keyboard.press('End')
  await expect.poll(() => server.requestsTo('/swatch/1.png')[0].aborted).toBe(true)
  await viewer.expectItem(19)
  expect(await viewer.assetEvents('asset-errors')).toEqual([])
})

test('a host without CORS shows its picture and tone with a quiet console', async ({
  page,
  server,
  vibe,
  viewer,
}) => {
  const complaints = []
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
  server.faults.add({ origin: server.secondOrigin, noCors: true })
  await viewer.open({ items: [swatchItem(3, { origin: server.secondOrigin })] })
  expect(await vibe.colorAt(400, 300)).toBeColor(swatchColor(3))
  expect(await vibe.colorAt(100, 300)).not.toBeColor(BACKGROUND)
  await vibe.setProps({ showDominantImageTone: false })
  expect(await vibe.colorAt(100, 300)).toBeColor(BACKGROUND, 0)
  expect(complaints).toEqual([])
})

test('failures show in place, by kind, and Retry works', async ({ server, vibe, viewer }) => {
  server.faults.add({ path: '/swatch/0.png', status: 410 })
  const outage = server.faults.add({ path: '/swatch/1.png', status: 503, times: 4 })
  await viewer.open({ count: 2, props: { assetAttempts: 2 } })
  await expect(viewer.slide).toHaveText('Not found')
  await vibe.call('next')
  await expect(viewer.slide).toContainText('Could not be loaded')
  // Each of the two attempts is the element's request and a probe.
  expect(outage.hits).toBe(4)
  await expect
    .poll(async () => (await viewer.assetEvents('asset-errors')).map(({ item, kind }) => [item.id, kind]))
    .toEqual([
      ['item-0', 'not-found'],
      ['item-1', 'generic'],
    ])

  await viewer.button('Retry').click()
  await vibe.idle()
  expect(await vibe.colorAt(400, 300)).toBeColor(swatchColor(1))
})

test('assetRequest authorises pictures, with retries, and object URLs are freed', async ({
  page,
  server,
  vibe,
}) => {
  server.faults.add({ path: /swatch/, requireHeaders: { authorization: 'Bearer a' } })
  server.faults.add({ path: /swatch/, status: 503, times: 1 })
  await vibe.open()
  await page.evaluate(() =>
    harness.mount({ count: 1, props: { assetRequest: () => ({ headers: { authorization: 'Bearer a' } }) } }),
  )
  await vibe.idle()
  expect(await vibe.colorAt(400, 300)).toBeColor(swatchColor(0))

  const objectUrl = await page.getByAltText('Swatch 0').getAttribute('src')
  const isLive = () =>
    page.evaluate(
      (url) =>
        fetch(url).then(
          () => true,
          () => false,
        ),
      objectUrl,
    )
  expect(await isLive()).toBe(true)
  await vibe.unmount()
  expect(await isLive()).toBe(false)
})

test('a file has an open link only when its URL is safe', async ({ vibe, viewer }) => {
  const items = [
    { id: 'safe', type: 'other', title: '<b>Report</b>', url: '/report.pdf' },
    { id: 'unsafe', type: 'other', url: 'javascript:void 0' },
  ]
  await viewer.open({ items, slots: { 'item-icon': '<i>icon of {{ item.id }}</i>' } })
  await expect(viewer.slide).toContainText('icon of safe<b>Report</b>')
  await expect(viewer.slide.getByRole('link', { name: 'Open' })).toHaveAttribute('href', '/report.pdf')
  await vibe.call('next')
  await expect(viewer.slide).toContainText('File')
  await expect(viewer.slide.locator('a')).toHaveCount(0)
})

test.describe('under a strict policy', () => {
  test.use({ csp: STRICT_CSP })

  test('pictures show, also with assetRequest', async ({ page, vibe, viewer }) => {
    await viewer.open({ count: 2 })
    expect(await vibe.colorAt(400, 300)).toBeColor(swatchColor(0))
    expect(await page.evaluate(() => harness.cspViolations)).toEqual([])

    await page.evaluate(() =>
      harness.mount({ count: 1, props: { assetRequest: () => ({ headers: { a: 'b' } }) } }),
    )
    await vibe.idle()
    expect(await vibe.colorAt(400, 300)).toBeColor(swatchColor(0))
  })
})
