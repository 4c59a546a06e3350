import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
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

/** Starts a command that goes on beside later ones. Resolves to whether it succeeded. */
export async function runBeside(command, args) {
  const [status] = await once(spawn(command, args, optionsWith({})), 'close')
  return status === 0
}

export function fail(message) {
  console.error(`\n${message}`)
  process.exit(1)
}
