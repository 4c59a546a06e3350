import sharp from 'sharp'
import { expect, it } from 'vitest'
import { isTurned } from './reduced-jpeg'

const picture = () => sharp({ create: { width: 16, height: 8, channels: 3, background: 'red' } })

it.each([1, 2, 3, 4, 5, 6, 7, 8])('reads EXIF orientation %i', async (orientation) => {
  expect(isTurned(await picture().withMetadata({ orientation }).jpeg().toBuffer())).toBe(orientation !== 1)
})

it.each([
  [1, false],
  [6, true],
])('reads a big-endian orientation of %i', async (orientation, turned) => {
  const plain = await picture().jpeg().toBuffer()
  const exif = Buffer.from(
    `ffe1001e457869660000 4d4d002a00000008 0001 0112000300000001000${orientation}0000`.replaceAll(' ', ''),
    'hex',
  )
  expect(isTurned(Buffer.concat([plain.subarray(0, 2), exif, plain.subarray(2)]))).toBe(turned)
})

it('takes a file with no EXIF as upright, and one that it cannot follow as turned', async () => {
  const plain = await picture().jpeg().toBuffer()
  expect([isTurned(plain), isTurned(plain.subarray(0, 30))]).toEqual([false, true])
})
