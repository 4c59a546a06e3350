import { locateVibe } from '../../src/testing'
import { expect, swatchColor, swatchItems, test as baseTest } from '../test-support'
import { paste, STAND_IN_SWATCH } from './test-support/paste'

const test = baseTest.extend({
  layout: ({ page }, use) => use(locateVibe(page, { timeoutMs: 45_000 })),

  /** Mounts the first example on a page of the manual that holds `part`. */
  show: ({ page, vibe }, use) =>
    use(async (path, part, query = '') => {
      await page.goto(`/harness/index.html${query}`)
      await paste(page, path, part)
      await vibe.idle()
    }),
})

// Narrow enough to force the viewer on an example that forgets `mobileSurface`.
test.use({ viewport: { width: 1000, height: 500 } })

const expectSurface = (vibe, mode) => expect(vibe.root).toHaveAttribute('data-surface-mode', mode)

test('the first example shows its pictures, and a click opens one', async ({ page, show, vibe, layout }) => {
  await show('README.md', '<VibeLayout')
  expect(await vibe.tileColor(1)).toBeColor(swatchColor(STAND_IN_SWATCH))
  await layout.clickTile('2')
  await expect(page.getByRole('dialog')).toContainText('Photo 2')
})

test('the Like button counts, and opens nothing', async ({ page, show, vibe }) => {
  await show('docs/items.md', 'item.likes++')
  await page.getByRole('button', { name: '♥ 3' }).click()
  await expect(page.getByRole('button', { name: '♥ 4' })).toBeVisible()
  await expectSurface(vibe, 'list')
})

test('the open photo is in the URL, and such a link opens it', async ({ page, show, vibe, layout }) => {
  await show('docs/items.md', '= useItemRoute()')
  await layout.clickTile('item-1')
  await expect(page).toHaveURL(/\?item=item-1$/)
  await page.goBack()
  await expectSurface(vibe, 'list')

  await show('docs/items.md', '= useItemRoute()', '?item=item-60')
  expect(await vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: 60 })
})

test('pages load as the user scrolls', async ({ server, show, vibe }) => {
  const reply = (start, next) => JSON.stringify({ items: swatchItems(50, { start }), next })
  server.put('/api/media', reply(0, 'b'))
  await show('docs/paging.md', '/api/media')
  server.put('/api/media', reply(50, null))
  await vibe.call('scrollToIndex', 49)
  await expect.poll(() => vibe.status()).toMatchObject({ itemCount: 100, hasNextPage: false })
  expect(server.requestsTo('/api/media').map(({ url }) => url)).toEqual([
    '/api/media?limit=50&cursor=',
    '/api/media?limit=50&cursor=b',
  ])
})

test('Hide removes a tile, and Undo brings it back', async ({ page, show, vibe }) => {
  await show('docs/paging.md', 'vibe.undo()')
  await page.getByRole('button', { name: 'Hide' }).first().click()
  expect(await vibe.status()).toMatchObject({ itemCount: 99, surfaceMode: 'list' })
  await page.getByRole('button', { name: 'Undo' }).click()
  expect(await vibe.status()).toMatchObject({ itemCount: 100 })
})

test('the timeline loads only the month in view', async ({ page, server, show }) => {
  server.put('/api/photos', JSON.stringify(swatchItems(412)))
  await show('docs/timeline.md', 'resolveSection')
  await expect(page.getByText('July 2019 · 412 photos')).toBeVisible()
  await expect(page.getByRole('slider')).toBeVisible()
  expect(server.requestsTo('/api/photos').map(({ url }) => url)).toEqual(['/api/photos?month=2019-07'])
})

test('Star gives a tile its badge, and takes it away', async ({ page, show, layout }) => {
  await show('docs/grid.md', 'favourites')
  const favourite = page.getByRole('button', { name: /Favourite/ })
  await layout.hoverTile('item-0')
  await page.getByRole('button', { name: 'Star' }).first().click()
  await expect(favourite).toHaveCount(1)
  await page.getByRole('button', { name: 'Star' }).first().click()
  await expect(favourite).toHaveCount(0)
})

test('checkboxes select, with Shift a range, and Escape clears', async ({ page, show }) => {
  await show('docs/selection.md', 'type="checkbox"')
  const boxes = page.getByRole('checkbox')
  await boxes.nth(0).click()
  await boxes.nth(2).click({ modifiers: ['Shift'] })
  await expect(page.getByText('3 selected')).toBeVisible()
  await expect(boxes.nth(1)).toBeChecked()
  await page.keyboard.press('Escape')
  await expect(page.getByText('0 selected')).toBeVisible()
})

test('a photo can be dropped on the album', async ({ page, show, vibe }) => {
  await show('docs/selection.md', 'drag-items')
  const { x, y } = await vibe.tilePoint(1)
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x, y - 30, { steps: 3 })
  const album = page.getByText('Album:')
  await album.hover()
  await album.hover({ position: { x: 5, y: 5 } })
  await page.mouse.up()
  await expect(album).toHaveText('Album: 1')
})

test('a click in the dialog picks a photo', async ({ page, show, vibe, layout }) => {
  await show('docs/embedding.md', 'showModal')
  await page.getByRole('button', { name: 'Pick photos' }).click()
  for (const id of ['item-0', 'item-1', 'item-2', 'item-1']) await layout.clickTile(id)
  await page.getByRole('button', { name: 'Use 2 photos' }).click()
  await expect(vibe.root).toBeHidden()
})
