import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { WorkerRelay } from './worker-relay'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

/** Workers that answer pings until they are killed, and a download when told to. */
function rig({ mostWorkers = Infinity } = {}) {
  const workers = []
  const losses = []
  function createWorker() {
    if (workers.length === mostWorkers) throw new Error('no more threads')
    const worker = {
      jobs: [],
      isAlive: true,
      postMessage({ id, download }) {
        if (download) worker.jobs.push(id)
        else queueMicrotask(() => worker.isAlive && worker.onmessage({ data: { id } }))
      },
      finishJobs() {
        for (const id of worker.jobs.splice(0)) worker.onmessage({ data: { id, result: 'done' } })
      },
      terminate() {
        worker.isAlive = false
      },
    }
    workers.push(worker)
    return worker
  }
  const relay = new WorkerRelay((reason) => losses.push(reason), createWorker)
  const download = (count) =>
    Promise.all(Array.from({ length: count }, () => relay.download({}, new AbortController().signal)))
  return { relay, workers, losses, download }
}

test('a worker is replaced after 400 downloads, and ends when it has finished them', async () => {
  const { relay, workers, losses, download } = rig()
  const results = download(900)
  await vi.advanceTimersByTimeAsync(60_000)
  expect(workers.map(({ jobs, isAlive }) => [jobs.length, isAlive])).toEqual([
    [400, true],
    [500, true],
  ])
  for (const worker of workers) worker.finishJobs()
  expect(await results).toEqual(Array(900).fill('done'))
  expect(workers.map(({ isAlive }) => isAlive)).toEqual([false, true])
  expect([relay.isRunning, losses]).toEqual([true, []])
})

test('jobs come back from a retiring worker that dies, however lively its successor is', async () => {
  const { relay, workers, losses, download } = rig()
  const results = download(401)
  workers[0].isAlive = false
  await vi.advanceTimersByTimeAsync(7500)
  expect(await results).toEqual(Array(401).fill(undefined))
  expect([relay.isRunning, workers[1].isAlive, losses]).toEqual([false, false, ['it stopped answering']])
})

test('jobs come back when no successor can be started', async () => {
  const { losses, download } = rig({ mostWorkers: 1 })
  expect(await download(402)).toEqual(Array(402).fill(undefined))
  expect(losses).toEqual([expect.stringContaining('no more threads')])
})
