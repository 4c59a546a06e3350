import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { keep } from '../../geometry/test-support/rig'
import { neighbourOf } from '../arrow-neighbour'
import {
  bruteForceIn,
  build,
  check,
  columnOptions,
  foundIn,
  HEADER_PX,
  indices,
  KINDS,
  layOut,
  misplaced,
  rects,
  varied,
} from '../test-support/scenes'

/** A timeline's feed, with sections `s0`, `s1`… that load when told to. */
function libraryOf(counts) {
  let revision = 0
  let serial = 0
  const sectionAt = (index) => feed.outline.findLast(({ start }) => start <= index)
  const unloaded = (key, length) => {
    serial += length
    return { key, length, start: 0, isLoaded: false, revision: ++revision, firstSerial: serial - length }
  }
  const restack = () => {
    feed.length = 0
    for (const section of feed.outline) {
      section.start = feed.length
      feed.length += section.length
    }
  }
  const feed = {
    outline: counts.map((count, at) => unloaded(`s${at}`, count)),
    length: 0,
    reads: 0,
    rawItemAt(index) {
      feed.reads++
      return sectionAt(index).items[index - sectionAt(index).start]
    },
    serialAt(index) {
      feed.reads++
      const { items, start, firstSerial } = sectionAt(index)
      return items ? items[index - start].serial : firstSerial + index - start
    },
    indexOfSerial(wanted) {
      for (const { items, start, length, firstSerial } of feed.outline) {
        const place = items?.findIndex(({ serial }) => serial === wanted) ?? wanted - firstSerial
        if (place >= 0 && place < length) return start + place
      }
      return -1
    },
    load(at, count) {
      // As in the feed, the first reply takes over the serials of its placeholders.
      const { firstSerial, length, isLoaded, start } = feed.outline[at]
      const serialOf = (place) => (!isLoaded && place < length ? firstSerial + place : serial++)
      const items = varied(count).map((item, place) => ({ ...item, serial: serialOf(place) }))
      feed.indexNear = () => start + count - 1
      Object.assign(feed.outline[at], { items, length: count, isLoaded: true, revision: ++revision })
      restack()
      return { kind: 'edited', firstIndex: feed.outline[at].start }
    },
    remove(index) {
      const section = sectionAt(index)
      feed.indexNear = () => index
      section.items.splice(index - section.start, 1)
      Object.assign(section, { length: section.items.length, revision: ++revision })
      feed.outline = feed.outline.filter(({ length }) => length > 0)
      restack()
      return { kind: 'hidden', firstIndex: index }
    },
    splice(at, deleteCount, ...added) {
      feed.outline.splice(at, deleteCount, ...added.map((count) => unloaded(`new${revision}`, count)))
      restack()
      feed.indexNear = () => feed.outline[at + added.length]?.start ?? feed.length
      return { kind: 'edited', firstIndex: 0 }
    },
  }
  restack()
  return feed
}

