import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { constants, setPriority } from 'node:os'
import { fileURLToPath } from 'node:url'

export const PROJECT_ROOT = fileURLToPath(new URL('..', import.meta.url))

const optionsWith = (env) => ({
  cwd: PROJECT_ROOT,
  stdio: 'inherit',
  env: { ...process.env, ...env },
  // On Windows npm and npx are batch files.
  shell: process.platform === 'win32',
})

/** Runs a command in the project's folder, and says whether it succeeded. */
export function run(command, args, env = {}) {
  const { status, signal } = spawnSync(command, args, optionsWith(env))
  if (signal === 'SIGINT') process.exit(130)
  return status === 0
}

/**
 * Starts a command, and resolves to whether it succeeded. In the background, it gets only the processor time
 * that others leave, and its output comes in one piece at its end.
 */
export async function start(command, args, { env = {}, inBackground = false } = {}) {
  const child = spawn(command, args, { ...optionsWith(env), ...(inBackground && { stdio: 'pipe' }) })
  const output = []
  if (inBackground) {
    child.once('spawn', () => setPriority(child.pid, constants.priority.PRIORITY_LOW))
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (bytes) => output.push(bytes))
  }
  const [status, signal] = await once(child, 'close')
  process.stdout.write(Buffer.concat(output))
  if (signal === 'SIGINT') process.exit(130)
  return status === 0
}

export function fail(message) {
  console.error(`\n${message}`)
  process.exit(1)
}
