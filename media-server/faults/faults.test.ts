import { describe, expect, test } from 'vitest'
import { serve } from '../test-support/serve'
import { Faults } from './faults'

const SWATCH = '/swatch/1.png'

test('a rule applies to its path, its origin and its first requests only', async () => {
  const { server, ask } = await serve()
  const fault = server.faults.add({
    path: SWATCH,
    origin: server.origin,
    status: 429,
    retryAfter: 2,
    times: 1,
  })
  expect((await ask('/swatch/11.png')).status).toBe(200)
  expect((await fetch(server.secondOrigin + SWATCH)).status).toBe(200)
  const refused = await ask(`${SWATCH}?w=9`)
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '2'])
  expect((await ask(SWATCH)).status).toBe(200)
  expect(fault.hits).toBe(1)
})

test('a held request goes on when released', async () => {
  const { server, ask } = await serve()
  const fault = server.faults.add({ path: /1\.png/, hold: true })
  const held = ask(SWATCH)
  await expect.poll(() => fault.hits).toBe(1)
  await ask('/swatch/2.png')
  expect(server.requests[0].status).toBeNull()
  fault.release()
  expect((await held).status).toBe(200)
})

test('latency delays the reply', async () => {
  const { server, ask } = await serve()
  server.faults.add({ latencyMs: 100 })
  await ask('/missing')
  await expect.poll(() => server.requests[0].durationMs).toBeGreaterThan(90)
})

test('random latency keeps to its bounds and its seed', () => {
  const draw = (seed) => {
    const faults = new Faults()
    faults.add({ latencyMs: { min: 10, max: 20, seed } })
    return Array.from({ length: 50 }, () => faults.judge('GET', new URL('http://localhost/')).waitMs)
  }
  expect(draw(1)).toEqual(draw(1))
  expect(draw(1)).not.toEqual(draw(2))
  expect(draw(1).filter((waitMs) => waitMs < 10 || waitMs > 20)).toEqual([])
})

test.each([
  ['headers', null],
  ['body', 200],
])('a stall in the %s lasts until the client leaves', async (stall, status) => {
  const { server, ask } = await serve()
  const fault = server.faults.add({ stall })
  const client = new AbortController()
  const response = ask(server.put('/a.txt', 'abcdef'), { signal: client.signal })
  const body = response.then((response) => response.text())
  await (stall === 'body' ? response : expect.poll(() => fault.hits).toBe(1))
  client.abort()
  await expect(body).rejects.toThrow(/abort/i)
  await expect.poll(() => server.requests[0]).toMatchObject({ aborted: true, status })
})

test('a connection can drop before the headers or within the body', async () => {
  const { server, ask } = await serve()
  server.faults.add({ drop: 'headers', times: 1 })
  await expect(ask(SWATCH)).rejects.toThrow('fetch failed')
  server.faults.add({ drop: 'body' })
  const response = await ask(SWATCH)
  await expect(response.arrayBuffer()).rejects.toThrow('terminated')
})

test('CORS is on until switched off, for errors too', async () => {
  const { server, ask } = await serve()
  const allowed = async (path) =>
    (await ask(path, { headers: { origin: server.secondOrigin } })).headers.get('access-control-allow-origin')
  expect([await allowed(SWATCH), await allowed('/missing')]).toEqual([
    server.secondOrigin,
    server.secondOrigin,
  ])
  server.faults.add({ noCors: true })
  expect(await allowed(SWATCH)).toBeNull()
})

test('cookies and headers can be required, but not of a preflight', async () => {
  const { server, ask } = await serve()
  server.faults.add({ requireCookie: 'session', requireHeaders: { Authorization: 'yes' } })
  const status = async (headers) => (await ask(SWATCH, { headers })).status
  expect(await status({ cookie: 'session=1' })).toBe(401)
  expect(await status({ cookie: 'sessions=1', authorization: 'yes' })).toBe(401)
  expect(await status({ cookie: 'a=b; session=1', authorization: 'yes' })).toBe(200)
  const preflight = await ask(SWATCH, {
    method: 'OPTIONS',
    headers: { 'access-control-request-headers': 'authorization' },
  })
  expect([preflight.status, preflight.headers.get('access-control-allow-headers')]).toEqual([
    204,
    'authorization',
  ])
})

test('redirects, content types and no-store', async () => {
  const { server, ask } = await serve()
  server.faults.add({ path: '/moved', redirect: SWATCH })
  server.faults.add({ path: SWATCH, contentType: 'text/plain', noStore: true })
  const { url, headers } = await ask('/moved')
  expect([url, headers.get('content-type'), headers.get('cache-control')]).toEqual([
    server.origin + SWATCH,
    'text/plain',
    'no-store',
  ])
})

test('a short page keeps its cursor', async () => {
  const { server, json } = await serve()
  server.faults.add({ path: '/api/feed', shortPage: 1 })
  expect(await json('/api/feed?pageSize=3')).toMatchObject({ items: [{ id: 'item-0' }], nextPage: '3' })
})

describe('over HTTP', () => {
  const post = (rule, headers = {}) => ({ method: 'POST', body: JSON.stringify(rule), headers })

  test('even a fault on every path can be listed and removed', async () => {
    const { ask, json } = await serve()
    const { id } = await json('/api/faults', post({ status: 503 }))
    expect((await ask(SWATCH, { headers: { cookie: 'a=b' } })).status).toBe(503)
    expect(await json('/api/faults')).toEqual([{ id, hits: 1, rule: { status: 503 } }])
    const log = await json('/api/requests')
    expect(log).toMatchObject([{ url: SWATCH, status: 503 }])
    expect(log[0].headers).not.toHaveProperty('cookie')
    expect(await json(`/api/faults/${id}`, { method: 'DELETE' })).toEqual([])
    expect((await ask(SWATCH)).status).toBe(200)
  })

  test('bad rules and other origins are refused', async () => {
    const { server, ask } = await serve()
    expect(await (await ask('/api/faults', post({ status: 42 }))).text()).toBe('"status" cannot be 42')
    expect(await (await ask('/api/faults', post({ slow: true }))).text()).toBe('A fault has no field "slow"')
    expect((await ask('/api/faults', post({ status: 500 }, { origin: server.secondOrigin }))).status).toBe(
      403,
    )
    expect(server.faults.list()).toEqual([])
  })
})
