import fc from 'fast-check'
import { expect, test } from 'vitest'
import { queryFor, roomForIds, withQuery } from './address'
import { affordableCellFor, columnsFor, mostCellsFor, sharpCellFor } from './cell-sizes'
import { FeedGroups } from './feed-groups'
import { hashOf } from './hash'

const CELLS_PX = [16, 24, 32, 48, 64, 96, 128, 192, 256]
const ENDPOINT = 'https://photos.example/api/sheets?album=7'
const upTo = (min, max) => fc.integer({ min, max })
const hex = (n, seed) => hashOf(String(n), seed).toString(16).padStart(8, '0')
const ID_KINDS = {
  counted: (n) => String(n),
  uuid: (n) =>
    `${hex(n, 1)}-${hex(n, 2).replace(/(....)/, '$1-')}-${hex(n, 3).replace(/(....)/, '$1-')}${hex(n, 4)}`,
  path: (n) => `Fotos/Köln ${'ä'.repeat(n % 40)}/${n}.jpg`,
}
const itemOf = (id) => ({ id, type: 'image', url: `/${id}`, width: 3, height: 2 })
const lists = fc
  .record({ kind: fc.constantFrom(...Object.keys(ID_KINDS)), first: upTo(0, 1e6), length: upTo(1, 2500) })
  .map(({ kind, first, length }) => Array.from({ length }, (_, n) => itemOf(ID_KINDS[kind](first + n))))
const cells = fc.constantFrom(...CELLS_PX)

function groupAt(items, index, cellPx, onRead = () => {}) {
  function rawItemAt(at) {
    onRead(at)
    return items[at]
  }
  const feed = { length: items.length, outline: null, rawItemAt }
  const limits = { mostItems: mostCellsFor(cellPx), mostCharacters: roomForIds(ENDPOINT) }
  return new FeedGroups(feed).groupAt(index, limits)
}

function groupsOf(items, cellPx) {
  const groups = [groupAt(items, 0, cellPx)]
  while (groups.at(-1).end < items.length) groups.push(groupAt(items, groups.at(-1).end, cellPx))
  return groups
}

function urlsOf(items, cellPx) {
  return groupsOf(items, cellPx).map(({ indexes }) => {
    const shape = { cellPx, columns: columnsFor(indexes.length, cellPx) }
    return withQuery(
      ENDPOINT,
      queryFor(
        indexes.map((index) => items[index]),
        shape,
      ),
    )
  })
}

test('groups cover the list, are the same from each of their items, and keep within the limits', () => {
  const property = fc.property(lists, cells, fc.nat(), (items, cellPx, pick) => {
    const groups = groupsOf(items, cellPx)
    expect(groups.flatMap(({ indexes }) => indexes)).toEqual(items.map((_, index) => index))
    const index = pick % items.length
    expect(groupAt(items, index, cellPx)).toEqual(groups.find(({ end }) => end > index))
    for (const { indexes } of groups) {
      const columns = columnsFor(indexes.length, cellPx)
      expect(indexes.length).toBeLessThanOrEqual(mostCellsFor(cellPx))
      expect(indexes.length).toBeGreaterThanOrEqual(Math.min(items.length, 5))
      expect(Math.max(columns, Math.ceil(indexes.length / columns)) * cellPx).toBeLessThanOrEqual(2048)
    }
    for (const url of urlsOf(items, cellPx)) expect(url.length).toBeLessThanOrEqual(4000)
  })
  fc.assert(property, { seed: 22, numRuns: 30 })
})

test('an upload and a deletion change hardly more than their own two URLs', () => {
  const changedCounts = fc
    .sample(fc.tuple(lists, cells, fc.nat()), { seed: 22, numRuns: 40 })
    .map(([items, cellPx, pick]) => {
      const before = new Set(urlsOf(items, cellPx))
      const edited = [itemOf(`upload-${pick}`), ...items.toSpliced(pick % items.length, 1)]
      return urlsOf(edited, cellPx).filter((url) => !before.has(url)).length
    })
  expect(changedCounts.reduce((sum, count) => sum + count) / changedCounts.length).toBeLessThan(2.5)
  expect(Math.max(...changedCounts)).toBeLessThanOrEqual(8)
})

test.each([
  ['distinct', (n) => n],
  ['all the same', () => 7],
  ['ten over and over', (n) => n % 10],
  ['each twice', (n) => n >> 1],
])('a jump reads only the items near it when ids are %s', (_, idAt) => {
  const items = Array.from({ length: 20_000 }, (_, n) => itemOf(String(idAt(n))))
  const read = new Set()
  const { indexes } = groupAt(items, 12_345, 128, (at) => read.add(at))
  expect(indexes.length).toBeGreaterThanOrEqual(32)
  expect(read.size).toBeLessThan(400)
})

test('the cell follows the size of the tile, the budget and the pixels that can be afforded', () => {
  const sharpAt = (tilePx, budgetMb = 64) => sharpCellFor(tilePx, 100, budgetMb * 2 ** 20)
  expect([8, 13, 50, 96, 195, 300].map((px) => sharpAt(px).cellPx)).toEqual([16, 24, 64, 128, 256, 256])
  expect(sharpAt(96, 8)).toEqual({ cellPx: 64, halvings: 0 })
  expect(sharpAt(96, 1)).toEqual({ cellPx: 16, halvings: 1 })
  const affordable = [Infinity, 200 ** 2, 100 ** 2, 1].map((pixels) => affordableCellFor(195, 256, pixels))
  expect(affordable).toEqual([256, 128, 64, 64])
})
