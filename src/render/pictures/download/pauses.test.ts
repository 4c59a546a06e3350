import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { failureOfStatus } from '../failure'
import { attemptsUsedBy, retryDelayMs } from '../retry-policy'
import { noteAnswer, pauseOf } from './pauses'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const refusal = (retryAfter) =>
  failureOfStatus({ status: 429, headers: new Headers({ 'retry-after': retryAfter }) })

test('the longest wait pauses the whole origin, and no other', () => {
  noteAnswer('https://long.test/a/1.jpg', refusal('5'))
  noteAnswer('https://long.test/a/2.jpg', refusal('1'))
  vi.advanceTimersByTime(4000)
  expect(pauseOf('https://long.test/b/3.jpg')).toMatchObject({ retryAfterMs: 1000, isWait: true })
  expect(pauseOf('https://long.test:8443/a/1.jpg')).toBeNull()
  vi.advanceTimersByTime(1000)
  expect(pauseOf('https://long.test/a/1.jpg')).toBeNull()
})

test('a wait uses no attempt, and is never a busy loop', () => {
  const wait = noteAnswer('https://zero.test/1.jpg', refusal('0'))
  expect([attemptsUsedBy(wait), retryDelayMs(wait, 0, 1)]).toEqual([0, 400])
  vi.advanceTimersByTime(400)
  expect(pauseOf('https://zero.test/1.jpg')).toBeNull()
})

test('a refusal that names no time pauses nothing', () => {
  expect(attemptsUsedBy(noteAnswer('https://mute.test/1.jpg', refusal('')))).toBe(1)
  expect(pauseOf('https://mute.test/1.jpg')).toBeNull()
})

test('a file that is put off for ever ends up failing, and frees its host', () => {
  const url = 'https://endless.test/1.jpg'
  const used = Array.from({ length: 12 }, () => {
    vi.advanceTimersByTime(1000)
    return attemptsUsedBy(noteAnswer(url, refusal('1')))
  })
  expect(used).toEqual([...Array(10).fill(0), 1, 1])
  expect(pauseOf(url)).toBeNull()
})
