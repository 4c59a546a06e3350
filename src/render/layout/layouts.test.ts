// What holds for every kind of layout. What is particular to one is tested in its folder.
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { measureColumns } from './columns'
import { neighbourOf } from './arrow-neighbour'
import { tileAt } from './neighbours'
import {
  boxes,
  bruteForceIn,
  build,
  check,
  columnOptions,
  foundIn,
  HEADER_PX,
  indices,
  KINDS,
  list,
  misplaced,
  plainItem,
  rects,
  richItem,
  varied,
} from './test-support/scenes'

const STEP_KINDS = [
  'append',
  'prepend',
  'prepend',
  'remove',
  'insert',
  'removeAbove',
  'insertAbove',
  'level',
  'caption',
]
const edits = fc.array(fc.tuple(fc.constantFrom(...STEP_KINDS), fc.nat(999), fc.nat(40)), {
  maxLength: 8,
  size: 'max',
})

function withSections(items) {
  let section = 0
  return items.map((item) => ({ ...item, section: item.turn === 5 ? ++section : section }))
}

const moved = (some, offsetPx) => some.map((rect) => ({ ...rect, y: rect.y + offsetPx }))
const rowStart = (old, index) => old.findIndex(({ y }) => y === old[Math.max(0, index)].y)

/** Starts in the middle of the scene's items and applies the edits, checking after each. */
function edit(options, steps, afterEach) {
  const all = withSections(options.items)
  const before = all.slice(0, all.length >> 1)
  const after = all.slice(before.length)
  const items = after.splice(0, Math.ceil(after.length / 2))
  const layout = build(items, options)
  const isMasonry = options.kind === 'masonry'
  for (const [step, at, size] of steps) {
    const index = at % items.length
    const old = rects(layout)
    // In rows, the row that leads up to an edit may break elsewhere.
    const expectStillBefore = (end) => {
      const count = isMasonry ? end : rowStart(old, end - 1)
      expect(rects(layout).slice(0, count)).toEqual(old.slice(0, count))
    }
    const splice = () => {
      const isInsert = step.startsWith('insert')
      if (isInsert) items.splice(index, 0, { ...all[size % all.length], section: items[index].section })
      else items.splice(index, 1)
      // The hint is optional, and must make no difference.
      return { firstIndex: index, unchangedAtEnd: at % 2 ? items.length - index - Number(isInsert) : 0 }
    }

    if (step === 'append') {
      items.push(...after.splice(0, size))
      layout.layFrom({ firstIndex: layout.length })
      expectStillBefore(old.length)
    } else if (step === 'prepend' && size > 0 && before.length > 0) {
      const isRowOpen = !isMasonry && layout.filledTopPx > layout.topPx
      const firstKept = isRowOpen ? old.findIndex(({ y }) => y > old[0].y) : 0
      const page = before.splice(-size)
      items.unshift(...page)
      layout.prepend(page.length)
      expect(rects(layout).slice(page.length + firstKept)).toEqual(old.slice(firstKept))
    } else if (step === 'insert' || (step === 'remove' && items.length > 1)) {
      layout.layFrom(splice())
      expectStillBefore(index)
    } else if (step.endsWith('Above') && index + size + 1 < items.length) {
      const oldKept = index + size + 1
      const change = splice()
      const newKept = oldKept + items.length - old.length
      const isKeptRowEdited = !isMasonry && rowStart(old, oldKept) <= index
      const changesSection = options.sections && size === 0
      const isKept = layout.layAround(change, oldKept, newKept)
      if (!isMasonry && !isKeptRowEdited) expect(isKept).toBe(true)
      const losesHeader = options.sections && !isMasonry && rowStart(old, oldKept) === index + 1
      if (isKept && !changesSection && !isKeptRowEdited && !losesHeader) {
        const offsetPx = layout.rectOf(newKept).y - old[oldKept].y
        expect(rects(layout).slice(newKept)).toEqual(moved(old.slice(oldKept), offsetPx))
      }
    } else if (step === 'level') {
      if (layout.levelTop?.(index)) expect(layout.filledTopPx).toBe(layout.topPx)
      expect(rects(layout).slice(index)).toEqual(old.slice(index))
    } else if (step === 'caption') {
      const heldUntil = Math.min(items.length, index + size + 1)
      items[index] = { ...items[index], caption: 31 + size }
      layout.layFrom({ firstIndex: index, unchangedAtEnd: items.length - index - 1, heldUntil })
      expect(layout.captionOf(index)).toBe(31 + size)
      const end = isMasonry ? heldUntil : rowStart(old, heldUntil - 1)
      const across = (some) => some.slice(0, end).map(({ x, width }) => [x, width])
      expect(across(rects(layout))).toEqual(across(old))
    }
    expect(layout.length).toBe(items.length)
    expect(layout.firstChanged({ firstIndex: 0 })).toBe(Infinity)
    afterEach?.(layout, items)
  }
  return { layout, items }
}

