import { expect, test } from 'vitest'
import { releaseVelocity, resist, settle } from './settle'

test.each([
  ['a slow short drag springs back', -150, -0.1, 0],
  ['a slow drag past a quarter carries on', -210, 0, -1],
  ['a short flick carries on', 40, 0.8, 1],
  ['a twitch does not', 12, 2, 0],
  ['a flick back undoes a long drag', -600, 0.8, 0],
])('%s', (_, travelPx, pxPerMs, direction) => {
  expect(settle(travelPx, pxPerMs, 800)).toBe(direction)
})

test('velocity comes from the end of the drag', () => {
  const samples = [
    { x: 0, y: 0, timeMs: 0 },
    { x: 0, y: 10, timeMs: 500 },
    { x: -25, y: 60, timeMs: 550 },
  ]
  expect(releaseVelocity(samples)).toEqual({ x: -0.5, y: 1 })
  expect(releaseVelocity([...samples, { x: -25, y: 60, timeMs: 800 }])).toEqual({ x: 0, y: 0 })
})

test('a pull past the end gives way ever less', () => {
  expect(resist(-100, 800)).toBe(-40)
  expect(resist(1e6, 800)).toBeGreaterThan(199)
  expect(resist(1e6, 800)).toBeLessThan(200)
})
