import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { App, manifest, readmeInstalls } from './test-support/app'
import { CHECKOUT, run } from './test-support/command'
import { expect, test } from './test-support/fixtures'

const OLDEST_VUE = `vue@${manifest.peerDependencies.vue.replace('^', '')}`
let app: App
let typeErrors: Promise<string>

test.beforeAll(async () => {
  test.setTimeout(360_000)
  app = new App()
  // A repository of the files as they are now, committed or not.
  const repository = join(app.scratch, 'vibe-canvas.git')
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false']
  const git = ['git', '--git-dir', repository, '--work-tree', '.', ...settings.flatMap((one) => ['-c', one])]
  await run(app.scratch, ['git', 'init', '--bare', repository])
  await run(CHECKOUT, [...git, 'add', '--all'])
  await run(CHECKOUT, [...git, 'commit', '--no-verify', '--message', 'Snapshot'])
  app.copyIn('media-server/clips/pan-wide.webm', 'public/clip.webm')
  await app.install(readmeInstalls(/^git\+/, pathToFileURL(repository).pathname), OLDEST_VUE)
  // Beside the browser tests, since this file is the last to finish and the other core is free by then.
  typeErrors = app.run(['npx', 'vue-tsc']).catch(String)
})
test.afterAll(() => app.remove())

test(`with ${OLDEST_VUE} in vite dev, the README's example paints and video plays`, async ({
  page,
  expectTiles,
  expectQuiet,
}) => {
  const address = await app.serveSources()
  await page.goto(address)
  await expectTiles()

  await page.goto(`${address}video.html`)
  await page.getByRole('button', { name: 'Video' }).press('Enter')
  const video = page.getByRole('dialog').locator('video')
  await expect.poll(() => video.evaluate((element) => element.currentTime)).toBeGreaterThan(0)
  expectQuiet()
})

test(`with ${OLDEST_VUE}, a build under a sub-path paints and opens items`, async ({ page, expectTiles }) => {
  await page.goto(`${await app.serveBuild()}vibe-3.html`)
  await expectTiles()
  await page.getByRole('button', { name: 'Open Photo 1', exact: true }).click()
  await expect(page.getByRole('dialog').getByRole('img', { name: 'Photo 1' })).toBeVisible()
})

test(`with ${OLDEST_VUE}, the types check`, async () => {
  expect(await typeErrors).toBe('')
})

test('without sharp, the sheet handler says what to install', async () => {
  await expect(app.run(['node', 'make-sheet.js'])).rejects.toThrow('npm install sharp')
})

test('the peers of the testing and server entries are not installed unasked', () => {
  const isInstalled = (name) => existsSync(join(app.folder, 'node_modules', name))
  expect(Object.keys(manifest.peerDependencies).filter(isInstalled)).toEqual(['vue'])
})
