import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startDemo } from '../../../demo/start-demo'
import { axeViolations, expect, test as baseTest } from '../../test-support'

export { expect }

/** Runs the demo as `npm start` does, with nothing pre-bundled, as on a fresh clone. */
export async function withDemo(options, use) {
  const cacheDir = mkdtempSync(join(tmpdir(), 'vibe-demo-'))
  const demo = await startDemo({ cacheDir, ...options, port: 0 })
  const bundledPackages = () =>
    Object.keys(JSON.parse(readFileSync(join(cacheDir, 'deps/_metadata.json'), 'utf8')).optimized)
  try {
    await use({ ...demo, bundledPackages })
  } finally {
    await demo.close()
    rmSync(cacheDir, { recursive: true, force: true, maxRetries: 3 })
  }
}

export const test = baseTest.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  demo: [({}, use) => withDemo({}, use), { scope: 'worker' }],
  baseURL: ({ demo }, use) => use(demo.url),
})

/** Calls a method of the page's `VibeLayout`. */
export const call = (page, method, ...args) =>
  page
    .locator('.vibe')
    .evaluate(
      (root, [method, args]) => root[Symbol.for('vibe-canvas')].handle[method](...args),
      [method, args],
    )

export async function tileCenter(page, index) {
  await call(page, 'whenIdle')
  const { x, y, width, height } = await call(page, 'getTileRect', index)
  return { x: x + width / 2, y: y + height / 2 }
}

export async function expectAccessible(page) {
  expect(await axeViolations(page)).toEqual([])
}
