import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { createLink } from './link'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

/** Each of the replies takes 100 ms of the link. */
function sendReplies(count) {
  const link = createLink({ delayMs: 100, megabitsPerSecond: 8 })
  const startMs = performance.now()
  const arrivalsMs = {}
  const cancels = Array.from({ length: count }, (_, n) =>
    link.send(100_000, () => {
      arrivalsMs[n] = performance.now() - startMs
    }),
  )
  return { arrivalsMs, cancels }
}

it('delays replies together, and sends them one after another', () => {
  const { arrivalsMs } = sendReplies(3)
  vi.runAllTimers()
  expect(arrivalsMs).toEqual({ 0: 200, 1: 300, 2: 400 })
})

it('spares the link a cancelled reply only once the server could have heard of it', () => {
  const { arrivalsMs, cancels } = sendReplies(4)
  vi.advanceTimersByTime(150)
  cancels[1]()
  cancels[2]()
  vi.runAllTimers()
  expect(arrivalsMs).toEqual({ 0: 200, 1: 300, 3: 400 })
})
