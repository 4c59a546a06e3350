import { itemsInView } from '../feed/test-support/view'
import { expect, MODEST_WINDOW, test } from '../test-support'

test.use(MODEST_WINDOW)

const PROPS = { columnWidth: 200 }
const counts = (sectionCount, count) => Array(sectionCount).fill(count)
const askedKeys = async (vibe) => (await vibe.sectionCalls()).map(({ key }) => key)
const activeId = async (vibe) => (await vibe.events('update:activeId')).at(-1)

test('a million items are there at once, and only what is near is requested', async ({ vibe, page }) => {
  const slots = {
    'grid-section': '<h2>{{ section }}|{{ label }}|{{ count }}|{{ index }}</h2>',
    'grid-item-overlay': '<i class="overlay">{{ item.id }}</i>',
  }
  await vibe.mount({
    timeline: { counts: counts(5000, 200), hold: true },
    props: { canvasBackend: '2d' },
    slots,
  })
  await expect(page.getByRole('heading')).toHaveText('s0|Section 0|200|0')
  await expect.poll(() => askedKeys(vibe)).toEqual(['s0'])
  expect(await vibe.status()).toMatchObject({ itemCount: 1_000_000, loadState: 'loading' })
  const { x, y } = await vibe.tilePoint(0)
  await page.mouse.click(x, y)
  expect([
    await vibe.call('hitTest', x, y),
    await vibe.call('getItems'),
    await vibe.events('item-click'),
  ]).toEqual([null, [], []])
  await expect(page.locator('.overlay')).toHaveCount(0)

  await vibe.call('scrollToSection', 's4000')
  await expect.poll(() => askedKeys(vibe)).toEqual(['s0', 's4000', 's3999'])
  await vibe.releaseSections()
  await vibe.idle()
  expect((await vibe.sectionCalls()).map(({ aborted }) => aborted)).toEqual([true, false, false])
  const header = page.locator('.vibe-section-header', { hasText: 's4000|Section 4000|200|800000' })
  expect((await header.boundingBox()).y).toBeCloseTo(0, 0)
  const first = await vibe.call('hitTest', x, y)
  expect([first.item.id, (await vibe.call('getItems')).length]).toEqual(['s4000-0', 400])
  expect(await vibe.stats()).toMatchObject({ pendingTiles: 0 })
})

for (const layout of ['masonry', 'rows', 'square']) {
  test(`${layout}: a section that loads with another count moves nothing in view`, async ({ vibe, page }) => {
    const timeline = { counts: counts(12, 60), replyCounts: { s4: 95, s5: 41, s8: 7 } }
    await vibe.mount({ timeline, props: { ...PROPS, layout } })
    await vibe.idle()
    for (const key of ['s5', 's9']) {
      // The section itself comes first, and the one above it only once the view has been noted.
      await page.evaluate((key) => {
        const { resolveSection } = harness.timeline
        const released = new Promise((release) => Object.assign(harness.state, { release }))
        harness.props.resolveSection = async (params) => {
          if (params.key !== key) await released
          return resolveSection(params)
        }
      }, key)
      await vibe.call('scrollToSection', key)
      await expect.poll(() => itemsInView(page)).toHaveProperty(`${key}-0`)
      const before = await itemsInView(page)
      await page.evaluate(() => harness.state.release())
      await vibe.idle()
      expect(await itemsInView(page)).toEqual(before)
    }
    expect((await vibe.status()).itemCount).toBe(720 + 35 - 19 - 53)
    await vibe.expectSwatches()
  })
}

test('a failed section shows Retry in place, and the rest works', async ({ vibe, page }) => {
  await vibe.mount({ timeline: { counts: [3, 3, 40], failures: { s1: 1 } }, props: PROPS })
  await vibe.idle()
  await expect(page.locator('.vibe-section-header', { hasText: 'Section 1' }).getByRole('alert')).toHaveText(
    'Scripted failure',
  )
  expect(await vibe.status()).toMatchObject({ phase: 'idle', fillLoadedCount: 43 })
  await page.getByRole('button', { name: 'Retry Section 1' }).press('Enter')
  await expect.poll(() => itemsInView(page)).toHaveProperty('s1-2')
  await expect(page.getByRole('alert')).toHaveCount(0)
  expect(await vibe.events('item-click')).toEqual([])
  expect(await vibe.scroller.evaluate((scroller) => scroller.contains(document.activeElement))).toBe(true)
})

test('the viewer crosses into unloaded sections both ways, and retries a failed one', async ({
  vibe,
  page,
}) => {
  const timeline = { counts: counts(9, 10), replyCounts: { s3: 14 }, failures: { s3: 1 }, hold: true }
  await vibe.mount({ timeline, props: { ...PROPS, surfaceMode: 'fullscreen', activeIndex: 40 } })
  await expect.poll(() => askedKeys(vibe)).toEqual(['s4', 's3'])
  await page.keyboard.press('ArrowUp')
  await vibe.releaseSections({ keepHolding: true })
  const viewer = page.locator('.vibe-viewer')
  await viewer.getByRole('button', { name: 'Retry' }).click()
  await vibe.releaseSections({ keepHolding: true })
  await expect.poll(() => activeId(vibe)).toBe('s3-13')

  await vibe.setProps({ activeId: 's4-9' })
  await page.keyboard.press('ArrowDown')
  await expect.poll(() => vibe.status()).toMatchObject({ activeIndex: 54, loadState: 'loading' })
  await vibe.releaseSections()
  await expect(viewer.getByRole('img', { name: 'Swatch 50' })).toBeVisible()
  await page.keyboard.press('Escape')
  await expect.poll(() => itemsInView(page)).toHaveProperty('s5-0')
})

