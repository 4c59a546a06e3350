import { readdirSync, readFileSync } from 'node:fs'

/** Linux reports a process's CPU time in these. */
const TICK_MS = 10

export interface BrowserProcess {
  id: number
  type: string
}

/** Processes and threads end while they are being read. */
function unlessGone<Value>(read: () => Value, otherwise: Value): Value {
  try {
    return read()
  } catch {
    return otherwise
  }
}

const read = (path: string) => unlessGone(() => readFileSync(`/proc/${path}`, 'utf8'), '')
const sum = (values: number[]) => values.reduce((total, value) => total + (value || 0), 0)

export function cpuMsOf(processes: BrowserProcess[]): number {
  const userAndSystemTicks = ({ id }: BrowserProcess) =>
    read(`${id}/stat`).split(') ')[1]?.split(' ').slice(11, 13) ?? []
  return TICK_MS * sum(processes.flatMap(userAndSystemTicks).map(Number))
}

export function pssMbOf(processes: BrowserProcess[]): number {
  return sum(processes.map(({ id }) => Number(/^Pss:\s+(\d+)/m.exec(read(`${id}/smaps_rollup`))?.[1]) / 1024))
}

export const MAIN_THREAD = 'renderer: main'

/** By thread id. */
export function threadTimesOf(processes: BrowserProcess[]) {
  const threads = new Map<string, { name: string; cpuMs: number }>()
  for (const { id, type } of processes) {
    for (const thread of unlessGone(() => readdirSync(`/proc/${id}/task`), [])) {
      const name = thread === String(id) ? 'main' : read(`${id}/task/${thread}/comm`).trim()
      const cpuMs = Number(read(`${id}/task/${thread}/schedstat`).split(' ')[0]) / 1e6
      threads.set(thread, { name: `${type.split('.')[0]}: ${name}`, cpuMs })
    }
  }
  return threads
}

type ThreadTimes = ReturnType<typeof threadTimesOf>

/** The CPU time in between, by process type and thread name. */
export function threadTimesBetween(before: ThreadTimes, after: ThreadTimes): Map<string, number> {
  const byName = new Map<string, number>()
  for (const [thread, { name, cpuMs }] of after)
    byName.set(name, (byName.get(name) ?? 0) + cpuMs - (before.get(thread)?.cpuMs ?? 0))
  return byName
}
