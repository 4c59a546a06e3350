import sharp from 'sharp'
import { expect, test } from 'vitest'
import { FRAME_COLOR, QUADRANT_COLORS, SWATCH_PERIOD, swatchCell, swatchColor, swatchUrl } from '..'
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
const black = [0, 0, 0]
const white = [255, 255, 255]
const own = swatchColor(7)

test.each([
  ['quadrants', 2, 2, [topLeft, topRight, bottomLeft, bottomRight]],
  ['stripes', 3, 2, [black, white, black, black, white, black]],
  ['frame', 3, 1, [FRAME_COLOR, own, FRAME_COLOR]],
  ['frame', 1, 3, [FRAME_COLOR, own, FRAME_COLOR]],
])('%s at %i×%i', async (pattern, width, height, pixels) => {
  const png = await (await serve()).bytes(swatchUrl(7, { pattern, width, height }))
  expect([...(await sharp(png).raw().toBuffer())]).toEqual(pixels.flat())
})

test.each([-1, 0, 5, 6, 10])('the cell of swatch %i holds its colour to the last pixel', async (n) => {
  const { url, crop } = swatchCell(n, { cell: 5, columns: 3, rows: 2 })
  const cell = sharp(await (await serve()).bytes(url)).extract({ left: crop.x, top: crop.y, ...crop })
  expect([...(await cell.raw().toBuffer())]).toEqual(Array(25).fill(swatchColor(n)).flat())
})
