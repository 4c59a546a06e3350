import pixelmatch from 'pixelmatch'
import { PNG } from 'pngjs'
import type { VibeCapture, VibeComparison, VibeTile, VibeTolerance } from './types'

const TILES_NAMED = 12

/** Compares a capture with another, or with the bytes of a PNG file. Tiles are named as in `actual`. */
export function compareCaptures(
  actual: VibeCapture,
  expected: VibeCapture | Uint8Array,
  tolerance: VibeTolerance = {},
): VibeComparison {
  const { threshold, maxDiffPixels } = readTolerance(tolerance)
  const got = readPng(actual.png, 'actual')
  const wanted = readPng('png' in expected ? expected.png : expected, 'expected')
  const { width, height } = got
  if (width !== wanted.width || height !== wanted.height) {
    const message =
      `The capture is ${width}×${height} px, but ${wanted.width}×${wanted.height} px was expected. ` +
      "Check the viewport, deviceScaleFactor and the size of the component's parent."
    return { matches: false, message, diffPixels: width * height, tiles: [], diff: null }
  }

  const diff = new PNG({ width, height })
  // Anti-aliased pixels count, or a shift by one pixel would pass.
  const options = { threshold, includeAA: true }
  const diffPixels = pixelmatch(wanted.data, got.data, diff.data, width, height, options)
  if (diffPixels === 0) return { matches: true, message: '', diffPixels, tiles: [], diff: null }

  const tiles = actual.tiles
    .map((tile) => ({ ...tile, diffPixels: countMarked(diff, tile) }))
    .filter((tile) => tile.diffPixels > 0)
    .sort((a, b) => b.diffPixels - a.diffPixels)
  const matches = diffPixels <= maxDiffPixels
  const lines = [`${diffPixels} of ${width * height} pixels differ, and ${maxDiffPixels} may.`]
  for (const { id, index, diffPixels } of tiles.slice(0, TILES_NAMED))
    lines.push(`  tile "${id}" (index ${index}): ${diffPixels} px`)
  if (tiles.length > TILES_NAMED) lines.push(`  and ${tiles.length - TILES_NAMED} more tiles`)
  const outside = tiles.reduce((rest, tile) => rest - tile.diffPixels, diffPixels)
  if (outside > 0 && actual.tiles.length > 0) lines.push(`  outside any tile: ${outside} px`)
  return { matches, message: matches ? '' : lines.join('\n'), diffPixels, tiles, diff: PNG.sync.write(diff) }
}

export function readTolerance({ threshold = 0, maxDiffPixels = 0 }: VibeTolerance) {
  if (!(threshold >= 0 && threshold <= 1))
    throw new RangeError(`threshold must be a number from 0 to 1, not ${threshold}.`)
  if (!(maxDiffPixels >= 0)) throw new RangeError(`maxDiffPixels must be 0 or more, not ${maxDiffPixels}.`)
  return { threshold, maxDiffPixels }
}

export class UnreadableImage extends Error {}

function readPng(bytes: Uint8Array, role: string): PNG {
  try {
    return PNG.sync.read(Buffer.from(bytes))
  } catch (cause) {
    const isPointer = Buffer.from(bytes.subarray(0, 40)).includes('git-lfs')
    const reason = isPointer ? 'a Git LFS pointer: run `git lfs pull`' : 'not a readable PNG file'
    throw new UnreadableImage(`The ${role} image is ${reason}.`, { cause })
  }
}

/** pixelmatch marks a difference in red, and leaves everything else grey. */
function countMarked({ data, width, height }: PNG, tile: VibeTile): number {
  const left = Math.max(0, tile.x)
  const right = Math.min(width, tile.x + tile.width)
  let count = 0
  for (let y = Math.max(0, tile.y); y < Math.min(height, tile.y + tile.height); y++) {
    for (let x = left; x < right; x++) {
      const offset = (y * width + x) * 4
      if (data[offset] !== data[offset + 1]) count++
    }
  }
  return count
}
