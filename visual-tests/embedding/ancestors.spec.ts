import { frames, placesInView } from '../grid/test-support/view'
import { expect, swatchItems } from '../test-support'
import { expectPictures, scroll, scrollTopOf, test } from './test-support'

const FOLLOWING = { scrollTarget: 'window', renderer: 'dom', mobileSurface: 'list' }
const SHELL = `<nav style="height: 60px"></nav>
  <div id="shell" style="height: 734px; overflow: auto; border-top: 6px solid">
    <div id="panel" style="height: 100.5px"></div>
    <div style="overflow-x: hidden"><div id="slot"></div></div>
  </div>`
const setStyle = (page, selector, style) =>
  page.locator(selector).evaluate((element, style) => void Object.assign(element.style, style), style)

test('in an app shell it follows the ancestor that really scrolls, through resizes and hiding', async ({
  page,
  vibe,
}) => {
  await vibe.mount({
    html: SHELL,
    into: '#slot',
    count: 2000,
    props: { scrollTarget: 'window', columnWidth: 200 },
  })
  await scroll(page, '#shell', 30_000)
  await expectPictures(vibe, { top: 66 })
  expect(await vibe.call('hitTest', 100, 30)).toBeNull()

  await vibe.call('scrollToIndex', 900, { align: 'start' })
  expect((await vibe.call('getTileRect', 900)).y).toBeCloseTo(66, -0.1)
  const { y } = await vibe.call('getTileRect', 900)
  for (const style of [{ width: '900px' }, { display: 'none' }, { display: '', height: '600px' }]) {
    await setStyle(page, '#shell', style)
    await frames(page, 2)
  }
  await expectPictures(vibe, { top: 66, bottom: 600 })
  expect(Math.abs((await vibe.call('getTileRect', 900)).y - y)).toBeLessThanOrEqual(1)
  expect(await scrollTopOf(page, 'html')).toBe(0)
})

test('it keeps its place when the shell hands the scrolling to the page', async ({ page, vibe }) => {
  await vibe.mount({ html: SHELL, into: '#slot', count: 500, props: FOLLOWING })
  await vibe.call('scrollToIndex', 200, { align: 'start' })
  await page.locator('#shell').evaluate((shell) => {
    shell.style.height = 'auto'
    // The shell's jump to its top may be heard of before its new size.
    shell.dispatchEvent(new Event('scroll'))
  })
  await expect.poll(() => scrollTopOf(page, 'html')).toBeGreaterThan(5000)
  await expectPictures(vibe)
  expect(Math.abs((await vibe.call('getTileRect', 200)).y)).toBeLessThanOrEqual(1)
})

test('scrollTarget takes a ref that is filled late, and a starting position survives that', async ({
  page,
  vibe,
}) => {
  await vibe.open()
  await page.evaluate(async (html) => {
    const scrollTarget = harness.Vue.shallowRef(null)
    await harness.mount({
      html,
      into: '#slot',
      count: 500,
      props: { scrollTarget, renderer: 'dom', activeIndex: 300 },
    })
    // As libraries that draw their own scrollbar have it.
    scrollTarget.value = document.querySelector('#shell')
    scrollTarget.value.style.overflow = 'hidden'
    harness.parent.parentElement.style.overflowX = 'clip'
  }, SHELL)
  await expectPictures(vibe, { top: 66 })
  expect(Math.abs((await vibe.tilePoint(300)).y - (66 + 367))).toBeLessThanOrEqual(1)
  await expect(page.locator('.vibe-status-position')).toBeInViewport({ ratio: 1 })
})

for (const scaled of ['#shell', '#slot']) {
  test(`with ${scaled} scaled, pictures, rectangles and clicks agree`, async ({ page, vibe }) => {
    await vibe.mount({
      html: SHELL,
      into: '#slot',
      count: 2000,
      props: FOLLOWING,
      slots: { 'grid-item-overlay': '<i />' },
    })
    await setStyle(page, scaled, { scale: '0.7', transformOrigin: '0 0' })
    await scroll(page, '#shell', 50_000)
    await expectPictures(vibe, { top: 70, bottom: 500 })
    const { index } = (await vibe.call('hitTest', 100, 300)) ?? (await vibe.call('hitTest', 100, 320))
    const shown = await page.locator(`.vibe-tile[data-index="${index}"]`).boundingBox()
    const told = await vibe.call('getTileRect', index)
    for (const side in told) expect(Math.abs(told[side] - shown[side]), side).toBeLessThan(1.5)
    await vibe.clickTile(index, { button: 'right' })
    expect(await vibe.events('item-contextmenu')).toMatchObject([{ index }])
  })
}

