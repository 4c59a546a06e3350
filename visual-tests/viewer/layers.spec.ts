import { expect, swatchColor, test } from './test-support'

test.use({ viewport: { width: 1040, height: 600 }, reducedMotion: 'reduce' })

const WINDOW = { x: 0, y: 0, width: 1040, height: 600 }
const BAR =
  '<nav style="position: sticky; top: 0; height: 60px; z-index: 50; background: white"><a href="#">Home</a></nav>'

/** As UI kits make them: it lies in <body>, takes the focus, and does not give that back. */
const MENU = {
  'fullscreen-header-actions': `
    <button @click="state.isOpen = true">More</button>
    <Teleport to="body">
      <menu v-if="state.isOpen" style="position: absolute; margin: 0; padding: 20px; right: 0; z-index: 50; background: white"
        :style="{ top: window.scrollY + 80 + 'px' }">
        <button :ref="(button) => button?.focus()" @click="state.isOpen = false">Share</button>
      </menu>
    </Teleport>`,
}

function mountInPage(vibe, { before = BAR, after = '', wrapperStyle = '', props = {}, ...options } = {}) {
  return vibe.mount({
    count: 40,
    html: `<div id="root">${before}<main style="${wrapperStyle}"><div id="app" style="height: auto"></div></main>${after}</div>`,
    slots: MENU,
    props: { scrollTarget: 'window', renderer: 'dom', surfaceMode: 'list', ...props },
    ...options,
  })
}

/** Whether a press at the middle of the element would reach it. */
const isInReach = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect()
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
  })

async function useMenu(page, viewer) {
  await viewer.button('More').click()
  const share = page.getByRole('button', { name: 'Share' })
  expect(await isInReach(share)).toBe(true)
  await share.click()
  await expect(page.locator('body')).toBeFocused()
}

test('under any ancestor it covers the window and the app’s bar, but not a menu, and has the keys after that', async ({
  page,
  vibe,
  viewer,
}) => {
  await vibe.open()
  await page.addStyleTag({ content: '@keyframes enter { from { translate: 0 9px } }' })
  for (const wrapperStyle of [
    '',
    'transform: translateZ(0); overflow: hidden; transition: all 9s',
    'position: fixed; left: 50%; top: 50%; width: 700px; height: 400px; translate: -50% -50%; overflow: auto',
    'contain: content; filter: blur(0); will-change: transform; container-type: inline-size',
    'animation: enter 1ms both',
  ]) {
    await mountInPage(vibe, { wrapperStyle })
    await vibe.idle()
    const styleOfMain = () =>
      page
        .locator('main')
        .evaluate(({ style }) => [...style].sort().map((name) => name + style.getPropertyValue(name)))
    const style = await styleOfMain()
    const tile = await vibe.call('getTileRect', 1)
    await vibe.clickTile(1)
    await viewer.expectItem(1)
    expect(await viewer.root.boundingBox(), wrapperStyle).toEqual(WINDOW)
    expect(await vibe.call('getTileRect', 1), wrapperStyle).toEqual(tile)
    expect(await isInReach(viewer.button('Back to grid'))).toBe(true)

    await useMenu(page, viewer)
    await page.keyboard.press('ArrowDown')
    await viewer.expectItem(2)
    await page.keyboard.press('Escape')
    await expect(viewer.root).toHaveCount(0)
    expect(await styleOfMain()).toEqual(style)
    expect(await isInReach(page.getByText('Home'))).toBe(true)
  }
})

test('an ancestor that the app renders again stays out of the way, and then has the app’s last style', async ({
  page,
  vibe,
  viewer,
}) => {
  await mountInPage(vibe, { wrapperStyle: 'transform: scale(1)' })
  await vibe.clickTile(1)
  await page.locator('main').evaluate(({ style }) => style.setProperty('transform', 'translateX(5px)'))
  expect(await viewer.root.boundingBox()).toEqual(WINDOW)
  await page.keyboard.press('Escape')
  await expect(page.locator('main')).toHaveCSS('transform', 'matrix(1, 0, 0, 1, 5, 0)')
})

