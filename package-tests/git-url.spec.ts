import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { App, manifest } from './test-support/app'
import { CHECKOUT, run } from './test-support/command'
import { expect, test } from './test-support/fixtures'

const OLDEST_VUE = `vue@${manifest.peerDependencies.vue.replace('^', '')}`
let app: App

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
  await app.install(`git+${pathToFileURL(repository)}`, OLDEST_VUE)
})
test.afterAll(() => app.remove())

test(`with ${OLDEST_VUE}, the README's example paints in vite dev`, async ({ page, expectTiles }) => {
  await page.goto(await app.serveSources())
  await expectTiles()
})

test(`with ${OLDEST_VUE}, a build under a sub-path paints and opens items`, async ({ page, expectTiles }) => {
  await page.goto(`${await app.serveBuild()}vibe-3.html`)
  await expectTiles()
  await page.getByRole('button', { name: 'Open Photo 1', exact: true }).click()
  await expect(page.getByRole('dialog').getByRole('img', { name: 'Photo 1' })).toBeVisible()
})

test(`with ${OLDEST_VUE}, the types check`, async () => {
  expect(await app.run(['npx', 'vue-tsc'])).toBe('')
})

test('the peers of the testing entry are not installed unasked', () => {
  const isInstalled = (name) => existsSync(join(app.folder, 'node_modules', name))
  expect(Object.keys(manifest.peerDependencies).filter(isInstalled)).toEqual(['vue'])
})
