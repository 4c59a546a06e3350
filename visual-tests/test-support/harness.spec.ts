import { CLIPS, expect, QUADRANT_COLORS, STRICT_CSP, swatchColor, swatchUrl, test, VIDEO_COLORS } from '.'
import { SharedTab } from './shared-tab'

test('screenshots show swatches in their known colours', async ({ page, server, vibe }) => {
  const urls = ['png', 'jpg', 'webp', 'avif', 'gif'].map((format, n) => swatchUrl(n, { format }))
  const images = [...urls, swatchUrl(0, { pattern: 'quadrants' })].map((url) => `<img src="${url}">`)
  await page.goto(server.put('/swatches.html', `<body style="margin:0">${images.join('')}`))

  const { colorAt } = await vibe.pixels()
  urls.forEach((_, n) => expect(colorAt(n * 120 + 60, 60)).toBeColor(swatchColor(n), 4))
  expect(colorAt(60, 60)).not.toBeColor(swatchColor(1))
  expect(colorAt(690, 30)).toBeColor(QUADRANT_COLORS.topRight)
})

for (const clip of [CLIPS.video, CLIPS.portraitVideo]) {
  test(`${clip.url} shows a known colour each second`, async ({ page, server, vibe }) => {
    await page.goto(server.put('/video.html', `<video src="${clip.url}"></video>`))
    for (const [second, color] of VIDEO_COLORS.entries()) {
      await page.locator('video').evaluate((video, time) => {
        video.currentTime = time
      }, second + 0.5)
      await expect.poll(() => vibe.colorAt(50, 50)).toBeColor(color)
    }
  })
}

test('uncaught errors and Vue warnings are noticed', async ({ page, pageLog, vibe }) => {
  await vibe.open()
  await page.evaluate(() => {
    harness.Vue.createApp({}).mount('#app')
    void Promise.reject(new Error('on purpose'))
  })
  await expect.poll(() => pageLog.unexpected()).toHaveLength(2)
  pageLog.allow(/on purpose|missing template/)
})

test('slot templates see their props and the shared state', async ({ page, vibe }) => {
  await vibe.mount({
    count: 3,
    slots: {
      'grid-footer': `<button @click="state.n = 1; record('pressed', 7)">Pressed {{ state.n }}</button>`,
    },
  })
  await page.getByRole('button', { name: 'Pressed' }).click()
  await expect(page.getByText('Pressed 1')).toBeVisible()
  expect(await vibe.events('pressed')).toEqual([7])
})

test('the swatch check tells right tiles from wrong, shifted and missing ones', async ({ page, vibe }) => {
  await vibe.open()
  const check = async (swatch, x, y) => {
    await page.evaluate(
      async ([swatch, x, y]) => {
        document.body.innerHTML = `<div data-vibe-scroller style="height:100%"><img src="${harness.swatchUrl(1)}">`
        await document.images[0].decode()
        harness.handle = {
          getItems: () => [{ swatch }],
          getTileRect: () => ({ x, y, width: 120, height: 120 }),
        }
      },
      [swatch, x, y],
    )
    return vibe.wrongSwatches()
  }
  expect(await check(1, 0, 0)).toEqual([])
  expect(await check(2, 0, 0)).toEqual([expect.stringContaining('tile 0')])
  expect(await check(1, 10, 0)).toEqual([expect.stringContaining('tile 0')])
  expect(await check(1, 0, 900)).toEqual(['no swatch tile is in view'])
})

test('the driver reaches the feed, the handle, props and events', async ({ vibe }) => {
  await vibe.mount({ feed: { total: 9, hold: true }, props: { surfaceMode: 'fullscreen', activeIndex: 0 } })
  expect(await vibe.feedCalls()).toMatchObject([{ cursor: null, pageSize: 25 }])
  await vibe.releaseFeed()
  await expect.poll(() => vibe.status()).toMatchObject({ itemCount: 9, removedIds: [] })
  await vibe.call('next')
  await expect.poll(() => vibe.events('update:activeIndex')).toEqual([1])
  await vibe.setProps({ activeIndex: 4 })
  await expect.poll(() => vibe.colorAt(640, 400)).toBeColor(swatchColor(4))
  await vibe.unmount()
  await expect(vibe.root).toHaveCount(0)
})

test('the shared tab passes on no held key or button, no script and no emulation', async ({
  browser,
  viewport,
}) => {
  const tab = new SharedTab(browser)
  const isKeptAfter = async (use) => {
    await tab.take('', { viewport, colorScheme: null, reducedMotion: null })
    await use(tab.page)
    await tab.giveBack()
    return !tab.page.isClosed()
  }
  const send = (command, options) => async (page) =>
    (await page.context().newCDPSession(page)).send(command, options)

  expect(await isKeptAfter((page) => page.keyboard.press('Control+a'))).toBe(true)
  expect(await isKeptAfter(send('Runtime.getHeapUsage'))).toBe(true)
  expect(await isKeptAfter((page) => page.addInitScript('window.isMarked = true'))).toBe(true)
  expect(await tab.page.evaluate(() => 'isMarked' in window)).toBe(false)
  expect(await isKeptAfter((page) => page.keyboard.down('Control'))).toBe(false)
  expect(await isKeptAfter((page) => page.mouse.down())).toBe(false)
  expect(await isKeptAfter(send('Emulation.setCPUThrottlingRate', { rate: 2 }))).toBe(false)
})

test.describe('under a strict policy', () => {
  test.use({ csp: STRICT_CSP })

  test('the page itself breaks no rule, and the rules hold', async ({ page, server, vibe }) => {
    await vibe.open()
    const url = swatchUrl(0, { origin: server.secondOrigin })
    await page.evaluate((url) => new Image().setAttribute('src', url), url)
    await expect.poll(() => page.evaluate(() => harness.cspViolations)).toEqual([`img-src: ${url}`])
  })
})

test.describe('touch', () => {
  test.use({ hasTouch: true })

  test('gestures arrive as trusted input', async ({ page, server, touch }) => {
    await page.goto(server.put('/touch.html', '<body style="height:5000px">'))
    await page.evaluate(() => {
      window.seen = []
      for (const type of ['click', 'dblclick', 'touchstart'])
        addEventListener(type, (event) => event.isTrusted && window.seen.push(event.touches?.length ?? type))
    })

    await touch.tap({ x: 100, y: 100 })
    await expect.poll(() => page.evaluate(() => window.seen)).toEqual([1, 'click'])
    await touch.doubleTap({ x: 600, y: 100 })
    await expect.poll(() => page.evaluate(() => window.seen)).toContain('dblclick')
    await page.evaluate(() => {
      window.seen = []
    })
    await touch.longPress({ x: 300, y: 300 })
    await expect.poll(() => page.evaluate(() => window.seen)).toEqual([1])
    await touch.pinch({ x: 400, y: 300 }, 200, 100)
    await expect.poll(() => page.evaluate(() => window.seen)).toContain(2)
    expect(await page.evaluate(() => window.seen)).not.toContain('click')
    await touch.swipe({ x: 400, y: 600 }, { x: 400, y: 200 })
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(300)
  })
})
