import {
  audioItem,
  expect,
  swatchColor,
  swatchItem,
  swatchUrl,
  test,
  VIDEO_COLORS,
  videoItem,
} from './test-support'

const isReleased = (media) =>
  media.evaluate((element) => element.paused && !element.src && element.readyState === 0)

test('only the active item plays, sound settings carry over, and leaving releases it', async ({
  page,
  vibe,
  viewer,
}) => {
  await viewer.open({ items: [videoItem(), { ...audioItem(), preview: { url: swatchUrl(5) } }] })
  await expect.poll(() => vibe.colorAt(640, 300), { intervals: [100] }).toBeColor(VIDEO_COLORS[1])
  expect(await viewer.playback()).toMatchObject({ paused: false, muted: false, volume: 1 })
  expect(await viewer.root.locator('audio').evaluate((audio) => audio.played.length)).toBe(0)
  const video = await viewer.media.elementHandle()

  await page.getByRole('slider', { name: 'Volume' }).fill('0.4')
  await viewer.button('Mute').click()
  await viewer.button('Next item').click()
  await viewer.expectItem('audio')
  await viewer.expectPlaying()
  expect(await viewer.playback()).toMatchObject({ muted: true, volume: 0.4 })
  expect(await vibe.colorAt(640, 400)).toBeColor(swatchColor(5))
  await expect.poll(() => isReleased(video)).toBe(true)

  const audio = await viewer.media.elementHandle()
  await viewer.button('Back to grid').click()
  await expect(viewer.root).toHaveCount(0)
  expect(await isReleased(audio)).toBe(true)

  await vibe.setProps({ surfaceMode: 'fullscreen' })
  await expect(viewer.button('Unmute')).toBeVisible()
  await page.keyboard.press('m')
  expect(await viewer.playback()).toMatchObject({ muted: false, volume: 0.4 })
})

test('the seek bar holds its place under the pointer, and takes keys', async ({ page, vibe, viewer }) => {
  await viewer.open({ items: [videoItem(), swatchItem(1)] })
  await viewer.expectPlaying()
  const seek = page.getByRole('slider', { name: 'Seek' })
  const box = await seek.boundingBox()
  await page.mouse.move(box.x + box.width * 0.2, box.y + 22)
  await page.mouse.down()
  await page.mouse.move(box.x + box.width * 0.8, box.y + 22)
  await expect.poll(() => vibe.colorAt(640, 300)).toBeColor(VIDEO_COLORS[2])
  expect(Number(await seek.inputValue())).toBeCloseTo(2.4, 1)
  await expect(viewer.root).toContainText('0:02 / 0:03')
  await page.mouse.up()
  await viewer.expectPlaying()

  await page.mouse.click(640, 300)
  await expect(viewer.button('Play')).toBeVisible()
  await seek.press('Home')
  for (let press = 0; press < 5; press++) await seek.press('ArrowRight')
  expect((await viewer.playback()).currentTime).toBeCloseTo(1.5, 1)
  await expect.poll(() => vibe.colorAt(640, 300)).toBeColor(VIDEO_COLORS[1])
  await seek.press('Space')
  await viewer.expectPlaying()
})

test('autoAdvanceMs steps after a delay, or when media ends, and can be paused', async ({
  page,
  vibe,
  viewer,
}) => {
  await viewer.mount({
    items: [swatchItem(0), videoItem(), swatchItem(2), swatchItem(3)],
    props: { autoAdvanceMs: 100 },
  })
  await page.evaluate(() =>
    addEventListener('ended', () => harness.record('ended', harness.handle.status.activeIndex), true),
  )
  await expect(viewer.slide).toHaveAttribute('data-item-id', 'item-3')
  expect(await vibe.events('ended')).toEqual([1])

  await viewer.button('Pause slideshow').click()
  await viewer.button('Previous item').click()
  await viewer.expectItem(2)
  await viewer.button('Start slideshow').click()
  await viewer.expectItem(3)
})

test('deterministic shows the first frame and moves nothing', async ({ page, vibe, viewer }) => {
  await viewer.open({ items: [swatchItem(0), videoItem()], props: { deterministic: true, autoAdvanceMs: 1 } })
  await viewer.expectItem(0)
  expect(await vibe.colorAt(640, 400)).toBeColor(swatchColor(0))
  await vibe.call('next')
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0)
  await vibe.idle()
  expect(await vibe.colorAt(640, 300)).toBeColor(VIDEO_COLORS[0])
  expect(await viewer.playback()).toMatchObject({ paused: true, currentTime: 0 })
})

test('a missing video is reported, and has no media bar', async ({ viewer }) => {
  await viewer.open({ items: [{ id: 'gone', type: 'video', url: '/gone.webm' }] })
  await expect(viewer.slide).toHaveText('Not found')
  await expect(viewer.root.getByRole('slider')).toHaveCount(0)
  await expect
    .poll(() => viewer.assetEvents('asset-errors'))
    .toMatchObject([{ url: '/gone.webm', kind: 'not-found' }])
})

test('<KeepAlive> stops playback while it has the component put away', async ({ page, vibe, viewer }) => {
  await vibe.open()
  await page.evaluate((item) => {
    const { createApp, h, KeepAlive } = harness.Vue
    const props = {
      initialState: { items: [item], cursor: null },
      renderer: 'dom',
      surfaceMode: 'fullscreen',
    }
    createApp({
      render: () => h(KeepAlive, [harness.state.away ? h('p') : h(harness.VibeLayout, props)]),
    }).mount('#app')
  }, videoItem())
  await viewer.expectPlaying()
  const video = await viewer.media.elementHandle()
  await page.evaluate(() => (harness.state.away = true))
  await expect.poll(() => isReleased(video)).toBe(true)
  await page.evaluate(() => (harness.state.away = false))
  await viewer.expectPlaying()
})

test('where sound may not start by itself, video plays muted and offers it', async ({
  page,
  vibe,
  viewer,
}) => {
  await vibe.open()
  // Playwright's own evaluations count as user gestures, and would lift the block.
  const session = await page.context().newCDPSession(page)
  const evaluate = async (expression) => (await session.send('Runtime.evaluate', { expression })).result.value
  await evaluate(
    `harness.mount(${JSON.stringify({ items: [videoItem()], props: { surfaceMode: 'fullscreen', renderer: 'dom' } })})`,
  )
  await expect
    .poll(() => evaluate(`document.querySelector('.vibe-slide video')?.currentTime ?? 0`))
    .toBeGreaterThan(0)
  expect(await viewer.playback()).toMatchObject({ paused: false, muted: true })

  await viewer.button('Turn sound on').click()
  expect(await viewer.playback()).toMatchObject({ paused: false, muted: false })
  await expect(viewer.button('Turn sound on')).toHaveCount(0)
})
