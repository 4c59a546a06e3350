// A destination is reached, whole, and is what the keys go on from.
import { itemsInView } from '../feed/test-support/view'
import { expect, MODEST_WINDOW, test } from '../test-support'

test.use(MODEST_WINDOW)

const props = { columnWidth: 150 }
const timeline = { counts: Array(12).fill(120) }
const slide = (page) => page.locator('.vibe-slide[data-active=true]')

test('activeId with scrollToSection finds the photo, loaded before or not, in either order', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ timeline, props: { ...props, activeId: null } })
  for (const [id, order] of [
    ['s7-100', 'together'],
    ['s7-60', 'together'],
    ['s0-90', 'id first'],
    ['s7-110', 'section first'],
    ['s4-80', 'id first'],
  ]) {
    await page.evaluate(
      async ([id, order]) => {
        const { props, handle, Vue } = harness
        if (order !== 'section first') props.activeId = id
        if (order === 'id first') await Vue.nextTick()
        handle.scrollToSection(id.split('-')[0])
        if (order === 'section first') props.activeId = id
      },
      [id, order],
    )
    await vibe.idle()
    expect(await page.evaluate(() => harness.props.activeId), order).toBe(id)
    expect(await itemsInView(page), order).toHaveProperty(id)
  }
  await vibe.call('scrollToSection', 's4')
  expect(await itemsInView(page)).toHaveProperty('s4-0')
})

test('so it does when both come before the outline', async ({ page, vibe }) => {
  await vibe.mount({ timeline, props: { ...props, activeId: null } })
  await vibe.setProps({ sections: undefined })
  await vibe.call('scrollToSection', 's7')
  await vibe.setProps({ activeId: 's7-100' })
  await page.evaluate(() => void Object.assign(harness.props, { sections: harness.timeline.sections }))
  await vibe.idle()
  expect(await itemsInView(page)).toHaveProperty('s7-100')
})

test('the keys go on from a section, an index or an id that the app went to', async ({ page, vibe }) => {
  await vibe.mount({ timeline, props: { ...props, layout: 'square', activeId: null } })
  await vibe.idle()
  await page.keyboard.press('Tab')
  for (const [go, expected] of [
    [() => vibe.call('scrollToSection', 's5'), 601],
    [() => vibe.call('scrollToIndex', 240), 241],
    [() => vibe.setProps({ activeId: 's5-60' }), 661],
  ]) {
    await go()
    await vibe.idle()
    await page.keyboard.press('ArrowRight')
    await expect(page.locator('[data-vibe-scroller] :focus')).toHaveAccessibleName(`Swatch ${expected}`)
  }
})

test('a section that has gained a photo meanwhile is shown from that one', async ({ page, vibe }) => {
  await vibe.mount({ timeline, props })
  await vibe.idle()
  await vibe.call('scrollToSection', 's9')
  await vibe.idle()
  await page.evaluate(() => {
    const { props, timeline, swatchItem } = harness
    const upload = { ...swatchItem(5000), id: 'upload' }
    props.resolveSection = async (params) => ({
      items: [upload, ...(await timeline.resolveSection(params)).items],
    })
    props.sections = props.sections.with(0, { key: 's0', count: 121 })
  })
  await vibe.call('scrollToSection', 's0')
  await vibe.idle()
  expect((await vibe.events('update:activeId')).at(-1)).toBe('upload')
})

test('a short section stays at the top, whichever of its neighbours loads first', async ({ page, vibe }) => {
  await vibe.mount({
    timeline: { counts: [60, 60, 3, 60], replyCounts: { s1: 20, s2: 30 }, hold: true },
    props,
  })
  await page.evaluate(() => {
    const { resolveSection } = harness.createTimeline({ ...harness.timeline.script, hold: false })
    const held = harness.timeline.resolveSection
    harness.props.resolveSection = (params) => (params.key === 's3' ? resolveSection : held)(params)
  })
  await vibe.call('scrollToSection', 's2')
  await expect.poll(() => itemsInView(page)).toHaveProperty('s3-0')
  await vibe.releaseSections()
  await vibe.idle()
  expect((await page.locator('.vibe-section-header', { hasText: 'Section 2' }).boundingBox()).y).toBe(0)
})

