import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import sharp from 'sharp'
import { call, expect, expectAccessible, test, tileCenter, withDemo } from './test-support'

// One worker, and so one dev server, for the whole file.
test.describe.configure({ mode: 'default' })
test.use({ viewport: { width: 1000, height: 640 }, colorScheme: 'dark', reducedMotion: 'reduce' })

// The demo keeps its options and its theme there.
test.afterEach(async ({ page }) => {
  if (page.isClosed()) return
  await page.evaluate(() => [sessionStorage, localStorage].forEach((storage) => storage.clear()))
})

const button = (page, name) => page.getByRole('button', { name, exact: true })
const fact = (page, name) => page.locator(`dt:text-is("${name}") + dd`)

test('a first start reaches every page without a reload, in a window under 1024 px', async ({
  demo,
  page,
  pageLog,
}) => {
  test.slow(true, 'It bundles the packages and compiles five pages')
  let loadCount = 0
  page.on('request', (request) => {
    if (request.isNavigationRequest()) loadCount++
  })
  await page.goto('/')
  await call(page, 'whenIdle')
  const packagesAtStart = demo.bundledPackages()
  const stats = await call(page, 'getRenderStats')
  expect(stats.backend).not.toBe('dom')
  expect(stats.textureBytes).toBeGreaterThan(0)
  await button(page, 'Options').click()
  await page.getByLabel('DOM', { exact: true }).check()
  await expect(fact(page, 'Painted by')).toHaveText('DOM')
  await expectAccessible(page)

  await button(page, 'Use the light theme').click()
  await expect(page.locator('.vibe')).toHaveCSS('background-color', 'rgb(248, 247, 244)')

  await test.step('behaviour', async () => {
    await page.getByRole('link', { name: 'Behaviour' }).click()
    await button(page, 'Fail a load').click()
    await expect(fact(page, 'phase')).toHaveText('failed')
    await expectAccessible(page)
    await button(page, 'Retry').first().click()
    await expect(fact(page, 'itemCount')).toHaveText('60')
    await button(page, 'Remove the last five and load').click()
    await expect(fact(page, '4. Page 2')).toHaveText('30 items')
  })

  await test.step('fake server', async () => {
    await page.getByRole('link', { name: 'Fake server' }).click()
    await page.getByLabel('Is missing').check()
    await expect(page.getByRole('row', { name: '/scene/4.jpg?w=480 404' })).toBeVisible()
    await expect(page.locator('[data-index="4"] [data-failure="not-found"]')).toBeVisible()
  })

  await test.step('documentation', async () => {
    await page.getByRole('link', { name: 'Documentation' }).click()
    const contents = page.getByRole('navigation', { name: 'Documentation' })
    const names = readdirSync(new URL('../../docs', import.meta.url)).filter((name) => name.endsWith('.md'))
    // One more for the README.
    await expect(contents.getByRole('link')).toHaveCount(names.length + 1)
    const link = contents.locator('[href$="/paging"]')
    await link.click()
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(await link.innerText())
    await expect(page.locator('pre').first()).toContainText('Promise<VibeResolveResult>')
    await expect(page.getByRole('table').first()).toBeVisible()
    await expectAccessible(page)
    await expect.poll(async () => (await page.request.get('/api/faults')).json()).toEqual([])
  })

  await page.getByRole('link', { name: 'Benchmark', exact: true }).first().click()
  await expect(page).toHaveTitle(/^Benchmark/)
  await test.step('every contestant of the benchmark shows its pictures in a development build', async () => {
    // egjs does not declare its events.
    pageLog.allow(/emitted event "(render-complete|request-append|request-prepend)"/)
    const folder = `/@fs${fileURLToPath(new URL('../../bench/page', import.meta.url))}`
    const blank = await page.evaluate(async (folder) => {
      const load = (path) => import(`${folder}/${path}`)
      const [{ CONTESTANTS }, { makePhotos }, { startTrial }] = await Promise.all(
        ['contestants.ts', 'photos.ts', 'trial.ts'].map(load),
      )
      const arena = document.body.appendChild(document.createElement('div'))
      arena.style.cssText = 'position: fixed; top: 0; width: 400px; height: 200px'
      const blank = []
      for (const name of new Set(Object.values(CONTESTANTS).map(({ component }) => component))) {
        const trial = startTrial(arena, (await load(`contestants/${name}.vue`)).default, {
          photos: makePhotos(4),
          columnWidth: 300,
        })
        if (!(await trial.whenFull())) blank.push(name)
        trial.stop()
      }
      return blank
    }, folder)
    expect(blank).toEqual([])
  })
  expect(loadCount).toBe(1)
  // Whether a package found late causes a reload depends on what it shares with the others.
  expect(demo.bundledPackages()).toEqual(packagesAtStart)
})

test('the open item is in the address, Back closes it, and a reload keeps it', async ({ page }) => {
  const viewer = page.getByRole('dialog')
  await page.goto('/')
  const { x, y } = await tileCenter(page, 1)
  await page.mouse.click(x, y)
  await expect(page).toHaveURL('/feed?item=item-1')
  await expect(viewer).toBeVisible()
  await page.keyboard.press('ArrowRight')
  await expect(page).toHaveURL('/feed?item=item-2')
  await page.goBack()
  await expect(viewer).toBeHidden()

  await test.step("a tile's buttons, by keyboard", async () => {
    const tile = page.getByRole('link', { name: 'Violet forest', exact: true })
    await expect(tile).toBeFocused()
    await expect(tile).toHaveAttribute('href', '/feed?item=item-2')
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
    await expect(page.getByText('1 removed from view')).toBeVisible()
    await page.keyboard.press('Control+z')
    await expect.poll(() => call(page, 'getRemovedIds')).toEqual([])
  })

  await page.goto('/feed?item=item-8123')
  await expect(viewer.getByText('8,124 / 16,000')).toBeVisible()
  await button(page, 'Details').click()
  await expect(fact(page, 'Id')).toHaveText('item-8123')
  await button(page, 'Details').click()
  await page.keyboard.press('Escape')
  await expect(page).toHaveURL('/feed')
  await expect(viewer).toBeHidden()
})

