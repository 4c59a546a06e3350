import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { measureColumns } from '../layout/columns'
import {
  check,
  feedOf,
  foundIn,
  FOUR_COLUMNS,
  indices,
  KINDS,
  layOut,
  varied,
} from '../layout/test-support/scenes'
import { keep } from './test-support/rig'

describe.each(KINDS)('%s', (kind) => {
  let serial = 0
  const fresh = (count) => varied(count).map((item) => ({ ...item, serial: serial++ }))

  function open(count, topPx = 0) {
    const items = fresh(count)
    const feed = feedOf(items)
    const rig = keep(feed, layOut(feed, { kind }))
    rig.scrollTo(topPx)
    const splice = (firstIndex, deleteCount, ...added) => {
      items.splice(firstIndex, deleteCount, ...added)
      feed.indexNear = () => (items.length > added.length ? firstIndex + added.length : 0)
      return rig.keeper.apply({
        kind: 'edited',
        firstIndex,
        unchangedAtEnd: items.length - firstIndex - added.length,
      })
    }
    const replaceAll = (others) => splice(0, items.length, ...others)
    const inView = () => foundIn(rig.layout, rig.view.topPx, rig.view.bottomPx)
    const topOf = (item) => rig.keeper.layout.rectOf(items.indexOf(item)).y - rig.view.topPx
    return { items, feed, splice, replaceAll, inView, topOf, ...rig }
  }

  it('inserts and removals above the view move nothing in it, however near the top', () => {
    const edit = fc.tuple(fc.nat(999), fc.nat(12), fc.nat(12))
    const topPx = fc.oneof(fc.integer({ min: 1, max: 400 }), fc.integer({ min: 400, max: 6000 }))
    check(
      fc.property(topPx, fc.array(edit, { maxLength: 5 }), (topPx, edits) => {
        const { splice, inView, places, view, layout } = open(400, topPx)
        for (const [at, deleteCount, insertCount] of edits) {
          const before = places()
          const first = inView()[0]
          const index = at % (first + 1)
          splice(index, Math.min(deleteCount, first - index), ...fresh(insertCount))
          // With all that was above gone, the view may have been carried to the top.
          if (view.topPx === layout.topPx) return
          const serials = before.map(({ serial }) => serial)
          expect(places().filter(({ serial }) => serials.includes(serial))).toEqual(before)
        }
      }),
    )
  })

  it('shows what is inserted at the front while the view is at the very top', () => {
    const { splice, view, layout, inView } = open(100)
    splice(0, 0, ...fresh(3))
    expect([view.topPx - layout.topPx, inView()[0], layout.filledTopPx - layout.topPx]).toEqual([0, 0, 0])
  })

  it('keeps the view when one of its tiles moves to the front, even the active one', () => {
    const { items, feed, inView, replaceAll, topOf } = open(1000, 9000)
    const first = items[inView()[0]]
    const last = items[inView().at(-1)]
    const before = topOf(first)
    feed.activeSerial = last.serial
    replaceAll([last, ...items.filter((item) => item !== last)])
    expect(topOf(first)).toBe(before)
  })

  it('holds the active tile through a sort, and the first that stays through a filter', () => {
    const { items, feed, inView, replaceAll, topOf } = open(1000, 9000)
    const active = items[inView()[10]]
    const before = topOf(active)
    feed.activeSerial = active.serial
    replaceAll(items.toReversed())
    expect(topOf(active)).toBe(before)

    const firstIndex = inView()[0]
    const first = items[firstIndex]
    const firstTop = topOf(first)
    replaceAll(items.filter((_, index) => index % 2 === firstIndex % 2))
    expect(topOf(first)).toBe(firstTop)
  })

  it('goes to the nearest tile that is left when an edit leaves none in view, and to the top when none is', () => {
    const { items, view, layout, inView, splice, replaceAll, topOf } = open(1000, 9000)
    for (const added of [[], fresh(200)]) {
      const start = inView()[0] - 40
      const next = items[start + 100]
      splice(start, 100, ...added)
      expect(topOf(next)).toBe(0)
    }
    replaceAll(fresh(1000))
    expect([view.topPx, layout.topPx]).toEqual([0, 0])
  })

  it.each([0, 9000])(
    'keeps the active tile whole when a view at %i is turned on its side, and back',
    (topPx) => {
      const { items, feed, keeper, layout, view, inView, topOf } = open(1000, topPx)
      const active = items[inView().findLast((index) => topOf(items[index]) < 450)]
      const before = topOf(active)
      feed.activeSerial = active.serial
      const turn = (widthPx, heightPx) => {
        view.heightPx = heightPx
        keeper.resize(() => layout.resize(measureColumns({ ...FOUR_COLUMNS, widthPx }), 0))
      }
      turn(600, 250)
      expect(topOf(active)).toBeGreaterThanOrEqual(0)
      expect(topOf(active) + layout.rectOf(items.indexOf(active)).height).toBeLessThanOrEqual(250)
      turn(450, 600)
      if (topPx > 0) expect(topOf(active)).toBe(before)
    },
  )

  it('keeps a pressed point in its place through a resize, also when the view is pushed down', () => {
    const { items, keeper, layout, view, inView, topOf } = open(1000, 9000)
    const index = inView()[12]
    const { x, y, height } = layout.rectOf(index)
    const pointPx = y + 0.75 * height - view.topPx
    const pointNow = () => topOf(items[index]) + 0.75 * layout.rectOf(index).height
    keeper.press(x + 1, y + 0.75 * height)
    keeper.resize(() => layout.resize(measureColumns({ ...FOUR_COLUMNS, leastWidthPx: 200 }), 0))
    expect(Math.abs(pointNow() - pointPx)).toBeLessThanOrEqual(0.5)
    keeper.resize(undefined, 56)
    expect(Math.abs(pointNow() + 56 - pointPx)).toBeLessThanOrEqual(0.5)
  })

  it('holds the tiles that are left when a removal reaches from above into the view', () => {
    const { items, inView, splice, topOf } = open(1000, 9000)
    const last = items[inView().at(-1)]
    const before = topOf(last)
    splice(inView()[0] - 30, items.indexOf(last) - inView()[0] + 30)
    expect(topOf(last)).toBe(before)
  })

  it('keeps the room that a removal at the end has left, through an edit above', () => {
    const { items, splice, places, inView } = open(400, Infinity)
    const count = inView().length >> 1
    splice(items.length - count, count)
    const before = places()
    splice(100, 0, ...fresh(20))
    expect(places()).toEqual(before)
  })

  it('takes an edit while it is hidden as it would in view', () => {
    const topPx = fc.integer({ min: 2000, max: 6000 })
    check(
      fc.property(topPx, fc.nat(10), fc.integer({ min: 1, max: 40 }), (topPx, aboveCount, count) => {
        const [shown, hidden] = [600, 0].map((heightPx) => {
          serial = 0
          const { splice, inView, view, places } = open(400, topPx)
          const first = inView()[0]
          view.heightPx = heightPx
          splice(first - aboveCount, count)
          view.heightPx = 600
          return places()
        })
        expect(hidden).toEqual(shown)
      }),
    )
  })

  it('lays nothing out for equal items', () => {
    const { items, keeper, layout } = open(1000, 9000)
    const lays = [vi.spyOn(layout, 'layFrom'), vi.spyOn(layout, 'layAround'), vi.spyOn(layout, 'rebuild')]
    items.splice(0, 1000, ...items.map((item) => ({ ...item })))
    expect(keeper.apply({ kind: 'replaced', firstIndex: 0 })).toBe(false)
    expect(lays.flatMap(({ mock }) => mock.calls)).toEqual([])
  })

  it('keeps the tile being looked at when the layout is another', () => {
    const { items, feed, keeper, inView, topOf } = open(1000, 9000)
    const active = items[inView()[10]]
    const before = topOf(active)
    feed.activeSerial = active.serial
    for (const other of KINDS) {
      keeper.resize(() => {
        keeper.layout = layOut(feed, { kind: other })
      })
      expect(topOf(active)).toBe(before)
    }
  })

  it('absorbs captions measured above the view, and keeps columns when those in view grow', () => {
    const { items, keeper, layout, inView, places, scrollTo } = open(1000)
    layout.shapes.options.captionHeight = 'auto'
    layout.rebuild()
    scrollTo(9000)
    const measure = (start, end) => {
      for (const index of indices(end).slice(start)) layout.shapes.setCaption(index, (index * 29) % 70)
      const edit = { firstIndex: start, unchangedAtEnd: 1000 - end, heldUntil: inView().at(-1) + 1 }
      expect(keeper.reflow(edit, 'replaced')).toBe(true)
    }
    const before = places()
    measure(inView()[0] - 30, inView()[0])
    expect(places().filter(({ serial }) => serial >= before[0].serial)).toEqual(before)
    measure(inView()[0], inView().at(-1) + 20)
    for (const { serial, x } of before) expect(keeper.layout.rectOf(serial - items[0].serial).x).toBe(x)
  })

  it('leaves the room asked for below the tiles', () => {
    const { keeper, layout, view } = open(100)
    keeper.roomBelowPx = 77
    keeper.settle(0)
    expect(view.content.bottomPx).toBe(layout.bottomPx + 77)
  })

  it('does no work for each tile on most frames of a scroll', () => {
    const { layout, scrollTo } = open(1000)
    const visits = vi.spyOn(layout, 'forEachIn')
    for (let frame = 1; frame <= 300; frame++) scrollTo(frame * 20)
    expect(visits.mock.calls.length).toBeLessThanOrEqual(20)
  })
})
