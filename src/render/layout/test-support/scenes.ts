import fc from 'fast-check'
import { createLayout } from '../all-layouts'
import { measureColumns } from '../columns'
import { ItemShapes } from '../tile-shapes'

export const KINDS = ['masonry', 'rows', 'square']
export const HEADER_PX = 40
export const check = (property, numRuns = 150) => fc.assert(property, { seed: 20, numRuns })
export const indices = (length) => Array.from({ length }, (_, index) => index)

export const plainItem = fc.record({
  type: fc.constant('image'),
  width: fc.integer({ min: 100, max: 900 }),
  height: fc.integer({ min: 100, max: 900 }),
})
export const richItem = fc
  .tuple(plainItem, fc.nat(19), fc.nat(11), fc.nat(30))
  .map(([item, span, turn, caption]) => ({ ...item, span: span === 7 ? 'full' : null, turn, caption }))
export const columnOptions = fc.record({
  widthPx: fc.integer({ min: 300, max: 1500 }),
  gapPx: fc.nat(20),
  leastWidthPx: fc.integer({ min: 60, max: 400 }),
  rtl: fc.boolean(),
})
export const list = (item) => fc.array(item, { minLength: 1, maxLength: 120, size: 'max' })

export const FOUR_COLUMNS = { widthPx: 450, gapPx: 10, leastWidthPx: 100 }
export const varied = (count) =>
  indices(count).map((n) => ({ type: 'image', width: 100, height: 60 + ((n * 37) % 90) }))

/** A feed that shows an array as it is edited in place. An item's `serial` is its own. */
export function feedOf(items) {
  return {
    outline: null,
    hasPrevious: false,
    get length() {
      return items.length
    },
    rawItemAt: (index) => items[index],
    serialAt: (index) => items[index]?.serial ?? -1,
    indexOfSerial: (serial) => items.findIndex((item) => item.serial === serial),
  }
}

export function layOut(feed, { kind, columns = FOUR_COLUMNS, sections = false }) {
  const shapes = new ItemShapes(feed, {
    captionHeight: (item) => item.caption ?? 0,
    sectionOf: sections ? (item) => item.section : undefined,
    naturalSize: false,
  })
  return createLayout(shapes, measureColumns(columns), HEADER_PX, kind, feed)
}

export const build = (items, options) => layOut(feedOf(items), options)
export const rects = (layout) => indices(layout.length).map((index) => layout.rectOf(index))
/** Rectangles with their captions. */
export const boxes = (layout) =>
  rects(layout).map((rect, index) => ({ ...rect, height: rect.height + layout.captionOf(index) }))

/** The boxes and headers that overlap an earlier one or leave the content. */
export function misplaced(layout) {
  const { widthPx } = layout.columns
  const headers = layout.sections.map(({ topPx }) => ({ x: 0, y: topPx, width: widthPx, height: HEADER_PX }))
  const all = [...boxes(layout), ...headers]
  const overlap = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
  const isInside = ({ x, y, width, height }) =>
    x >= 0 &&
    x + width <= widthPx &&
    y >= layout.topPx &&
    y + height <= layout.bottomPx &&
    width >= 1 &&
    height >= 1
  return all.filter(
    (box, index) => !isInside(box) || all.some((other, at) => at < index && overlap(box, other)),
  )
}

export function foundIn(layout, topPx, bottomPx) {
  const found = []
  layout.forEachIn(topPx, bottomPx, (index) => found.push(index))
  return found
}

export const bruteForceIn = (layout, topPx, bottomPx) =>
  boxes(layout).flatMap((box, index) => (box.y < bottomPx && box.y + box.height > topPx ? [index] : []))
