import {
  axeViolations,
  DEFAULT_VIEWPORT,
  expect,
  LOW_WINDOW,
  swatchColor,
  swatchItems,
  test,
} from '../test-support'
import { tilesInView } from './test-support/view'

test.use(LOW_WINDOW)

const ACCENT = [138, 180, 255]
const squares = (count) =>
  swatchItems(count).map((item, n) => ({ ...item, width: 1, height: 1, title: `Photo ${n}` }))
const focusedName = (page) =>
  page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent)
const selectedIds = (page) => page.evaluate(() => [...harness.props.selectedIds])
const ids = (...numbers) => numbers.map((n) => `item-${n}`)

test('the grid is one tab stop that arrows, Home, End and Page keys move, and Enter opens', async ({
  page,
  vibe,
}) => {
  await page.setViewportSize(DEFAULT_VIEWPORT)
  await vibe.mount({
    items: squares(400),
    props: { activeIndex: 5 },
    slots: { 'grid-footer': '<button>After</button>' },
  })
  await vibe.idle()
  const steps = [
    ['Tab', 5],
    ['ArrowRight', 6],
    ['ArrowDown', 10],
    ['ArrowLeft', 9],
    ['ArrowUp', 5],
    ['PageDown', 13],
    ['PageUp', 5],
    ['End', 399],
    ['ArrowDown', 399],
    ['Home', 0],
    ['ArrowLeft', 0],
    ['ArrowDown', 4],
  ]
  for (const [key, index] of steps) {
    await page.keyboard.press(key)
    await expect(page.getByRole('button', { name: `Photo ${index}`, exact: true })).toBeFocused()
    await expect(page.locator(':focus')).toBeInViewport({ ratio: 1 })
  }
  await vibe.idle()
  expect(await vibe.tileColor(4, 0.005, 0.5)).toBeColor(ACCENT)
  expect(await vibe.tileColor(4)).toBeColor(swatchColor(4))

  await page.keyboard.press('Enter')
  await vibe.idle()
  expect(await vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: 4 })
  await page.keyboard.press('Escape')
  await expect.poll(() => focusedName(page)).toBe('Photo 4')
  await vibe.idle()
  await page.keyboard.press('Tab')
  expect(await focusedName(page)).toBe('After')
})

test('axe finds nothing, with sections, selection, cards and a failure', async ({ page, server, vibe }) => {
  server.faults.add({ path: '/swatch/1.png', status: 400 })
  const items = squares(60)
  items[2].type = 'other'
  await vibe.open()
  await page.evaluate(
    (items) =>
      harness.mount({
        items,
        props: { renderer: 'dom', selectedIds: ['item-0'], sectionOf: () => 'Today' },
      }),
    items,
  )
  await vibe.idle()
  await page.keyboard.press('Tab')
  expect(await axeViolations(page, '.vibe')).toEqual([])
})

test('screen readers get a list whose size does not grow with density', async ({ page, vibe }) => {
  const items = squares(5000)
  Object.assign(items[41], { alt: 'A heron' })
  Object.assign(items[42], { type: 'other', title: 'Notes' })
  await vibe.mount({ items, props: { activeIndex: 40, renderer: 'dom' } })
  for (const columnWidth of [300, 48]) {
    await vibe.setProps({ columnWidth })
    const entries = page.getByRole('list', { name: 'Media feed' }).getByRole('listitem')
    const read = (all) =>
      all.map((entry) => `${entry.firstChild.ariaLabel} ${entry.ariaPosInSet}/${entry.ariaSetSize}`)
    expect(await entries.evaluateAll(read)).toEqual([
      'Photo 38 39/5000',
      'Photo 39 40/5000',
      'Photo 40 41/5000',
      'A heron 42/5000',
      'Notes, File 43/5000',
    ])
  }
})

test('focus survives scrolling away, and removal', async ({ page, vibe }) => {
  await vibe.mount({ items: squares(2000), props: { renderer: 'dom' } })
  await page.keyboard.press('Tab')
  await page.keyboard.press('ArrowRight')
  await vibe.scrollTo(100_000)
  await vibe.idle()
  expect(await focusedName(page)).toBe('Photo 1')
  await page.keyboard.press('ArrowRight')
  await expect.poll(() => focusedName(page)).toBe('Photo 2')
  expect((await tilesInView(page))[0].index).toBe(0)

  await vibe.call('remove', 'item-0')
  expect(await focusedName(page)).toBe('Photo 2')
  await vibe.call('remove', 'item-2')
  await expect.poll(() => focusedName(page)).toBe('Photo 3')
  await page.keyboard.press('End')
  await vibe.call('remove', 'item-1999')
  await expect.poll(() => focusedName(page)).toBe('Photo 1998')
})

