// Every lazy feature that fails says so, and recovers.
import { expect, MODEST_WINDOW, test } from '../test-support'

test.use(MODEST_WINDOW)

const tileHeight = async (vibe) => (await vibe.call('getTileRect', 1)).height
const comeOnline = (page) => page.evaluate(() => dispatchEvent(new Event('online')))
const failed = (name) => expect.stringContaining(`${name} could not be loaded`)

test('a layout chosen while offline comes with the network', async ({ page, pageLog, server, vibe }) => {
  const outage = server.faults.add({ path: /all-layouts.*\.js/, status: 503 })
  await vibe.mount({ count: 50, swatch: { height: 60 }, props: { layout: 'square', columns: 4, gap: 0 } })
  await vibe.expectSwatches()
  expect(pageLog.warnings).toEqual([failed('The layout')])
  expect(await tileHeight(vibe), 'masonry stands in').toBeLessThan(130)
  outage.release()
  await comeOnline(page)
  await expect.poll(() => tileHeight(vibe)).toBeGreaterThan(240)
  await vibe.expectSwatches()
})

for (const [name, path] of [
  ['The timeline', /\/timeline-[^/]*\.js/],
  ['The layout', /all-layouts.*\.js/],
]) {
  test(`a timeline without the code of ${name.toLowerCase()} shows the failure, and then recovers`, async ({
    page,
    pageLog,
    server,
    vibe,
  }) => {
    const outage = server.faults.add({ path, status: 503 })
    await vibe.mount({ timeline: { counts: [3, 40, 3] } })
    await vibe.call('scrollToSection', 's1')
    await expect(page.locator('[data-vibe-status="failed"]')).toContainText(`${name} could not be loaded`)
    const { hits } = outage
    await page.getByRole('button', { name: 'Retry' }).click()
    await expect.poll(() => outage.hits).toBeGreaterThan(hits)
    outage.release()
    await expect.poll(() => vibe.status()).toMatchObject({ activeIndex: 3, phase: 'idle' })
    expect(pageLog.warnings).toEqual([failed(name)])
  })
}

test('captions and zoom gestures recover too, even where the browser remembers the failure', async ({
  page,
  pageLog,
  vibe,
}) => {
  await vibe.open()
  // Such a browser never gets these files under their own URLs.
  await page.route(/(MeasuredCaptions|gestures)[^?]*\.js$/, (route) => route.abort())
  const slots = { 'grid-item-caption': '<p style="height: 130px; margin: 0">{{ item.id }}</p>' }
  await vibe.mount({ count: 50, slots, props: { captionHeight: 'auto', zoomable: true } })
  await expect
    .poll(() => pageLog.warnings.toSorted())
    .toEqual([failed('Measuring captions'), failed('Zooming by gesture')])
  await expect(page.getByText('item-0', { exact: true })).toBeVisible()
  await comeOnline(page)
  await expect(page.locator('.vibe-caption').first()).toHaveCSS('height', '130px')
  await vibe.idle()
  await vibe.scroller.dispatchEvent('wheel', { ctrlKey: true, deltaY: 40, cancelable: true })
  expect(await vibe.events('update:columnWidth')).toHaveLength(1)
  await page.unrouteAll()
})
