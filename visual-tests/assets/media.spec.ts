import { rgbaToThumbHash } from 'thumbhash'
import {
  CLIPS,
  colorDistance,
  expect,
  PAINTERS,
  swatchColor,
  swatchUrl,
  test,
  VIDEO_COLORS,
} from '../test-support'
import {
  cssColor,
  expectNoFailures,
  GRID,
  itemAt,
  mountGrid,
  PLACEHOLDER,
  reported,
  showGrid,
  SMALL_WINDOW,
  tileColors,
} from './test-support'
import { animation } from './test-support/files'

test.use(SMALL_WINDOW)

const FIRST = swatchColor(0)
const SECOND = swatchColor(1)
const video = (id, fields) => ({ id, type: 'video', url: CLIPS.video.url, ...fields })
const isNear = (a, b) => colorDistance(a, b) <= 12
const hover = async (vibe, index) => {
  const { x, y } = await vibe.tilePoint(index)
  await vibe.page.mouse.move(x, y)
}

async function putAnimations(server) {
  const gif = await animation('gif', FIRST, SECOND)
  return [
    server.put('/a.gif', gif),
    server.put('/a.webp', await animation('webp', FIRST, SECOND)),
    server.put('/unnamed', gif),
  ]
}

test('at most six play, the hovered one among them', async ({ server, vibe }) => {
  const [url] = await putAnimations(server)
  await showGrid(vibe, { items: Array.from({ length: 12 }, (_, n) => itemAt(`${url}?${n}`, n)) })
  // Hover lightens a tile.
  const playing = async () =>
    (await tileColors(vibe)).flatMap((color, index) => (colorDistance(color, SECOND) < 30 ? index : []))
  await expect.poll(playing).toHaveLength(6)
  const before = await playing()
  const waiting = [0, 1, 2, 3, 4, 5, 6].find((index) => !before.includes(index))
  await hover(vibe, waiting)
  await expect.poll(playing).toContain(waiting)
  expect(await playing()).toHaveLength(6)
})

test('a video with no preview plays only while hovered, even from a host that ignores ranges', async ({
  page,
  server,
  vibe,
}) => {
  const body = Buffer.from(await (await fetch(server.origin + CLIPS.video.url)).arrayBuffer())
  await page.route('**/whole', (route) => route.fulfill({ body, contentType: 'video/webm' }))
  await showGrid(vibe, { items: [video('original', { url: '/whole' })] })
  expect(await vibe.tileColor(0)).toBeColor(VIDEO_COLORS[0])
  await expect(page.locator('video')).toHaveCount(0)
  await hover(vibe, 0)
  await expect.poll(() => vibe.tileColor(0), { intervals: [100] }).toBeColor(VIDEO_COLORS[1], 25)
})

for (const [setting, turnOn] of [
  ['reduced motion', (page) => page.emulateMedia({ reducedMotion: 'reduce' })],
  [
    'Save-Data',
    (page) => page.evaluate(() => Object.defineProperty(navigator.connection, 'saveData', { value: true })),
  ],
]) {
  test(`nothing plays under ${setting}, whatever the host`, async ({ page, server, vibe }) => {
    server.faults.add({ origin: server.secondOrigin, noCors: true })
    const paths = await putAnimations(server)
    const items = [...paths, ...paths.map((path) => server.secondOrigin + path)].map((url, n) =>
      itemAt(url, n),
    )
    await showGrid(vibe, { items: [...items, video('clip', { preview: { url: CLIPS.video.url } })] })
    const showing = (wanted) => async () =>
      (await tileColors(vibe)).filter((color) => isNear(color, wanted)).length
    await expect.poll(showing(SECOND)).toBeGreaterThan(4)
    await turnOn(page)
    await vibe.setProps({ gap: 8 })
    await expect(page.locator('.vibe-player')).toHaveCount(0)
    await vibe.idle()
    expect(await showing(FIRST)()).toBe(6)
    expect(await vibe.tileColor(6)).toBeColor(VIDEO_COLORS[0])
  })
}

