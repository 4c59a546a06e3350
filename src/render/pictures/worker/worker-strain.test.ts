import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { WorkerStrain } from './worker-strain'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const decodeIn = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

test('a worker that keeps up keeps its work, however long it has been busy', async () => {
  const strain = new WorkerStrain()
  for (let n = 0; n < 20; n++) {
    void strain.watch(decodeIn(60))
    await vi.advanceTimersByTimeAsync(30)
    expect([strain.relieve(), strain.isRelieved]).toEqual([false, false])
  }
})

test('a starved worker is relieved only for a late picture, and gets its work back', async () => {
  const strain = new WorkerStrain()
  void strain.watch(decodeIn(300))
  await vi.advanceTimersByTimeAsync(150)
  expect(strain.isRelieved).toBe(false)
  expect([strain.relieve(), strain.isRelieved]).toEqual([true, true])
  await vi.advanceTimersByTimeAsync(200)
  expect([strain.relieve(), strain.isRelieved]).toEqual([false, true])
  await vi.advanceTimersByTimeAsync(300)
  expect(strain.isRelieved).toBe(false)
})
