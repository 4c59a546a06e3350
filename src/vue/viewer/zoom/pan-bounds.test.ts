import { expect, test } from 'vitest'
import { boundView, panRoom, scaleView } from './pan-bounds'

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
  const [from, to] = [
    { x: 300, y: 60 },
    { x: 250, y: 90 },
  ]
  expect(spotUnder(to, scaleView(before, 3, from, to))).toEqual(spotUnder(from, before))
})
