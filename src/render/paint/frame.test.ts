import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cropFailure, halvingsFor } from '../pictures/source/crop'
import { coverFrame } from './frame'

const upTo = (min, max) => fc.integer({ min, max })
const crops = fc.record({ x: upTo(0, 999), y: upTo(0, 999), width: upTo(16, 200), height: upTo(16, 200) })
const tiles = fc.record({ width: upTo(8, 600), height: upTo(8, 600) })

test('no pixel that filtering reads for a tile holds anything of another cell', () => {
  const property = fc.property(crops, tiles, tiles, (crop, decodedFor, tile) => {
    const halvings = halvingsFor(crop, decodedFor)
    const frame = coverFrame({ halvings }, crop, tile)
    for (const [start, length] of [
      ['x', 'width'],
      ['y', 'height'],
    ]) {
      const halfStep = frame[length] / tile[length] / 2
      const firstRead = Math.floor(frame[start] + halfStep - 0.5 + 1e-9)
      const lastRead = Math.ceil(frame[start] + frame[length] - halfStep - 0.5 - 1e-9)
      expect(firstRead * 2 ** halvings).toBeGreaterThanOrEqual(crop[start])
      expect((lastRead + 1) * 2 ** halvings).toBeLessThanOrEqual(crop[start] + crop[length])
    }
    expect(frame.width / frame.height).toBeCloseTo(tile.width / tile.height)
  })
  fc.assert(property, { seed: 13, numRuns: 500 })
})

test('a stretched cell is cropped as its picture would be, and nothing outside it is read', () => {
  const property = fc.property(upTo(2, 32), tiles, tiles, (eighths, picture, tile) => {
    const cellPx = 8 * eighths
    const aspect = picture.width / picture.height
    const frame = coverFrame(
      { halvings: 0 },
      { x: cellPx, y: 0, width: cellPx, height: cellPx, aspect },
      tile,
    )
    expect((aspect * frame.width) / frame.height).toBeCloseTo(tile.width / tile.height)
    expect(Math.max(frame.width, frame.height)).toBeCloseTo(cellPx - 1)
    expect([frame.x + frame.width / 2, frame.y + frame.height / 2]).toEqual([
      expect.closeTo(1.5 * cellPx),
      expect.closeTo(0.5 * cellPx),
    ])
  })
  fc.assert(property, { seed: 13, numRuns: 200 })
})

test('a sheet is halved as far as leaves a pixel for each of the tile’s', () => {
  const halvingsAt = (side) => halvingsFor({ width: 64, height: 64 }, { width: side, height: side })
  expect([100, 33, 32, 24, 12, 8].map(halvingsAt)).toEqual([0, 0, 1, 1, 2, 3])
})

test.each([
  [{}, undefined],
  [{ x: 90 }, undefined],
  [{ x: 91 }, 'crop is outside its file'],
  [{ y: -1 }, 'crop is outside its file'],
  [{ width: 0 }, 'crop is outside its file'],
  [{ x: NaN }, 'crop is not four numbers'],
  [{ y: '5' }, 'crop is not four numbers'],
  [{ height: undefined }, 'crop is not four numbers'],
])('a crop with %o fails with %s', (fields, reason) => {
  const crop = { x: 0, y: 0, width: 10, height: 10, ...fields }
  expect(cropFailure(crop, { width: 100, height: 100 })?.reason).toBe(reason)
})
