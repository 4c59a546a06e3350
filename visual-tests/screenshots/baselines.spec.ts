import { showBadges, withBadges } from '../badges/test-support'
import {
  BASELINE_BROWSER,
  BASELINE_TOLERANCE,
  CLIPS,
  expect,
  HAS_BASELINES,
  postcards,
  sheetPostcards,
  SMALL_TILES,
  test as baseTest,
  THUMBHASH,
} from './test-support'

const test = baseTest.extend({
  expectBaseline: ({ layout }, use, testInfo) =>
    use((name, options) => layout.expectBaseline(name, testInfo, { ...BASELINE_TOLERANCE, ...options })),
})

test.skip(!HAS_BASELINES, 'macOS and Windows measure even a pinned font in their own way')
test.use(BASELINE_BROWSER)

const mixedItems = (server) => {
  const [image, cover, ...rest] = postcards(server, 12)
  return [
    image,
    { id: 'video', type: 'video', title: 'Three colours', ...CLIPS.video },
    { id: 'audio', type: 'audio', title: 'A plain tone', url: CLIPS.audio.url },
    { id: 'album', type: 'audio', title: 'A tone with a cover', url: CLIPS.mp3.url, preview: cover },
    { id: 'other', type: 'other', title: 'Field notes.txt', url: '/document/1.txt' },
    ...rest,
  ]
}

test.describe('on a desktop', () => {
  test.use({ viewport: { width: 1280, height: 720 } })

  test('the grid with its defaults', async ({ server, show, expectBaseline }) => {
    await show({ items: postcards(server, 60) })
    await expectBaseline('desktop')
  })
})

