import { createRequire } from 'node:module'
import {
  expect,
  PHONE,
  serveClips,
  swatchColor,
  swatchItem,
  swatchUrl,
  test,
  VIDEO_COLORS,
} from './test-support'

const HLS_SCRIPT = createRequire(import.meta.url).resolve('hls.js/dist/hls.light.min.js')

/** The player of docs/viewer.md. It runs in the page. */
function defineHlsPlayer() {
  const { h, markRaw, shallowRef, watchPostEffect } = harness.Vue
  harness.state.HlsPlayer = markRaw({
    props: ['src', 'active'],
    setup(props) {
      const video = shallowRef()
      watchPostEffect((onCleanup) => {
        if (!props.active) return
        const hls = new window.Hls()
        hls.loadSource(props.src)
        hls.attachMedia(video.value)
        onCleanup(() => hls.destroy())
      })
      const attributes = { controls: true, autoplay: true, muted: true, loop: true, playsinline: true }
      return () => h('video', { ref: video, ...attributes, style: 'width: 100%; height: 100%' })
    },
  })
}

test.use({ ...PHONE, reducedMotion: 'reduce' })

test('an app’s slide plays an HLS stream, we fetch nothing for it, and swipes and keys work around it', async ({
  page,
  server,
  touch,
  vibe,
  viewer,
}) => {
  serveClips(server)
  const stream = {
    id: 'stream',
    type: 'video',
    url: '/viewer-clips/stream.m3u8',
    preview: { url: swatchUrl(9) },
  }
  await vibe.open()
  await page.addScriptTag({ path: HLS_SCRIPT })
  await page.evaluate(defineHlsPlayer)
  await viewer.open({
    items: [swatchItem(0), stream, swatchItem(2)],
    slots: {
      'fullscreen-slide': `<component :is="state.HlsPlayer" v-if="item.type === 'video'" :src="item.url" :active
        :data-scope="[index, total, nextPreviews[0].item.id]" />`,
    },
  })
  expect(await viewer.color()).toBeColor(swatchColor(0))
  await expect(page.locator('video')).toHaveAttribute('data-scope', '1,3,item-2')
  expect(server.requestsTo(/stream|swatch\/9/)).toEqual([])

  await page.keyboard.press('ArrowDown')
  await expect.poll(() => vibe.colorAt(60, 390), { intervals: [100] }).toBeColor(VIDEO_COLORS[1])
  await expect(viewer.root.getByRole('slider')).toHaveCount(0)
  expect(server.requestsTo(/m3u8|swatch\/9/)).toHaveLength(1)

  await touch.swipe({ x: 100, y: 500 }, { x: 100, y: 150 }, { steps: 3 })
  await viewer.expectItem(2)
  expect(await page.locator('video').evaluate((video) => video.paused)).toBe(true)
  await page.keyboard.press('ArrowUp')
  await viewer.expectItem('stream')
})
