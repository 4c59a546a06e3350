import { expect, test } from '../test-support'

const ACCENT = [138, 180, 255]

test('at 12 px, hover, keys, selection and clicks work with a handful of elements', async ({
  page,
  server,
  vibe,
}) => {
  await vibe.open()
  await page.evaluate((url) => {
    const items = Array.from({ length: 9000 }, (_, n) => ({
      id: `item-${n}`,
      type: n % 3 ? 'image' : 'video',
      url,
      preview: { url },
    }))
    const slots = { 'grid-item-overlay': '<i :data-n="index" :data-is-hovered="hovered" />' }
    return harness.mount({
      items,
      slots,
      props: { columns: 98, gap: 1, selectedIds: [], deterministic: true },
    })
  }, `${server.origin}/swatch/1.png`)
  await vibe.idle()
  expect((await vibe.stats()).visibleTiles).toBeGreaterThan(5000)

  const { x, y } = await vibe.tilePoint(2000)
  await page.mouse.move(x, y)
  await expect(page.locator('i[data-is-hovered="true"]')).toHaveAttribute('data-n', '2000')
  for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight'])
    await page.keyboard.press(key)
  await expect(page.locator('[data-vibe-tile][data-index="198"]')).toBeFocused()
  // The ring lies around so small a tile, and leaves its picture in sight.
  const rect = await vibe.call('getTileRect', 198)
  const pixels = await vibe.pixels()
  expect(pixels.colorAt(rect.x - 2, rect.y + 6)).toBeColor(ACCENT)
  expect(pixels.colorAt(rect.x + 2, rect.y + 2)).not.toBeColor(ACCENT)

  await page.keyboard.press('Space')
  await page.keyboard.down('Shift')
  await vibe.clickTile(5197)
  await page.keyboard.up('Shift')
  await vibe.idle()
  expect(await page.evaluate(() => harness.props.selectedIds.length)).toBe(5000)
  expect(await page.locator('.vibe-content *').count()).toBeLessThan(40)
  await vibe.clickTile(3001)
  expect(await vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: 3001 })
})
