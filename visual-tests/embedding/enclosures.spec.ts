import { expect } from '../test-support'
import { expectPictures, test } from './test-support'

const focusedIndex = (page) => page.evaluate(() => harness.parent.getRootNode().activeElement?.dataset.index)

for (const inside of ['dialog', 'shadow', 'frame']) {
  test(`in a ${inside}, hover, keys, selection, direction and the focus work`, async ({ page, vibe }) => {
    const slots = { 'grid-item-overlay': '<i v-if="hovered" :ref="() => record(`hovered`, index)" />' }
    await vibe.mount({ inside, count: 300, props: { selectedIds: [] }, slots })
    await page.evaluate(() => document.addEventListener('keydown', ({ key }) => harness.record('heard', key)))
    await vibe.idle()
    const { x, y } = await vibe.tilePoint(1)
    await page.mouse.move(x, y)
    await page.mouse.wheel(0, 900)
    await expect.poll(async () => new Set(await vibe.events('hovered')).size).toBeGreaterThan(1)
    await page.mouse.move(2, 2)
    await expectPictures(vibe)

    await vibe.call('scrollToIndex', 0)
    await page.mouse.click(x, y)
    await vibe.idle()
    await page.keyboard.press('Escape')
    await expect.poll(() => focusedIndex(page)).toBe('1')
    for (const key of ['ArrowRight', 'Space', 'Escape']) await page.keyboard.press(key)
    expect(await vibe.events('update:selectedIds')).toEqual([['item-2'], []])
    expect(await vibe.events('heard')).not.toContain('Escape')
    expect(await focusedIndex(page)).toBe('2')

    await page.evaluate(() => {
      harness.parent.style.direction = 'rtl'
    })
    await expect.poll(async () => (await vibe.call('getTileRect', 0)).x).toBeGreaterThan(800)
  })
}

test('in a frame, it is the frame that scrolls, and whose width says whether this is a phone', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ inside: 'frame', count: 500, props: { scrollTarget: 'window', renderer: 'dom' } })
  await page.evaluate(() => harness.parent.ownerDocument.defaultView.scrollTo(0, 9000))
  await expectPictures(vibe)
  expect((await vibe.status()).activeIndex).toBeGreaterThan(50)
  await page.locator('iframe').evaluate(({ style }) => style.setProperty('width', '600px'))
  await expect.poll(async () => (await vibe.status()).surfaceMode).toBe('fullscreen')
})
