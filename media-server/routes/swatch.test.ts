import sharp from 'sharp'
import { expect, test } from 'vitest'
import { FRAME_COLOR, QUADRANT_COLORS, SWATCH_PERIOD, swatchColor, swatchUrl } from '..'
import { serve } from '../test-support/serve'

const distance = (a, b) => Math.max(...a.map((channel, index) => Math.abs(channel - b[index])))

test('swatches differ from each other and from any grey', () => {
  const colors = Array.from({ length: SWATCH_PERIOD }, (_, n) => swatchColor(n))
  for (const [n, color] of colors.entries()) {
    expect(distance(color, swatchColor(n + 1))).toBeGreaterThanOrEqual(120)
    expect(Math.min(...colors.toSpliced(n, 1).map((other) => distance(color, other)))).toBeGreaterThanOrEqual(
      40,
    )
    expect(Math.max(...color) - Math.min(...color)).toBeGreaterThanOrEqual(80)
  }
})

const { topLeft, topRight, bottomLeft, bottomRight } = QUADRANT_COLORS
const [black, white, own] = [[0, 0, 0], [255, 255, 255], swatchColor(7)]

test.each([
  ['quadrants', 2, 2, [topLeft, topRight, bottomLeft, bottomRight]],
  ['stripes', 3, 2, [black, white, black, black, white, black]],
  ['frame', 3, 1, [FRAME_COLOR, own, FRAME_COLOR]],
  ['frame', 1, 3, [FRAME_COLOR, own, FRAME_COLOR]],
])('%s at %i×%i', async (pattern, width, height, pixels) => {
  const png = await (await serve()).bytes(swatchUrl(7, { pattern, width, height }))
  expect([...(await sharp(png).raw().toBuffer())]).toEqual(pixels.flat())
})
