import { expect, test } from 'vitest'
import { Asset } from '../cache/asset'
import { DecodeQueue } from './decode-queue'

/** The ranks of the decodes that start at once, out of 100 files added least urgent first. */
function startedRanks(fileBytes) {
  const ranks = []
  const queue = new DecodeQueue(({ rank }) => new Promise(() => ranks.push(rank)))
  for (let rank = 99; rank >= 0; rank--) {
    const asset = new Asset(`${rank}`, `${rank}`, 'image')
    asset.file = { bytes: { length: fileBytes } }
    queue.add({ asset, rank, box: { width: 1, height: 1 }, halvings: null })
  }
  queue.pump()
  return ranks
}

test('the most urgent start first: many of small files, and few of large ones', () => {
  expect(startedRanks(30_000)).toEqual([...Array(24).keys()])
  expect(startedRanks(3_000_000)).toEqual([0, 1, 2, 3])
})
