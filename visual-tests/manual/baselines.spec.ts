import { execFile } from 'node:child_process'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { expect, swatchUrl, test } from '../test-support'
import { launchOptions } from '../test-support/launch-options'
import { findExample } from './test-support/paste'

test("one run of the manual's screenshot test writes every baseline, and the next passes", async ({
  server,
  page,
}, testInfo) => {
  test.setTimeout(180_000)
  const items = [41, 42].map((id) => ({ id, url: swatchUrl(id) }))
  const props = { deterministic: true, renderer: 'dom', mobileSurface: 'list', columns: 2 }
  const harnessPage = await (await page.request.get('/harness/index.html')).text()
  const mounting = `<script type="module">harness.mount(${JSON.stringify({ items, props })})</script>`
  server.put('/gallery', harnessPage + mounting, { 'content-type': 'text/html' })

  const use = {
    baseURL: server.origin,
    viewport: { width: 400, height: 300 },
    launchOptions: launchOptions(),
  }
  const config = { use, timeout: 60_000, snapshotPathTemplate: 'baselines/{arg}{ext}', outputDir: 'output' }
  const paths = {
    'vibe-canvas/testing': [fileURLToPath(new URL('../../src/testing/index.ts', import.meta.url))],
  }
  const files = {
    'playwright.config.ts': `export default ${JSON.stringify(config)}`,
    'tsconfig.json': JSON.stringify({ compilerOptions: { paths } }),
    'gallery.spec.ts': findExample('docs/visual-testing.md', 'expectBaseline').code,
  }
  const cwd = testInfo.outputPath('app')
  mkdirSync(cwd)
  for (const [name, text] of Object.entries(files)) writeFileSync(`${cwd}/${name}`, text)

  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli')
  const run = () =>
    new Promise((resolve) => {
      const options = { cwd, env: { ...process.env, CI: '' } }
      execFile(process.execPath, [cli, 'test'], options, (error, output) =>
        resolve({ fails: Boolean(error), output }),
      )
    })
  expect(await run()).toEqual({
    fails: true,
    output: expect.stringMatching(/grid\.png has been written.*viewer\.png has been written/s),
  })
  expect(readdirSync(`${cwd}/baselines`)).toEqual(['grid.png', 'viewer.png'])
  expect(await run()).toEqual({ fails: false, output: expect.stringContaining('1 passed') })
})
