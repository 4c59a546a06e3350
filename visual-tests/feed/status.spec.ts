import { axeViolations, CHEAP_PAINTER, expect, MODEST_WINDOW, test } from '../test-support'

test.use({ ...MODEST_WINDOW, ...CHEAP_PAINTER })

test('the end and the position show, and can be turned off', async ({ vibe, page }) => {
  await vibe.mount({ count: 3, props: { paginationDetail: '<b>Page 1</b>' } })
  const end = page.locator('[data-vibe-status="end"]')
  const position = page.locator('.vibe-status-position')
  await expect(end).toBeVisible()
  await expect(position).toHaveText('1 / 3<b>Page 1</b>')
  await vibe.setProps({ showEndBadge: false, activeIndex: 2 })
  await expect(end).toHaveCount(0)
  await expect(position).toContainText('3 / 3')
  await vibe.setProps({ showStatusBadges: false })
  await expect(position).toHaveCount(0)
})

test('the empty state follows its mode, its label and its slot', async ({ vibe, page }) => {
  await vibe.mount({ feed: { total: 0 }, props: { labels: { empty: 'Rien' } } })
  const empty = page.locator('.vibe-empty')
  await expect(empty).toHaveText('Rien')
  await vibe.setProps({ emptyStateMode: 'badge' })
  await expect(empty.locator('.vibe-pill')).toHaveText('Rien')
  await vibe.setProps({ emptyStateMode: 'hidden' })
  await expect(page.getByText('Rien')).toHaveCount(0)

  const slots = {
    'empty-state': `<button @click="record('empty', [mode, surface, message, total])">Add</button>`,
  }
  await vibe.mount({ feed: { total: 0 }, slots })
  await page.getByRole('button', { name: 'Add' }).click()
  await page.setViewportSize({ width: 390, height: 700 })
  await page.locator('.vibe-viewer').getByRole('button', { name: 'Add' }).click()
  expect(await vibe.events('empty')).toEqual([
    ['inline', 'grid', 'No items', 0],
    ['inline', 'fullscreen', 'No items', 0],
  ])
})

test('grid-status replaces the badge, and grid-footer is pinned to the bottom', async ({ vibe, page }) => {
  const slots = {
    'grid-status': '<p id="status">{{ kind }} {{ loading }} {{ total }}</p>',
    'grid-footer': `<button @click="record('footer', 1)">Footer</button>`,
  }
  await vibe.mount({ feed: { total: 100, hold: true }, props: { pageSize: 100 }, slots })
  await expect(page.locator('#status')).toHaveText('initializing true 0')
  await expect(page.locator('[data-vibe-status]')).toHaveCount(0)
  await vibe.releaseFeed()
  await expect(page.locator('#status')).toHaveText('end false 100')
  const footer = page.getByRole('button', { name: 'Footer' })
  const box = await footer.boundingBox()
  expect(box.y + box.height).toBe(page.viewportSize().height - 12)
  await footer.click()
  expect(await vibe.events('footer')).toEqual([1])
})

test('Retry stays when badges are off and nothing shows', async ({ vibe, page }) => {
  await vibe.mount({ feed: { failures: 1 }, props: { showStatusBadges: false, emptyStateMode: 'hidden' } })
  await expect(page.getByRole('button', { name: 'Retry' })).toBeVisible()
  expect(await axeViolations(page, '.vibe')).toEqual([])
})

test('the spinner stands still under reduced motion and is gone when deterministic', async ({
  vibe,
  page,
}) => {
  await vibe.mount({ feed: { hold: true } })
  const spinner = page.locator('.vibe-pill-spinner')
  await expect(spinner).toHaveCSS('animation-name', 'vibe-spin')
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await expect(spinner).toHaveCSS('animation-name', 'none')
  await page.emulateMedia({ reducedMotion: 'no-preference' })
  await expect(vibe.root).not.toHaveAttribute('data-motionless')
  await vibe.setProps({ deterministic: true })
  await expect(spinner).toHaveCount(0)
})
