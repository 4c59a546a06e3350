import { axeViolations, expect, LOW_WINDOW, test } from '../test-support'

test.use(LOW_WINDOW)

async function mountLinks(vibe, props = {}) {
  await vibe.open()
  await vibe.page.evaluate((props) => {
    const itemHref = ({ swatch }) => (swatch === 3 ? 'javascript:void 0' : `/swatch/${swatch}.png`)
    return harness.mount({ count: 2000, props: { ...props, columnWidth: 120, itemHref } })
  }, props)
}

/** The path of the tab that `action` opens. It is left open: closing a tab that has just committed can hang. */
async function tabOpenedBy(page, action) {
  const [tab] = await Promise.all([page.context().waitForEvent('page'), action()])
  await tab.waitForURL(/swatch/)
  return new URL(tab.url()).pathname
}

async function clickWithControl(vibe, index) {
  await vibe.page.keyboard.down('Control')
  await vibe.clickTile(index)
  await vibe.page.keyboard.up('Control')
}

test('tiles are links for the mouse and the keyboard, without an element each', async ({
  page,
  pageLog,
  vibe,
}) => {
  await mountLinks(vibe)
  const address = page.url()
  expect(await tabOpenedBy(page, () => vibe.clickTile(20, { button: 'middle' }))).toBe('/swatch/20.png')
  expect(await tabOpenedBy(page, () => clickWithControl(vibe, 30))).toBe('/swatch/30.png')
  expect(await tabOpenedBy(page, () => page.keyboard.press('Control+Enter'))).toBe('/swatch/30.png')
  expect(await vibe.events('item-click')).toEqual([])
  expect(await page.locator('a').count()).toBeLessThanOrEqual(6)

  await page.evaluate(() =>
    addEventListener('contextmenu', ({ target }) => harness.record('menu', target.pathname)),
  )
  await vibe.clickTile(12, { button: 'right' })
  expect(await vibe.events('menu')).toEqual(['/swatch/12.png'])
  expect(await vibe.events('item-contextmenu')).toMatchObject([{ index: 12 }])

  await vibe.clickTile(2)
  await vibe.idle()
  await page.keyboard.press('Escape')
  await expect(page.locator('a[data-index="2"]')).toBeFocused()
  await page.keyboard.press('ArrowRight')
  await expect(page.locator('a[data-index="3"]:not([href])')).toBeFocused()
  await page.keyboard.press('Enter')
  expect(await vibe.status()).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: 3 })
  expect(await vibe.events('item-click')).toMatchObject([{ index: 2 }, { index: 3 }])
  expect(page.url()).toBe(address)
  expect(pageLog.warnings).toEqual([expect.stringContaining('itemHref')])
})

test('with selection on, Ctrl+click on a link selects, and its name says so', async ({ page, vibe }) => {
  await mountLinks(vibe, { selectedIds: [] })
  await clickWithControl(vibe, 1)
  await expect(page.getByRole('link', { name: /Selected$/ })).toHaveAttribute('href', '/swatch/1.png')
  expect(page.context().pages()).toHaveLength(1)
  expect(await axeViolations(page, '.vibe')).toEqual([])
})

test.describe(() => {
  test.use({ hasTouch: true })

  test('a long press finds a link, raises item-contextmenu once, and opens nothing', async ({
    page,
    touch,
    vibe,
  }) => {
    await mountLinks(vibe)
    const point = await vibe.tilePoint(25)
    await touch.start(point)
    await expect
      .poll(() => vibe.events('item-contextmenu'))
      .toMatchObject([{ index: 25, event: { type: 'contextmenu' } }])
    // As Android goes on to do.
    const pressed = await page.evaluate(({ x, y }) => {
      const link = document.elementFromPoint(x, y)
      harness.events.findLast(({ name }) => name === 'item-contextmenu').payload.event.preventDefault()
      const showsMenu = link.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }))
      return { path: link.pathname, showsMenu, userSelect: getComputedStyle(link).webkitUserSelect }
    }, point)
    expect(pressed).toEqual({ path: '/swatch/25.png', showsMenu: false, userSelect: 'none' })
    await touch.end()
    await touch.tap(await vibe.tilePoint(14))
    await expect.poll(() => vibe.events('item-click')).toMatchObject([{ index: 14 }])
    expect(await vibe.events('item-contextmenu')).toHaveLength(1)
  })
})
