import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createSheetHandler } from '.'
import { MemoryCache } from './memory-cache'
import {
  BLUE,
  expectColor,
  flat,
  GREEN,
  readSheet,
  recordWarnings,
  RED,
  requestFor,
  sourceOf,
} from './test-support/sheets'

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'vibe-sheets-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

test('no user gets a cell that find did not give for that request', async () => {
  const libraries = {
    ann: { 1: sourceOf('ann/1', flat(RED)) },
    bob: { 1: sourceOf('bob/1', flat(BLUE)) },
    eve: {},
  }
  const handler = createSheetHandler({
    find: (ids, request) => ids.map((id) => libraries[request.headers.get('user')][id]),
  })
  const ask = (user, headers = {}) => handler(requestFor(['1'], { headers: { user, ...headers } }))
  const [anns, bobs] = await Promise.all([ask('ann'), ask('bob')])
  expectColor((await readSheet(anns)).pixelAt(0), RED)
  expectColor((await readSheet(bobs)).pixelAt(0), BLUE)

  delete libraries.ann[1]
  for (const user of ['eve', 'ann']) {
    const response = await ask(user, { 'if-none-match': anns.headers.get('etag') })
    expect(response.headers.get('vibe-missing')).toBe('0')
    expectColor((await readSheet(response)).pixelAt(0), [128, 128, 128])
  }
})

test('a cell is read once for all the sheets that hold it, and again when its key changes', async () => {
  const sources = { a: sourceOf('a', flat(RED)), b: sourceOf('b', flat(GREEN)) }
  const handler = createSheetHandler({ find: (ids) => ids.map((id) => sources[id]) })
  await Promise.all([handler(requestFor(['a', 'a', 'b'])), handler(requestFor(['b', 'a']))])
  expectColor((await readSheet(await handler(requestFor(['b'])))).pixelAt(0), GREEN)
  expect([sources.a.read.mock.calls.length, sources.b.read.mock.calls.length]).toEqual([1, 1])
  sources.b = sourceOf('b, edited', flat(BLUE))
  expectColor((await readSheet(await handler(requestFor(['b'])))).pixelAt(0), BLUE)
})

test('a file that has changed is read again, even with its old size and time', async () => {
  const path = join(temporaryFolder(), 'photo [1]')
  const handler = createSheetHandler({ find: () => [path] })
  for (const color of [RED, GREEN, BLUE]) {
    const bytes = await flat(color).tiff({ compression: 'none' }).toBuffer()
    // Until the file system's clock has ticked.
    await vi.waitFor(async () => {
      writeFileSync(path, bytes)
      utimesSync(path, 1e9, 1e9)
      expectColor((await readSheet(await handler(requestFor(['a'])))).pixelAt(0), color)
    }, 4000)
  }
})

test('a path that leads to no file is a missing cell, and an id is never taken for a path', async () => {
  const warnings = recordWarnings()
  const folder = temporaryFolder()
  const path = join(folder, 'red.png')
  await flat(RED).toFile(path)
  const find = () => [join(folder, 'gone.png'), folder, undefined, { key: 'text', read: () => path }, path]
  const response = await createSheetHandler({ find })(requestFor(['a', 'b', path, 'c', 'd']))
  expect(response.headers.get('vibe-missing')).toBe('0,1,2,3')
  expect(warnings).toHaveLength(1)
})

test('a read that failed is tried again, and its sheet does not pass for the whole one', async () => {
  recordWarnings()
  const source = sourceOf('a', flat(RED))
  source.read.mockRejectedValueOnce(new Error('The store is down')).mockRejectedValueOnce(new Error('Still'))
  const handler = createSheetHandler({ find: () => [source] })
  const { headers } = await handler(requestFor(['a']))
  expect(headers.get('vibe-missing')).toBe('0')
  const again = () => handler(requestFor(['a'], { headers: { 'if-none-match': headers.get('etag') } }))
  expect((await again()).status).toBe(304)
  const whole = await again()
  expect(whole.headers.get('vibe-missing')).toBe(null)
  expectColor((await readSheet(whole)).pixelAt(0), RED)
})

test("servers share an app's cache, whose keys suit a file's name, and a damaged entry is made anew", async () => {
  const entries = new Map()
  const cache = {
    get: async (key) => entries.get(key) ?? null,
    set: async (key, bytes) => entries.set(key, new Uint8Array(bytes)),
  }
  const source = sourceOf('../a key: of any kind', flat(RED))
  const ask = async (columns) =>
    readSheet(await createSheetHandler({ find: () => [source], cache })(requestFor(['a'], { columns })))
  for (const columns of [1, 1, 2]) expectColor((await ask(columns)).pixelAt(0), RED)
  expect(source.read).toHaveBeenCalledTimes(1)
  expect([...entries.keys()].join()).toMatch(/^[\da-f]{64}(,[\da-f]{64}){2}$/)

  for (const [key, bytes] of entries) entries.set(key, bytes.subarray(0, 100))
  expectColor((await ask(1)).pixelAt(0), RED)
  expect(source.read).toHaveBeenCalledTimes(2)
})

test.each([
  [
    { get: () => Promise.reject(new Error('No connection')), set() {} },
    /cache.get\(\) failed: No connection/,
  ],
  [{ get() {}, set: () => JSON.parse('') }, /cache.set\(\) failed/],
  [{ get: () => 'text', set() {} }, /cache.get\(\) gave "text"/],
])('failing cache %# costs one warning, and no cell', async (cache, message) => {
  const warnings = recordWarnings()
  const find = (ids) => ids.map((id) => sourceOf(id, flat(RED)))
  expectColor(
    (await readSheet(await createSheetHandler({ find, cache })(requestFor(['a', 'b'])))).pixelAt(1),
    RED,
  )
  expect(warnings).toEqual([expect.stringMatching(message)])
})

test('the default cache forgets what was used longest ago, and what could never fit', () => {
  const cache = new MemoryCache(35_000)
  const held = () => [...'abcde'].filter((key) => cache.get(key)).join('')
  for (const key of 'abca') cache.set(key, new Uint8Array(10_000))
  cache.get('b')
  cache.set('d', new Uint8Array(10_000))
  expect(held()).toBe('abd')
  cache.set('e', new Uint8Array(40_000))
  expect(held()).toBe('abd')
})
