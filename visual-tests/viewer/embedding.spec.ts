import { expect, swatchColor, test } from './test-support'
import { expectSameRect, rectAtTile } from './test-support/flight'

const WINDOW = { x: 0, y: 0, width: 1280, height: 800 }
const CHUNK = /OpenViewer.*\.js/
const grid = { count: 60, swatch: { width: 600, height: 600 }, props: { renderer: 'dom' } }

test.use({ reducedMotion: 'reduce' })

const activeIndex = (page) => page.evaluate(() => harness.handle.status.activeIndex)
const focusedTile = (page) => page.evaluate(() => harness.parent.getRootNode().activeElement?.dataset.index)
const frameWidth = (page) => page.evaluate(() => harness.parent.querySelector('.vibe-frame')?.offsetWidth)

for (const inside of ['dialog', 'shadow', 'frame']) {
  test(`in a ${inside}, keys, drags and clicks work, and Escape gives the tile the focus`, async ({
    page,
    vibe,
    viewer,
  }) => {
    await vibe.mount({ ...grid, inside })
    await vibe.idle()
    await vibe.clickTile(1)
    await expect.poll(() => frameWidth(page)).toBe(600)
    await page.keyboard.press('ArrowDown')
    expect(await activeIndex(page)).toBe(2)
    await viewer.drag({ x: 640, y: 700 }, { x: 640, y: 100 })
    expect(await activeIndex(page)).toBe(3)

    await vibe.idle()
    await page.mouse.click(640, 400)
    await expect.poll(() => vibe.colorAt(100, 400)).toBeColor(swatchColor(3))
    await page.keyboard.press('Escape')
    await expect.poll(() => focusedTile(page)).toBe('3')
    if (inside !== 'dialog') return

    await expect(page.locator('dialog')).toBeVisible()
    await page.keyboard.press('Escape')
    await expect(page.locator('dialog')).toBeHidden()
  })
}

test('no modal hears the Escape that closes the viewer, before its code has come or after', async ({
  page,
  server,
  vibe,
  viewer,
}) => {
  const held = server.faults.add({ path: CHUNK, hold: true })
  await vibe.mount({ ...grid, inside: 'dialog' })
  await page.evaluate(() => {
    for (const target of [harness.parent, document, window])
      for (const type of ['keydown', 'keyup'])
        target.addEventListener(type, ({ key }) => key === 'Escape' && harness.record('heard', type))
  })
  async function expectOnlyViewerClosed() {
    await page.keyboard.press('Escape')
    expect((await vibe.status()).surfaceMode).toBe('list')
    expect(await vibe.events('heard')).toEqual([])
    await expect(page.locator('dialog')).toBeVisible()
  }

  const { x, y } = await vibe.tilePoint(1)
  await page.mouse.click(x, y)
  await expectOnlyViewerClosed()

  held.release()
  await vibe.clickTile(1)
  await expectOnlyViewerClosed()

  // As when the button that had the focus has gone.
  await vibe.clickTile(1)
  await viewer.root.blur()
  await expectOnlyViewerClosed()

  await page.keyboard.press('Escape')
  expect(await vibe.events('heard')).toContain('keydown')
})

test('the app keeps a key with preventDefault, and an open menu keeps Escape', async ({
  page,
  vibe,
  viewer,
}) => {
  const slots = {
    'fullscreen-header-actions': '<button aria-haspopup="menu" aria-expanded="true">More</button>',
  }
  await viewer.open({ count: 3, slots })
  await page.evaluate(() =>
    document.addEventListener('keydown', (event) => event.key === 'ArrowDown' && event.preventDefault()),
  )
  await viewer.button('More').focus()
  for (const key of ['ArrowDown', 'Escape', 'ArrowRight']) await page.keyboard.press(key)
  expect(await vibe.status()).toMatchObject({ activeIndex: 1, surfaceMode: 'fullscreen' })
})

