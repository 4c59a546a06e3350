import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../media-server/test-support/serve'
import { findStalePackages } from './ensure-packages.mjs'
import { PROJECT_ROOT } from './run.mjs'

vi.setConfig({ testTimeout: 60_000 })

let userFolder

beforeEach(() => {
  // The script would otherwise reinstall packages under the running tests.
  expect(findStalePackages(PROJECT_ROOT), 'packages that need `npm ci`').toEqual([])
  userFolder = mkdtempSync(join(tmpdir(), 'vibe-start-'))
  return () => rmSync(userFolder, { recursive: true })
})

function start(...args) {
  const script = fileURLToPath(new URL('start.mjs', import.meta.url))
  const child = spawn(process.execPath, [script, '--no-open', ...args], {
    env: { ...process.env, INIT_CWD: userFolder },
  })
  const run = { output: '', closed: once(child, 'close') }
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => {
      run.output += text
    })
  onTestFinished(async () => {
    child.kill()
    await run.closed
  })
  return run
}

test("serves the app and a folder relative to the user's, on another port when its own is busy", async () => {
  mkdirSync(join(userFolder, 'my files'))
  writeFileSync(join(userFolder, 'my files/notes.txt'), 'notes')
  const busyPort = new URL((await serve()).server.origin).port

  const run = start('my files', '--port', busyPort)
  const [url] = await vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(run.output), { timeout: 50_000 })
  expect(new URL(url).port).not.toBe(busyPort)
  expect(await (await fetch(url)).text()).toContain('<title>vibe-canvas')
  const { sections } = await (await fetch(`${url}api/timeline`)).json()
  const month = await (await fetch(`${url}api/timeline/${sections[0].key}`)).json()
  expect(month).toMatchObject({ items: [{ id: 'notes.txt' }] })
})

test('a missing folder ends it with one clear line', async () => {
  const run = start('gone')
  expect(await run.closed).toEqual([1, null])
  expect(run.output).toContain(`The folder ${join(userFolder, 'gone')} does not exist.`)
  expect(run.output).not.toMatch(/^\s+at /m)
})

// Only Linux has this second loopback address by default.
test.runIf(process.platform === 'linux')(
  '--host serves the demo at that address, and under no other name',
  async () => {
    const run = start('--host', '127.0.0.2', '--port', '0')
    const [url] = await vi.waitUntil(() => /http:\/\/127\.0\.0\.2:\d+\//.exec(run.output), {
      timeout: 50_000,
    })
    expect((await fetch(`${url}photo/1.jpg`)).headers.get('content-type')).toBe('image/jpeg')
    const [response] = await once(
      get(`${url}api/feed`, { headers: { host: '127.0.0.2.example' } }),
      'response',
    )
    expect(response.resume().statusCode).toBe(403)
  },
)

test.each([
  [['--host', 'phone'], 'IPv4 address, not "phone"'],
  [['.', '--host', '127.0.0.2'], 'A folder is not served with --host'],
])('%j is refused with the reason', async (args, reason) => {
  const run = start(...args)
  expect(await run.closed).toEqual([1, null])
  expect(run.output).toContain(reason)
})