describe.each(KINDS)('a timeline of %s', (kind) => {
  function open(counts) {
    const feed = libraryOf(counts)
    const rig = keep(feed, layOut(feed, { kind }))
    const headerTop = (at) => rig.layout.sections[at].topPx - rig.view.topPx
    return { feed, headerTop, ...rig }
  }

  it('stays in order whatever loads, comes or goes', () => {
    const count = fc.integer({ min: 1, max: 25 })
    const step = fc.tuple(fc.constantFrom('load', 'load', 'remove', 'add', 'drop'), fc.nat(999), count)
    const steps = fc.array(step, { maxLength: 10, size: 'max' })
    check(
      fc.property(
        fc.array(count, { minLength: 1, maxLength: 6 }),
        columnOptions,
        steps,
        (counts, columns, steps) => {
          const feed = libraryOf(counts)
          const { keeper, layout, scrollTo } = keep(feed, layOut(feed, { kind, columns }))
          for (const [action, at, size] of steps) {
            scrollTo(Math.floor((layout.bottomPx * at) / 1000))
            const position = (at + size) % feed.outline.length
            const { isLoaded, start, length } = feed.outline[position]
            if (action === 'load') keeper.apply(feed.load(position, size))
            else if (action === 'add') keeper.apply(feed.splice(position, 0, size))
            else if (feed.outline.length < 2) continue
            else if (action === 'drop') keeper.apply(feed.splice(position, 1))
            else if (isLoaded) keeper.apply(feed.remove(start + (size % length)))

            expect(layout.length).toBe(feed.length)
            expect(layout.sections.map(({ index }) => index)).toEqual(feed.outline.map(({ start }) => start))
            expect(layout.firstChanged({ firstIndex: 0 })).toBe(Infinity)
            expect(misplaced(layout)).toEqual([])
            expect(foundIn(layout, at, at + 300)).toEqual(bruteForceIn(layout, at, at + 300))
          }
        },
      ),
      80,
    )
  })

  it('once loaded, is laid as sections of a list are', () => {
    const { feed, keeper, layout } = open([5, 30, 9])
    for (const at of [2, 0, 1]) keeper.apply(feed.load(at, 11 + at))
    const items = feed.outline.flatMap(({ key, items }) => items.map((item) => ({ ...item, section: key })))
    const list = build(items, { kind, sections: true })
    expect([rects(layout), layout.bottomPx]).toEqual([rects(list), list.bottomPx])
  })

  it('reads only what is near the view of a million items, and a section when it loads', () => {
    const { feed, keeper, layout, scrollTo } = open(indices(5000).map(() => 200))
    scrollTo(layout.sections[2500].topPx)
    keeper.apply(feed.load(2500, 200))
    expect(layout.length).toBe(1_000_000)
    expect(feed.reads).toBeLessThan(2000)
    expect(neighbourOf(layout, 500_000, 'up')).toBeGreaterThan(499_990)
  })

  it.each([3, 300])('holds loaded tiles in view while sections around them load with %i items', (count) => {
    const { feed, keeper, layout, scrollTo, places } = open([60, 60, 60, 60, 60])
    keeper.apply(feed.load(2, 60))
    scrollTo(layout.sections[2].topPx - 450)
    const loaded = () =>
      places().filter(({ serial }) => feed.outline[2].items.some((item) => item.serial === serial))
    const before = loaded()
    expect(before.length).toBeGreaterThan(0)
    for (const at of [0, 4, 1, 3]) {
      keeper.apply(feed.load(at, count + 40))
      expect(loaded()).toEqual(before)
    }
  })

  it('holds the view through a new outline, and through a removal above it in its own section', () => {
    const { feed, keeper, layout, scrollTo, places } = open([60, 60, 200, 60])
    keeper.apply(feed.load(2, 200))
    scrollTo(layout.sections[2].topPx + 2000)
    const before = places()
    const changes = [
      () => feed.splice(0, 1, 7, 500),
      () => feed.splice(4, 1),
      () => feed.remove(feed.outline[3].start + 5),
    ]
    for (const change of changes) {
      keeper.apply(change())
      expect(places()).toEqual(before)
    }
  })

  it('holds a header that is in view', () => {
    const { feed, keeper, layout, scrollTo, headerTop } = open([60, 60, 60, 4, 60, 60])
    scrollTo(layout.sections[1].topPx - 200)
    for (const at of [0, 1]) keeper.apply(feed.load(at, 90))
    expect(headerTop(1)).toBe(200)
  })

  it('keeps the place in a section that loads, or goes to its last item when it turns out shorter', () => {
    const { feed, keeper, layout, view, scrollTo } = open([400, 400, 400])
    scrollTo(layout.rectOf(200).y - 300)
    feed.activeSerial = feed.serialAt(200)
    keeper.apply(feed.load(0, 400))
    expect(layout.rectOf(200).y - view.topPx).toBe(300)
    scrollTo(layout.rectOf(700).y - 300)
    feed.activeSerial = feed.serialAt(700)
    keeper.apply(feed.load(1, 100))
    expect(layout.rectOf(499).y - view.topPx).toBe(HEADER_PX)
  })

  it('stays at the top, and at the end', () => {
    const { feed, keeper, layout, view, scrollTo } = open([4, 60, 4])
    for (const at of [1, 0]) keeper.apply(feed.load(at, 50))
    expect([view.topPx, layout.rectOf(0).y]).toEqual([0, 10 + HEADER_PX])
    keeper.apply(feed.splice(3, 0, 60, 4))
    scrollTo(Infinity)
    feed.activeSerial = feed.serialAt(feed.length - 1)
    keeper.apply(feed.load(4, 80))
    expect(view.bottomPx).toBe(layout.bottomPx)
  })

  it('goes on to the next section when the one in view is gone', () => {
    const { feed, keeper, layout, scrollTo, headerTop } = open([60, 200, 60, 60])
    scrollTo(layout.sections[1].topPx + 900)
    keeper.apply(feed.splice(1, 1))
    expect(headerTop(1)).toBe(0)
  })
})
