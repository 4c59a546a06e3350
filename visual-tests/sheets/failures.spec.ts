import { reported } from '../assets/test-support'
import { expect, swatchUrl, test } from '../test-support'
import { expectFull, FROM_SHEETS, GRID, ownFiles, sheetRequests, WINDOW } from './test-support'

test.use(WINDOW)

test("a missing cell's tile loads its own file, and only that file's failure is reported", async ({
  server,
  vibe,
}) => {
  server.faults.add({ path: '/swatch/7.png', status: 404 })
  const held = server.faults.add({ path: '/swatch/3.png', hold: true })
  await vibe.mount({ count: 40, props: { ...GRID, sheetUrl: '/sheets?missing=3,7' } })
  await vibe.expectSwatches({ except: [3, 7] })
  await expect.poll(async () => (await vibe.stats()).pendingTiles).toBe(1)
  expect(await vibe.tileColor(3)).toBeColor([27, 31, 41], 1)
  held.release()
  await expectFull(vibe, { except: [7] })
  expect(ownFiles(server)).toEqual([3, 7])
  await expect
    .poll(() => reported(vibe, 'asset-errors'))
    .toMatchObject([{ item: { id: 'item-7' }, kind: 'not-found' }])
})

for (const [name, fault] of [
  ['an error', { status: 503 }],
  ['a page of HTML', { redirect: '/harness/index.html' }],
  ['a picture of another size', { redirect: swatchUrl(99, { width: 800 }) }],
]) {
  test(`${name} in place of a sheet costs nothing but speed`, async ({ pageLog, server, vibe }) => {
    server.faults.add({ path: '/sheets', ...fault })
    await vibe.mount({ count: 30, props: FROM_SHEETS })
    await expectFull(vibe)
    expect(sheetRequests(server)).toHaveLength(1)
    expect(await reported(vibe, 'asset-errors')).toEqual([])
    expect(pageLog.warnings).toEqual([])
  })
}

test('an endpoint that keeps failing is left alone for a while, with one warning', async ({
  page,
  pageLog,
  server,
  vibe,
}) => {
  const outage = server.faults.add({ path: '/sheets', status: 500 })
  await vibe.mount({ count: 5000, props: { ...FROM_SHEETS, columns: 4, renderer: 'dom' } })
  const show = async (top) => {
    await vibe.scrollTo(top)
    await expectFull(vibe)
  }
  await show(0)
  await show(3000)
  await expect
    .poll(() => pageLog.warnings)
    .toEqual([expect.stringMatching(/`sheetUrl` keeps failing \(HTTP 500\)/)])
  const hitsBefore = outage.hits
  await show(6000)
  expect(outage.hits).toBe(hitsBefore)

  outage.release()
  await page.evaluate(() => {
    const now = performance.now.bind(performance)
    performance.now = () => now() + 31_000
  })
  await show(12_000)
  expect(sheetRequests(server).at(-1).status).toBe(200)
  expect(Math.max(...ownFiles(server))).toBeLessThan(1600)
  expect(pageLog.warnings).toHaveLength(1)
})

test('without the code for sheets, tiles load their own files', async ({ pageLog, server, vibe }) => {
  server.faults.add({ path: /tile-sheets/, status: 503 })
  await vibe.mount({ count: 30, props: { ...FROM_SHEETS, renderer: 'dom' } })
  await expectFull(vibe)
  expect(pageLog.warnings).toEqual([expect.stringMatching(/`sheetUrl` could not be loaded/)])
})
