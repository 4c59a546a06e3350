import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const HOG = fileURLToPath(new URL('core-hog.mjs', import.meta.url))
const IN_REAL_TIME = ['--fifo', '1']

/** The first and the last core that this process may use. */
function findCores() {
  const allowed = /^Cpus_allowed_list:\s*(.+)/m
    .exec(readFileSync('/proc/self/status', 'utf8'))![1]!
    .split(/[,-]/)
  return { browser: allowed[0]!, server: allowed.at(-1)! }
}

let cores: ReturnType<typeof findCores> | undefined

/** The arguments with which `taskset` runs a command on the browser's core. */
export function onBrowserCore(...command: string[]): string[] {
  cores ??= findCores()
  return ['--cpu-list', cores.browser, ...command]
}

/** Moves this process, which is also the server, off the browser's core. */
export function leaveBrowserCore(): void {
  cores ??= findCores()
  if (cores.browser === cores.server)
    console.error('There is one core, so the server shares it with the browser.')
  execFileSync('taskset', ['--all-tasks', '--pid', '--cpu-list', cores.server, String(process.pid)])
}

export function canHalveCore(): boolean {
  return spawnSync('chrt', [...IN_REAL_TIME, 'true']).status === 0
}

/**
 * Runs `use` while a real-time process takes half of the browser's core. That slows the worker, the network and the
 * compositor too, as DevTools' throttling does not.
 */
export async function withHalfCore<Result>(use: () => Promise<Result>): Promise<Result> {
  const command = onBrowserCore('chrt', ...IN_REAL_TIME, process.execPath, HOG, String(process.pid))
  const hog = spawn('taskset', command, { stdio: ['ignore', 'pipe', 'inherit'] })
  const exited = once(hog, 'exit')
  try {
    await Promise.race([once(hog.stdout, 'data'), exited])
    const result = await use()
    if (hog.exitCode !== null || hog.signalCode !== null)
      throw new Error('The process that takes half of the core ended before the run did.')
    return result
  } finally {
    hog.kill('SIGKILL')
    await exited
  }
}