for (const layout of ['masonry', 'rows']) {
  test(`${layout}: a measured caption shows whole at the end`, async ({ page, vibe }) => {
    const slots = { 'grid-item-caption': '<p :id="item.id" style="height: 130px; margin: 0" />' }
    await vibe.mount({ count: 400, slots, props: { ...props, layout, captionHeight: 'auto' } })
    await vibe.call('scrollToIndex', 399, { align: 'end' })
    await vibe.idle()
    const { y, height } = await page.locator('#item-399').boundingBox()
    expect(y + height).toBe(page.viewportSize().height)
  })
}

test('a link to a deleted photo waits, says so, and closes', async ({ page, vibe }) => {
  const open = { surfaceMode: 'fullscreen', activeId: 'gone' }
  await vibe.open()
  await page.evaluate((props) => harness.mount({ feed: { total: 60, hold: true }, props }), open)
  await expect(page.getByRole('button', { name: 'Back to grid' }).locator('..')).toContainText('Loading')
  await vibe.releaseFeed()
  await expect(page.getByRole('alert')).toContainText('Not found')
  await vibe.idle()
  expect(await page.getByRole('alert').evaluate((alert) => alert.getAnimations().length)).toBe(0)
  expect([await slide(page).count(), await vibe.events('update:activeId')]).toEqual([0, []])
  await page.getByRole('button', { name: 'Back to grid' }).click()
  await expect.poll(() => vibe.status()).toMatchObject({ surfaceMode: 'list' })

  await page.setViewportSize({ width: 390, height: 700 })
  await vibe.mount({ through: 'items', count: 3, props: open })
  await page.getByRole('alert').getByRole('button').click()
  await expect(slide(page)).toHaveAttribute('data-item-id', 'item-0')
  expect(await vibe.events('update:activeId')).toEqual(['item-0'])
})

test('a link to a photo on a later page opens it, and an endless feed is not searched for ever', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ feed: {}, props: { surfaceMode: 'fullscreen', activeId: 'item-70' } })
  await expect(slide(page)).toHaveAttribute('data-item-id', 'item-70')
  await vibe.setProps({ activeId: 'gone' })
  await expect(page.getByRole('alert')).toContainText('Not found')
  expect((await vibe.status()).itemCount).toBe(1000)
})

test('a snapshot keeps its position when activeId names its active photo, and that loads last', async ({
  page,
  vibe,
}) => {
  const squares = { ...props, layout: 'square' }
  await vibe.mount({ timeline, props: squares })
  await vibe.call('scrollToIndex', 119, { align: 'start' })
  await vibe.idle()
  const inView = await itemsInView(page)
  const initialState = await vibe.call('getSnapshot')
  initialState.timeline.active = { key: 's1', offset: 100 }

  await vibe.mount({
    timeline: { ...timeline, failures: { s1: 1 } },
    props: { ...squares, initialState, activeId: 's1-100' },
  })
  await vibe.idle()
  await vibe.call('retry')
  await vibe.idle()
  expect((await vibe.status()).activeIndex).toBe(220)
  expect(await itemsInView(page)).toEqual(inView)
})

test('a snapshot of an edited timeline keeps the active photo at its height, though rows break anew', async ({
  vibe,
}) => {
  const squares = { ...props, layout: 'square', columns: 4 }
  await vibe.mount({ timeline, props: squares })
  await vibe.call('scrollToIndex', 43, { align: 'end' })
  await vibe.idle()
  await vibe.call('remove', ['s0-1', 's0-2', 's0-3'])
  await vibe.idle()
  const { activeIndex } = await vibe.status()
  const before = await vibe.call('getTileRect', activeIndex)

  const initialState = await vibe.call('getSnapshot')
  await vibe.mount({ timeline, props: { ...squares, initialState } })
  await vibe.idle()
  const after = await vibe.call('getTileRect', activeIndex)
  expect(after.x).not.toBe(before.x)
  expect(after.y).toBe(before.y)
})
