import { CLIPS, expect, swatchItems, test, VIDEO_COLORS } from '../test-support'
import { expectNoFailures, itemAt, mountGrid, showGrid, showWithRequest, SMALL_WINDOW } from './test-support'

test.use(SMALL_WINDOW)

const SWATCHES = /^\/swatch/
const BEARER = { authorization: 'Bearer test' }
const failures = (page) => page.locator('[data-failure]')

/** Answers as a presigned URL does, which takes the header for a second signature. */
function refuseAuthorization(page, pattern) {
  return page.route(pattern, (route) =>
    route.request().headers().authorization ? route.fulfill({ status: 400 }) : route.continue(),
  )
}

for (const renderer of ['canvas', 'dom']) {
  test(`${renderer}: Retry-After pauses the whole host and no other, and uses no attempt`, async ({
    page,
    server,
    vibe,
  }) => {
    await vibe.open()
    await page.clock.install()
    const refusing = server.faults.add({ origin: server.secondOrigin, status: 429, retryAfter: 300 })
    const far = swatchItems(6, { origin: server.secondOrigin, height: 120 })
    const items = [far[0], ...swatchItems(5, { start: 6, height: 120 })]
    await mountGrid(vibe, { items, through: 'items', props: { renderer, assetAttempts: 1 } })
    const hitsPerTry = renderer === 'dom' ? 2 : 1
    await expect.poll(() => refusing.hits).toBe(hitsPerTry)
    await vibe.expectSwatches({ except: [0] })

    await vibe.setProps({ items: [...items, ...far.slice(1), ...swatchItems(1, { start: 11, height: 120 })] })
    await expect.poll(async () => (await vibe.stats()).pendingTiles).toBe(6)
    expect(refusing.hits).toBe(hitsPerTry)
    await expect(failures(page)).toHaveCount(0)

    refusing.release()
    await page.clock.fastForward(301_000)
    await vibe.idle()
    await expectNoFailures(vibe)
  })

  test(`${renderer}: an empty reply is unreadable, and is not tried again`, async ({
    page,
    server,
    vibe,
  }) => {
    const url = server.put('/empty.png', '', { 'cache-control': 'no-store' })
    await showGrid(vibe, { items: [itemAt(url, 0)], props: { renderer, columns: 3 } })
    await expect(failures(page)).toContainText('unreadable file')
    // An element does not say why it failed, so the host is asked once more.
    expect(server.requestsTo(url)).toHaveLength(renderer === 'dom' ? 2 : 1)
  })
}

test("over HTTP/1.1 the app's own request does not wait behind a screenful", async ({
  page,
  server,
  vibe,
}) => {
  await showGrid(vibe, { count: 1 })
  for (const jumpsTo of [null, 2000]) {
    const held = server.faults.add({ path: SWATCHES, hold: true })
    if (jumpsTo) await vibe.call('scrollToIndex', jumpsTo)
    else await mountGrid(vibe, { count: 3000, swatch: { start: 1 }, props: { columns: 12 } })
    await expect.poll(() => held.hits).toBe(6)
    expect((await vibe.stats()).pendingTiles).toBeGreaterThan(80)
    const url = `/document/${jumpsTo ?? 0}.txt`
    await page.evaluate((url) => void fetch(url), url)
    // Another host's answer shows that the browser has queued the first request.
    await page.evaluate((url) => fetch(url).then(() => {}), `${server.secondOrigin}/document/1.txt`)
    const before = server.requests.length
    held.release()
    await vibe.idle()
    const place = server.requests.slice(before).findIndex((request) => request.url === url)
    expect(place).toBeGreaterThanOrEqual(0)
    expect(place).toBeLessThan(30)
  }
})

test('a host that answers 400 to a header is asked without it, for a health check too', async ({
  page,
  server,
  vibe,
}) => {
  await refuseAuthorization(page, /swatch|document/)
  const items = swatchItems(3)
  items[0].healthCheck = { url: '/document/0.txt' }
  await showWithRequest(vibe, items, { headers: BEARER })
  await expectNoFailures(vibe)
  expect(server.requestsTo('/document/0.txt')).toHaveLength(1)
})

test('a health check waits when it is told to', async ({ server, vibe }) => {
  server.faults.add({ path: '/document/0.txt', status: 429, retryAfter: 0, times: 1 })
  await showGrid(vibe, { items: [{ ...swatchItems(1)[0], healthCheck: { url: '/document/0.txt' } }] })
  await expectNoFailures(vibe)
  expect(server.requestsTo('/document/0.txt').map(({ status }) => status)).toEqual([429, 200])
})

test('a health check takes its cookie to a host that has shown that it wants one', async ({
  context,
  page,
  server,
  vibe,
}) => {
  const origin = server.secondOrigin
  await context.addCookies([{ name: 'session', value: '1', url: origin }])
  server.faults.add({ origin, requireCookie: 'session' })
  server.faults.add({ path: '/document/1.txt', status: 404 })
  const items = swatchItems(2, { origin }).map((item, n) => ({
    ...item,
    healthCheck: { url: `${origin}/document/${n}.txt` },
  }))
  await showGrid(vibe, { items, props: { columns: 3 } })
  await expect(failures(page)).toHaveText(['Not found'])
})

test('a clip that needs the headers of assetRequest shows and plays, unless it is long', async ({
  page,
  server,
  vibe,
}) => {
  const long = server.put('/long.webm', Buffer.alloc(17 * 2 ** 20), { 'content-type': 'video/webm' })
  server.faults.add({ path: /\.webm/, requireHeaders: BEARER })
  const items = [
    { id: 'clip', type: 'video', url: '/never.webm', preview: { url: CLIPS.video.url } },
    { id: 'long', type: 'video', url: long },
  ]
  await showWithRequest(vibe, items, { headers: BEARER }, { columns: 3 })
  await expect(failures(page).locator('small')).toHaveText(['could not be streamed'])
  await expect.poll(() => vibe.tileColor(0), { intervals: [100] }).toBeColor(VIDEO_COLORS[1])
})

test('the credentials of assetRequest bring a video to the canvas', async ({ context, server, vibe }) => {
  const origin = server.secondOrigin
  await context.addCookies([{ name: 'session', value: '1', url: origin }])
  server.faults.add({ origin, requireCookie: 'session' })
  const items = [{ id: 'clip', type: 'video', url: origin + CLIPS.video.url }]
  await showWithRequest(vibe, items, { credentials: 'include' })
  expect(await vibe.tileColor(0)).toBeColor(VIDEO_COLORS[0])
  expect((await vibe.stats()).elementTiles).toBe(0)
})
