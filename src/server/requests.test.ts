import { describe, expect, test, vi } from 'vitest'
import { createSheetHandler } from '.'
import { flat, readSheet, RED, requestFor, sourceOf } from './test-support/sheets'

const red = sourceOf('red', flat(RED))
const findRed = (ids) => ids.map((id) => (id === 'none' ? undefined : red))
const ids = (count) => '&id=a'.repeat(count)

test.each([
  ['columns=1&id=a', /^cell must be one of 16, 24, .*256, not ""/],
  ['cell=20&columns=1&id=a', /^cell .* not "20"/],
  ['cell=0x10&columns=1&id=a', /^cell/],
  ['cell=16&cell=32&columns=1&id=a', /^cell .* not "16,32"/],
  ['cell=16&id=a', /^columns/],
  ['cell=16&columns=0&id=a', /^columns/],
  ['cell=16&columns=-1&id=a', /^columns/],
  ['cell=16&columns=1.5&id=a', /^columns .* not "1.5"/],
  ['cell=16&columns=1', /^id .* not 0 times/],
  [`cell=16&columns=32${ids(1025)}`, /^id .*1024.* not 1025 times/],
  ['cell=256&columns=17&id=a', /4352 by 256 px.*4096/],
  [`cell=256&columns=1${ids(17)}`, /256 by 4352 px.*4096/],
])('bad request %# gets a 400 that names the cause, before find is called', async (query, cause) => {
  const find = vi.fn()
  const response = await createSheetHandler({ find })(new Request(`http://localhost/?${query}`))
  expect([response.status, response.headers.get('cache-control')]).toEqual([400, 'no-store'])
  expect(await response.text()).toMatch(cause)
  expect(find).not.toHaveBeenCalled()
})

test('the limits themselves are allowed', async () => {
  const request = requestFor(Array(1024).fill('a'), { columns: 256 })
  expect(await readSheet(await createSheetHandler({ find: findRed })(request))).toMatchObject({
    width: 4096,
    height: 64,
  })
})

test('find gets the ids as they were, and the request itself', async () => {
  const given = ['a b', 'a+b', 'a&id=b', '100%', '1,2', 'été/東京.jpg', 'a b']
  const request = requestFor(given)
  const seen = []
  const find = (all, asked) => {
    seen.push([...all], asked)
    return all.splice(0).map(() => null)
  }
  const response = await createSheetHandler({ find })(request)
  expect(seen[0]).toEqual(given)
  expect(seen[1]).toBe(request)
  expect(response.headers.get('vibe-missing')).toBe('0,1,2,3,4,5,6')
})

test('HEAD has the headers of GET and no body, and other methods are refused', async () => {
  const handler = createSheetHandler({ find: findRed })
  const head = await handler(requestFor(['a', 'none'], { method: 'HEAD' }))
  const get = await handler(requestFor(['a', 'none']))
  expect([head.body, [...head.headers]]).toEqual([null, [...get.headers]])
  expect(Number(get.headers.get('content-length'))).toBe((await get.arrayBuffer()).byteLength)
  const post = await handler(requestFor(['a'], { method: 'POST' }))
  expect([post.status, post.headers.get('allow')]).toEqual([405, 'GET, HEAD'])
})

test('replies are private to a user unless the app says otherwise, and let a page read Vibe-Missing', async () => {
  const headersOf = async (options) =>
    Object.fromEntries((await createSheetHandler({ find: findRed, ...options })(requestFor(['a']))).headers)
  expect(await headersOf({})).toMatchObject({
    'cache-control': 'private, max-age=3600',
    vary: 'Authorization, Cookie',
    'access-control-expose-headers': 'Vibe-Missing, Vibe-Animated',
  })
  const shared = await headersOf({ cacheControl: 'public, max-age=60' })
  expect(shared['cache-control']).toBe('public, max-age=60')
  expect(Object.keys(shared)).not.toContain('vary')
  expect(Object.keys(shared)).not.toContain('access-control-allow-origin')
})

test('any server answers a known ETag with 304, after find and without reading', async () => {
  const { headers } = await createSheetHandler({ find: findRed })(requestFor(['a', 'none']))
  const etag = headers.get('etag')
  const find = vi.fn(findRed)
  const other = createSheetHandler({ find })
  red.read.mockClear()
  for (const known of [etag, `W/${etag}`, `"old", ${etag}`, '*']) {
    const response = await other(requestFor(['a', 'none'], { headers: { 'if-none-match': known } }))
    expect([response.status, response.body]).toEqual([304, null])
    for (const name of ['etag', 'cache-control', 'vary', 'vibe-missing'])
      expect(response.headers.get(name)).toBe(headers.get(name))
  }
  expect([find.mock.calls.length, red.read.mock.calls.length]).toEqual([4, 0])

  const conditional = { headers: { 'if-none-match': etag } }
  for (const request of [
    requestFor(['none', 'a'], conditional),
    requestFor(['a', 'a'], conditional),
    requestFor(['a', 'none'], { ...conditional, cell: 24 }),
    requestFor(['a', 'none'], { ...conditional, columns: 2 }),
  ])
    expect((await other(request)).status).toBe(200)
})

describe("an app's mistakes", () => {
  test.each([
    [undefined, /needs \{ find \} with a function/],
    [{ find: findRed, cache: { get() {} } }, /a cache with get\(\) and set\(\)/],
    [{ find: findRed, cacheControl: 60 }, /cacheControl, not 60/],
  ])('options %j are refused at once', (options, message) => {
    expect(() => createSheetHandler(options)).toThrow(message)
  })

  test.each([
    [undefined, /one entry for each id.*For 2 ids it gave undefined/],
    [['a.jpg'], /For 2 ids it gave 1 entries/],
    [[undefined, { path: 'b.jpg' }], /For the id "b" it gave \{"path":"b.jpg"\}/],
    [[{ key: '', read() {} }, undefined], /For the id "a"/],
    [[Promise.resolve(), undefined], /a promise\. Await it/],
  ])('find that gives %j is named', async (found, message) => {
    await expect(createSheetHandler({ find: () => found })(requestFor(['a', 'b']))).rejects.toThrow(message)
  })

  test("Node's own request is named", async () => {
    const request = { url: '/sheets', method: 'GET', headers: {} }
    await expect(createSheetHandler({ find: findRed })(request)).rejects.toThrow(/takes a web Request/)
  })
})

test('what find throws reaches the framework', async () => {
  const refusal = Object.assign(new Error('Sign in'), { statusCode: 401 })
  const handler = createSheetHandler({ find: () => Promise.reject(refusal) })
  await expect(handler(requestFor(['a']))).rejects.toBe(refusal)
})
