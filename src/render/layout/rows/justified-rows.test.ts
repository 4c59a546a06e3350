import fc from 'fast-check'
import { expect, it } from 'vitest'
import {
  build,
  check,
  columnOptions,
  list,
  misplaced,
  plainItem,
  rects,
  varied,
} from '../test-support/scenes'

const kind = 'rows'
const columns = { widthPx: 1020, gapPx: 10, leastWidthPx: 200 }
const shaped = (...aspects) => aspects.map((aspect) => ({ type: 'image', width: aspect, height: 1 }))

it('keeps every shape and the order, in rows no more than twice the height aimed at', () => {
  check(
    fc.property(list(plainItem), columnOptions, (items, columns) => {
      const laid = rects(build(items, { kind, columns: { ...columns, rtl: false } }))
      laid.forEach(({ x, y, width, height }, index) => {
        const aspect = items[index].width / items[index].height
        // Both edges are rounded, and so is the height.
        expect(Math.abs(width - height * aspect)).toBeLessThanOrEqual(1.001 + aspect / 2)
        expect(height).toBeLessThanOrEqual(2 * columns.leastWidthPx)
        const last = laid[index - 1]
        if (last) expect(y > last.y ? x : x - last.x - last.width).toBe(columns.gapPx)
      })
    }),
  )
})

it('keeps a panorama whole, and does not blow up a last row', () => {
  expect(rects(build(shaped(10, 1.5), { kind, columns }))).toEqual([
    { x: 10, y: 10, width: 1000, height: 100 },
    { x: 10, y: 120, width: 300, height: 200 },
  ])
})

it('breaks a row where its height is nearest to the aim', () => {
  const heights = (items) => rects(build(items, { kind, columns })).map(({ height }) => height)
  expect(heights(shaped(2, 2, 1))).toEqual([196, 196, 196])
  expect(heights(shaped(2, 2.5, 2))).toEqual([220, 220, 200])
})

it('fills the rows of a prepended page of two rows or more', () => {
  for (let count = 10; count < 30; count++) {
    const items = varied(20)
    const layout = build(items, { kind, columns })
    items.unshift(...varied(count))
    layout.prepend(count)
    expect(layout.filledTopPx).toBe(layout.topPx)
    expect(rects(layout).filter(({ height }) => height < 140 || height > 280)).toEqual([])
  }
})

it('gives a pixel to the thinnest picture on a wall, whatever the gap', () => {
  const items = Array.from({ length: 40 }, () => shaped(1e-4, 1e-4, 1e4, 1e-4, 1)).flat()
  for (const gapPx of [0, 1, 60])
    expect(misplaced(build(items, { kind, columns: { widthPx: 300, gapPx, leastWidthPx: 8 } }))).toEqual([])
})

it.each([[[0]], [[1.5]], [['3']], [[1e9]], [[150]], [null]])(
  'ignores saved rows of lengths %j',
  (lengths) => {
    const items = varied(200)
    const layout = build(items, { kind, columns })
    const fresh = rects(layout)
    layout.restorePins({ rows: { laidAs: 'rows 1000 200 10', lengths } })
    expect(rects(layout)).toEqual(fresh)
    layout.restorePins({ rows: { laidAs: 'rows 1000 200 10', lengths: [9] } })
    expect(rects(layout)).not.toEqual(fresh)
  },
)
