import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { measureColumns } from '../columns'
import { Masonry } from './masonry'
import { neighbourOf } from '../neighbours'
import { ItemShapes } from '../tile-shapes'

const HEADER_PX = 40
const check = (property) => fc.assert(property, { seed: 20, numRuns: 300 })
const indices = (length) => Array.from({ length }, (_, index) => index)

const plainItem = fc.record({
  type: fc.constant('image'),
  width: fc.integer({ min: 100, max: 900 }),
  height: fc.integer({ min: 100, max: 900 }),
})
const richItem = fc
  .tuple(plainItem, fc.nat(19), fc.nat(11), fc.nat(30))
  .map(([item, span, turn, caption]) => ({ ...item, span: span === 7 ? 'full' : null, turn, caption }))
const columnOptions = fc.record({
  widthPx: fc.integer({ min: 300, max: 1500 }),
  gapPx: fc.nat(20),
  leastWidthPx: fc.integer({ min: 60, max: 400 }),
  rtl: fc.boolean(),
})
const list = (item) => fc.array(item, { minLength: 1, maxLength: 120, size: 'max' })
const scene = fc.oneof(
  fc.record({ items: list(plainItem), columns: columnOptions, sections: fc.constant(false) }),
  fc.record({ items: list(richItem), columns: columnOptions, sections: fc.boolean() }),
)
const edits = fc.array(
  fc.tuple(
    fc.constantFrom('append', 'prepend', 'prepend', 'remove', 'removeAbove', 'level'),
    fc.nat(999),
    fc.nat(40),
  ),
  { maxLength: 8, size: 'max' },
)

function withSections(items) {
  let section = 0
  return items.map((item) => ({ ...item, section: item.turn === 5 ? ++section : section }))
}

function build(items, { columns, sections }) {
  const feed = {
    get length() {
      return items.length
    },
    itemAt: (index) => items[index],
  }
  const sectionOf = sections ? (item) => item.section : undefined
  const shapes = new ItemShapes(feed, {
    captionHeight: (item) => item.caption ?? 0,
    sectionOf,
    naturalSize: false,
  })
  return new Masonry(shapes, measureColumns(columns), HEADER_PX)
}

const rects = (layout) => indices(layout.length).map((index) => layout.rectOf(index))
const boxes = (layout) =>
  rects(layout).map((rect, index) => ({ ...rect, height: rect.height + layout.captionOf(index) }))

/** Starts in the middle of the scene's items and applies the edits, checking after each. */
function edit(options, steps, afterEach) {
  const all = withSections(options.items)
  const before = all.slice(0, all.length >> 1)
  const after = all.slice(before.length)
  const items = after.splice(0, Math.ceil(after.length / 2))
  const layout = build(items, options)
  for (const [kind, at, size] of steps) {
    const index = at % items.length
    const old = rects(layout)
    if (kind === 'append') {
      items.push(...after.splice(0, size))
      layout.layFrom(layout.length)
      expect(rects(layout).slice(0, old.length)).toEqual(old)
    } else if (kind === 'prepend' && size > 0 && before.length > 0) {
      const page = before.splice(-size)
      items.unshift(...page)
      layout.prepend(page.length)
      expect(rects(layout).slice(page.length)).toEqual(old)
    } else if (kind === 'remove' && items.length > 1) {
      items.splice(index, 1)
      layout.layFrom(layout.firstChanged(index))
      expect(rects(layout).slice(0, index)).toEqual(old.slice(0, index))
    } else if (kind === 'removeAbove' && index + size + 1 < items.length) {
      items.splice(index, 1)
      const seam = index + size
      const changesSection = options.sections && size === 0
      if (layout.layAround(index, seam + 1, seam) && !changesSection) {
        const offsetPx = layout.rectOf(seam).y - old[seam + 1].y
        expect(rects(layout).slice(seam)).toEqual(
          old.slice(seam + 1).map((rect) => ({ ...rect, y: rect.y + offsetPx })),
        )
      }
    } else if (kind === 'level') {
      if (layout.levelTop(index)) expect(layout.filledTopPx).toBe(layout.topPx)
      expect(rects(layout).slice(index)).toEqual(old.slice(index))
    }
    expect(layout.length).toBe(items.length)
    afterEach?.(layout, items)
  }
  return { layout, items }
}

