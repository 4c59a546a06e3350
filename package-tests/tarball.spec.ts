import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { App, locked, manifest, readmeInstalls } from './test-support/app'
import { CHECKOUT, run } from './test-support/command'
import { expect, test } from './test-support/fixtures'

const INSTALLED = 'node_modules/vibe-canvas'
const NEIGHBOURS = ['@tanstack/vue-query', 'pinia', 'vitest', '@vue/test-utils', 'jsdom', 'happy-dom']
let app: App
let tarball: string
let built: string

test.beforeAll(async () => {
  app = new App()
  app.copyIn('package-tests/stores')
  app.pasteExample('docs/items.md', /useInfiniteQuery/, 'src/QueryApp.vue')
  tarball = readmeInstalls(/\.tgz$/, app.scratch)
  await run(CHECKOUT, ['npm', 'pack', '--pack-destination', app.scratch])
  await app.install(
    tarball,
    ...[...Object.keys(manifest.peerDependencies), ...NEIGHBOURS, '@types/node'].map(locked),
  )
  // The page with script tags gets its two scripts from the installed packages.
  for (const path of [`${INSTALLED}/${manifest.unpkg}`, 'node_modules/vue/dist/vue.global.js'])
    copyFileSync(join(app.folder, path), join(app.folder, 'public', path.split('/').at(-1)))
  built = await app.serveBuild()
})
test.afterAll(() => app.remove())

test("the README's example paints in vite dev", async ({ page, expectTiles }) => {
  await page.goto(await app.serveSources())
  await expectTiles()
})

test("the README's example paints in a build under a sub-path", async ({ page, expectTiles }) => {
  await page.goto(built)
  await expectTiles()
})

test('an app written for Vibe 3.1 pages, removes, undoes and opens items', async ({ page, expectTiles }) => {
  await page.goto(`${built}vibe-3.html`)
  await expectTiles()
  const footer = page.getByTestId('footer')
  await expect(footer).toContainText(/idle, 0 removed, [1-9]\d* loaded/)
  await page.getByRole('button', { name: 'Remove Photo 0', exact: true }).click()
  await expect(footer).toContainText('1 removed')
  await page.getByRole('button', { name: 'Undo' }).click()
  await page.getByRole('button', { name: 'Open Photo 1', exact: true }).click()
  await expect(page.getByRole('dialog').getByTestId('aside')).toHaveText('Photo 1 is number 2')
  await expect(page.getByRole('dialog').getByRole('img', { name: 'Photo 1' })).toBeVisible()
})

test("the manual's TanStack Query example loads each page once, as the user scrolls", async ({
  page,
  expectTiles,
}) => {
  const cursors: string[] = []
  await page.route('**/api/photos?*', (route) => {
    const cursor = new URL(route.request().url()).searchParams.get('cursor')
    cursors.push(cursor)
    const photos = Array.from({ length: 60 }, (_, offset) => {
      const id = `${Number(cursor) + offset}`
      return { id, url: `https://media.test/${id}`, width: 300, height: 400, author: `Author ${id}` }
    })
    return route.fulfill({ json: { photos, next: cursor ? null : '60' } })
  })
  await page.goto(`${built}stores.html`)
  await expectTiles()
  expect(cursors).toEqual([''])
  await expect(async () => {
    await page.locator('[data-vibe-scroller]').evaluate((scroller) => scroller.scrollBy(0, 100_000))
    await expect(page.getByText('Author 119')).toBeVisible({ timeout: 250 })
  }).toPass()
  expect(cursors).toEqual(['', '60'])
})

test("a Pinia store's state shows, and follows changes made in place", async ({ page, expectTiles }) => {
  const firstId = () =>
    page.evaluate(() => document.querySelector('.vibe')[Symbol.for('vibe-canvas')].handle.getItems()[0].id)
  await page.goto(`${built}stores.html?pinia`)
  await page.getByText('Photo 2: 0').click()
  await expect(page.getByText('Photo 2: 1')).toBeVisible()
  await page.getByRole('button', { name: 'Upload' }).click()
  await expect.poll(firstId).toBe(50)
  await page.getByRole('button', { name: 'Rank' }).click()
  await expect.poll(firstId).toBe(2)
  await expectTiles()
})

