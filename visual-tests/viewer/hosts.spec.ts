import { expect, STRICT_CSP, swatchColor, swatchItem, swatchUrl, test, videoItem } from './test-support'

test.use({ viewport: { width: 800, height: 600 }, reducedMotion: 'reduce' })

const OVER_GRID = { mobileSurface: 'list', canvasBackend: '2d' }
const AUTHORISED = { headers: { authorization: 'Bearer a' } }

async function mountWithRequest(vibe, options, request) {
  await vibe.open()
  await vibe.page.evaluate(
    ([options, request]) =>
      harness.mount({ ...options, props: { ...options.props, assetRequest: () => request } }),
    [options, request],
  )
  await vibe.idle()
}

test('a host that wants a cookie and refuses the app’s request shows its slides, as it does its tiles', async ({
  context,
  server,
  vibe,
  viewer,
}) => {
  const origin = server.secondOrigin
  await context.addCookies([{ name: 'session', value: '1', url: origin }])
  server.faults.add({ origin, requireCookie: 'session', noStore: true })
  await mountWithRequest(vibe, { count: 2, swatch: { origin }, props: OVER_GRID }, AUTHORISED)
  await vibe.expectSwatches()
  await vibe.clickTile(1)
  await viewer.expectItem(1)
  await expect(viewer.slide.getByRole('alert')).toHaveCount(0)
  expect(await viewer.color()).toBeColor(swatchColor(1))
})

for (const request of [undefined, { referrerPolicy: 'no-referrer' }]) {
  test(`a host that the grid has found to lack CORS is not asked for it again, with ${request ? 'an' : 'no'} assetRequest`, async ({
    server,
    vibe,
    viewer,
  }) => {
    const origin = server.secondOrigin
    server.faults.add({ origin, noCors: true, noStore: true })
    await mountWithRequest(vibe, { count: 300, swatch: { origin }, props: OVER_GRID }, request)
    await vibe.clickTile(0)
    await vibe.setProps({ activeIndex: 250 })
    await viewer.expectItem(250)
    expect(await viewer.color()).toBeColor(swatchColor(250))
    const asked = server.requestsTo('/swatch/250.png').map(({ headers }) => headers)
    expect(asked.map((headers) => [headers.origin, !!headers.referer])).toEqual([[undefined, !request]])
  })
}

test('the request that asks why a video failed is the app’s too', async ({ server, vibe, viewer }) => {
  server.faults.add({ path: '/gone.webm', requireHeaders: AUTHORISED.headers })
  await mountWithRequest(vibe, { items: [{ id: 'gone', type: 'video', url: '/gone.webm' }] }, AUTHORISED)
  await expect(viewer.slide).toHaveText('Not found')
})

test('a short video that needs the app’s headers plays, as its tile does', async ({
  server,
  vibe,
  viewer,
}) => {
  server.faults.add({ path: /webm/, requireHeaders: AUTHORISED.headers })
  await mountWithRequest(vibe, { items: [videoItem()] }, AUTHORISED)
  await viewer.expectPlaying()
})

test('being told to wait uses up no attempt', async ({ server, viewer }) => {
  server.faults.add({ path: /swatch/, status: 429, retryAfter: 1, times: 2 })
  await viewer.open({ count: 1, props: { assetAttempts: 1 } })
  expect(await viewer.color()).toBeColor(swatchColor(0))
})

test.describe('under a policy that forbids blob: pictures', () => {
  test.use({ csp: STRICT_CSP })

  test('one that only the app’s request brings still shows', async ({ server, vibe, viewer }) => {
    server.faults.add({ path: /swatch/, requireHeaders: AUTHORISED.headers })
    await mountWithRequest(vibe, { count: 1 }, AUTHORISED)
    expect(await viewer.color()).toBeColor(swatchColor(0))
    await expect(viewer.slide.getByRole('img', { name: 'Swatch 0' })).toBeVisible()
  })
})

test('a format that the browser lacks offers Open, and an outage Retry', async ({ server, vibe, viewer }) => {
  const bytes = 'RIFF\0\0\0\0AVI LIST'
  const file = (name, type, origin = '') => ({ id: name, type, url: origin + server.put(`/${name}`, bytes) })
  server.faults.add({ origin: server.secondOrigin, noCors: true })
  server.faults.add({ path: '/down.avi', status: 503 })
  const unsupported = [
    file('a.avi', 'video'),
    file('b.3gp', 'video'),
    file('c.MTS', 'video', server.secondOrigin),
    file('no-extension', 'video'),
    { ...file('d.heic', 'image'), preview: { url: swatchUrl(1) } },
  ]
  const items = [...unsupported, file('down.avi', 'video'), file('torn.jpg', 'image'), swatchItem(0)]
  await viewer.open({ items, props: { assetAttempts: 1 } })
  for (const { id, url } of unsupported) {
    await viewer.expectItem(id)
    await expect(viewer.slide).toHaveText(/Cannot be shown in this browser\s*Open$/)
    await expect(viewer.slide.getByRole('link', { name: 'Open' })).toHaveAttribute('href', url)
    await vibe.call('next')
  }
  await expect(viewer.slide).toHaveText(/Could not be loaded\s*Retry$/)
  await vibe.call('next')
  await expect(viewer.slide).toHaveText(/Could not be loaded\s*Retry\s*Open$/)
})