test.describe('on a phone at pixel ratio 2', () => {
  test.use({ viewport: { width: 360, height: 640 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true })

  test('the grid', async ({ server, show, expectBaseline }) => {
    await show({ items: mixedItems(server), props: { columnWidth: 150, gap: 8, tileRadius: 10 } })
    await expectBaseline('phone')
  })

  test('the viewer', async ({ server, show, expectBaseline }) => {
    await show({ items: postcards(server, 9), props: { mobileSurface: 'fullscreen', activeIndex: 1 } })
    await expectBaseline('phone-viewer')
  })
})

for (const [name, props] of Object.entries({
  badges: { ...SMALL_TILES, tileRadius: 8, selectedIds: ['audio'] },
  'badges-small-rtl': { columnWidth: 60, gap: 4, dir: 'rtl' },
  'badges-wall': { columnWidth: 24, gap: 2 },
})) {
  test(name, async ({ page, server, show, expectBaseline }) => {
    await show({ items: withBadges([...mixedItems(server), ...postcards(server, 400).slice(12)]), props })
    // Text on a canvas cannot be masked as bars. Its badge keeps its place and length.
    await page.addStyleTag({ content: '.vibe { --vibe-badge-text: transparent }' })
    await showBadges(page)
    await expectBaseline(name)
  })
}

test('dense', async ({ server, show, expectBaseline }) => {
  await show({ items: postcards(server, 1000), props: { columnWidth: 40, gap: 2 } })
  await expectBaseline('dense')
})

test('scrolled, then at the end', async ({ server, show, vibe, expectBaseline }) => {
  await show({ items: postcards(server, 200), props: SMALL_TILES })
  await vibe.scrollTo(3333)
  await expectBaseline('scrolled')
  await vibe.scrollTo(1e6)
  await expectBaseline('end')
})

test('hovered, focused and selected', async ({ page, server, show, layout, expectBaseline }) => {
  await show({
    items: postcards(server, 40),
    props: { ...SMALL_TILES, tileRadius: 12, selectedIds: [] },
    slots: {
      'grid-item-overlay': `<b v-if="hovered" style="position: absolute; bottom: 8px; left: 10px">{{ item.title }}</b>`,
    },
  })
  await layout.hoverTile('item-1')
  await expectBaseline('hovered')

  await page.mouse.move(2, 2)
  await page.keyboard.press('Tab')
  await page.keyboard.press('ArrowRight')
  await expectBaseline('focused')

  await layout.clickTile('item-2', { modifiers: ['Control'] })
  await layout.clickTile('item-4', { modifiers: ['Control'] })
  await page.mouse.move(2, 2)
  await expectBaseline('selected')
})

test('placeholders', async ({ server, show, expectBaseline }) => {
  const looks = [{}, { color: '#b4553c' }, { thumbhash: THUMBHASH }]
  // Held on the page's own origin, they would leave no connection for code that loads on demand.
  const items = postcards(server, 8).map((item, n) => ({
    ...item,
    ...looks[n % 3],
    url: server.secondOrigin + item.url,
  }))
  await show({ props: SMALL_TILES, feed: { hold: true } })
  await expectBaseline('loading', { whileLoading: true })
  server.faults.add({ path: /^\/postcard\//, hold: true })
  await show({ items, props: { ...SMALL_TILES, tileRadius: 12 } })
  await expectBaseline('placeholders', { whileLoading: true })
})

test('failed tiles', async ({ server, show, expectBaseline }) => {
  server.faults.add({ path: '/postcard/1.png', status: 404 })
  server.faults.add({ path: '/postcard/2.png', status: 500 })
  await show({ items: postcards(server, 20), props: { ...SMALL_TILES, assetAttempts: 1 } })
  await expectBaseline('failed')
})

test('right to left, with captions', async ({ server, show, expectBaseline }) => {
  await show({
    items: mixedItems(server),
    props: { ...SMALL_TILES, dir: 'rtl', captionHeight: 24, selectedIds: ['item-0'] },
    slots: { 'grid-item-caption': '<span style="font-size: 13px; line-height: 24px">{{ index }}</span>' },
  })
  await expectBaseline('rtl')
})

test('sections', async ({ page, server, show, vibe, expectBaseline }) => {
  const items = postcards(server, 40).map((item, n) => ({ ...item, month: n < 4 ? 'March' : 'February' }))
  await show({ items, props: SMALL_TILES })
  await page.evaluate(() => {
    harness.props.sectionOf = (item) => item.month
  })
  await vibe.idle()
  await vibe.scrollTo(70)
  await expectBaseline('sections')
})

test('layouts: rows, then squares', async ({ server, show, vibe, expectBaseline }) => {
  await show({ items: postcards(server, 18), props: { columnWidth: 90, gap: 6, layout: 'rows' } })
  await expectBaseline('rows')
  await vibe.setProps({ layout: 'square', tileRadius: 8 })
  await expectBaseline('squares')
})

test('layouts: the wall, with marks', async ({ server, show, vibe, expectBaseline }) => {
  const items = sheetPostcards(server, 5000)
  items[520] = { ...items[520], type: 'video', preview: { ...items[520].preview, mediaType: 'image' } }
  items[530] = { ...items[530], preview: { url: '/missing.png', width: 1, height: 1 } }
  const selectedIds = items.slice(700, 720).map(({ id }) => id)
  await show({ items, props: { columnWidth: 12, minColumnWidth: 12, gap: 1, selectedIds } })
  await vibe.idle()
  await vibe.scrollTo(33)
  await expectBaseline('wall')
})

test('layouts: the timeline, loaded, waiting and failed', async ({
  page,
  server,
  show,
  vibe,
  expectBaseline,
}) => {
  await show({ props: { columnWidth: 70, gap: 4, layout: 'rows', scrubber: true } })
  await page.evaluate(
    (items) => {
      const sections = Array.from({ length: 30 }, (_, n) => ({
        key: `${n}`,
        label: `${2024 - n}`,
        count: 11,
      }))
      async function resolveSection({ key }) {
        if (key === '20') throw new Error('The server is away')
        if (key === '21') await new Promise(() => {})
        return { items: items.map((item) => ({ ...item, id: `${key}-${item.id}` })) }
      }
      return harness.mount({ props: { ...harness.props, sections, resolveSection } })
    },
    postcards(server, 11),
  )
  await vibe.idle()
  await vibe.call('scrollToSection', '10')
  await expectBaseline('timeline')
  await vibe.call('scrollToSection', '20')
  await expect(page.getByRole('button', { name: /Retry/ })).toBeVisible()
  await expectBaseline('timeline-unloaded', { whileLoading: true })
})

test('after remove, and after undo', async ({ server, show, vibe, layout, expectBaseline }) => {
  await show({ items: postcards(server, 40), props: SMALL_TILES })
  const before = await layout.capture()
  await vibe.call('remove', ['item-1', 'item-4'])
  await expectBaseline('removed')
  await vibe.call('undo')
  await expectBaseline('undone')
  expect((await layout.capture()).png.equals(before.png)).toBe(true)
})

test('empty', async ({ show, expectBaseline }) => {
  await show({ feed: { total: 0 } })
  await expectBaseline('empty')
})

test('the viewer on each type of item', async ({ page, server, show, layout, expectBaseline }) => {
  await show({ items: mixedItems(server), props: SMALL_TILES })
  await layout.clickTile('item-0')
  await page.mouse.move(2, 200)
  for (const name of ['image', 'video', 'audio', 'audio-cover', 'other']) {
    await expectBaseline(`viewer-${name}`)
    await page.keyboard.press('ArrowDown')
  }
})
