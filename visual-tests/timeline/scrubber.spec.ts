import { itemsInView } from '../feed/test-support/view'
import { axeViolations, expect, test } from '../test-support'

const props = { layout: 'square', columnWidth: 150, scrubber: true, mobileSurface: 'list' }
/** Ten years, by month. */
const timeline = { counts: Array(120).fill(300) }
const slider = (page) => page.getByRole('slider', { name: 'Timeline' })
const label = (page) => page.locator('.vibe-scrubber-label')

async function trackPoint(page, share) {
  const { x, y, width, height } = await page.locator('.vibe-scrubber-track').boundingBox()
  return { x: x + width / 2, y: y + height * share }
}

test('a drag across ten years requests only where it stops', async ({ vibe, page }) => {
  await page.clock.install()
  await vibe.mount({ timeline, props })
  await vibe.idle()
  const thumb = await page.locator('.vibe-scrubber-thumb').boundingBox()
  const x = thumb.x + thumb.width / 2
  const { y: endY } = await trackPoint(page, 0.8375)
  const startY = thumb.y + thumb.height / 2
  // The page's time moves by the frame, however slow the machine is.
  await page.clock.pauseAt(Date.now() + 60_000)
  await page.mouse.move(x, startY)
  await page.mouse.down()
  for (let step = 1; step <= 12; step++) {
    await page.mouse.move(x, startY + ((endY - startY) * step) / 12)
    await page.clock.runFor(34)
  }
  await expect(label(page)).toHaveText('Section 100')
  await expect(label(page)).toBeVisible()
  expect(await vibe.sectionCalls()).toMatchObject([{ key: 's0' }])
  await page.mouse.up()
  // With the clock still stopped: letting go does not wait for a pause.
  await expect.poll(() => vibe.sectionCalls()).toHaveLength(2)
  await page.clock.resume()
  await vibe.idle()
  expect(await vibe.sectionCalls()).toMatchObject([{ key: 's0' }, { key: 's100' }])
  expect(Object.keys(await itemsInView(page))[0]).toMatch(/^s100-/)
})

test('it is a slider with labels that fit, for the keyboard, a click and the wheel', async ({
  vibe,
  page,
}) => {
  await vibe.mount({ timeline, props })
  await page.evaluate(() => {
    harness.props.sections = harness.props.sections.with(1, { key: 's1', count: 300, label: '<b>May</b>' })
  })
  for (const [key, text] of [
    ['ArrowDown', '<b>May</b>'],
    ['PageDown', 'Section 13'],
    ['End', 'Section 119'],
    ['ArrowUp', 'Section 118'],
    ['Home', 'Section 0'],
  ]) {
    await slider(page).press(key)
    await expect(slider(page)).toHaveAttribute('aria-valuetext', text)
    await expect(label(page)).toHaveText(text)
  }
  await vibe.idle()
  expect(await axeViolations(page, '.vibe-scrubber')).toEqual([])

  const marks = page.locator('.vibe-scrubber-mark')
  const boxes = await marks.evaluateAll((marks) => marks.map((mark) => mark.getBoundingClientRect().toJSON()))
  expect(boxes.length).toBeGreaterThan(15)
  expect(boxes.slice(1).filter((box, at) => box.top < boxes[at].bottom)).toEqual([])
  const tiles = Object.values(await itemsInView(page))
  expect(Math.max(...tiles.map(({ x, width }) => x + width))).toBeLessThanOrEqual(boxes[0].left)

  const clicked = (await marks.nth(5).innerText()).replace('Section ', 's')
  await marks.nth(5).hover({ position: { x: 5, y: 1 } })
  await expect(label(page)).toHaveText(await marks.nth(5).innerText())
  await marks.nth(5).click()
  await expect.poll(() => itemsInView(page)).toHaveProperty(`${clicked}-0`)
  await page.mouse.wheel(0, 900)
  await expect.poll(() => itemsInView(page)).not.toHaveProperty(`${clicked}-0`)
})

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 700 } })

  test('it follows a finger, the theme and right-to-left', async ({ vibe, page, touch }) => {
    await vibe.mount({
      timeline,
      props,
      html: '<div id="app" dir="rtl" style="height: 100vh; --vibe-accent: #f00"></div>',
    })
    await vibe.idle()
    expect(await slider(page).boundingBox()).toMatchObject({ x: 0, y: 0, height: 700 })
    await touch.start(await trackPoint(page, 0.1))
    await touch.move([await trackPoint(page, 0.504)])
    await expect(label(page)).toHaveText('Section 60')
    await expect(label(page)).toHaveCSS('background-color', 'rgb(255, 0, 0)')
    await expect(label(page)).toBeInViewport({ ratio: 1 })
    await touch.end()
    await expect(label(page)).toBeHidden()
    await expect.poll(async () => Object.keys(await itemsInView(page))[0]).toMatch(/^s60-/)
  })
})

test('in a page that scrolls, it stays in the window', async ({ vibe, page }) => {
  await vibe.mount({ timeline, props: { ...props, scrollTarget: 'window' }, parentStyle: { height: 'auto' } })
  await vibe.idle()
  const { x, y } = await trackPoint(page, 0.504)
  await page.mouse.click(x + 40, y)
  await expect.poll(async () => Object.keys(await itemsInView(page))[0]).toMatch(/^s60-/)
  expect(await slider(page).boundingBox()).toMatchObject({ y: 0, height: page.viewportSize().height })
})

test('its ends are those of the scrolling, and its keys stop at every short section', async ({
  vibe,
  page,
}) => {
  const counts = [40, 2, 3, 4, 40, 2, 4, 3, 2]
  const slots = { 'grid-header': '<h1 style="height: 120px; margin: 0">Album</h1>' }
  await vibe.mount({ timeline: { counts }, props: { ...props, bottomLoadBufferPx: 200 }, slots })
  const leftPx = () =>
    vibe.scroller.evaluate((box) => [box.scrollTop, box.scrollHeight - box.clientHeight - box.scrollTop])
  const positions = [...counts.keys()]
  for (const [key, stops] of [
    ['ArrowDown', positions.slice(1)],
    ['ArrowUp', positions.slice(0, -1).reverse()],
  ]) {
    for (const position of stops) {
      await slider(page).press(key)
      await vibe.idle()
      await expect(slider(page)).toHaveAttribute('aria-valuetext', `Section ${position}`)
    }
  }
  expect((await leftPx())[0]).toBe(0)
  for (const [share, end] of [
    [1.02, 1],
    [-0.02, 0],
  ]) {
    const from = await trackPoint(page, 0.5)
    const to = await trackPoint(page, share)
    await page.mouse.move(from.x, from.y)
    await page.mouse.down()
    await page.mouse.move(to.x, to.y)
    await page.mouse.up()
    await vibe.idle()
    expect((await leftPx())[end]).toBe(0)
  }
})
