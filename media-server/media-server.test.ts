import { expect, test } from 'vitest'
import { serve } from './test-support/serve'

test.each([
  ['bytes=2-4', 206, '234', 'bytes 2-4/10'],
  ['bytes=7-', 206, '789', 'bytes 7-9/10'],
  ['bytes=-2', 206, '89', 'bytes 8-9/10'],
  ['bytes=8-99', 206, '89', 'bytes 8-9/10'],
  ['bytes=10-', 416, '', 'bytes */10'],
  ['lines=1-2', 200, '0123456789', null],
])('Range: %s', async (range, status, body, contentRange) => {
  const { server, ask } = await serve()
  const response = await ask(server.put('/digits.txt', '0123456789'), { headers: { range } })
  expect([response.status, await response.text(), response.headers.get('content-range')]).toEqual([
    status,
    body,
    contentRange,
  ])
})

test('HEAD gives the length and the headers that were put', async () => {
  const { server, ask } = await serve()
  const { headers } = await ask(server.put('/a b.png', 'abc', { 'Content-Type': 'x/y' }), { method: 'HEAD' })
  expect([headers.get('content-length'), headers.get('content-type')]).toEqual(['3', 'x/y'])
})

test('the log keeps the latest requests of both origins', async () => {
  const { server, bytes } = await serve({ logLimit: 2 })
  await bytes('/swatch/1.png')
  await bytes('/missing?x=1')
  await fetch(`${server.secondOrigin}/swatch/2.png`, { headers: { 'x-mark': 'yes' } })
  await expect
    .poll(() => server.requests)
    .toMatchObject([
      { method: 'GET', origin: server.origin, url: '/missing?x=1', status: 404, aborted: false },
      { origin: server.secondOrigin, status: 200, headers: { 'x-mark': 'yes' } },
    ])
  expect(server.requestsTo('/swatch/*')).toHaveLength(1)
})

test('reset forgets uploads, faults and the log', async () => {
  const { server, ask } = await serve()
  server.faults.add({ status: 500 })
  await ask(server.put('/a.txt', 'a'))
  server.reset()
  expect((await ask('/a.txt')).status).toBe(404)
  expect(server.requests).toHaveLength(1)
})

test.each(['example.test', 'localhost.example.test', '127.0.0.1.example.test:80'])(
  'Host: %s is refused',
  async (host) => {
    const { rawStatus } = await serve()
    expect(await rawStatus('/swatch/1.png', { host })).toBe(403)
    expect(await rawStatus('/swatch/1.png', { host: 'localhost:1234' })).toBe(200)
  },
)

test.each([
  ['/swatch/1.png?w=0', 'w must be a whole number from 1'],
  ['/swatch/1.png?pattern=dots', 'pattern must be one of'],
  ['/api/feed?cursor=abc', 'cursor must be a whole number'],
  ['/api/feed?pageSize=0', 'pageSize must be a whole number'],
])('%s names what is wrong', async (path, message) => {
  const response = await (await serve()).ask(path)
  expect(response.status).toBe(400)
  expect(await response.text()).toContain(message)
})
