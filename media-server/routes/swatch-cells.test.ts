import sharp from 'sharp'
import { expect, test } from 'vitest'
import { swatchColor } from '..'
import { serve } from '../test-support/serve'

const QUERY = 'cell=16&columns=4&id=item-5&id=item-6&id=other&id=item--1'

test('cells are swatches, but for unknown ids and those named as missing', async () => {
  const { ask } = await serve()
  const reply = await ask(`/sheets?missing=6&${QUERY}`, { headers: { origin: 'http://localhost:1' } })
  expect(Object.fromEntries(reply.headers)).toMatchObject({
    'vibe-missing': '1,2',
    'access-control-allow-origin': 'http://localhost:1',
    'access-control-expose-headers': 'Vibe-Missing, Vibe-Animated',
  })
  const pixels = await sharp(await reply.arrayBuffer())
    .raw()
    .toBuffer()
  for (const [place, n] of [
    [0, 5],
    [3, -1],
  ])
    for (const [channel, level] of swatchColor(n).entries())
      expect(Math.abs(pixels[place * 16 * 3 + channel] - level)).toBeLessThan(4)
})

test('conditional requests and faults reach it', async () => {
  const { ask, server } = await serve()
  const { headers } = await ask(`/sheets?${QUERY}`, { method: 'HEAD' })
  const again = () => ask(`/sheets?${QUERY}`, { headers: { 'if-none-match': headers.get('etag') } })
  server.faults.add({ path: '/sheets', status: 503, times: 1 })
  expect([(await again()).status, (await again()).status]).toEqual([503, 304])
})