describe('whatever was appended, prepended or removed', () => {
  it('nothing overlaps or leaves the content', () => {
    check(
      fc.property(scene, edits, (options, steps) => {
        edit(options, steps, (layout) => {
          const headers = layout.sections.map(({ topPx }) => ({
            x: 0,
            y: topPx,
            width: options.columns.widthPx,
            height: HEADER_PX,
          }))
          const all = [...boxes(layout), ...headers]
          const overlap = (a, b) =>
            a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
          expect(all.filter((a, index) => all.slice(0, index).some((b) => overlap(a, b)))).toEqual([])
          const escapes = ({ x, y, width, height }) =>
            x < 0 ||
            x + width > options.columns.widthPx ||
            y < layout.topPx ||
            y + height > layout.bottomPx ||
            height < 1
          expect(all.filter(escapes)).toEqual([])
        })
      }),
    )
  })

  it('columns have no holes', () => {
    const plain = fc.record({ items: list(plainItem), columns: columnOptions })
    check(
      fc.property(plain, edits, (options, steps) => {
        edit(options, steps, (layout) => {
          const bottoms = new Map()
          for (const { x, y, height } of rects(layout)) {
            if (bottoms.has(x)) expect(y - bottoms.get(x)).toBe(options.columns.gapPx)
            bottoms.set(x, y + height)
          }
        })
      }),
    )
  })

  it('range query and hit test agree with brute force', () => {
    const probes = fc.array(fc.tuple(fc.nat(1500), fc.nat(1000), fc.integer({ min: 1, max: 900 })), {
      minLength: 25,
      maxLength: 25,
    })
    check(
      fc.property(scene, edits, probes, (options, steps, points) => {
        const { layout } = edit(options, steps)
        for (const [x, permille, spanPx] of points) {
          const y = layout.topPx + ((layout.bottomPx - layout.topPx) * permille) / 1000
          const found = []
          layout.forEachIn(y, y + spanPx, (index) => found.push(index))
          expect(found).toEqual(
            boxes(layout).flatMap((box, index) =>
              box.y < y + spanPx && box.y + box.height > y ? [index] : [],
            ),
          )
          expect(layout.hitTest(x, y)).toBe(
            rects(layout).findIndex((r) => x >= r.x && x < r.x + r.width && y >= r.y && y < r.y + r.height),
          )
        }
      }),
    )
  })

  it('every section has one header, above all its tiles and below all earlier ones', () => {
    const sectioned = fc.record({
      items: list(richItem),
      columns: columnOptions,
      sections: fc.constant(true),
    })
    check(
      fc.property(sectioned, edits, (options, steps) => {
        edit(options, steps, (layout, items) => {
          const starts = indices(items.length).filter(
            (index) => items[index].section !== items[index - 1]?.section,
          )
          expect(layout.sections.map(({ index }) => index)).toEqual(starts)
          for (const { index, topPx } of layout.sections) {
            expect(
              boxes(layout).every((box, at) =>
                at < index ? box.y + box.height <= topPx : box.y >= topPx + HEADER_PX,
              ),
            ).toBe(true)
          }
        })
      }),
    )
  })

  it('a saved head brings back the same layout', () => {
    check(
      fc.property(scene, edits, (options, steps) => {
        const { layout, items } = edit(options, steps)
        const restored = build(items, options)
        const head = layout.saveHead()
        if (head) restored.restoreHead(JSON.parse(JSON.stringify(head)))
        const fromFirst = (of) => rects(of).map((rect) => ({ ...rect, y: rect.y - of.rectOf(0).y }))
        expect(fromFirst(restored)).toEqual(fromFirst(layout))
      }),
    )
  })
})

it('appending and removing give the same layout as starting from scratch', () => {
  check(
    fc.property(scene, edits, (options, steps) => {
      const downward = steps.filter(([kind]) => kind === 'append' || kind === 'remove')
      const { layout, items } = edit(options, downward)
      const fresh = build(items, options)
      expect([rects(layout), layout.sections, layout.bottomPx]).toEqual([
        rects(fresh),
        fresh.sections,
        fresh.bottomPx,
      ])
    }),
  )
})

it('right to left is the mirror image', () => {
  check(
    fc.property(scene, (options) => {
      const laid = (rtl) =>
        rects(build(withSections(options.items), { ...options, columns: { ...options.columns, rtl } }))
      expect(laid(true)).toEqual(
        laid(false).map((rect) => ({ ...rect, x: options.columns.widthPx - rect.x - rect.width })),
      )
    }),
  )
})

const fourColumns = { columns: { widthPx: 450, gapPx: 10, leastWidthPx: 100 } }
const varied = (count) =>
  indices(count).map((n) => ({ type: 'image', width: 100, height: 60 + ((n * 37) % 90) }))

it('puts each tile in the shortest column, the first of them on a tie', () => {
  const items = [200, 100, 100, 300, 100, 100].map((height) => ({ type: 'image', width: 100, height }))
  const corners = rects(build(items, fourColumns)).map(({ x, y }) => [x, y])
  expect(corners).toEqual([
    [10, 10],
    [120, 10],
    [230, 10],
    [340, 10],
    [120, 120],
    [230, 120],
  ])
})

it('levels the top after a prepended page', () => {
  const items = varied(30)
  const layout = build(items, fourColumns)
  items.unshift(...varied(25))
  layout.prepend(25)
  expect(layout.filledTopPx).toBeGreaterThan(layout.topPx)
  expect(layout.levelTop(25)).toBe(true)
  expect(rects(layout).filter(({ y }) => y === layout.topPx + 10)).toHaveLength(4)
})

it('reads only the new items when a page is added at either end', () => {
  const reads = new Set()
  const counted = (item, n) =>
    Object.defineProperty({ ...item }, 'height', { get: () => (reads.add(n), item.height) })
  const items = varied(5000).map(counted)
  const layout = build(items, fourColumns)
  reads.clear()
  items.push(...varied(25).map((item, n) => counted(item, `after ${n}`)))
  layout.layFrom(5000)
  items.unshift(...varied(25).map((item, n) => counted(item, `before ${n}`)))
  layout.prepend(25)
  expect(reads.size).toBe(50)
})

it.each([
  ['the preview’s size first', { width: 100, height: 100, preview: { width: 100, height: 150 } }, 150],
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
  expect(build([{ type: 'image', ...item }], fourColumns).rectOf(0).height).toBe(heightPx)
})

it('finds the neighbour in each direction, and none past an edge', () => {
  const layout = build(
    indices(12).map(() => ({ type: 'image' })),
    fourColumns,
  )
  const around = (index) =>
    ['up', 'down', 'left', 'right'].map((direction) => neighbourOf(layout, index, direction))
  expect([around(5), around(0), around(11)]).toEqual([
    [1, 9, 4, 6],
    [-1, 4, -1, 1],
    [7, -1, 10, -1],
  ])
})
