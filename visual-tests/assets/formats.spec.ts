import sharp from 'sharp'
import { expect, QUADRANT_COLORS, swatchColor, swatchUrl, test } from '../test-support'
import {
  CANVASES,
  cssColor,
  expectNoFailures,
  itemAt,
  showGrid,
  SMALL_WINDOW,
  tileRects,
  unlikeImg,
} from './test-support'
import { gradient, orientedJpeg, picture, pngClaiming } from './test-support/files'

test.use(SMALL_WINDOW)

const svg = (attributes) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><rect width="100%" height="100%" fill="teal"/><circle cx="50%" cy="50%" r="25%" fill="gold"/></svg>`

for (const { backend, props } of CANVASES) {
  test(`${backend}: all eight EXIF orientations are upright, and alpha leaves no dark fringe`, async ({
    page,
    server,
    vibe,
  }) => {
    const items = []
    for (let n = 1; n <= 8; n++) items.push(itemAt(server.put(`/${n}.jpg`, await orientedJpeg(n)), n))
    // White on transparent black: scaling that ignores alpha, or applies it twice, greys the rim.
    const disc = picture(301, 301, (x, y) => {
      const alpha = Math.max(0, Math.min(255, 30 * (120 - Math.hypot(x - 150, y - 150))))
      return alpha ? [255, 255, 255, alpha] : [0, 0, 0, 0]
    })
    items.push(itemAt(server.put('/disc.png', await disc.png().toBuffer()), 9, { color: 'black' }))
    await vibe.open()
    await page.evaluate(() => document.body.style.setProperty('--vibe-background', 'white'))
    await showGrid(vibe, { items, props })

    const { colorAt } = await vibe.pixels()
    const rects = await tileRects(page)
    const alpha = rects.pop()
    for (const { x, y, width, height } of rects) {
      Object.values(QUADRANT_COLORS).forEach((color, corner) =>
        expect(
          colorAt(x + width * (corner & 1 ? 0.75 : 0.25), y + height * (corner >> 1 ? 0.75 : 0.25)),
        ).toBeColor(color),
      )
    }
    const row = Array.from({ length: alpha.width }, (_, at) => colorAt(alpha.x + at, alpha.y + 30)[0])
    expect(Math.min(...row)).toBeGreaterThan(252)
  })
}

test('a JPEG looks as it does in an <img> at every eighth of its size', async ({ server, vibe }) => {
  const items = []
  // Tiles are 96 px, and odd sizes leave partial blocks at the edges.
  for (const height of [1001, 415, 259, 193, 155, 129, 111, 97, 96, 50]) {
    const jpeg = await gradient().resize({ height }).jpeg({ quality: 95 }).toBuffer()
    items.push(itemAt(server.put(`/${height}.jpg`, jpeg), height))
  }
  await showGrid(vibe, { items })
  expect((await vibe.stats()).elementTiles).toBe(0)
  expect(await unlikeImg(vibe)).toEqual([])
})

test('files that are needed at full size are decoded straight to RGB, which the browser keeps no copy of', async ({
  page,
  server,
  vibe,
}) => {
  const small = () => gradient().resize(96, 96)
  const files = {
    '/small/baseline.jpg': small().jpeg({ quality: 95 }),
    '/small/progressive.jpg': small().jpeg({ progressive: true, quality: 95 }),
    '/small/lossy.webp': small().webp({ quality: 95 }),
  }
  const items = []
  for (const [path, file] of Object.entries(files))
    items.push(itemAt(server.put(path, await file.toBuffer()), items.length))
  const held = server.faults.add({ path: /^\/small/, hold: true })
  const starting = page.waitForEvent('worker')
  const showing = showGrid(vibe, { items })
  const worker = await starting
  await worker.evaluate(() => {
    const create = createImageBitmap
    self.formats = []
    self.createImageBitmap = (source, ...rest) => {
      self.formats.push(source.format)
      return create(source, ...rest)
    }
  })
  held.release()
  await showing
  expect(await worker.evaluate(() => self.formats)).toEqual(items.map(() => expect.stringMatching(/RGB|BGR/)))
  expect(await unlikeImg(vibe)).toEqual([])
})

test('a truncated file shows as much as it does in an <img>', async ({ server, vibe }) => {
  const files = {
    '/baseline.jpg': gradient().jpeg({ quality: 95 }),
    '/progressive.jpg': gradient().jpeg({ progressive: true, quality: 95 }),
    '/cut.png': gradient().png(),
  }
  const items = []
  for (const [path, file] of Object.entries(files)) {
    const bytes = await file.toBuffer()
    items.push({ id: path, type: 'image', url: server.put(path, bytes.subarray(0, bytes.length * 0.7)) })
  }
  await showGrid(vibe, { items })
  expect(await unlikeImg(vibe)).toEqual([])
})

test('50-megapixel originals are decoded one at a time, and kept at tile size', async ({
  page,
  server,
  vibe,
}) => {
  const create = { width: 8660, height: 5774, channels: 3, background: cssColor(1) }
  server.put('/original.jpg', await sharp({ create }).jpeg({ optimiseCoding: false }).toBuffer())
  const held = server.faults.add({ path: '/original.jpg', hold: true })
  const starting = page.waitForEvent('worker')
  const showing = showGrid(vibe, { items: [0, 1, 2].map((n) => itemAt(`/original.jpg?${n}`, 1)) })
  const worker = await starting
  await worker.evaluate(() => {
    let running = 0
    self.mostAtOnce = 0
    for (const [owner, name] of [
      [self, 'createImageBitmap'],
      [ImageDecoder.prototype, 'decode'],
    ]) {
      const decode = owner[name]
      owner[name] = function (...args) {
        self.mostAtOnce = Math.max(self.mostAtOnce, ++running)
        return decode.apply(this, args).finally(() => running--)
      }
    }
  })
  held.release()
  await showing
  await expectNoFailures(vibe)
  expect(await worker.evaluate(() => self.mostAtOnce)).toBe(1)
  expect((await vibe.stats()).textureBytes).toBeLessThan(3 * 4 * 100 ** 2)
})

test('a file past a limit fails alone and at once, with the reason', async ({ page, server, vibe }) => {
  server.faults.add({ path: '/swatch/1.png', stall: 'body', headers: { 'content-length': String(2 ** 29) } })
  const urls = [server.put('/vast.png', await pngClaiming(20_000, 20_000)), swatchUrl(1), swatchUrl(2)]
  await showGrid(vibe, { items: urls.map((url, n) => itemAt(url, n)), props: { columns: 4 } })
  await expect(page.locator('[data-failure] small')).toHaveText([
    'larger than 256 megapixels',
    'larger than 256 MB',
  ])
  expect(await vibe.tileColor(2)).toBeColor(swatchColor(2))
  expect(server.requestsTo(/vast|swatch\/1/)).toHaveLength(2)
})

test('every format and kind of URL looks as it does in an <img>', async ({ page, server, vibe }) => {
  const png = await gradient().png().toBuffer()
  const jpeg = await gradient().jpeg().toBuffer()
  const svgType = { 'content-type': 'image/svg+xml' }
  server.faults.add({ path: '/moved', redirect: `${server.secondOrigin}/plain.png` })
  const onCanvas = [
    server.put('/plain.png', png),
    server.put('/progressive.jpg', await gradient().jpeg({ progressive: true }).toBuffer()),
    server.put('/cmyk.jpg', await gradient().withIccProfile('cmyk').toColourspace('cmyk').jpeg().toBuffer()),
    server.put('/p3.jpg', await gradient().withIccProfile('p3').jpeg().toBuffer()),
    server.put('/deep.png', await gradient().toColourspace('rgb16').png().toBuffer()),
    server.put('/a.webp', await gradient().webp().toBuffer()),
    server.put('/a.avif', await gradient().avif({ effort: 0 }).toBuffer()),
    server.put('/a.gif', await gradient().gif({ dither: 0, effort: 1 }).toBuffer()),
    server.put('/no-extension', jpeg),
    server.put('/wrong-type.png', jpeg, { 'content-type': 'text/plain' }),
    server.put(
      '/dot.png',
      await picture(1, 1, () => [200, 90, 20])
        .png()
        .toBuffer(),
    ),
    server.put('/harness/relative é.png', png).replace('/harness/', ''),
    '/moved',
    `data:image/png;base64,${png.toString('base64')}`,
  ]
  await vibe.open()
  onCanvas.push(
    await page.evaluate(async () => URL.createObjectURL(await (await fetch('/plain.png')).blob())),
  )
  const svgs = [
    server.put('/sized.svg', svg('width="300" height="200"'), svgType),
    server.put('/view-box.svg', svg('viewBox="0 0 30 10"'), svgType),
    server.put('/sizeless.svg', svg(''), svgType),
    server.put('/svg-with-no-extension', svg('viewBox="0 0 10 30"'), svgType),
    `data:image/svg+xml,${encodeURIComponent(svg('viewBox="0 0 10 10"'))}`,
  ]
  const items = [...onCanvas, ...svgs].map((url) => ({ id: url.slice(0, 30), type: 'image', url }))
  items.push({ id: 'another shape than declared', type: 'image', url: '/plain.png', width: 10, height: 14 })

  await showGrid(vibe, { items })
  expect(await vibe.stats()).toMatchObject({ backend: '2d', elementTiles: svgs.length })
  expect(await unlikeImg(vibe)).toEqual([])
})
