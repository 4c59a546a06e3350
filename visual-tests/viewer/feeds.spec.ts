import { expect, swatchColor, swatchItems, test } from './test-support'

test.use({ viewport: { width: 800, height: 600 }, reducedMotion: 'reduce' })

const spinner = (page) => page.locator('.vibe-viewer-spinner')
const slots = Object.fromEntries(
  ['overlay', 'footer', 'aside', 'header-actions', 'status', 'slide'].map((name) => [
    `fullscreen-${name}`,
    `<i v-if="record('given', [item.id, ...nextPreviews.map((next) => next.item.id)])" />`,
  ]),
)

test('load-more is raised once near the end of the app’s list, and again when it has grown', async ({
  page,
  vibe,
  viewer,
}) => {
  await viewer.open({ through: 'items', count: 6, props: { hasMore: true } })
  expect(await vibe.events('load-more')).toHaveLength(0)
  for (let press = 0; press < 5; press++) await page.keyboard.press('ArrowDown')
  expect(await vibe.events('load-more')).toHaveLength(1)

  await vibe.setProps({ items: swatchItems(12) })
  await viewer.expectItem(5)
  expect(await vibe.events('load-more')).toHaveLength(1)
  await page.keyboard.press('End')
  expect(await vibe.events('load-more')).toHaveLength(2)
})

test('the viewer crosses into unloaded sections both ways, and no slot or event gets a placeholder', async ({
  page,
  server,
  vibe,
  viewer,
}) => {
  const timeline = { counts: [10, 10, 10], replyCounts: { s0: 7 }, failures: { s2: 99 } }
  await viewer.open({ timeline, slots, props: { activeIndex: 15 } })
  await viewer.expectItem('s1-5')

  await vibe.scriptTimeline({ hold: true })
  for (let press = 0; press < 6; press++) await page.keyboard.press('ArrowUp')
  await expect(spinner(page)).toBeVisible()
  await expect(viewer.root).toContainText('10 / 30')
  await vibe.releaseSections()
  await viewer.expectItem('s0-6')

  for (let press = 0; press < 11; press++) await page.keyboard.press('ArrowDown')
  await expect(viewer.slide).toContainText('Scripted failure')
  await expect(spinner(page)).toHaveCount(0)
  await page.keyboard.press('ArrowUp')
  await viewer.expectItem('s1-9')
  await page.keyboard.press('ArrowDown')
  await expect(viewer.button('Retry')).toBeVisible()
  await vibe.scriptTimeline({ failures: {} })
  await viewer.button('Retry').click()
  await viewer.expectItem('s2-0')
  expect(await viewer.color()).toBeColor(swatchColor(20))

  await vibe.unmount()
  const loadedIds = (await viewer.assetEvents('asset-loads')).map(({ item }) => item.id)
  const ids = [...(await vibe.events('given')).flat(), ...loadedIds]
  expect(ids).toContain('s2-2')
  expect(ids.filter((id) => !/^s\d-\d$/.test(id))).toEqual([])
  expect(await viewer.assetEvents('asset-errors')).toEqual([])
  expect(server.requestsTo('/harness/index.html')).toHaveLength(1)
})
