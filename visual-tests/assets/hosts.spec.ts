import { expect, swatchColor, swatchItems, swatchUrl, test } from '../test-support'
import { expectNoFailures, itemAt, reported, showGrid, showWithRequest, SMALL_WINDOW } from './test-support'

test.use(SMALL_WINDOW)

const SWATCHES = /^\/swatch/

/** Jumps to tiles that nothing has asked for yet, and gives the requests that they cost. */
async function laterRequests(server, vibe, pattern = /\/2\d\d\.png/) {
  await vibe.call('scrollToIndex', 250)
  await vibe.idle()
  await expectNoFailures(vibe)
  const urls = server.requestsTo(pattern).map(({ url }) => url)
  expect(urls.length).toBeGreaterThan(10)
  return urls
}

async function expectOneRequestEach(server, vibe, pattern) {
  const urls = await laterRequests(server, vibe, pattern)
  expect(urls).toEqual([...new Set(urls)])
  const { elementTiles, visibleTiles } = await vibe.stats()
  expect(elementTiles).toBe(visibleTiles)
}

for (const [host, fault] of [
  ['without CORS', { noCors: true }],
  ['that needs a cookie', { requireCookie: 'session' }],
]) {
  test(`a host ${host} is remembered, so later tiles cost one request`, async ({ context, server, vibe }) => {
    await context.addCookies([{ name: 'session', value: '1', url: server.secondOrigin }])
    server.faults.add({ origin: server.secondOrigin, noStore: true, ...fault })
    await showGrid(vibe, { count: 400, swatch: { origin: server.secondOrigin } })
    await expectNoFailures(vibe)
    await expectOneRequestEach(server, vibe)
  })
}

test('a private file that is "not found" without its cookie still shows', async ({ server, vibe }) => {
  server.faults.add({ origin: server.secondOrigin, status: 404, times: 1 })
  await showGrid(vibe, { count: 1, swatch: { origin: server.secondOrigin } })
  await expectNoFailures(vibe)
})

test('a folder of our own that redirects to a host without CORS is remembered, apart from other folders', async ({
  server,
  vibe,
}) => {
  server.faults.add({ origin: server.secondOrigin, noCors: true })
  const items = swatchItems(400).map((item) => {
    const url = `/signed/${item.swatch}.png`
    server.faults.add({ path: url, redirect: server.secondOrigin + item.url })
    return { ...item, url }
  })
  await showGrid(vibe, { items })
  await expectOneRequestEach(server, vibe, /signed\/2\d\d/)
  await showGrid(vibe, { count: 6 })
  expect((await vibe.stats()).elementTiles).toBe(0)
})

test('an outage is not taken for a lack of CORS', async ({ server, vibe }) => {
  const origin = server.secondOrigin
  // It ends between the fetch and the element's try, which is just what a host without CORS looks like.
  server.faults.add({ origin, status: 503, noCors: true, times: 1 })
  await showGrid(vibe, { count: 1, swatch: { origin, format: 'gif' } })
  await expectNoFailures(vibe)
  await showGrid(vibe, { count: 6, swatch: { origin } })
  await expectNoFailures(vibe)
  expect((await vibe.stats()).elementTiles).toBe(0)
})

test('a response cached for an <img> without its CORS headers still reaches the canvas', async ({
  page,
  server,
  vibe,
}) => {
  const url = swatchUrl(0, { origin: server.secondOrigin })
  server.faults.add({ path: SWATCHES, noCors: true, times: 1 })
  await vibe.open()
  await page.evaluate((src) => Object.assign(new Image(), { src }).decode(), url)
  await showGrid(vibe, { items: [itemAt(url, 0)] })
  await expectNoFailures(vibe)
  expect((await vibe.stats()).elementTiles).toBe(0)
})

test('assetRequest headers and credentials reach the host, and its tiles the canvas', async ({
  context,
  server,
  vibe,
}) => {
  await context.addCookies([{ name: 'session', value: '1', url: server.secondOrigin }])
  const headers = { authorization: 'Bearer test' }
  server.faults.add({ origin: server.secondOrigin, requireHeaders: headers, requireCookie: 'session' })
  const circle = `<svg xmlns="http://www.w3.org/2000/svg"><rect width="100%" height="100%" fill="rgb(${swatchColor(6)})"/></svg>`
  const items = swatchItems(6, { origin: server.secondOrigin })
  items.push(
    itemAt(server.secondOrigin + server.put('/a.svg', circle, { 'content-type': 'image/svg+xml' }), 6),
  )
  await showWithRequest(vibe, items, { headers, credentials: 'include' })
  await expectNoFailures(vibe)
  expect((await vibe.stats()).elementTiles).toBe(1)
})

