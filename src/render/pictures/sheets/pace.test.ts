import { expect, test } from 'vitest'
import { Pace } from './pace'

const MEGAPIXEL = 2 ** 20

/** For tiles of 96 px, a hundred of which are in view. */
function cellAt(pace, tilesPerSecond) {
  pace.noteScroll(false, 0)
  pace.noteScroll(tilesPerSecond > 0, tilesPerSecond)
  return pace.cellFor(96, 128, 100)
}

function paceAfter(waitMs) {
  const pace = new Pace()
  pace.noteSheet(MEGAPIXEL, waitMs, false)
  return pace
}

test('cells shrink as the scroll outruns the sheets', () => {
  expect([0, 100, 300, 3000].map((speed) => cellAt(paceAfter(500), speed))).toEqual([128, 128, 64, 32])
  expect(cellAt(paceAfter(30), 2000)).toBe(128)
})

test('on a crawling link, a view at rest starts coarse too', () => {
  expect(cellAt(paceAfter(2000), 0)).toBe(64)
})

test('coarse sheets make cells smaller still only when they come late', () => {
  const pace = paceAfter(500)
  const noteCoarse = (isInTime) => {
    for (let count = 0; count < 10; count++) pace.noteSheet(MEGAPIXEL / 4, 500, isInTime)
  }
  noteCoarse(true)
  expect(cellAt(pace, 300)).toBe(64)
  noteCoarse(false)
  expect(cellAt(pace, 300)).toBe(32)
})
