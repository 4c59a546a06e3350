import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url))

// A git hook's or a test worker's variables would steer the git and Playwright that run here.
const INHERITED =
  /^(GIT_(DIR|INDEX_FILE|WORK_TREE)$|PW_|PLAYWRIGHT_TEST$|TEST_\w+_INDEX$|NODE_ENV$|FORCE_COLOR$)/
export const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
}

/** Gives the command's output, or throws with it. */
export async function run(cwd: string, [command, ...args]: string[], env = {}): Promise<string> {
  try {
    const options = { cwd, env: { ...ENV, ...env }, shell: process.platform === 'win32' }
    return (await promisify(execFile)(command, args, options)).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}
