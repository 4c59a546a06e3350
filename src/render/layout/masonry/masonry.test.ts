import fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import { build, check, indices, rects, varied } from '../test-support/scenes'
import { ShortestColumn } from './shortest-column'

const masonry = { kind: 'masonry' }

it('puts each tile in the shortest column, the first of them on a tie', () => {
  const items = [200, 100, 100, 300, 100, 100].map((height) => ({ type: 'image', width: 100, height }))
  expect(rects(build(items, masonry)).map(({ x, y }) => [x, y])).toEqual([
    [10, 10],
    [120, 10],
    [230, 10],
    [340, 10],
    [120, 120],
    [230, 120],
  ])
})

it('names the same shortest column as a scan, at any height', () => {
  const heights = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 300, maxLength: 300 })
  const start = fc.constantFrom(0, -30.5, 2 ** 21 - 50, 2 ** 22 - 50, 3e9)
  check(
    fc.property(fc.integer({ min: 1, max: 130 }), start, heights, (count, startPx, heightsPx) => {
      const floor = new Float64Array(count).fill(startPx)
      const shortest = new ShortestColumn(count)
      shortest.setAll(floor)
      for (const heightPx of heightsPx) {
        const column = floor.indexOf(Math.min(...floor))
        expect(shortest.column).toBe(column)
        floor[column] += heightPx
        shortest.set(column, floor[column])
      }
    }),
    60,
  )
})

it('levels the top after a prepended page', () => {
  const items = varied(30)
  const layout = build(items, masonry)
  items.unshift(...varied(25))
  layout.prepend(25)
  expect(layout.filledTopPx).toBeGreaterThan(layout.topPx)
  expect(layout.levelTop(25)).toBe(true)
  expect(rects(layout).filter(({ y }) => y === layout.topPx + 10)).toHaveLength(4)
})

it('leaves a ragged top where too few tiles are above the kept ones to be stretched', () => {
  const items = indices(12).map(() => ({ type: 'image' }))
  const layout = build(items, masonry)
  items.unshift(...varied(1))
  expect(layout.layAround({ firstIndex: 0 }, 0, 1)).toBe(true)
  expect(
    new Set(
      rects(layout)
        .slice(1, 5)
        .map(({ y }) => y),
    ).size,
  ).toBe(1)
  expect(layout.filledTopPx - layout.topPx).toBe(70)
})

it.each([
  { columnCount: 4.5 },
  { tileWidthPx: null },
  { tileWidthPx: 0 },
  { columns: null },
  { columns: [0, 4] },
  { columns: [0, 0.5] },
  { topsPx: [-50] },
  { topsPx: [-50, null] },
  { heightsPx: [34, -1] },
])('lays tiles afresh, with a warning, when their saved head has %j', (damage) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const head = { columnCount: 4, tileWidthPx: 100, columns: [0, 1], topsPx: [-50, -80], heightsPx: [34, 64] }
  const layout = build(varied(9), masonry)
  const fresh = rects(layout)
  layout.restorePins({ head: { ...head, ...damage } })
  expect(rects(layout)).toEqual(fresh)
  layout.restorePins({ head })
  expect(layout.rectOf(1).y).toBe(-80)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('initialState.position is damaged')]])
})

it.each([
  ['the preview’s size first', { width: 100, height: 100, preview: { width: 100, height: 150 } }, 150],
  ['its crop next', { width: 100, height: 100, preview: { crop: { width: 40, height: 30 } } }, 75],
  [
    'the preview’s size before its crop',
    { preview: { width: 1, height: 2, crop: { width: 4, height: 3 } } },
    200,
  ],
  ['the item, past a bad crop', { width: 100, height: 60, preview: { crop: { width: 'wide' } } }, 60],
  ['numeric strings', { width: '200', height: '100' }, 50],
  ['no size', {}, 100],
  ['a zero size', { width: 0, height: 100 }, 100],
  ['negative sizes', { width: -100, height: -200 }, 100],
  ['NaN', { width: NaN, height: 100 }, 100],
  ['a panorama', { width: 201, height: 100 }, 100],
  ['a wide video', { type: 'video', width: 250, height: 100 }, 40],
  ['audio', { type: 'audio', width: 100, height: 200 }, 100],
  ['an extremely tall picture', { width: 10, height: 9000 }, 300],
])('shapes a tile from %s', (_, item, heightPx) => {
  expect(build([{ type: 'image', ...item }], masonry).rectOf(0).height).toBe(heightPx)
})