test('a grid that is out of view never moves the page, nor pages on', async ({ page, vibe }) => {
  const html = `<div style="height: 1500px"></div><div style="overflow-x: hidden"><div id="slot"></div></div>
    <article style="height: 9000px"></article>`
  const articleTop = async () => (await page.locator('article').boundingBox()).y
  await vibe.mount({
    html,
    into: '#slot',
    feed: { previous: true },
    props: { ...FOLLOWING, pageSize: 12, initialCursor: '48' },
  })
  await vibe.idle()
  await vibe.call('loadPrevious')
  await vibe.idle()
  expect(await scrollTopOf(page, 'html')).toBe(0)

  await scroll(page, 'html', 7000)
  await vibe.idle()
  const before = await articleTop()
  const changes = [
    () => page.setViewportSize({ width: 1270, height: 800 }),
    () => vibe.call('remove', ['item-40', 'item-41', 'item-42', 'item-43']),
    () => vibe.setProps({ columnWidth: 200 }),
    () => vibe.call('reload'),
  ]
  for (const change of changes) {
    await change()
    await vibe.idle()
    expect(Math.abs((await articleTop()) - before)).toBeLessThanOrEqual(1)
  }
  expect((await vibe.feedCalls()).map(({ cursor }) => cursor)).toEqual(['48', '36', '48'])
})

test('tiles fill in when a panel above shrinks, with no event to say so', async ({ page, vibe }) => {
  const html = '<div id="panel" style="height: 3000px"></div><div id="slot"></div>'
  await vibe.mount({ html, into: '#slot', count: 500, props: FOLLOWING })
  await vibe.idle()
  for (const heightPx of [700, 60]) {
    // Calls to the handle would make the grid look for itself.
    const rangeEnd = async () => (await vibe.events('visible-range-change')).at(-1)?.end ?? 0
    const before = await rangeEnd()
    await setStyle(page, '#panel', { height: `${heightPx}px` })
    await expect.poll(rangeEnd).toBeGreaterThan(before)
  }
  await expectPictures(vibe, { top: 60 })
})

test('a header that grows out of sight moves no tile', async ({ page, vibe }) => {
  await vibe.mount({
    html: SHELL,
    into: '#slot',
    count: 500,
    props: FOLLOWING,
    slots: { 'grid-header': '<h1>Title</h1>' },
  })
  await scroll(page, '#shell', 5000)
  await vibe.idle()
  const before = await placesInView(page)
  await setStyle(page, 'h1', { height: '333px' })
  await vibe.idle()
  expect(await placesInView(page)).toEqual(before)
})

test('the page’s scrollbar does not come and go for ever', async ({ page, vibe }) => {
  const items = swatchItems(8).map((item) => ({ ...item, width: 1, height: 1 }))
  await vibe.mount({
    html: '<div id="slot"></div>',
    into: '#slot',
    items,
    props: { ...FOLLOWING, columns: 4 },
  })
  await page.evaluate(() => addEventListener('error', ({ message }) => harness.record('error', message)))
  // The tiles are 648 px tall without a scrollbar, and 641 px with one.
  for (const [height, hasScrollbar] of [
    [645, true],
    [700, false],
    [600, true],
    [643, false],
    [900, false],
  ]) {
    await page.setViewportSize({ width: 1280, height })
    await vibe.idle()
    const widths = await page.evaluate(async () => {
      const widths = new Set()
      for (let frame = 0; frame < 6; frame++) {
        await new Promise(requestAnimationFrame)
        widths.add(document.documentElement.clientWidth)
      }
      return [...widths]
    })
    expect(widths, `${height} px tall`).toHaveLength(1)
    if (height !== 643) expect(widths[0] < 1280).toBe(hasScrollbar)
    const { x, width } = await vibe.call('getTileRect', 3)
    expect(x + width + 16).toBe(widths[0])
  }
  expect(await vibe.events('error')).toEqual([])
})

test('keys and scrollToIndex keep tiles clear of scroll-padding', async ({ page, vibe }) => {
  const html = '<style>html { scroll-padding: 100px 0 calc(10% + 20px) }</style><div id="slot"></div>'
  await vibe.mount({ html, into: '#slot', count: 500, props: FOLLOWING })
  await vibe.call('scrollToIndex', 200, { align: 'start' })
  expect((await vibe.call('getTileRect', 200)).y).toBe(100)
  await vibe.call('scrollToIndex', 300, { align: 'end' })
  expect((await vibe.tilePoint(300, 0, 1)).y).toBe(700)
  await page.locator('[data-vibe-tile][tabindex="0"]').focus()
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'PageUp', 'PageDown', 'ArrowDown', 'ArrowDown']) {
    await page.keyboard.press(key)
    const { y, height } = await vibe.call('getTileRect', (await vibe.status()).activeIndex)
    expect(y, key).toBeGreaterThanOrEqual(100)
    expect(y + height, key).toBeLessThanOrEqual(700)
  }
})

test('no width, and a scrollTarget that cannot scroll the grid, are pointed out', async ({
  page,
  pageLog,
  vibe,
}) => {
  await vibe.open()
  await page.clock.install()
  await page.evaluate(() => {
    document.body.innerHTML =
      '<div id="float" style="float: left; height: 400px"></div><p></p><div id="slot"></div>'
    const items = harness.swatchItems(4)
    harness.Vue.createApp(harness.VibeLayout, { items, renderer: 'dom' }).mount('#float')
    const scrollTarget = document.querySelector('p')
    harness.Vue.createApp(harness.VibeLayout, { items, renderer: 'dom', scrollTarget }).mount('#slot')
  })
  await page.clock.fastForward(2000)
  await expect
    .poll(() => pageLog.warnings.toSorted())
    .toEqual([
      expect.stringContaining('no width'),
      expect.stringContaining('scrollTarget is not an ancestor'),
    ])
})