test('the focus ring shows in forced colours, over a picture that still shows', async ({ page, vibe }) => {
  await page.emulateMedia({ forcedColors: 'active' })
  await vibe.mount({ items: squares(8) })
  await page.keyboard.press('Tab')
  await vibe.idle()
  expect(await vibe.tileColor(0, 0.005, 0.5)).not.toBeColor(swatchColor(0))
  expect(await vibe.tileColor(0, 0.005, 0.5)).not.toBeColor(await vibe.colorAt(5, 100))
  expect(await vibe.tileColor(0)).toBeColor(swatchColor(0))
})

test('keys typed in slot content are left alone', async ({ page, vibe }) => {
  await vibe.mount({
    items: squares(100),
    props: { renderer: 'dom', zoomable: true, selectedIds: [] },
    slots: { 'grid-header': '<input aria-label="Search" />' },
  })
  await page.getByLabel('Search').pressSequentially('a b-+')
  await page.keyboard.press('Home')
  await expect(page.getByLabel('Search')).toHaveValue('a b-+')
  await expect(page.getByLabel('Search')).toBeFocused()
})

test('selection by mouse and keyboard', async ({ page, vibe }) => {
  await vibe.mount({ items: squares(40), props: { selectedIds: [] } })
  const clickWith = async (modifier, index) => {
    await page.keyboard.down(modifier)
    await vibe.clickTile(index)
    await page.keyboard.up(modifier)
  }
  await clickWith('Control', 0)
  await clickWith('Meta', 2)
  await clickWith('Shift', 5)
  expect(await selectedIds(page)).toEqual(ids(0, 2, 3, 4, 5))
  await page.keyboard.press('Space')
  expect(await selectedIds(page)).toEqual(ids(0, 2, 3, 4))
  await expect(page.getByRole('button', { name: 'Photo 4', pressed: true })).toBeAttached()
  expect(await vibe.tileColor(2, 0.005, 0.5)).toBeColor(ACCENT)
  expect(await vibe.tileColor(1, 0.005, 0.5)).toBeColor(swatchColor(1))

  await page.keyboard.press('Escape')
  await page.keyboard.press('Shift+ArrowRight')
  expect(await selectedIds(page)).toEqual(ids(5, 6))
  await page.keyboard.press('Control+a')
  expect(await selectedIds(page)).toHaveLength(40)
  expect(await vibe.events('update:surfaceMode')).toEqual([])
})

test('without selectedIds a Ctrl-click opens the viewer', async ({ page, vibe }) => {
  await vibe.mount({ count: 8, props: { renderer: 'dom' } })
  await page.keyboard.down('Control')
  await vibe.clickTile(1)
  await page.keyboard.up('Control')
  expect((await vibe.status()).surfaceMode).toBe('fullscreen')
  expect(await vibe.events('update:selectedIds')).toEqual([])
})

test.describe(() => {
  test.use({ hasTouch: true })
  test('a long press starts a selection, and taps add to it', async ({ page, touch, vibe }) => {
    await vibe.mount({ items: squares(40), props: { renderer: 'dom', selectedIds: [] } })
    await touch.start(await vibe.tilePoint(1))
    await expect.poll(() => selectedIds(page)).toEqual(ids(1))
    await touch.end(600)
    await touch.tap(await vibe.tilePoint(6))
    await expect.poll(() => selectedIds(page)).toEqual(ids(1, 6))
    expect((await vibe.status()).surfaceMode).toBe('list')
  })
})

test('Tab goes from a tile into an overlay that shows only while it is focused', async ({ page, vibe }) => {
  await vibe.mount({
    count: 8,
    slots: { 'grid-item-overlay': '<button v-if="focused">Like {{ index }}</button>' },
    props: { renderer: 'dom' },
  })
  for (const key of ['Tab', 'ArrowRight', 'Tab']) await page.keyboard.press(key)
  await expect(page.getByText('Like 1')).toBeFocused()
})

test('keys and selecting clicks work at once, with no code to wait for', async ({ page, server, vibe }) => {
  await page.setViewportSize(DEFAULT_VIEWPORT)
  await vibe.open()
  server.faults.add({ path: /\.js$/, hold: true })
  await vibe.mount({ items: squares(40), props: { selectedIds: [], renderer: 'dom' } })
  await page.keyboard.down('Control')
  await vibe.clickTile(2)
  await page.keyboard.up('Control')
  for (const key of ['ArrowDown', 'Space', 'ArrowLeft']) await page.keyboard.press(key)
  expect(await selectedIds(page)).toEqual(ids(2, 6))
  expect(await focusedName(page)).toBe('Photo 5')
  expect(await vibe.scroller.evaluate(({ scrollTop }) => scrollTop)).toBe(0)
})
