import { expect, test } from 'vitest'
import { formatClock } from './clock'

test.each([
  [0, '0:00'],
  [59.9, '0:59'],
  [605, '10:05'],
  [3661, '1:01:01'],
  [NaN, '0:00'],
  [Infinity, '0:00'],
])('%d s reads %s', (seconds, text) => expect(formatClock(seconds)).toBe(text))
