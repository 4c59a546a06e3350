import { swatchColor } from '../../media-server'
import { PAINTERS, swatchItems } from '../test-support'
import { sheetItems } from '../wall/test-support'
import { expect, test } from './test-support'
import { call, centreOf, expectSwatches, idle, middleColor, mount, status } from './test-support/steps'

/** Tiles may lie under a section's sticky header. */
const UNDER_HEADER = { belowPx: 60 }

for (const layout of ['rows', 'square']) {
  test(`${layout}: tiles are painted, scrolled to and opened`, async ({ remote }) => {
    await mount(remote, { items: swatchItems(2000, { width: 400 }), through: 'items', props: { layout } })
    const [first, second] = await expectSwatches(remote)
    expect(second.y).toBe(first.y)
    expect(second.height).toBe(first.height)
    await call(remote, 'scrollToIndex', 1500, { align: 'center' })
    await idle(remote)
    await expectSwatches(remote)
    await remote.click(...centreOf(await call(remote, 'getTileRect', 1500)))
    await idle(remote)
    expect(await middleColor(remote)).toBeColor(swatchColor(1500))
  })
}

for (const { backend, props } of PAINTERS) {
  test(`${backend}: a wall is painted from sheets, clicked and zoomed`, async ({ remote }) => {
    // Thousands of elements would only be slow.
    const columnWidth = backend === 'dom' ? 40 : 12
    const wall = { ...props, columnWidth, minColumnWidth: 12, gap: 1, zoomable: true }
    await mount(remote, { items: sheetItems(20_000), props: wall })
    await expectSwatches(remote)
    await call(remote, 'scrollToIndex', 15_000, { align: 'center' })
    await idle(remote)
    await expectSwatches(remote)

    const before = await call(remote, 'getTileRect', 15_000)
    await remote.evaluate(([clientX, clientY]) => {
      const init = { clientX, clientY, deltaY: -25, ctrlKey: true, bubbles: true, cancelable: true }
      const scroller = document.querySelector('[data-vibe-scroller]')
      for (let step = 0; step < 4; step++) scroller.dispatchEvent(new WheelEvent('wheel', init))
    }, centreOf(before))
    await idle(remote)
    const after = await call(remote, 'getTileRect', 15_000)
    expect(after.width / before.width).toBeCloseTo(2, 0)
    await expectSwatches(remote)

    await remote.click(...centreOf(after))
    await idle(remote)
    expect(await status(remote)).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: 15_000 })
  })
}

test('a timeline is scrubbed by mouse and by key', async ({ remote }) => {
  const props = { layout: 'rows', columnWidth: 120, scrubber: true }
  await mount(remote, { timeline: { counts: Array(1000).fill(100) }, props })
  await expectSwatches(remote, UNDER_HEADER)

  const rail = await remote.evaluate(() =>
    document.querySelector('[role=slider]').getBoundingClientRect().toJSON(),
  )
  await remote.drag(rail.x + rail.width / 2, rail.y + 30, rail.y + rail.height / 2)
  await idle(remote)
  const [{ index }] = await expectSwatches(remote, UNDER_HEADER)
  expect(index / 100_000).toBeCloseTo(0.5, 1)
  expect(await remote.evaluate(() => harness.timeline.calls.length)).toBeLessThan(20)

  await remote.evaluate(() => document.querySelector('[role=slider]').focus())
  await remote.press('End')
  await idle(remote)
  expect((await expectSwatches(remote, UNDER_HEADER))[0].index).toBeGreaterThanOrEqual(99_900)
})
