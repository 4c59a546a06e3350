import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { checkBaseline } from './baseline'

let folder, attached, baselinePath

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'baseline-'))
  baselinePath = join(folder, 'grid.png')
  attached = {}
  vi.stubEnv('CI', '')
})

afterEach(() => {
  rmSync(folder, { recursive: true })
  vi.unstubAllEnvs()
})

/** A grey strip with two tiles and a gap between them. `levels` replaces the grey of some columns. */
function capture(levels = {}, width = 10) {
  const png = new PNG({ width, height: 2 })
  for (let at = 0; at < width * 2; at++)
    png.data.set([...Array(3).fill(levels[at % width] ?? 100), 255], at * 4)
  const tile = (id, index, x) => ({ id, index, x, y: -1, width: 4, height: 9 })
  return { png: PNG.sync.write(png), tiles: [tile('left', 0, 0), tile('right', 1, 6)] }
}

const problemWith = (actual, { updateSnapshots = 'default', ignoreSnapshots = false, ...tolerance } = {}) =>
  checkBaseline(
    actual,
    'grid',
    {
      config: { updateSnapshots },
      project: { ignoreSnapshots },
      snapshotPath: (name) => join(folder, name),
      outputPath: (name) => join(folder, 'out', name),
      attach: (name, { path }) => {
        attached[name] = readFileSync(path)
      },
    },
    tolerance,
  )

const check = async (actual, options) => (await problemWith(actual, options))?.message ?? null

test('a first run writes the baseline and fails, and a second passes', async () => {
  expect(await problemWith(capture())).toEqual({
    message: expect.stringMatching(/no baseline, so .*grid\.png has been written/),
    isWritten: true,
  })
  expect(await check(capture())).toBeNull()
  expect(await problemWith(capture({ 0: 0 }))).toMatchObject({ isWritten: false })
})

test('a missing baseline fails every time in CI, and when updates are off', async () => {
  expect(await check(capture(), { updateSnapshots: 'none' })).toMatch('There is no baseline at')
  vi.stubEnv('CI', 'true')
  expect(await check(capture())).toMatch('There is no baseline at')
  expect(existsSync(baselinePath)).toBe(false)
  expect(Object.keys(attached)).toEqual(['grid-actual.png'])
})

test('a mismatch names the tiles, worst first, and leaves three images and the baseline', async () => {
  writeFileSync(baselinePath, capture().png)
  const actual = capture({ 0: 101, 5: 0, 6: 255, 9: 0 })
  expect((await check(actual)).split('\n').slice(0, 4)).toEqual([
    '"grid" does not match its baseline. 8 of 20 pixels differ, and 0 may.',
    '  tile "right" (index 1): 4 px',
    '  tile "left" (index 0): 2 px',
    '  outside any tile: 2 px',
  ])
  expect(attached['grid-expected.png']).toEqual(capture().png)
  expect(attached['grid-actual.png']).toEqual(actual.png)
  expect([...PNG.sync.read(attached['grid-diff.png']).data.subarray(0, 3)]).toEqual([255, 0, 0])
  expect(readFileSync(baselinePath)).toEqual(capture().png)
})

test('a tolerance allows what it states and no more', async () => {
  writeFileSync(baselinePath, capture().png)
  const actual = capture({ 0: 102, 9: 200 })
  expect(await check(actual, { threshold: 0.02, maxDiffPixels: 2 })).toBeNull()
  expect(await check(actual, { threshold: 0.02, maxDiffPixels: 1 })).toMatch('2 of 20')
  expect(await check(actual, { maxDiffPixels: 2 })).toMatch('4 of 20')
  await expect(check(actual, { threshold: 20 })).rejects.toThrow('from 0 to 1, not 20')
  await expect(check(actual, { maxDiffPixels: NaN })).rejects.toThrow('0 or more, not NaN')
})

test('another size fails whatever the tolerance', async () => {
  writeFileSync(baselinePath, capture().png)
  expect(await check(capture({}, 12), { maxDiffPixels: 1e6 })).toMatch('is 12×2 px, but 10×2 px was expected')
})

test('an unreadable baseline is named as such, and an update replaces it', async () => {
  writeFileSync(baselinePath, 'version https://git-lfs.github.com/spec/v1')
  expect(await check(capture())).toMatch('Git LFS pointer')
  expect(await check(capture(), { updateSnapshots: 'changed' })).toBeNull()
  expect(readFileSync(baselinePath)).toEqual(capture().png)
})

test('only updating all rewrites a baseline that is within the tolerance', async () => {
  writeFileSync(baselinePath, capture().png)
  await check(capture({ 0: 101 }), { updateSnapshots: 'changed', threshold: 0.1 })
  expect(readFileSync(baselinePath)).toEqual(capture().png)
  await check(capture({ 0: 101 }), { updateSnapshots: 'all', threshold: 0.1 })
  expect(readFileSync(baselinePath)).toEqual(capture({ 0: 101 }).png)
})

test('--ignore-snapshots compares and writes nothing', async () => {
  expect(await check(capture(), { ignoreSnapshots: true })).toBeNull()
  expect(existsSync(baselinePath)).toBe(false)
})
