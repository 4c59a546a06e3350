import { colorDistance, expect, PAINTERS, swatchColor, test } from '../test-support'
import { impureTiles, sheetItems, WALL, WINDOW } from './test-support'

test.use(WINDOW)

for (const { backend, props } of PAINTERS) {
  test(`${backend}: small tiles show that they are videos, failed or selected, with no elements for it`, async ({
    page,
    vibe,
  }) => {
    const items = sheetItems(600)
    items[1].type = 'video'
    items[2].preview.crop.x = -1
    items[3] = { ...items[3], type: 'audio', preview: undefined }
    await vibe.mount({ items, props: { ...WALL, ...props, selectedIds: [] } })
    await vibe.idle()
    expect(await impureTiles(vibe)).toEqual([1, 2, 3])
    const [red, green] = await vibe.tileColor(2, 0.25, 0.5)
    expect(red - green).toBeGreaterThan(100)
    const elementCount = await page.locator('.vibe *').count()

    await vibe.setProps({ selectedIds: items.slice(100).map(({ id }) => id) })
    await vibe.idle()
    expect((await impureTiles(vibe)).slice(3)).toEqual(items.slice(100).map(({ swatch }) => swatch))
    expect(await page.locator('.vibe *').count()).toBe(elementCount)
    expect(await page.locator('.vibe-tile-badge, .vibe-card').count()).toBe(0)
    await vibe.setProps({ selectedIds: [] })
    await vibe.idle()
    expect(await impureTiles(vibe)).toEqual([1, 2, 3])
  })
}

test('hover, click, keys and selection work at 12 px', async ({ page, vibe }) => {
  await vibe.mount({ items: sheetItems(600), props: { ...WALL, selectedIds: [] } })
  await vibe.idle()
  const { x, y } = await vibe.tilePoint(95)
  await page.mouse.move(x, y)
  await expect(page.locator('.vibe-tile[data-hovered]')).toHaveAttribute('data-index', '95')
  expect(await impureTiles(vibe)).toContain(95)

  await page.keyboard.down('Control')
  await page.mouse.click(x, y)
  await page.keyboard.up('Control')
  for (const key of ['ArrowDown', 'ArrowRight', ' ']) await page.keyboard.press(key)
  expect((await vibe.events('update:selectedIds')).at(-1)).toEqual(['item-95', 'item-126'])
  await page.keyboard.press('Escape')
  await vibe.clickTile(200)
  await vibe.idle()
  expect(colorDistance(await vibe.colorAt(200, 150), swatchColor(200))).toBeLessThan(4)
})
