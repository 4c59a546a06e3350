import { expect, it } from 'vitest'
import { build, rects, varied } from '../test-support/scenes'

const square = { kind: 'square' }

it('makes every tile a square, in rows that clear the tallest caption', () => {
  const items = varied(5)
  items[2].caption = 30
  expect(rects(build(items, square)).map(Object.values)).toEqual([
    [10, 10, 100, 100],
    [120, 10, 100, 100],
    [230, 10, 100, 100],
    [340, 10, 100, 100],
    [10, 150, 100, 100],
  ])
})

it('fills a short first row with the next prepended page, and moves no tile', () => {
  const items = varied(8)
  const layout = build(items, square)
  items.unshift(...varied(5))
  layout.prepend(5)
  const before = rects(layout)
  expect(before[0]).toMatchObject({ x: 340, y: -210 })
  items.unshift(...varied(3))
  layout.prepend(3)
  expect(rects(layout).slice(3)).toEqual(before)
  expect(layout.filledTopPx).toBe(layout.topPx)
})
