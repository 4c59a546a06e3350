import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { check, feedOf, foundIn, indices, KINDS, layOut, varied } from '../layout/test-support/scenes'
import { anchor } from './test-support/rig'

describe.each(KINDS)('%s', (kind) => {
  let serial = 0
  const fresh = (count) => varied(count).map((item) => ({ ...item, serial: serial++ }))

  function open(count, topPx = 0) {
    const items = fresh(count)
    const feed = feedOf(items)
    const rig = anchor(feed, layOut(feed, { kind }))
    rig.scrollTo(topPx)
    const splice = (firstIndex, deleteCount, ...added) => {
      items.splice(firstIndex, deleteCount, ...added)
      return rig.anchored.apply({
        kind: 'edited',
        firstIndex,
        unchangedAtEnd: items.length - firstIndex - added.length,
      })
    }
    const replaceAll = (others) => splice(0, items.length, ...others)
    const inView = () => foundIn(rig.layout, rig.view.topPx, rig.view.bottomPx)
    const topOf = (item) => rig.anchored.layout.rectOf(items.indexOf(item)).y - rig.view.topPx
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
    const { items, anchored, inView, replaceAll, topOf } = open(1000, 9000)
    const first = items[inView()[0]]
    const last = items[inView().at(-1)]
    const before = topOf(first)
    anchored.activeSerial = last.serial
    replaceAll([last, ...items.filter((item) => item !== last)])
    expect(topOf(first)).toBe(before)
  })

  it('holds the active tile through a sort, and the first that stays through a filter', () => {
    const { items, anchored, inView, replaceAll, topOf } = open(1000, 9000)
    const active = items[inView()[10]]
    const before = topOf(active)
    anchored.activeSerial = active.serial
    replaceAll(items.toReversed())
    expect(topOf(active)).toBe(before)

    const firstIndex = inView()[0]
    const first = items[firstIndex]
    const firstTop = topOf(first)
    replaceAll(items.filter((_, index) => index % 2 === firstIndex % 2))
    expect(topOf(first)).toBe(firstTop)
  })

  it('goes to the top when an edit leaves nothing that was in view, but not when those tiles are hidden', () => {
    const { items, anchored, view, layout, inView, splice } = open(1000, 9000)
    const firstIndex = inView()[0]
    items.splice(firstIndex, 60)
    anchored.apply({ kind: 'hidden', firstIndex })
    expect(view.topPx).toBe(9000)
    splice(inView()[0] - 5, 60)
    expect([view.topPx, layout.topPx]).toEqual([0, 0])
  })

  it('lays nothing out for equal items', () => {
    const { items, anchored, layout } = open(1000, 9000)
    const lays = [vi.spyOn(layout, 'layFrom'), vi.spyOn(layout, 'layAround'), vi.spyOn(layout, 'rebuild')]
    items.splice(0, 1000, ...items.map((item) => ({ ...item })))
    expect(anchored.apply({ kind: 'replaced', firstIndex: 0 })).toBe(false)
    expect(lays.flatMap(({ mock }) => mock.calls)).toEqual([])
  })

  it('keeps the tile being looked at when the layout is another', () => {
    const { items, feed, anchored, inView, topOf } = open(1000, 9000)
    const active = items[inView()[10]]
    const before = topOf(active)
    anchored.activeSerial = active.serial
    for (const other of KINDS) {
      anchored.relay(() => {
        anchored.layout = layOut(feed, { kind: other })
      })
      expect(topOf(active)).toBe(before)
    }
  })

  it('absorbs captions measured above the view, and keeps columns when those in view grow', () => {
    const { items, anchored, layout, inView, places, scrollTo } = open(1000)
    layout.shapes.options.captionHeight = 'auto'
    layout.rebuild()
    scrollTo(9000)
    const measure = (start, end) => {
      const indexes = indices(end).slice(start)
      const heightsPx = indexes.map((index) => (index * 29) % 70)
      expect(anchored.takeCaptions(indexes, heightsPx, false)).toBe(true)
    }
    const before = places()
    measure(inView()[0] - 30, inView()[0])
    expect(places().filter(({ serial }) => serial >= before[0].serial)).toEqual(before)
    measure(inView()[0], inView().at(-1) + 20)
    for (const { serial, x } of before) expect(anchored.layout.rectOf(serial - items[0].serial).x).toBe(x)
  })

  it('leaves the room asked for below the tiles', () => {
    const { anchored, layout, view } = open(100)
    anchored.roomBelowPx = 77
    anchored.settle(0)
    expect(view.content.bottomPx).toBe(layout.bottomPx + 77)
  })

  it('does no work for each tile on most frames of a scroll', () => {
    const { layout, scrollTo } = open(1000)
    const visits = vi.spyOn(layout, 'forEachIn')
    for (let frame = 1; frame <= 300; frame++) scrollTo(frame * 20)
    expect(visits.mock.calls.length).toBeLessThanOrEqual(20)
  })
})
