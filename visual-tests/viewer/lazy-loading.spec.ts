import { MODEST_WINDOW } from '../test-support'
import { expect, test } from './test-support'

test.use(MODEST_WINDOW)

const CHUNK = /OpenViewer.*\.js/

test('the viewer’s code is fetched once the first screen is painted, and not before', async ({
  server,
  vibe,
}) => {
  const held = server.faults.add({ path: '/swatch/0.png', hold: true })
  await vibe.mount({ count: 4 })
  await vibe.expectSwatches({ except: [0] })
  expect(server.requestsTo(CHUNK)).toEqual([])
  held.release()
  await expect.poll(() => server.requestsTo(CHUNK).length).toBe(1)
})

test('when that fails the user can go back or try again', async ({ page, pageLog, server, vibe, viewer }) => {
  const outage = server.faults.add({ path: CHUNK, status: 503 })
  // With the clock stopped, only the button tries again.
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  await vibe.mount({ count: 4 })
  await vibe.clickTile(1)
  await page.getByRole('button', { name: 'Back to grid' }).click()
  expect((await vibe.status()).surfaceMode).toBe('list')
  expect(pageLog.warnings).toEqual([expect.stringContaining('The viewer could not be loaded')])

  await vibe.clickTile(2)
  const pendingWork = (root) => root[Symbol.for('vibe-canvas')].pendingWork()
  await expect.poll(() => vibe.root.evaluate(pendingWork)).toEqual([])
  outage.release()
  await page.getByRole('button', { name: 'Retry' }).click()
  await expect(page.locator('.vibe-viewer')).toHaveCount(1)
  await page.clock.resume()
  await viewer.expectItem(2)
})

test('while it is slow to come the user is told, and can go back', async ({ page, server, vibe, viewer }) => {
  const held = server.faults.add({ path: CHUNK, hold: true })
  await vibe.mount({ count: 4 })
  const { x, y } = await vibe.tilePoint(1)
  const notice = page.getByRole('status').filter({ hasText: 'Loading' })
  await page.mouse.click(x, y)
  await notice.getByRole('button', { name: 'Back to grid' }).click()
  await expect(notice).toHaveCount(0)
  expect((await vibe.status()).surfaceMode).toBe('list')

  await page.mouse.click(x, y)
  await expect(notice).toBeVisible()
  held.release()
  await viewer.expectItem(1)
  await expect(notice).toHaveCount(0)
})

test('Escape goes back before it has come, unless the key was meant for the page', async ({
  page,
  server,
  vibe,
}) => {
  server.faults.add({ path: CHUNK, hold: true })
  await vibe.mount({ count: 4 })
  const { x, y } = await vibe.tilePoint(1)
  await page.mouse.click(x, y)
  await page.keyboard.press('Escape')
  expect((await vibe.status()).surfaceMode).toBe('list')
  await expect(page.locator('[data-vibe-tile][data-index="1"]')).toBeFocused()

  await page.keyboard.press('Enter')
  await page.evaluate(() => document.body.appendChild(document.createElement('input')).focus())
  await page.keyboard.press('Escape')
  expect((await vibe.status()).surfaceMode).toBe('fullscreen')
})