for (const { backend, props } of PAINTERS) {
  test(`${backend}: color and thumbhash show until the picture comes`, async ({ page, server, vibe }) => {
    const halves = Array.from({ length: 64 }, (_, at) =>
      at % 8 < 4 ? [220, 40, 40, 255] : [40, 40, 220, 255],
    ).flat()
    const thumbhash = Buffer.from(rgbaToThumbHash(8, 8, halves)).toString('base64')
    const held = server.faults.add({ path: /^\/swatch/, hold: true })
    const fields = [{ color: 'rgb(10 200 90)' }, { thumbhash }, { color: 'url(/x)', thumbhash: '!' }]
    await mountGrid(vibe, { items: fields.map((own, n) => itemAt(swatchUrl(n), n, own)), props })
    await expect(page.locator('.vibe-band')).toHaveCount(backend === 'dom' ? 0 : 1)
    await expect.poll(() => vibe.tileColor(1, 0.15)).toBeColor([220, 40, 40], 50)
    expect(await vibe.tileColor(1, 0.85)).toBeColor([40, 40, 220], 50)
    const [own, , invalid] = await tileColors(vibe)
    expect(own).toBeColor([10, 200, 90], 2)
    expect(invalid).toBeColor(PLACEHOLDER, 2)
    held.release()
    await vibe.idle()
    await expectNoFailures(vibe)
  })
}

test('previewUrl picks the file by a stepped width, and events name that URL', async ({
  page,
  server,
  vibe,
}) => {
  await vibe.open()
  await page.evaluate(
    ([items, props]) => {
      const previewUrl = (item, { width }) => harness.swatchUrl(item.swatch, { width })
      return harness.mount({ items, props: { ...props, previewUrl } })
    },
    [[itemAt('/never.png', 4)], GRID],
  )
  for (const columns of [6, 5, 2]) {
    await vibe.setProps({ columns })
    await vibe.idle()
    await expectNoFailures(vibe)
  }
  const urls = [128, 384].map((width) => swatchUrl(4, { width }))
  expect(server.requestsTo(/swatch\/|never/).map(({ url }) => url)).toEqual(urls)
  await expect.poll(() => reported(vibe, 'asset-loads')).toMatchObject([{ url: urls[0] }])
})

test('video tiles show a poster or a first frame, and other tiles a cover or an icon', async ({
  page,
  server,
  vibe,
}) => {
  server.faults.add({ origin: server.secondOrigin, noCors: true })
  const items = [
    video('poster', { url: '/never.webm', preview: { url: swatchUrl(5) } }),
    video('frame'),
    video('no CORS', { url: server.secondOrigin + CLIPS.video.url }),
    { id: 'cover', type: 'audio', url: '/never.ogg', title: 'Covered', preview: { url: swatchUrl(6) } },
    { id: 'bare', type: 'audio', url: '/never.ogg', title: 'Bare' },
    { id: 'file', type: 'other', url: '/never.pdf', title: 'Report' },
  ]
  const slots = {
    'item-icon': `<i v-if="item.id === 'file'" style="position: absolute; inset: 0; background: ${cssColor(7)}" /><component v-else :is="icon" />`,
  }
  await showGrid(vibe, { items, slots })
  const colors = await tileColors(vibe)
  const expected = [swatchColor(5), VIDEO_COLORS[0], VIDEO_COLORS[0], swatchColor(6)]
  expected.forEach((color, index) => expect(colors[index]).toBeColor(color))
  expect(colors[5]).toBeColor(swatchColor(7))
  await expect(page.locator('[data-kind=play]')).toHaveCount(3)
  await expect(page.locator('.vibe-tile')).toHaveText(['', '', '', 'Covered', 'Bare', 'Report'])
  await expect(page.locator('.vibe-tile[data-index="4"] svg')).toBeVisible()
  await expect(page.locator('video')).toHaveCount(0)
  expect(server.requestsTo(/never/)).toEqual([])
})

test('previews and animations play in view, and stop out of it', async ({ page, server, vibe }) => {
  const items = (await putAnimations(server)).map((url) => itemAt(url, 1))
  items.push(video('clip', { preview: { url: CLIPS.video.url } }))
  for (let n = 4; n < 100; n++) items.push(itemAt(swatchUrl(n), n))
  await showGrid(vibe, { items })
  await vibe.expectSwatches()
  await expect.poll(() => vibe.tileColor(3), { intervals: [100] }).toBeColor(VIDEO_COLORS[1])
  expect((await vibe.stats()).elementTiles).toBe(4)
  await vibe.scrollTo(200)
  await expect(page.locator('.vibe-player')).toHaveCount(0)
})