test('assetRequest headers that a host refuses in the preflight cost no pictures', async ({
  server,
  vibe,
}) => {
  server.faults.add({ method: 'OPTIONS', status: 403 })
  await showWithRequest(vibe, swatchItems(6, { origin: server.secondOrigin }), { headers: { 'x-app': '1' } })
  await expectNoFailures(vibe)
})

test('the referrer policy of assetRequest holds for elements too', async ({ server, vibe }) => {
  server.faults.add({ origin: server.secondOrigin, noCors: true, noStore: true })
  await showWithRequest(vibe, swatchItems(400, { origin: server.secondOrigin }), {
    referrerPolicy: 'no-referrer',
  })
  await expectOneRequestEach(server, vibe)
  expect(server.requestsTo(SWATCHES).filter(({ headers }) => headers.referer)).toEqual([])
})

test('the referrer is the one an <img> sends under a <meta> policy, with no preflight', async ({
  page,
  server,
  vibe,
}) => {
  await vibe.open()
  for (const [n, policy] of ['nonsense', 'no-referrer', 'unsafe-url'].entries()) {
    await page.evaluate(
      ([content, src]) => {
        document.head.append(Object.assign(document.createElement('meta'), { name: 'referrer', content }))
        return Object.assign(new Image(), { src }).decode()
      },
      [policy, swatchUrl(n, { origin: server.secondOrigin, width: 10 })],
    )
    await showGrid(vibe, { count: 1, swatch: { origin: server.secondOrigin, start: n } })
    const [image, ...ours] = server.requestsTo(`/swatch/${n}.png`).map(({ headers }) => headers.referer)
    expect(ours, policy).toEqual([image])
  }
})

test('a page with credentials in its address, which fetch refuses, shows its relative URLs', async ({
  page,
  server,
  vibe,
}) => {
  await page.goto(`${server.origin.replace('//', '//user:secret@')}/harness/index.html`)
  // Lazy chunks lose the credentials, and so run the page's script a second time.
  await page.evaluate(() => {
    const first = harness
    Object.defineProperty(window, 'harness', { get: () => first, set() {} })
  })
  await showGrid(vibe, { count: 6 })
  await expectNoFailures(vibe)
})

test('pictures that only a service worker has are shown', async ({ page, server, vibe }) => {
  const script = `
    onactivate = (event) => event.waitUntil(clients.claim())
    onfetch = (event) => {
      const { url } = event.request
      if (url.includes('/stored/')) event.respondWith(fetch(url.replace('/stored/', '/swatch/')))
      if (url.includes('/opaque/'))
        event.respondWith(fetch('${server.secondOrigin}/swatch/' + url.split('/opaque/')[1], { mode: 'no-cors' }))
    }`
  server.put('/service.js', script, { 'content-type': 'text/javascript' })
  await vibe.open()
  await page.evaluate(async () => {
    const claimed = new Promise((resolve) =>
      navigator.serviceWorker.addEventListener('controllerchange', resolve),
    )
    await navigator.serviceWorker.register('/service.js')
    await claimed
  })
  await showGrid(vibe, { items: [itemAt('/stored/0.png', 0), itemAt('/opaque/1.png', 1)] })
  await expectNoFailures(vibe)
  expect((await vibe.stats()).elementTiles).toBe(1)
})

test.describe(() => {
  test.use({ csp: "default-src 'self'; worker-src blob:; img-src *" })
  test('a host that img-src allows and connect-src does not is shown by elements', async ({
    server,
    vibe,
  }) => {
    await showGrid(vibe, { count: 400, swatch: { origin: server.secondOrigin } })
    await expectOneRequestEach(server, vibe)
  })
})

test('tiles from a host without CORS are elements, and behave like the rest', async ({
  page,
  server,
  vibe,
}) => {
  server.faults.add({ origin: server.secondOrigin, noCors: true })
  const items = swatchItems(12, { height: 120 })
  for (const item of items) if (item.swatch % 2) item.url = server.secondOrigin + item.url
  const slots = {
    'grid-item-overlay': '<i v-if="hovered" style="position: absolute; inset: 40%; background: white" />',
  }
  await showGrid(vibe, { items, slots })
  await expectNoFailures(vibe)
  expect(await vibe.stats()).toMatchObject({ backend: '2d', elementTiles: 6 })
  await expect
    .poll(async () => (await reported(vibe, 'asset-loads')).map(({ url }) => url).sort())
    .toEqual(items.map(({ url }) => url).sort())

  const { x, y } = await vibe.tilePoint(3)
  await page.mouse.move(x, y)
  await expect.poll(() => vibe.tileColor(3)).toBeColor([255, 255, 255])
  expect((await vibe.call('hitTest', x, y)).index).toBe(3)
  await page.mouse.click(x, y)
  expect(await vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: 3 })
  expect(await vibe.events('asset-errors')).toEqual([])
})