for (const inside of [undefined, 'dialog']) {
  test(`in the browser’s fullscreen, ${inside ? 'it fills the screen from a dialog' : 'a menu lies above it'}`, async ({
    page,
    vibe,
    viewer,
  }) => {
    const swatch = { width: 1040, height: 600 }
    await viewer.open({
      count: 3,
      swatch,
      slots: MENU,
      inside,
      parentStyle: { width: '600px', height: '400px' },
    })
    await viewer.button('Full screen').click()
    await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(true)
    expect(await viewer.root.boundingBox()).toEqual(WINDOW)
    await expect.poll(() => vibe.colorAt(800, 300)).toBeColor(swatchColor(0))
    if (!inside) await useMenu(page, viewer)
    await viewer.button('Next item').click()
    await viewer.expectItem(1)

    await vibe.unmount()
    await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(false)
  })
}

test('the page is covered, with what it renders late, and toasts and dialogs are not', async ({
  page,
  vibe,
  viewer,
}) => {
  const fixed = 'position: fixed; z-index: 40; background: white'
  const after = `
    <button style="${fixed}; right: 9px; bottom: 9px">Top</button>
    <p style="position: relative; margin: -200px 0 0">Footer</p>
    <div id="toasts" style="position: fixed; z-index: 40; inset: auto 0 0; height: 99px; pointer-events: none"></div>
    <div id="menus" style="position: relative; z-index: 40"><header style="${fixed}; inset: 99px 0 auto">Tools</header></div>`
  await mountInPage(vibe, {
    count: 3,
    after,
    wrapperStyle: 'isolation: isolate',
    props: { surfaceMode: 'fullscreen' },
  })
  await viewer.expectItem(0)
  await page.evaluate((fixed) => {
    const add = (id, html) => document.getElementById(id).insertAdjacentHTML('beforeend', html)
    add(
      'root',
      '<aside style="position: relative; height: 20px"><i style="position: absolute; z-index: 10">Badge</i></aside>',
    )
    add('root', `<div style="${fixed}; inset: 0 0 0 auto; width: 200px">Drawer</div>`)
    add('menus', '<span style="position: absolute; top: -20px; left: 300px">Rename</span>')
    add('root', `<div style="${fixed}; inset: 0 300px auto 0; height: 50px">Account</div>`)
    add('toasts', '<span style="pointer-events: auto">Undo</span>')
  }, fixed)
  const reach = {}
  for (const text of ['Home', 'Footer', 'Badge', 'Tools', 'Account', 'Drawer', 'Rename', 'Undo'])
    reach[text] = await isInReach(page.getByText(text))
  expect(reach).toEqual({
    Home: false,
    Footer: false,
    Badge: false,
    Tools: false,
    Account: false,
    Rename: true,
    Drawer: true,
    Undo: true,
  })
  await expect(page.getByText('Top', { exact: true })).toBeHidden()
})

const CONSENT = {
  'a <dialog>': `<dialog><button onclick="this.parentNode.close()">Accept</button></dialog>`,
  'a kit’s modal': `<div style="position: fixed; inset: 0; z-index: 60; display: grid; place-items: center">
    <div role="dialog"><button onclick="this.parentNode.parentNode.remove()">Accept</button></div></div>`,
}
for (const [name, consent] of Object.entries(CONSENT)) {
  test(`${name} that was open first stays on top, with the focus and the keys`, async ({
    page,
    vibe,
    viewer,
  }) => {
    await mountInPage(vibe, { after: consent, wrapperStyle: 'transform: translateZ(0)' })
    await page.evaluate(() => document.querySelector('dialog')?.showModal())
    const accept = page.getByRole('button', { name: 'Accept' })
    await accept.focus()
    await vibe.setProps({ surfaceMode: 'fullscreen' })
    await vibe.idle()
    await expect(accept).toBeFocused()
    await accept.blur()
    await page.keyboard.press('ArrowDown')
    expect(await isInReach(accept)).toBe(true)

    await accept.click()
    await page.keyboard.press('ArrowDown')
    await viewer.expectItem(1)
    expect(await isInReach(viewer.button('Back to grid'))).toBe(true)
  })
}

