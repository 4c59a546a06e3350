import { expect, test } from 'vitest'
import { placeAt, slideWindow } from './slide-window'

const indices = (active, length, wraps = false) =>
  slideWindow(active, { length, wrapsBack: wraps, wrapsOn: wraps }).map(({ index }) => index)

test('holds two slides each side, and stops at the edges', () => {
  expect(indices(5, 10)).toEqual([3, 4, 5, 6, 7])
  expect(indices(0, 10)).toEqual([0, 1, 2])
  expect(indices(9, 10)).toEqual([7, 8, 9])
})

test('wraps in a loop, with both neighbours even when there are two items', () => {
  expect(indices(0, 10, true)).toEqual([8, 9, 0, 1, 2])
  expect(indices(0, 2, true)).toEqual([0, 1, 0, 1, 0])
})

test('does not loop one item or none', () => {
  expect(indices(0, 1, true)).toEqual([0])
  expect(indices(0, 0, true)).toEqual([])
})

test('wraps each way only when allowed', () => {
  const range = { length: 3, wrapsBack: false, wrapsOn: true }
  expect(placeAt(2, 1, range)).toEqual({ index: 0, offset: 1, laps: 1 })
  expect(placeAt(0, -1, range)).toBeNull()
})

test('has no active slide past the end', () => {
  expect(indices(4, 4)).toEqual([2, 3])
})
