import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { expect, it } from 'vitest'

const HOG = fileURLToPath(new URL('core-hog.mjs', import.meta.url))
const START_HOG = `child_process.spawn(process.execPath, [process.argv[1], process.pid], { stdio: 'inherit' })`

it('ends when its parent is killed', { timeout: 30_000 }, async () => {
  const parent = spawn(process.execPath, ['--eval', START_HOG, HOG], { stdio: ['ignore', 'pipe', 'inherit'] })
  expect(String(await once(parent.stdout, 'data'))).toBe('running\n')
  parent.kill('SIGKILL')
  // The hog holds the pipe open for as long as it lives.
  await once(parent.stdout, 'end')
})