test('the timeline opens a link to any month, and its wall comes from sheets in every layout', async ({
  demo,
  page,
}) => {
  const { items } = await (await page.request.get('/api/timeline/2019-06')).json()
  await page.goto(`/timeline?item=${items[1].id}&month=2019-06`)
  await button(page, 'Details').click()
  await expect(fact(page, 'Id')).toHaveText(items[1].id)
  await button(page, 'Details').click()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('slider', { name: 'Timeline' })).toHaveAttribute('aria-valuetext', /2019/)

  await button(page, 'Options').click()
  await page.getByLabel('Tile size').fill('0')
  for (const layout of ['Masonry', 'Rows', 'Squares']) {
    await page.getByLabel(layout).check()
    await call(page, 'whenIdle')
    const stats = await call(page, 'getRenderStats')
    expect(stats.visibleTiles, layout).toBeGreaterThan(1500)
    expect(stats, layout).toMatchObject({ pendingTiles: 0, elementTiles: 0 })
  }
  const cellSizes = demo.host.requestsTo('/scene/sheets').map(({ url }) => /cell=\d+/.exec(url)[0])
  expect(new Set(cellSizes)).toEqual(new Set(['cell=16']))
  expect(await page.locator('.vibe *').count()).toBeLessThan(300)
})

test('a month is ticked, made favourites and dropped on the album', async ({ page }) => {
  await page.goto('/timeline')
  const { x, y } = await tileCenter(page, 0)
  await page.getByRole('checkbox').first().click()
  const count = (await page.getByText(/^[\d,]+ selected$/).innerText()).split(' ')[0]
  await button(page, 'Favourite').click()
  await expect(page.locator('[data-vibe-tile][data-index="0"]')).toHaveAccessibleName(/Favourite/)
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x + 40, y, { steps: 4 })
  const zone = await page.getByText(`Drop here to add ${count}`).boundingBox()
  await page.mouse.move(zone.x + 20, zone.y + 20, { steps: 4 })
  await page.mouse.up()
  await button(page, `Album of ${count}`).click()
  await expect(page.getByRole('group', { name: 'Album' }).getByRole('img').first()).toBeVisible()
  await expectAccessible(page)
})

test('a million items: the readout counts frames while they scroll, and none at rest', async ({ page }) => {
  await page.goto('/?items=1000000')
  await expect(page.getByText('1 / 1,000,000')).toBeVisible()
  await call(page, 'autoScroll', 200)
  await expect(page.locator('.readout')).toContainText(/\d+ fps/)
  await call(page, 'autoScroll', 0)
  await expect(page.locator('.readout')).toContainText('idle')

  const countFrameRequests = () =>
    page.evaluate(async () => {
      const request = requestAnimationFrame
      let count = 0
      window.requestAnimationFrame = (callback) => {
        count++
        return request(callback)
      }
      for (let frame = 0; frame < 10; frame++) await new Promise((done) => request(done))
      window.requestAnimationFrame = request
      return count
    })
  await expect.poll(countFrameRequests).toBe(0)
})

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true })

  test('a folder shows by month, and the tap that closes a menu opens nothing', async ({
    page,
  }, testInfo) => {
    const folder = testInfo.outputPath('Letters')
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, 'a #1.txt'), 'A letter')
    await sharp({ create: { width: 2000, height: 1500, channels: 3, background: 'red' } })
      .withExif({ IFD2: { DateTimeOriginal: '2019:06:01 12:00:00' } })
      .jpeg()
      .toFile(join(folder, 'noext'))

    // With the checkout's own build, which is made again only if a source has changed.
    const options = { folder, cacheFolder: testInfo.outputPath('cache'), cacheDir: undefined }
    await withDemo(options, async ({ url, host }) => {
      await page.goto(url)
      await expect(page.getByRole('heading', { name: 'Letters', level: 2 })).toBeVisible()
      const { x, y } = await tileCenter(page, 0)
      await button(page, 'Menu').tap()
      await page.touchscreen.tap(x, y)
      await expect(page.getByRole('navigation')).toBeHidden()
      await expectAccessible(page)
      await expect(page).toHaveURL(`${url}timeline`)

      await page.touchscreen.tap(x, y)
      await expect(page.getByRole('dialog').getByRole('link').first()).toHaveAttribute(
        'href',
        /\/file\/a%20%231\.txt/,
      )
      await page.goBack()
      await expect(page.getByRole('dialog')).toBeHidden()

      await expect(page.getByRole('heading', { name: 'June 2019' })).toBeVisible()
      const photo = await tileCenter(page, 1)
      await page.touchscreen.tap(photo.x, photo.y)
      await expect(page).toHaveURL(`${url}timeline?item=noext&month=2019-06`)
      await call(page, 'whenIdle')
      expect(host.requestsTo(/thumbnail\/noext.*w=384/), 'a picture as wide as the screen').not.toEqual([])
      expect(host.requestsTo('/file/noext')).toEqual([])
      await page.close()
    })
  })
})
