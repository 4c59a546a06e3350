import { expect, test, vi } from 'vitest'
import { Rail } from './rail'

const railOf = (count, heightPx) => {
  const sections = Array.from({ length: count }, (_, at) => ({ index: at, topPx: at * heightPx }))
  return new Rail({ sections, topPx: 0, bottomPx: count * heightPx }, 800)
}

test('the ends of the rail are the first and the last section, even one that cannot reach the top', () => {
  const rail = railOf(10, 200)
  expect([-1, 0, 0.5, 1, 2].map((share) => rail.positionAt(share))).toEqual([0, 0, 3, 9, 9])
  expect([rail.topAt(0.5), rail.shareAt(600)]).toEqual([600, 0.5])
  expect(railOf(2, 100).positionAt(0)).toBe(0)
})

test('at the end, a section that was chosen is the one named, unless it lies further up', () => {
  expect([7, 6, 5].map((chosen) => railOf(10, 200).positionAt(1, chosen))).toEqual([7, 6, 9])
  expect(railOf(3, 100).positionAt(0, 1)).toBe(1)
})

test('labels are thinned to fit, and only those that show are read', () => {
  const labelAt = vi.fn(String)
  const marks = railOf(5000, 1000).marks(0.05, labelAt)
  expect([marks.length, labelAt.mock.calls.length]).toEqual([20, 20])
  expect(marks.slice(1).every(({ share }, at) => share - marks[at].share >= 0.05)).toBe(true)
})

test('a label is not repeated', () => {
  const marks = railOf(30, 1000).marks(0.01, (position) => String(2020 - Math.floor(position / 12)))
  expect(marks.map(({ label, position }) => [label, position])).toEqual([
    ['2020', 0],
    ['2019', 12],
    ['2018', 24],
  ])
})

test('a timeline that fits in the view has no labels', () => {
  expect(railOf(2, 100).marks(0.05, String)).toEqual([])
  expect(railOf(2, 500).marks(0.05, String)).toMatchObject([{ share: 0 }, { share: 1 }])
})