test("an app's unit tests pass under jsdom and happy-dom", async () => {
  expect(await app.run(['npx', 'vitest', 'run'])).toMatch(/Tests +2 passed/)
})

test('Pixi loads only for a canvas, and nothing for tests or servers ever loads', async ({
  page,
  expectTiles,
}) => {
  const urls = new Set<string>()
  page.on('request', (request) => request.url().endsWith('.js') && urls.add(request.url()))
  // From the server, since the browser drops a response's body when its page is left.
  const isLoaded = async (pattern) => {
    await page.evaluate(() => document.querySelector('.vibe')[Symbol.for('vibe-canvas')].handle.whenIdle())
    const scripts = await Promise.all([...urls].map(async (url) => (await fetch(url)).text()))
    return scripts.some((script) => pattern.test(script))
  }

  await page.goto(`${built}vibe-3.html?renderer=dom`)
  await expectTiles(/^dom$/)
  expect(await isLoaded(/PixiJS/)).toBe(false)
  await page.goto(`${built}vibe-3.html?canvasBackend=webgl`)
  await expectTiles(/^webgl$/)
  expect(await isLoaded(/PixiJS/)).toBe(true)
  expect(app.read(`${INSTALLED}/dist/testing.js`)).toMatch(/diffPixels/)
  expect(app.read(`${INSTALLED}/dist/server.js`)).toMatch(/chromaSubsampling/)
  expect(await isLoaded(/diffPixels|chromaSubsampling/)).toBe(false)
})

for (const backend of ['2d', 'webgl']) {
  test(`the single file paints with ${backend} from a script tag`, async ({ page, expectTiles }) => {
    await page.goto(`${built}script-tag.html?canvasBackend=${backend}`)
    await expectTiles(new RegExp(backend))
  })
}

test("the testing entry works in an app's own Playwright run", async ({ launchOptions }) => {
  const env = { APP_URL: built, CHROMIUM_PATH: launchOptions.executablePath }
  expect(await app.run(['npx', 'playwright', 'test', 'screenshot.spec', '--reporter=line'], env)).toContain(
    '1 passed',
  )
})

test('it imports and renders on a server', async () => {
  expect(await app.run(['node', 'render-on-server.js'])).toMatch(/class="vibe".*<img[^>]* src="\/photo.jpg"/)
})

test('the server entry makes a sheet', async () => {
  expect(await app.run(['node', 'make-sheet.js'])).toBe('200 image/jpeg 1\n')
})

for (const config of ['tsconfig.json', 'tsconfig.node16.json']) {
  test(`vue-tsc accepts right use and rejects wrong use, with ${config}`, async () => {
    expect(await app.run(['npx', 'vue-tsc', '-p', config])).toBe('')
  })
}

test('publint and are-the-types-wrong find nothing', async () => {
  expect(await run(CHECKOUT, ['npx', 'publint', 'run', tarball, '--strict'])).toContain('All good!')
  await run(CHECKOUT, ['npx', 'attw', tarball, '--profile', 'esm-only', '--no-definitely-typed'])
})

test('the declarations are those in the API report', () => {
  for (const name of ['index.d.ts', 'server.d.ts', 'testing.d.ts']) {
    const report = readFileSync(join(CHECKOUT, 'api-report', name), 'utf8')
    const advice = 'If this change to the public API is meant, run `npm run api-report` and commit the result'
    expect(app.read(`${INSTALLED}/dist/${name}`), advice).toBe(report)
  }
})

test('each build has the notices of what it bundles', () => {
  const notices = (name) => app.read(`${INSTALLED}/dist/${name}`).match(/(?<=^## )\S+/gm)
  const bundled = ['@lucide/vue', 'image-dimensions']
  expect(notices('licenses.md')).toEqual(bundled)
  expect(notices('vibe-canvas.iife.licenses.md')).toEqual(
    expect.arrayContaining([...bundled, ...Object.keys(manifest.dependencies)]),
  )
})