test('the keys cross into unloaded sections both ways', async ({ vibe, page }) => {
  const focused = page.locator('[data-vibe-scroller] :focus')
  await vibe.mount({
    timeline: { counts: counts(20, 60), replyCounts: { s19: 70 } },
    props: { ...PROPS, layout: 'square' },
  })
  await vibe.idle()
  await vibe.scriptTimeline({ hold: true })
  await page.keyboard.press('Tab')
  await page.keyboard.press('End')
  await expect.poll(() => askedKeys(vibe)).toContain('s19')
  await vibe.releaseSections({ keepHolding: true })
  await expect(focused).toHaveAccessibleName(`Swatch ${19 * 60 + 69}`)

  while ((await vibe.status()).activeIndex >= 19 * 60) await page.keyboard.press('PageUp')
  await vibe.releaseSections()
  await vibe.idle()
  await expect(focused).toHaveAccessibleName(`Swatch ${(await vibe.status()).activeIndex}`)
  await page.keyboard.press('Enter')
  expect(await vibe.events('item-click')).toMatchObject([{ item: { id: expect.stringMatching(/^s18-/) } }])
})

test('a snapshot brings back the place, and a growing outline keeps it', async ({ vibe, page }) => {
  const timeline = { counts: counts(30, 120), replyCounts: { s20: 150 } }
  await vibe.mount({ timeline, props: PROPS })
  await vibe.call('scrollToSection', 's20')
  await vibe.idle()
  await vibe.scroller.evaluate((scroller) => scroller.scrollBy(0, 2517))
  await vibe.idle()
  const before = await itemsInView(page)
  const initialState = JSON.parse(JSON.stringify(await vibe.call('getSnapshot')))
  const activeBefore = await activeId(vibe)

  await vibe.mount({ timeline, props: { ...PROPS, initialState } })
  await vibe.idle()
  expect([await itemsInView(page), await activeId(vibe)]).toEqual([before, activeBefore])
  expect(await askedKeys(vibe)).not.toContain('s0')

  await page.evaluate(() => {
    harness.props.sections = [{ key: 'new', count: 777 }, ...harness.props.sections.slice(1)]
  })
  await vibe.idle()
  expect([await itemsInView(page), await activeId(vibe)]).toEqual([before, activeBefore])
})

test('whenIdle waits for an outline that comes late, and for its first screen', async ({ vibe, page }) => {
  await vibe.open()
  const counted = await page.evaluate(async (props) => {
    const { sections, resolveSection } = harness.createTimeline({ counts: [2, 1] })
    await harness.mount({ props: { ...props, resolveSection } })
    const idle = harness.handle.whenIdle()
    harness.props.sections = sections
    await idle
    return [harness.handle.getItems().length, harness.handle.getRenderStats().visibleTiles]
  }, PROPS)
  expect(counted).toEqual([3, 3])
})

test('after new sections and reload(), a month that fails shows none of the photos it had', async ({
  vibe,
  page,
}) => {
  await vibe.mount({ timeline: { counts: [4, 4] }, props: PROPS })
  await vibe.idle()
  await page.evaluate(() => {
    const album = harness.createTimeline({ counts: [4, 3], failures: { s0: 1 }, swatch: { width: 90 } })
    Object.assign(harness.props, { sections: album.sections, resolveSection: album.resolveSection })
    return harness.handle.reload()
  })
  await vibe.idle()
  await expect(page.getByRole('alert')).toHaveText('Scripted failure')
  expect((await vibe.call('getItems')).map(({ id, width }) => [id, width])).toEqual(
    [0, 1, 2].map((n) => [`s1-${n}`, 90]),
  )
  await page.getByRole('button', { name: 'Retry Section 0' }).click()
  await vibe.expectSwatches()
})

test("the viewer shows the next photo when a day's only one goes and an earlier day gains one", async ({
  vibe,
  page,
}) => {
  await vibe.mount({
    timeline: { counts: [2, 2, 1, 2] },
    props: { surfaceMode: 'fullscreen', activeIndex: 4 },
  })
  await expect.poll(() => activeId(vibe)).toBe('s2-0')
  await page.evaluate(() => {
    const [first, second, , last] = harness.props.sections
    harness.timeline.script.replyCounts = { s0: 3 }
    harness.props.sections = [{ ...first, count: 3 }, second, last]
  })
  await vibe.idle()
  await expect(page.locator('.vibe-slide[data-active=true]')).toHaveAttribute('data-item-id', 's3-0')
})
