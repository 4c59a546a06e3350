import { expect, it } from 'vitest'
import { createMasonry } from '../layout/choose-layout'
import { measureColumns } from '../layout/columns'
import { feedOf, FOUR_COLUMNS, rects, varied } from '../layout/test-support/scenes'
import { ItemShapes } from '../layout/tile-shapes'
import { AnchoredLayout } from './anchored-layout'
import { StillLayout } from './still-layout'
import { anchor } from './test-support/rig'

/** A grid whose lazy code has not come. */
function open(topPx) {
  const items = varied(1000).map((item, serial) => ({ ...item, serial }))
  const feed = feedOf(items)
  const shapes = new ItemShapes(feed, { captionHeight: 0, naturalSize: false })
  const rig = anchor(feed, createMasonry(shapes, measureColumns(FOUR_COLUMNS), 0), 600, AnchoredLayout)
  rig.scrollTo(topPx)
  const topOf = (serial) => rig.layout.rectOf(feed.indexOfSerial(serial)).y - rig.view.topPx
  return { items, topOf, ...rig }
}

it('holds the tile in the middle through a removal above the view, and the first through a prepend', () => {
  const { items, anchored, places, topOf } = open(9000)
  const offMiddle = ({ y, height }) => Math.abs(y + height / 2 - 300)
  const [middle] = places().sort((a, b) => offMiddle(a) - offMiddle(b))
  items.splice(3, 20)
  anchored.apply({ kind: 'hidden', firstIndex: 3 })
  expect(topOf(middle.serial)).toBe(middle.y)
  const [first] = places()
  items.unshift(...varied(25))
  anchored.apply({ kind: 'prepended', count: 25 })
  expect(topOf(first.serial)).toBe(first.y)
})

it('stays at the top through an insert, and lays nothing out for equal items', () => {
  const { items, anchored, view } = open(0)
  expect(anchored.apply({ kind: 'replaced', firstIndex: 0 })).toBe(false)
  items.unshift(...varied(3))
  anchored.apply({ kind: 'edited', firstIndex: 0, unchangedAtEnd: 1000 })
  expect([view.topPx, anchored.layout.length]).toEqual([0, 1003])
})

it('hands over to the lazy code with no tile moved or read again', () => {
  const { items, anchored, layout, view } = open(9000)
  const before = rects(layout)
  items[0].height = 300
  const still = StillLayout.from(anchored)
  expect(rects(still.layout)).toEqual(before)
  items.splice(3, 2)
  still.apply({ kind: 'hidden', firstIndex: 3 })
  expect(still.layout.rectOf(498).y - view.topPx).toBe(before[500].y - 9000)
})
