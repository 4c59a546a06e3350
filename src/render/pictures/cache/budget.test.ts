import { afterEach, expect, test, vi } from 'vitest'
import { budgetFor } from './budget'

const MB = 2 ** 20
afterEach(() => vi.unstubAllGlobals())

test.each([
  [undefined, 400, 800, 32],
  [1, 5120, 2880, 64],
  [undefined, 5120, 2880, 192],
  [32, 7680, 4320, 384],
])('with %s GB and a %i×%i view the default is %i MB', (deviceMemory, width, height, budgetMb) => {
  vi.stubGlobal('navigator', { deviceMemory })
  expect(budgetFor({ width, height }, 500, undefined).bytes).toBe(budgetMb * MB)
})

test.each([1, 3, 10, 40, 200])(
  'under %i MB all that can be in view fits, at no less than the size needed',
  (askedMb) => {
    vi.stubGlobal('navigator', {})
    const { bytes, scale } = budgetFor({ width: 2560, height: 1600 }, 900, askedMb)
    const mostInViewBytes = 4 * 2560 * (1600 + 2 * 900) * scale ** 2
    expect(bytes).toBe(askedMb * MB)
    expect(mostInViewBytes).toBeLessThanOrEqual(bytes)
    if (askedMb === 200) expect(scale).toBe(1)
    else expect(mostInViewBytes).toBeGreaterThan(bytes / 3)
  },
)
