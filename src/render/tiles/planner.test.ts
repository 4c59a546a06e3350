import { expect, test } from 'vitest'
import { Planner } from './planner'

const HEIGHT_PX = 800

/** Gives a function that moves the view, and says how far ahead the plan then loads. */
function rig(delayMs) {
  const view = { heightPx: HEIGHT_PX, originPx: 0, isScrolling: true }
  let reachPx
  const pictures = {
    delayMs,
    plan(_tiles, _view, aheadPx) {
      reachPx = aheadPx
    },
  }
  const planner = new Planner(view, { tiles: [], refresh() {} }, pictures)
  return (topPx, pxPerSecond, isFlinging = false) => {
    const direction = pxPerSecond < 0 ? -1 : 1
    Object.assign(view, { topPx, bottomPx: topPx + HEIGHT_PX, pxPerSecond, direction, isFlinging })
    planner.update({ topPx: 0 }, false)
    return reachPx
  }
}

test('the reach follows speed times delay, between 1.6 and 4 viewports', () => {
  expect([0, 500, 5000].map((delayMs) => rig(delayMs)(0, 1200))).toEqual([1280, 2100, 3200])
})

test('a dip in speed leaves the far end where it was, so that nothing on its way is cancelled', () => {
  const moveTo = rig(500)
  expect([moveTo(0, 1200), moveTo(200, 100), moveTo(2000, 100)]).toEqual([2100, 1900, 1280])
})

test.each([
  ['a turn', -100, false],
  ['a fling', 9000, true],
])('%s gives that reach up', (_, pxPerSecond, isFlinging) => {
  const moveTo = rig(500)
  moveTo(1000, 1200)
  expect(moveTo(1000, pxPerSecond, isFlinging)).toBe(1280)
})
