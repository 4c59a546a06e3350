import {
  audioItem,
  CLIPS,
  expect,
  LOW_WINDOW,
  PHONE,
  serveClips,
  swatchColor,
  swatchItem,
  swatchUrl,
  test,
  VIDEO_COLORS,
  videoItem,
} from './test-support'
import { imposeSoundRulesOfIos } from './test-support/ios-sound'

test.use(LOW_WINDOW)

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
  expect(await vibe.colorAt(640, 260)).toBeColor(swatchColor(5))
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
  await page.addInitScript(() =>
    addEventListener('playing', ({ target }) => Object.assign(target, { playbackRate: 4 }), true),
  )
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
  expect(await vibe.colorAt(640, 260)).toBeColor(swatchColor(0))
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
  await page.evaluate(() => void Object.assign(harness.state, { away: true }))
  await expect.poll(() => isReleased(video)).toBe(true)
  await page.evaluate(() => void Object.assign(harness.state, { away: false }))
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

test.describe('under the rules of iOS', () => {
  test.use(PHONE)
  const items = [
    videoItem('a'),
    videoItem('b'),
    audioItem('c'),
    videoItem('d'),
    videoItem('e'),
    videoItem('f'),
  ]

  test.beforeEach(async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' })
    await page.addInitScript(imposeSoundRulesOfIos)
  })

  async function expectSoundOn(viewer, id) {
    await expect(viewer.slide).toHaveAttribute('data-item-id', id)
    await expect.poll(async () => (await viewer.playback()).currentTime).toBeGreaterThan(0)
    expect(await viewer.playback(), id).toMatchObject({ paused: false, muted: false })
  }

  test('one tap gives sound to every slide that is swiped to', async ({ touch, viewer }) => {
    await viewer.open({ items })
    await viewer.button('Turn sound on').tap()
    for (const { id } of items.slice(0, -1)) {
      await expectSoundOn(viewer, id)
      await touch.swipe({ x: 100, y: 600 }, { x: 100, y: 200 }, { steps: 3 })
    }
    await expectSoundOn(viewer, 'f')
  })

  test('so does the tap that opens the viewer, and there is no volume slider', async ({
    page,
    server,
    vibe,
    viewer,
  }) => {
    // As wide as a tablet, since a phone has no room for the slider anyway.
    await page.setViewportSize({ width: 800, height: 600 })
    await viewer.open({
      items: [swatchItem(0), ...items],
      props: { mobileSurface: 'list', surfaceMode: 'list' },
    })
    const chunkRequests = () => server.requestsTo(/OpenViewer.*js/)
    await expect.poll(chunkRequests).toHaveLength(1)
    await page.evaluate((url) => import(url).then(() => {}), chunkRequests()[0].url)
    await vibe.clickTile(0)
    await vibe.call('next')
    await expectSoundOn(viewer, 'a')
    await expect(page.getByRole('slider', { name: 'Volume' })).toHaveCount(0)
    await expect(viewer.button('Mute')).toBeVisible()
  })
})

test('a video whose sound alone can be decoded says that it cannot be shown', async ({
  page,
  server,
  viewer,
}) => {
  const playsHevc = await page.evaluate(() =>
    MediaSource.isTypeSupported('video/mp4; codecs="hvc1.1.6.L30.90"'),
  )
  test.skip(playsHevc, 'This browser has a decoder for HEVC')
  serveClips(server)
  const url = '/viewer-clips/hevc.mp4'
  await viewer.open({ items: [{ id: 'hevc', type: 'video', url }] })
  await expect(viewer.slide.getByRole('alert')).toContainText('Cannot be shown in this browser')
  await expect(viewer.slide.getByRole('link', { name: 'Open' })).toHaveAttribute('href', url)
  await expect(viewer.media).toHaveCount(0)
  await expect.poll(() => viewer.assetEvents('asset-errors')).toMatchObject([{ url, kind: 'generic' }])
  expect(await viewer.assetEvents('asset-loads')).toEqual([])
})

test('a sound file that is given as a video plays', async ({ viewer }) => {
  await viewer.open({ items: [{ id: 'tone', type: 'video', url: CLIPS.mp3.url }] })
  await viewer.expectPlaying()
  expect(await viewer.assetEvents('asset-errors')).toEqual([])
})
