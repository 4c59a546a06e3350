import { expect, swatchColor, test } from './test-support'

/** Holds the viewer's flight at its tile end and gives the picture's rectangle there. */
function rectAtTile(page, change: 'fullscreen' | 'list') {
  return page.evaluate(async (surfaceMode) => {
    harness.props.surfaceMode = surfaceMode
    await harness.Vue.nextTick()
    const findFrame = () => document.querySelector('[data-active=true] .vibe-frame')
    while (!findFrame()) await new Promise(requestAnimationFrame)
    const frame = findFrame()
    const flight = frame.getAnimations().at(-1)
    flight.currentTime = surfaceMode === 'list' ? flight.effect.getTiming().duration - 0.01 : 0
    return frame.getBoundingClientRect().toJSON()
  }, change)
}

function expectSameRect(actual, expected) {
  for (const side of ['x', 'y', 'width', 'height'])
    expect(Math.abs(actual[side] - expected[side]), side).toBeLessThan(2)
}

test('the picture grows from its tile, and returns to the tile that the user moved on to', async ({
  page,
  vibe,
  viewer,
}) => {
  await viewer.open({ count: 100, swatch: { width: 600 }, props: { surfaceMode: 'list', activeIndex: 2 } })
  expectSameRect(await rectAtTile(page, 'fullscreen'), await vibe.call('getTileRect', 2))
  await viewer.expectItem(2)

  await vibe.setProps({ activeIndex: 60 })
  await viewer.expectItem(60)
  await page.keyboard.press('+')
  const landing = await rectAtTile(page, 'list')
  await expect(viewer.root).toHaveCount(0)
  expectSameRect(landing, await vibe.call('getTileRect', 60))
  await vibe.idle()
  expect(await vibe.tileColor(60)).toBeColor(swatchColor(60))
})

test('the covered grid is inert and still, then has its place and the focus back', async ({
  page,
  vibe,
  viewer,
}) => {
  await vibe.mount({ count: 100 })
  await vibe.scrollTo(150)
  await vibe.idle()
  await vibe.clickTile(5)
  await viewer.expectItem(5)
  await expect(viewer.root).toBeFocused()
  expect(await vibe.scroller.evaluate((scroller) => !!scroller.closest('[inert]'))).toBe(true)
  const { draws } = await vibe.stats()
  await page.keyboard.press('ArrowDown')
  await viewer.expectItem(6)
  await page.keyboard.press('ArrowUp')
  await viewer.expectItem(5)
  expect((await vibe.stats()).draws).toBe(draws)

  await page.keyboard.press('Escape')
  await expect(viewer.root).toHaveCount(0)
  expect(await vibe.scroller.evaluate((scroller) => scroller.scrollTop)).toBe(150)
  await page.keyboard.press('Enter')
  await viewer.expectItem(5)
})

test('opening again while it closes leaves a working viewer', async ({ page, vibe, viewer }) => {
  await viewer.open({ count: 5 })
  await page.evaluate(async () => {
    harness.props.surfaceMode = 'list'
    await new Promise(requestAnimationFrame)
    harness.props.surfaceMode = 'fullscreen'
  })
  await vibe.idle()
  await page.keyboard.press('ArrowDown')
  await viewer.expectItem(1)
  expect(await vibe.colorAt(640, 400)).toBeColor(swatchColor(1))
})

test('with scrollTarget="window" it covers the window, and the page keeps still', async ({
  page,
  vibe,
  viewer,
}) => {
  await vibe.mount({
    count: 100,
    parentStyle: { height: 'auto' },
    props: { scrollTarget: 'window', renderer: 'dom' },
  })
  await page.evaluate(() => {
    document.body.insertAdjacentHTML(
      'afterbegin',
      '<button style="position: fixed; inset: 0 0 auto; height: 60px; z-index: 50">Host</button>',
    )
    scrollTo(0, 150)
  })
  await vibe.idle()
  await vibe.clickTile(5)
  await viewer.expectItem(5)
  expect(await viewer.root.boundingBox()).toEqual({ x: 0, y: 0, width: 1280, height: 800 })

  for (let press = 0; press < 5; press++) await page.keyboard.press('Tab')
  await expect(viewer.button('Back to grid')).toBeFocused()
  await expect(page.locator('body')).toHaveCSS('overflow', 'hidden')
  await viewer.button('Back to grid').click()
  await expect(viewer.root).toHaveCount(0)
  expect(await page.evaluate(() => scrollY)).toBe(150)
  await page.mouse.wheel(0, 100)
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(250)
})

test('the picture that previewUrl gave the tile stands in for the original', async ({
  page,
  server,
  vibe,
  viewer,
}) => {
  server.faults.add({ path: '/swatch/0.png', hold: true })
  await vibe.open()
  await page.evaluate(() =>
    harness.mount({ count: 1, props: { previewUrl: (_, { width }) => harness.swatchUrl(9, { width }) } }),
  )
  await vibe.idle()
  await vibe.clickTile(0)
  await expect(viewer.slide.locator('.vibe-preview')).toHaveAttribute(
    'src',
    server.requestsTo('/swatch/9.png')[0].url,
  )
  await expect.poll(() => vibe.colorAt(600, 400)).toBeColor(swatchColor(9))
})
