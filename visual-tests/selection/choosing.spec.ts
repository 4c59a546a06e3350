import { axeViolations, CHEAP_PAINTER, expect, LOW_WINDOW, test } from '../test-support'
import { holding, ids, selectedCount, selectedIds, squares } from './test-support'

test.use({ ...LOW_WINDOW, ...CHEAP_PAINTER })

const SMALL = { layout: 'square', columnWidth: 140, selectedIds: [] }
const YEAR = { counts: Array(12).fill(100) }
const checkbox = (onClick) =>
  `<input type="checkbox" style="pointer-events: auto" :aria-label="item.id" :checked="selected" @click="${onClick}" />`
const SECTION_TICK = `<button role="checkbox" :aria-checked="{ none: false, some: 'mixed', all: true }[selected]"
  @click="toggleSelected">{{ label }}</button>`
const tickOf = (page, name) => page.getByRole('checkbox', { name, exact: true })

test('a range starts at what the app ticked by itself, not at a tile from before Escape', async ({
  page,
  vibe,
}) => {
  const tick = checkbox('harness.props.selectedIds = [...harness.props.selectedIds, item.id]')
  await vibe.mount({ timeline: YEAR, props: SMALL, slots: { 'grid-item-overlay': tick } })
  await vibe.idle()
  await holding(page, 'Control', () => vibe.clickTile(1))
  await page.keyboard.press('Escape')
  await vibe.call('scrollToSection', 's10')
  await tickOf(page, 's10-1').click()
  await holding(page, 'Shift', () => vibe.clickTile(1005))
  await vibe.idle()
  expect(await selectedIds(page)).toEqual(['s10-1', 's10-2', 's10-3', 's10-4', 's10-5'])
})

test('toggleSelected ticks, adds a range with Shift, and leaves Escape working', async ({ page, vibe }) => {
  await vibe.mount({
    items: squares(20),
    props: SMALL,
    slots: { 'grid-item-overlay': checkbox('toggleSelected') },
  })
  await tickOf(page, 'item-2').click()
  await tickOf(page, 'item-5').click({ modifiers: ['Shift'] })
  await tickOf(page, 'item-4').click({ modifiers: ['Shift'] })
  await tickOf(page, 'item-3').click()
  expect(await selectedIds(page)).toEqual(ids(2, 4, 5))
  await expect(page.locator('input:checked')).toHaveCount(3)
  await page.keyboard.press('Escape')
  expect(await selectedIds(page)).toEqual([])
  expect(await vibe.events('item-click')).toEqual([])
})

test('Ctrl+A loads the rest a few at a time, shows how far it is, and yields to later choices', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ timeline: YEAR, props: SMALL })
  await vibe.idle()
  await vibe.scriptTimeline({ hold: true })
  await page.keyboard.press('Tab')
  await page.keyboard.press('Control+a')
  await expect(page.getByText('Selecting 100 of 1200')).toBeVisible()
  expect(await vibe.sectionCalls()).toHaveLength(5)
  await page.keyboard.press('Space')
  await vibe.releaseSections({ keepHolding: true })
  await expect(page.getByText('Selecting 499 of 1199')).toBeVisible()
  expect(await axeViolations(page, '.vibe')).toEqual([])
  await vibe.releaseSections()
  await vibe.idle()
  expect(await selectedCount(page)).toBe(1199)
  await expect(page.getByText('Selecting')).toHaveCount(0)
})

test('Escape, Stop, the app and reload() each end the wait, and abort its requests', async ({
  page,
  vibe,
}) => {
  await vibe.mount({ timeline: YEAR, props: SMALL })
  await vibe.idle()
  await page.keyboard.press('Tab')
  for (const [end, count] of [
    [() => page.keyboard.press('Escape'), 0],
    [() => page.getByRole('button', { name: 'Stop' }).click(), 100],
    [() => vibe.setProps({ selectedIds: [] }), 0],
    [() => page.evaluate(() => void harness.handle.reload()), 100],
  ]) {
    await vibe.scriptTimeline({ hold: true })
    await page.keyboard.press('Control+a')
    await expect(page.getByText('Selecting')).toBeVisible()
    await end()
    await expect(page.getByText('Selecting')).toHaveCount(0)
    await vibe.releaseSections()
    await vibe.idle()
    expect(await selectedCount(page)).toBe(count)
  }
  const calls = await vibe.sectionCalls()
  expect(calls.filter(({ key, aborted }) => key !== 's0' && !aborted)).toEqual([])
})

test('a range over a month that fails says so, and retry() completes it', async ({ page, vibe }) => {
  await vibe.mount({ timeline: { ...YEAR, failures: { s2: 2 } }, props: SMALL })
  await vibe.idle()
  await holding(page, 'Control', () => vibe.clickTile(0))
  await vibe.call('scrollToSection', 's5')
  await vibe.idle()
  await holding(page, 'Shift', () => vibe.clickTile(500))
  await expect(page.getByRole('alert')).toHaveText('100 could not be selected')
  expect(await selectedCount(page)).toBe(401)
  await page.getByRole('button', { name: 'Retry' }).click()
  await vibe.idle()
  await expect(page.getByRole('alert')).toBeVisible()
  await vibe.call('retry')
  await expect.poll(() => selectedCount(page)).toBe(501)
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('a section is ticked whole, also before it has loaded', async ({ page, vibe }) => {
  await vibe.mount({
    timeline: { counts: [3, 4], hold: true },
    props: SMALL,
    slots: { 'grid-section': SECTION_TICK },
  })
  const first = tickOf(page, 'Section 0')
  const second = tickOf(page, 'Section 1')
  for (const tick of [first, second, second]) await tick.click()
  await expect(first).toBeChecked()
  await expect(second).not.toBeChecked()
  await vibe.releaseSections()
  await vibe.idle()
  expect(await selectedIds(page)).toEqual(['s0-0', 's0-1', 's0-2'])
  await holding(page, 'Control', () => vibe.clickTile(1))
  await expect(first).toHaveAttribute('aria-checked', 'mixed')
  await first.click()
  expect(await selectedCount(page)).toBe(3)
  await first.click()
  expect(await selectedCount(page)).toBe(0)
})

test('each header of sectionOf is one heading, whatever the slot holds, and can tick', async ({
  page,
  vibe,
}) => {
  await vibe.open()
  for (const slot of [undefined, '<h3>{{ label }}</h3>', SECTION_TICK]) {
    await page.evaluate(
      ({ props, slot }) =>
        harness.mount({
          count: 4,
          props: { ...props, renderer: 'dom', sectionOf: ({ swatch }) => (swatch < 3 ? 'May' : 'June') },
          slots: slot && { 'grid-section': slot },
        }),
      { props: SMALL, slot },
    )
    await expect(page.getByRole('heading')).toHaveText(['May', 'June'])
  }
  await tickOf(page, 'May').click()
  expect(await selectedIds(page)).toEqual(ids(0, 1, 2))
})
