import { axeViolations, expect, PHONE, swatchItem, test, videoItem } from './test-support'

const SCOPE =
  '{{ [item.id, index, total, loading, hasNextPage, paginationDetail, nextPreviews.length].join() }}'

test('every slot gets its props, and the aside takes room only as a filled column', async ({
  page,
  vibe,
  viewer,
}) => {
  await viewer.open({
    count: 2,
    props: { paginationDetail: 'P1' },
    slots: {
      'fullscreen-overlay': `<p>overlay ${SCOPE}</p>`,
      'fullscreen-footer': `<p>footer ${SCOPE}</p>`,
      'fullscreen-header-actions': `<button @click="state.aside = !state.aside">actions ${SCOPE}</button>`,
      'fullscreen-aside': `<p v-if="state.aside" style="height: 2000px">aside ${SCOPE}</p>`,
      'fullscreen-status': `<p>status ${SCOPE} {{ kind }} {{ message }}</p>`,
    },
  })
  const slideWidth = async () => (await viewer.slide.boundingBox()).width
  await expect(viewer.root).not.toContainText('status')
  expect(await slideWidth()).toBe(1280)

  await expect(viewer.root).toContainText('overlay item-0,0,2,false,false,P1,1')
  await page.getByRole('button', { name: 'actions' }).click()
  await page.keyboard.press('ArrowDown')
  for (const name of ['overlay', 'footer', 'actions', 'aside', 'status'])
    await expect(viewer.root).toContainText(`${name} item-1,1,2,false,false,P1,0`)
  await expect(viewer.root).toContainText('end End of the feed')
  expect(await slideWidth()).toBe(1280 - 352)

  const aside = page.getByRole('group', { name: 'Details' })
  await aside.hover()
  await page.mouse.wheel(0, 200)
  await expect.poll(() => aside.evaluate((element) => element.scrollTop)).toBe(200)
  await page.setViewportSize({ width: 1279, height: 800 })
  expect(await slideWidth()).toBe(1279)
  await expect(aside).toBeInViewport()

  await vibe.setProps({ showStatusBadges: false })
  await expect(viewer.root).not.toContainText('status')
})

for (const [size, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  test.describe(size, () => {
    test.use(options)

    test('axe finds nothing, and controls are large enough to touch', async ({ page, viewer }) => {
      const props = { deterministic: true, swipeAxis: 'horizontal' }
      await viewer.open({
        items: [swatchItem(0), videoItem()],
        props,
        slots: { 'fullscreen-aside': '<p v-if="!index">About</p>' },
      })
      for (const id of ['item-0', 'video']) {
        await viewer.expectItem(id)
        expect(await axeViolations(page, '.vibe')).toEqual([])
        const sides = await viewer.root
          .locator('button:visible, input:visible')
          .evaluateAll((controls) =>
            controls.flatMap((control) => [control.offsetWidth, control.offsetHeight]),
          )
        expect(sides.length).toBeGreaterThan(0)
        expect(Math.min(...sides)).toBeGreaterThanOrEqual(44)
        await page.keyboard.press('ArrowRight')
      }
    })
  })
}

test('an empty feed shows the empty state on a phone', async ({ page, viewer }) => {
  await page.setViewportSize(PHONE.viewport)
  await viewer.open({ feed: { total: 0 } })
  await expect(viewer.root).toHaveText('No items')
})
