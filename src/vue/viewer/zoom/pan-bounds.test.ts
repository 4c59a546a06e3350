import { expect, test } from 'vitest'
import { boundView, clickScale, panRoom, scaleView } from './pan-bounds'

const stage = { x: 1000, y: 800 }
const picture = { x: 1000, y: 300 }

test('a picture pans only on an axis where it overflows', () => {
  expect(panRoom(2, picture, stage)).toEqual({ x: 500, y: 0 })
  expect(panRoom(4, picture, stage)).toEqual({ x: 1500, y: 200 })
})

test('panning stops where an edge meets the stage', () => {
  expect(boundView({ scale: 4, x: -9000, y: 150 }, picture, stage)).toEqual({ scale: 4, x: -1500, y: 150 })
  expect(boundView({ scale: 1, x: 40, y: 40 }, picture, stage)).toEqual({ scale: 1, x: 0, y: 0 })
})

test('scaling keeps the same spot of the picture under the fingers', () => {
  const spotUnder = (point, view) => [(point.x - view.x) / view.scale, (point.y - view.y) / view.scale]
  const before = { scale: 2, x: 100, y: -40 }
  const from = { x: 300, y: 60 }
  const to = { x: 250, y: 90 }
  expect(spotUnder(to, scaleView(before, 3, from, to))).toEqual(spotUnder(from, before))
})

test.each([
  ['a small picture doubles', 1, { x: 400, y: 300 }, 2],
  ['a large one shows its own pixels', 3, { x: 1000, y: 750 }, 3],
  ['a huge one stops short of them', 12, { x: 1000, y: 750 }, 4],
  ['a long screenshot shows its own pixels', 20, { x: 40, y: 800 }, 20],
  ['a wide one fills the width', 60, { x: 40, y: 800 }, 25],
  ['a panorama fills the height', 30, { x: 1000, y: 100 }, 8],
])('on a click, %s', (_, naturalScale, fitted, scale) => {
  expect(clickScale(naturalScale, fitted, stage)).toBe(scale)
})