test.describe('in an app shell', () => {
  const html = `<header style="position: relative; height: 60px; z-index: 5; background: white"></header>
    <main style="height: 740px; margin-left: 200px; overflow: auto"><div id="page"></div></main>`

  async function mountInShell(page, vibe, transform) {
    await vibe.open()
    await page.evaluate(
      ({ grid, html, transform }) => {
        document.body.innerHTML = html
        const scrollTarget = document.querySelector('main')
        return harness.mount({
          ...grid,
          into: '#page',
          parentStyle: { transform },
          props: { ...grid.props, scrollTarget },
        })
      },
      { grid, html, transform },
    )
    await page.locator('main').evaluate((main) => main.scrollTo(0, 1000))
    await vibe.idle()
    return page.evaluate(() => harness.handle.hitTest(400, 300).index)
  }

  test('the viewer covers the window from under a transform, as does its stand-in', async ({
    page,
    server,
    vibe,
    viewer,
  }) => {
    const held = server.faults.add({ path: CHUNK, hold: true })
    const index = await mountInShell(page, vibe, 'translateZ(0)')
    await page.mouse.click(400, 300)
    expect(await page.locator('.vibe-viewer-missing').boundingBox()).toEqual(WINDOW)
    held.release()
    await viewer.expectItem(index)
    expect(await viewer.root.boundingBox()).toEqual(WINDOW)
    expect(await viewer.color()).toBeColor(swatchColor(index))

    const fullscreenElement = () => page.evaluate(() => document.fullscreenElement?.localName ?? null)
    await viewer.button('Full screen').click()
    await expect.poll(fullscreenElement).toBe('html')
    await viewer.button('Exit full screen').click()
    await expect(viewer.button('Full screen')).toBeVisible()
    await expect.poll(() => viewer.root.boundingBox()).toEqual(WINDOW)

    await viewer.button('Full screen').click()
    await expect.poll(fullscreenElement).toBe('html')
    await viewer.button('Back to grid').click()
    await expect.poll(fullscreenElement).toBe(null)
    expect(await page.locator('main').evaluate((main) => main.scrollTop)).toBe(1000)
  })

  test('it rises over an app bar and stays under menus, unless told its place', async ({
    page,
    vibe,
    viewer,
  }) => {
    const index = await mountInShell(page, vibe, 'none')
    const setStyle = (selector, name, value) =>
      page
        .locator(selector)
        .evaluate(({ style }, [name, value]) => style.setProperty(name, value), [name, value])
    const isOnTop = (selector, x, y) =>
      page.evaluate(
        ([selector, x, y]) => !!document.elementFromPoint(x, y).closest(selector),
        [selector, x, y],
      )
    async function reopen() {
      await vibe.setProps({ surfaceMode: 'list' })
      await page.mouse.click(400, 300)
      await viewer.expectItem(index)
      expect(await viewer.root.boundingBox()).toEqual(WINDOW)
    }

    await setStyle('header', 'z-index', '1006')
    await page.evaluate(() =>
      document.body.insertAdjacentHTML(
        'beforeend',
        '<menu style="position: fixed; inset: auto 500px 0; height: 60px; margin: 0; z-index: 2000">',
      ),
    )
    await reopen()
    expect(await isOnTop('.vibe-viewer', 30, 30)).toBe(true)
    expect(await isOnTop('menu', 640, 770)).toBe(true)

    await setStyle('main', 'isolation', 'isolate')
    await reopen()
    expect(await isOnTop('.vibe-viewer', 30, 30)).toBe(true)

    await setStyle('main', '--vibe-viewer-z-index', '1000')
    await reopen()
    expect(await isOnTop('header', 30, 30)).toBe(true)
    await vibe.setProps({ surfaceMode: 'list' })
    await expect(vibe.root).toHaveCSS('z-index', 'auto')
  })
})

test('a modal’s scroll lock is not put back after the modal has gone', async ({ page, vibe, viewer }) => {
  await viewer.open({ ...grid, props: { scrollTarget: 'window', surfaceMode: 'list' } })
  await page.evaluate(() => document.body.style.setProperty('overflow', 'hidden'))
  await vibe.clickTile(0)
  await page.evaluate(() => document.body.style.removeProperty('overflow'))
  await vibe.unmount()
  await expect(page.locator('body')).toHaveCSS('overflow', 'visible')
})

test.describe('with motion', () => {
  test.use({ reducedMotion: 'no-preference' })

  test('under a scaled ancestor, the flight, a drag and a zoom keep to the pointer', async ({
    page,
    vibe,
    viewer,
  }) => {
    const parentStyle = { transform: 'scale(0.5)', transformOrigin: '0 0' }
    await viewer.open({ ...grid, parentStyle, props: { surfaceMode: 'list', activeIndex: 1 } })
    expectSameRect(await rectAtTile(page, 'fullscreen'), await vibe.call('getTileRect', 1))
    expect(await viewer.restingFrame()).toEqual({ x: 170, y: 50, width: 300, height: 300 })

    await page.mouse.click(320, 150)
    expect(await viewer.restingFrame()).toMatchObject({ y: -50, height: 600 })
    await viewer.drag({ x: 320, y: 300 }, { x: 320, y: 220 }, { release: false })
    await expect.poll(async () => (await viewer.frame()).y).toBe(-130)
  })
})

for (const scrollTarget of ['self', 'window']) {
  test(`printing with scrollTarget="${scrollTarget}" gives the slide on one white page`, async ({
    page,
    vibe,
    viewer,
  }) => {
    const parentStyle = scrollTarget === 'window' ? { height: 'auto' } : {}
    await viewer.open({ ...grid, parentStyle, props: { scrollTarget, activeIndex: 40 } })
    const tile = await vibe.call('getTileRect', 40)

    const pdf = (await page.pdf()).toString('latin1')
    expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1)
    expect(pdf).toMatch(/\/Subtype \/Image\s+\/Width 600\s+\/Height 600/)
    await viewer.expectItem(40)
    expect(await vibe.call('getTileRect', 40)).toEqual(tile)

    await page.emulateMedia({ media: 'print' })
    await expect(viewer.button('Next item')).toBeHidden()
    expect(await vibe.colorAt(100, 400)).toBeColor([255, 255, 255], 0)
    expect(await viewer.color()).toBeColor(swatchColor(40))
  })
}