test('a viewer that is not rendered leaves the page alone until it is', async ({ page, vibe, viewer }) => {
  await mountInPage(vibe, { wrapperStyle: 'display: none', props: { surfaceMode: 'fullscreen' } })
  expect(await isInReach(page.getByText('Home'))).toBe(true)
  await expect(page.locator('body')).toHaveCSS('overflow', 'visible')
  await page.locator('main').evaluate(({ style }) => style.removeProperty('display'))
  await expect.poll(() => isInReach(viewer.button('Back to grid'))).toBe(true)
})

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 700 } })

  for (const wrapperStyle of ['', 'transform: translateZ(0)']) {
    test(`the viewer that cannot be closed lies between the app’s bars, under "${wrapperStyle}"`, async ({
      page,
      vibe,
      viewer,
    }) => {
      const after =
        '<footer style="position: fixed; inset: auto 0 0; height: 90px; z-index: 9; background: white">Tabs</footer>'
      await mountInPage(vibe, { wrapperStyle, after })
      await viewer.expectItem(0)
      expect(await page.locator('.vibe-stage').boundingBox()).toEqual({
        x: 0,
        y: 60,
        width: 390,
        height: 550,
      })
      for (const target of [page.getByText('Home'), page.getByText('Tabs'), viewer.button('More')])
        expect(await isInReach(target)).toBe(true)

      await viewer.button('Full screen').focus()
      await page.keyboard.press('Shift+Tab')
      await expect(page.getByText('Home')).toBeFocused()
    })
  }
})

test.describe('keys', () => {
  test('open at mount, it has them, and Tab stays in it', async ({ page, vibe, viewer }) => {
    await mountInPage(vibe, { before: '<a href="#">Home</a>', props: { surfaceMode: 'fullscreen' } })
    await expect(viewer.root).toBeFocused()
    await viewer.root.blur()
    await page.keyboard.press('ArrowDown')
    await viewer.expectItem(1)
    for (const key of ['Shift+Tab', 'Shift+Tab', ...Array(8).fill('Tab')]) {
      await page.keyboard.press(key)
      expect(await viewer.root.evaluate((root) => root.contains(document.activeElement))).toBe(true)
    }
  })

  test('in a box on a long page, it has them again after a menu or a confirm dialog', async ({
    page,
    viewer,
  }) => {
    const html = `<div id="app" style="height: 400px"></div><p style="height: 2000px"></p>${CONSENT['a <dialog>']}`
    await viewer.open({ count: 5, html, slots: MENU })
    await useMenu(page, viewer)
    await page.keyboard.press('ArrowDown')
    await viewer.expectItem(1)

    await page.evaluate(() => document.querySelector('dialog').showModal())
    await page.getByRole('button', { name: 'Accept' }).click()
    await page.keyboard.press('ArrowDown')
    await viewer.expectItem(2)
    await page.keyboard.press('Escape')
    await expect(viewer.root).toHaveCount(0)
  })

  test('it has them while a dialog that has just closed still holds the focus', async ({ page, viewer }) => {
    await viewer.open({ count: 5, html: `<div id="app"></div>${CONSENT['a <dialog>']}` })
    await viewer.root.blur()
    const holder = await page.evaluate(() => {
      const dialog = document.querySelector('dialog')
      dialog.showModal()
      dialog.close()
      const init = { key: 'ArrowDown', bubbles: true, cancelable: true }
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', init))
      return document.activeElement.textContent
    })
    expect(holder).toBe('Accept')
    await viewer.expectItem(1)
  })
})
