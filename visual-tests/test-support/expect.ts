import { expect as baseExpect } from '@playwright/test'
import type { Rgb } from '../../media-server/shared/swatch'
import { COLOR_TOLERANCE, colorDistance } from './pixels'

export const expect = baseExpect.extend({
  toBeColor(actual: Rgb, expected: Rgb, tolerance = COLOR_TOLERANCE) {
    const pass = colorDistance(actual, expected) <= tolerance
    const message = () =>
      `Expected rgb(${actual}) ${pass ? 'not ' : ''}to be within ${tolerance} of rgb(${expected})`
    return { name: 'toBeColor', pass, message, actual, expected }
  },
})
