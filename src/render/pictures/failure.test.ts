import { expect, test } from 'vitest'
import { failureOfStatus, genericFailure } from './failure'
import { retryDelayMs } from './retry-policy'

const failureOf = (status, retryAfter = '') =>
  failureOfStatus({ status, headers: new Headers({ 'retry-after': retryAfter }) })

test.each([
  [404, 'not-found', false],
  [410, 'not-found', false],
  [400, 'generic', false],
  [403, 'generic', false],
  [408, 'generic', true],
  [429, 'generic', true],
  [500, 'generic', true],
  [503, 'generic', true],
])('HTTP %i is %s; tried again: %s', (status, kind, transient) => {
  expect(failureOf(status)).toEqual({ kind, transient, reason: `HTTP ${status}` })
})

test('Retry-After is seconds or a date, up to ten minutes', () => {
  const inSeconds = (seconds) => new Date(Date.now() + seconds * 1000).toUTCString()
  expect(retryDelayMs(failureOf(429, '30'), 1, 2)).toBe(30_000)
  expect(failureOf(429, inSeconds(120)).retryAfterMs).toBeCloseTo(120_000, -4)
  expect(failureOf(429, '86400').retryAfterMs).toBe(600_000)
  for (const atOnce of ['0', inSeconds(-60)]) expect(failureOf(429, atOnce).retryAfterMs).toBe(0)
  for (const unusable of ['soon', '-1', '1.5', 'May 5'])
    expect(failureOf(429, unusable).retryAfterMs).toBeUndefined()
  expect(failureOf(404, '30').retryAfterMs).toBeUndefined()
})

test.each(['Tue, 07 Mar 2000 10:00:30 GMT', 'Tuesday, 07-Mar-00 10:00:30 GMT', 'Tue Mar  7 10:00:30 2000'])(
  "Retry-After: %s is read by the host's clock",
  (retryAfter) => {
    const headers = new Headers({ 'retry-after': retryAfter, date: 'Tue, 07 Mar 2000 10:00:00 GMT' })
    expect(failureOfStatus({ status: 503, headers }).retryAfterMs).toBe(30_000)
  },
)

test.each([
  [1, 400],
  [2, 800],
  [3, 1600],
  [40, 10_000],
])('after %i failures the wait is %i ms, and up to half as much again', (failedAttempts, leastMs) => {
  const delayMs = retryDelayMs(genericFailure('network error', true), failedAttempts, 50)
  expect(delayMs).toBeGreaterThanOrEqual(leastMs)
  expect(delayMs).toBeLessThanOrEqual(1.5 * leastMs)
})

test('a failure is final once the attempts are used up, or at once if it cannot pass', () => {
  expect([retryDelayMs(failureOf(503), 3, 3), retryDelayMs(failureOf(403), 1, 3)]).toEqual([null, null])
})
