import sharp from 'sharp'
import { expect, test } from 'vitest'
import { isAnimated } from './animation'

function frames(count) {
  // Noise, so that the markers being looked for also occur inside the picture data.
  const pixels = Buffer.from(Array.from({ length: 32 * 32 * 3 * count }, (_, at) => (at * at) % 251))
  return sharp(pixels, { raw: { width: 32, height: 32 * count, channels: 3, pageHeight: 32 } })
}

test.each(['gif', 'webp'])('a %s moves only if it has a second frame', async (type) => {
  expect(isAnimated(await frames(1)[type]().toBuffer(), type)).toBe(false)
  expect(isAnimated(await frames(1).withMetadata()[type]().toBuffer(), type)).toBe(false)
  expect(isAnimated(await frames(2)[type]().toBuffer(), type)).toBe(true)
})

test('a PNG moves if its animation chunk comes before its data', async () => {
  const png = await frames(1).png().toBuffer()
  const control = Buffer.concat([Buffer.from([0, 0, 0, 8]), Buffer.from('acTL'), Buffer.alloc(12)])
  const withControlAt = (at) => Buffer.concat([png.subarray(0, at), control, png.subarray(at)])
  expect(isAnimated(png, 'png')).toBe(false)
  expect(isAnimated(withControlAt(33), 'png')).toBe(true)
  expect(isAnimated(withControlAt(png.length - 12), 'png')).toBe(false)
})

test('an AVIF moves if it is a sequence', () => {
  expect(isAnimated(Buffer.from('\0\0\0 ftypavis'), 'avif')).toBe(true)
  expect(isAnimated(Buffer.from('\0\0\0 ftypavif'), 'avif')).toBe(false)
})

test.each(['gif', 'webp', 'png'])('a still %s cut off anywhere is still', async (type) => {
  const bytes = await frames(1)[type]().toBuffer()
  for (let length = 0; length < bytes.length; length++)
    expect(isAnimated(new Uint8Array(bytes.subarray(0, length)), type)).toBe(false)
})
