import { expect, swatchColor, test } from '../test-support'
import { editItems, expectFull, GRID, OWN_FILES, sheetRequests, WINDOW } from './test-support'

test.use(WINDOW)

/** Both sign anew on each call, and read `state.shift`. They are made afresh, as in a template. */
function installSigners() {
  const signatures = harness.Vue.ref(0)
  harness.state.shift = 0
  window.signers = () => ({
    previewUrl: (item) =>
      `${harness.swatchUrl(item.swatch + harness.state.shift)}&signed=${signatures.value++}`,
    sheetUrl: (items, { cellPx, columns }) => {
      const ids = items.map(({ swatch }) => `&id=item-${swatch + harness.state.shift}`).join('')
      return `/sheets?cell=${cellPx}&columns=${columns}${ids}&signed=${signatures.value++}`
    },
  })
}

const REQUESTS_FOR_FIRST = {
  previewUrl: (server) => server.requestsTo('/swatch/0.png'),
  sheetUrl: (server) => sheetRequests(server).filter(({ ids }) => ids.includes('item-0')),
}

for (const [prop, requestsForFirst] of Object.entries(REQUESTS_FOR_FIRST)) {
  test(`a \`${prop}\` that signs anew is followed only when something has changed`, async ({
    page,
    server,
    vibe,
  }) => {
    await vibe.open()
    await page.evaluate(installSigners)
    await page.evaluate(
      ([prop, props]) =>
        harness.mount({ count: 20, through: 'items', props: { ...props, [prop]: signers()[prop] } }),
      [prop, GRID],
    )
    await expectFull(vibe)
    const first = () => requestsForFirst(server).length

    // The last group is asked for again with the items that join it, so these join none.
    await editItems(page, (items) => [...items, { id: 'a', type: 'other', url: '/a.txt' }])
    await editItems(page, (items) => items.map((item) => ({ ...item })))
    await page.evaluate((prop) => void Object.assign(harness.props, { [prop]: signers()[prop] }), prop)
    await vibe.setProps({ assetAttempts: 2 })
    await expectFull(vibe)
    expect(first()).toBe(1)

    await page.evaluate(() => void Object.assign(harness.state, { shift: 50 }))
    await expect.poll(() => vibe.tileColor(0)).toBeColor(swatchColor(50))
    await page.evaluate(() => void Object.assign(harness.state, { shift: 0 }))
    await expect.poll(() => vibe.tileColor(0)).toBeColor(swatchColor(0))
    await vibe.idle()
    expect(first()).toBe(2)

    await vibe.setProps({ columns: 5 })
    await expectFull(vibe, { insetPx: 3 })
    expect(first()).toBe(3)
  })
}

test('pages that are appended leave signed pictures alone, and a changed item does not', async ({
  page,
  server,
  vibe,
}) => {
  await vibe.open()
  await page.evaluate(installSigners)
  await page.evaluate(
    (props) =>
      harness.mount({ count: 10, through: 'items', props: { ...props, previewUrl: signers().previewUrl } }),
    GRID,
  )
  for (let pages = 0; pages < 3; pages++) {
    await vibe.idle()
    await editItems(page, (items) => [...items, ...harness.swatchItems(10, { start: items.length })])
  }
  await expectFull(vibe)
  expect(server.requestsTo(OWN_FILES)).toHaveLength(40)
  await editItems(page, (items) => items.with(1, { ...items[1], swatch: 99 }))
  await expectFull(vibe)
  expect(server.requestsTo(OWN_FILES)).toHaveLength(41)
})

test('a function that closes over another value is followed', async ({ page, vibe }) => {
  await vibe.open()
  await page.evaluate((props) => {
    window.shiftedBy = (shift) => (item) => harness.swatchUrl(item.swatch + shift)
    return harness.mount({ count: 3, props: { ...props, previewUrl: shiftedBy(0) } })
  }, GRID)
  await expectFull(vibe)
  await page.evaluate(() => void Object.assign(harness.props, { previewUrl: shiftedBy(7) }))
  await expect.poll(() => vibe.tileColor(0)).toBeColor(swatchColor(7))
})

test('a health check carries what `assetRequest` gives', async ({ page, server, vibe }) => {
  const url = server.put('/health', Buffer.from('well'))
  server.faults.add({ path: '/health', requireHeaders: { authorization: 'Bearer item-0' } })
  await vibe.open()
  await page.evaluate(
    ([url, props]) => {
      const items = [{ ...harness.swatchItem(0), healthCheck: { url } }]
      const assetRequest = (_, { id }) => ({ headers: { authorization: `Bearer ${id}` } })
      return harness.mount({ items, props: { ...props, assetRequest } })
    },
    [url, GRID],
  )
  await expectFull(vibe)
  expect(server.requestsTo('/health')).toMatchObject([{ method: 'HEAD', status: 200 }])
})