describe.each(KINDS)('%s', (kind) => {
  const sceneOf = (item, sections) =>
    fc.record({ kind: fc.constant(kind), items: list(item), columns: columnOptions, sections })
  const plain = sceneOf(plainItem, fc.constant(false))
  const scene = fc.oneof(plain, sceneOf(richItem, fc.boolean()))

  describe('whatever was added, removed or measured', () => {
    it('nothing overlaps or leaves the content', () => {
      check(
        fc.property(scene, edits, (options, steps) => {
          edit(options, steps, (layout) => expect(misplaced(layout)).toEqual([]))
        }),
      )
    })

    it('there are no holes', () => {
      check(
        fc.property(plain, edits, (options, steps) => {
          const { gapPx, widthPx } = options.columns
          edit(options, steps, (layout) => {
            if (kind === 'masonry') {
              const bottoms = new Map()
              for (const { x, y, height } of boxes(layout)) {
                if (bottoms.has(x)) expect(y - bottoms.get(x)).toBe(gapPx)
                bottoms.set(x, y + height)
              }
            } else {
              const filled = new Map()
              for (const { y, width } of rects(layout))
                filled.set(y, (filled.get(y) ?? gapPx) + width + gapPx)
              expect([...filled.values()].slice(1, -1).filter((px) => px !== widthPx)).toEqual([])
            }
          })
        }),
      )
    })

    it('range query and hit test agree with brute force', () => {
      const probe = fc.tuple(fc.nat(1500), fc.nat(1000), fc.integer({ min: 1, max: 900 }))
      check(
        fc.property(
          scene,
          edits,
          fc.array(probe, { minLength: 25, maxLength: 25 }),
          (options, steps, points) => {
            const { layout } = edit(options, steps)
            for (const [x, permille, spanPx] of points) {
              const y = layout.topPx + ((layout.bottomPx - layout.topPx) * permille) / 1000
              expect(foundIn(layout, y, y + spanPx)).toEqual(bruteForceIn(layout, y, y + spanPx))
              expect(tileAt(layout, x, y)).toBe(
                rects(layout).findIndex(
                  (r) => x >= r.x && x < r.x + r.width && y >= r.y && y < r.y + r.height,
                ),
              )
            }
          },
        ),
      )
    })

    it('every section has one header, above all its tiles and below all earlier ones', () => {
      check(
        fc.property(sceneOf(richItem, fc.constant(true)), edits, (options, steps) => {
          edit(options, steps, (layout, items) => {
            const starts = indices(items.length).filter(
              (index) => items[index].section !== items[index - 1]?.section,
            )
            expect(layout.sections.map(({ index }) => index)).toEqual(starts)
            for (const { index, topPx } of layout.sections) {
              const isOnItsSide = (box, at) =>
                at < index ? box.y + box.height <= topPx : box.y >= topPx + HEADER_PX
              expect(boxes(layout).every(isOnItsSide)).toBe(true)
            }
          })
        }),
      )
    })

    it('saved pins bring back the same layout', () => {
      check(
        fc.property(scene, edits, (options, steps) => {
          const { layout, items } = edit(options, steps)
          const restored = build(items, options)
          restored.restorePins(JSON.parse(JSON.stringify({ ...layout.savePins() })))
          const fromFirst = (of) => moved(rects(of), -of.rectOf(0).y)
          expect(fromFirst(restored)).toEqual(fromFirst(layout))
        }),
      )
    })

    it('a resize gives the same layout as starting from scratch', () => {
      check(
        fc.property(scene, edits, columnOptions, (options, steps, columns) => {
          const { layout, items } = edit(options, steps)
          layout.resize(measureColumns(columns), HEADER_PX)
          expect(rects(layout)).toEqual(rects(build(items, { ...options, columns })))
        }),
        50,
      )
    })
  })

  it('appending, inserting and removing give the same layout as starting from scratch', () => {
    check(
      fc.property(scene, edits, (options, steps) => {
        const downward = steps.filter(([step]) => ['append', 'insert', 'remove'].includes(step))
        const { layout, items } = edit(options, downward)
        const whole = (of) => [rects(of), of.sections, of.bottomPx]
        expect(whole(layout)).toEqual(whole(build(items, options)))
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

  it('ignores the pins of another layout', () => {
    for (const other of KINDS.filter((other) => other !== kind)) {
      const items = varied(30)
      const pinned = build(items, { kind: other })
      items.unshift(...varied(9))
      pinned.prepend(9)
      const layout = build(items, { kind })
      layout.restorePins(pinned.savePins())
      expect(rects(layout)).toEqual(rects(build(items, { kind })))
    }
  })

  it('reads only the new items when some are added, and none on a resize', () => {
    const reads = new Set()
    const counted = (count) =>
      varied(count).map((item) => ({
        ...item,
        get width() {
          reads.add(item)
          return item.width
        },
      }))
    const items = counted(5000)
    const layout = build(items, { kind })
    const readsIn = (change) => {
      reads.clear()
      change()
      return reads.size
    }
    items.push(...counted(25))
    expect(readsIn(() => layout.layFrom({ firstIndex: 5000 }))).toBeLessThanOrEqual(25)
    items.unshift(...counted(24))
    expect(readsIn(() => layout.prepend(24))).toBeLessThanOrEqual(25)
    items.splice(10, 0, ...counted(1))
    const insert = { firstIndex: 10, unchangedAtEnd: items.length - 11 }
    expect(readsIn(() => layout.layAround(insert, 3000, 3001))).toBeLessThanOrEqual(2)
    expect(readsIn(() => layout.resize(layout.columns, 0))).toBe(0)
  })

  it('finds the neighbour in each direction, and none past an edge', () => {
    const layout = build(
      indices(12).map(() => ({ type: 'image' })),
      { kind },
    )
    const around = (index) =>
      ['up', 'down', 'left', 'right'].map((direction) => neighbourOf(layout, index, direction))
    expect([around(5), around(0), around(11)]).toEqual([
      [1, 9, 4, 6],
      [-1, 4, -1, 1],
      [7, -1, 10, -1],
    ])
  })
})
