import sharp from 'sharp'
import { expect, it } from 'vitest'
import { readOrientation } from './orientation'

const picture = () => sharp({ create: { width: 16, height: 8, channels: 3, background: 'red' } })

function expectOrientation(bytes, orientation) {
  const { value, at } = readOrientation(bytes)
  expect([value, bytes[at]]).toEqual([orientation, orientation])
}

it.each([1, 2, 3, 4, 5, 6, 7, 8])('reads EXIF orientation %i', async (orientation) => {
  expectOrientation(await picture().withMetadata({ orientation }).jpeg().toBuffer(), orientation)
})

it.each([1, 6])('reads a big-endian orientation of %i', async (orientation) => {
  const plain = await picture().jpeg().toBuffer()
  const exif = Buffer.from(
    `ffe1001e457869660000 4d4d002a00000008 0001 0112000300000001000${orientation}0000`.replaceAll(' ', ''),
    'hex',
  )
  expectOrientation(Buffer.concat([plain.subarray(0, 2), exif, plain.subarray(2)]), orientation)
})

it('takes a file with no EXIF as upright, and leaves one that it cannot follow to the browser', async () => {
  const plain = await picture().jpeg().toBuffer()
  expect(readOrientation(plain).value).toBe(1)
  expect(readOrientation(plain.subarray(0, 30))).toBeNull()
})
