import { expect, MODEST_WINDOW, swatchColor, test } from '../test-support'

test.use(MODEST_WINDOW)

const DOM = { renderer: 'dom' }

test('a tile’s wrapper is a group that matches :hover and :focus-within', async ({ page, vibe }) => {
  const html = `<style>b { opacity: 0 } .group:hover b { opacity: 1 } .group:focus-within b { opacity: 0.5 }</style>
    <main id="app"></main>`
  const slots = { 'grid-item-overlay': '<b :id="item.id">New</b><button :id="`like-${index}`">Like</button>' }
  await vibe.mount({ html, count: 40, props: { ...DOM, activeIndex: 2 }, slots })
  const { x, y } = await vibe.tilePoint(1)
  await page.mouse.move(x, y)
  await expect(page.locator('#item-1')).toHaveCSS('opacity', '1')
  await page.keyboard.press('Tab')
  await expect(page.locator('#item-2')).toHaveCSS('opacity', '0.5')
  await expect(page.locator('#item-0')).toHaveCSS('opacity', '0')
  await page.keyboard.press('Tab')
  await expect(page.locator('#like-2')).toBeFocused()
})

test('the last row scrolls clear of grid-footer, which takes clicks only where it shows', async ({
  page,
  vibe,
}) => {
  const footer = `<div style="width: 100%"><div style="display: flex; justify-content: center">
    <div id="bar" style="padding: 40px; background: #333"><button @click="record('pressed')">More</button></div>
  </div></div>`
  await vibe.mount({ count: 60, props: { ...DOM, columns: 3 }, slots: { 'grid-footer': footer } })
  await vibe.idle()
  const bar = await page.locator('#bar').boundingBox()
  await page.getByText('More').click()
  await page.mouse.click(bar.x + 5, bar.y + 5, { button: 'right' })
  await page.mouse.click(100, bar.y + 5, { button: 'right' })
  expect(await vibe.events('pressed')).toHaveLength(1)
  expect(await vibe.events('item-contextmenu')).toMatchObject([
    { index: (await vibe.call('hitTest', 100, bar.y + 5)).index },
  ])

  const bottomOf = async (index) => (await vibe.tilePoint(index, 0, 1)).y
  const lowest = async () => Math.max(...(await Promise.all([55, 56, 57, 58, 59].map(bottomOf))))
  await vibe.call('scrollToIndex', 30)
  expect(await bottomOf(30)).toBe(Math.floor(bar.y) - 16)
  await vibe.scrollTo(1e6)
  expect(await lowest()).toBe(Math.floor(bar.y) - 16)
  await vibe.setProps({ bottomLoadBufferPx: 100 })
  await vibe.idle()
  await vibe.scrollTo(1e6)
  expect(await lowest()).toBe(Math.floor(bar.y) - 116)
})

test('grid-item-error replaces a failed tile’s content, and can retry it', async ({ page, server, vibe }) => {
  server.faults.add({ path: '/swatch/1.png', status: 400 })
  server.faults.add({ path: '/swatch/2.png', status: 404 })
  const slots = {
    'grid-item-error': `<button v-if="kind === 'generic'" @click="retry">{{ item.id }} at {{ index }}</button>`,
  }
  await vibe.mount({ count: 4, props: DOM, slots })
  await expect(page.locator('.vibe-card')).toHaveText(['item-1 at 1', /not found/i])
  server.reset()
  await page.getByText('item-1 at 1').click()
  await expect(page.locator('[data-vibe-tile][data-index="1"]')).toBeFocused()
  await page.mouse.move(0, 0)
  await vibe.idle()
  expect(await vibe.tileColor(1)).toBeColor(swatchColor(1))
  expect(await vibe.events('item-click')).toEqual([])
})
