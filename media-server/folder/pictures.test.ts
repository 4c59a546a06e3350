import { readFileSync, writeFileSync } from 'node:fs'
import sharp from 'sharp'
import { expect, test, vi } from 'vitest'
import { QUADRANT_COLORS, VIDEO_COLORS } from '..'
import { CELL_SIZES_PX, cropOfCell } from '../shared/sheet'
import { picture, temporaryFolder } from '../test-support/temporary-folder'
import { hasFfmpeg } from './ffmpeg'
import { heicToJpeg } from './heic'

vi.setConfig({ testTimeout: 60_000 })

const QUADRANTS = Object.values(QUADRANT_COLORS).flat()
const heic = readFileSync(new URL('../test-support/quadrants.heic', import.meta.url))
const clip = readFileSync(new URL('../clips/colors-vp9.webm', import.meta.url))

function expectColors(pixels, colors, tolerance) {
  const differences = [...pixels].map((value, at) => Math.abs(value - colors[at % colors.length]))
  expect(Math.max(...differences)).toBeLessThanOrEqual(tolerance)
}

/** The pixel at the middle of each quadrant. */
async function quadrantsOf(image) {
  const { data, info } = await image.removeAlpha().raw().toBuffer({ resolveWithObject: true })
  const at = (x, y) => (Math.floor(info.height * y) * info.width + Math.floor(info.width * x)) * 3
  const offsets = [at(0.25, 0.25), at(0.75, 0.25), at(0.25, 0.75), at(0.75, 0.75)]
  return offsets.flatMap((offset) => [...data.subarray(offset, offset + 3)])
}

async function cellOf(item, bytes, cellPx = 96) {
  const { url, crop } = cropOfCell(item.cell, item, cellPx)
  return sharp(await bytes(url)).extract({ left: crop.x, top: crop.y, ...crop })
}

/** A black picture whose EXIF holds a thumbnail of quadrants, so that a cell shows which of the two was used. */
async function cameraJpeg({ orientation, declaredWidth = 320 }) {
  const thumbnail = await sharp(Buffer.from(QUADRANTS), { raw: { width: 2, height: 2, channels: 3 } })
    .resize(160, 120, { kernel: 'nearest', fit: 'fill' })
    .jpeg({ quality: 95 })
    .toBuffer()
  const words = (...values) => Buffer.from(Uint16Array.from(values).buffer)
  const directory = (tags, next = 0) =>
    Buffer.concat([
      words(2),
      ...tags.map(([tag, type, value]) => words(tag, type, 1, 0, value, 0)),
      words(next, 0),
    ])
  // After the 8 bytes of the header come three directories of 30 bytes, then the thumbnail.
  const exif = Buffer.concat([
    Buffer.from('Exif\0\0II*\0\x08\0\0\0'),
    directory(
      [
        [0x0112, 3, orientation],
        [0x8769, 4, 38],
      ],
      68,
    ),
    directory([
      [0xa002, 4, declaredWidth],
      [0xa003, 4, 240],
    ]),
    directory([
      [0x0201, 4, 98],
      [0x0202, 4, thumbnail.length],
    ]),
    thumbnail,
  ])
  const jpeg = await picture(320, 240, 'black').jpeg().toBuffer()
  const marker = Buffer.from([0xff, 0xe1, (exif.length + 2) >> 8, (exif.length + 2) & 0xff])
  return Buffer.concat([jpeg.subarray(0, 2), marker, exif, jpeg.subarray(2)])
}

test('every cell holds its own picture to its edges, at every size', async () => {
  const { write, serveFolder } = temporaryFolder()
  const colorOf = (n) => Object.values(QUADRANT_COLORS)[n % 3]
  for (let n = 0; n < 18; n++) {
    const [r, g, b] = colorOf(n)
    write({
      [`${n}.png`]: await picture(4 + n * 9, 40, { r, g, b })
        .png()
        .toBuffer(),
    })
  }
  const { items, bytes, ask } = await serveFolder()
  expect(new Set(items.map(({ cell }) => cell.sheetUrl)).size).toBe(1)
  for (const cellPx of CELL_SIZES_PX)
    for (const [n, item] of items.entries())
      expectColors(await (await cellOf(item, bytes, cellPx)).raw().toBuffer(), colorOf(n), 3)
  expect(await (await ask(`${items[0].cell.sheetUrl}?cell=25`)).text()).toContain(
    'cell must be one of 24, 48, 96',
  )
  expect((await ask('/sheet/unknown.jpg')).status).toBe(404)
})

test('prepared sheets serve the next run, and a changed file makes a new one', async () => {
  const { write, serveFolder } = temporaryFolder()
  const jpeg = await picture(30, 20).jpeg().toBuffer()
  write({ 'a.jpg': jpeg })
  await (await serveFolder()).folder.prepareSheets()
  write({ 'a.jpg': Buffer.alloc(jpeg.length) })
  const { items, bytes } = await serveFolder()
  expectColors(await quadrantsOf(await cellOf(items[0], bytes)), [255, 0, 0], 3)

  write({ 'a.jpg': jpeg }, new Date(2024, 2, 16))
  expect((await serveFolder()).items[0].cell.sheetUrl).not.toBe(items[0].cell.sheetUrl)
})

test("cells come from a camera's thumbnail, turned as its picture is, unless that is out of date", async () => {
  const { write, serveFolder } = temporaryFolder()
  const orientations = [1, 2, 3, 4, 5, 6, 7, 8]
  for (const orientation of orientations) write({ [`${orientation}.jpg`]: await cameraJpeg({ orientation }) })
  write({ 'cropped.jpg': await cameraJpeg({ orientation: 1, declaredWidth: 640 }) })
  const { items, bytes } = await serveFolder()
  for (const orientation of orientations) {
    const tagged = await sharp(Buffer.from(QUADRANTS), { raw: { width: 2, height: 2, channels: 3 } })
      .withMetadata({ orientation })
      .png()
      .toBuffer()
    const upright = await quadrantsOf(sharp(tagged, { autoOrient: true }))
    expectColors(await quadrantsOf(await cellOf(items[orientation - 1], bytes)), upright, 8)
  }
  expectColors(await quadrantsOf(await cellOf(items[8], bytes)), [0, 0, 0], 3)
})

test('HEIC is converted for the tile, the sheet and the viewer', async () => {
  const { write, serveFolder } = temporaryFolder()
  write({ 'IMG_1.HEIC': heic })
  const { items, bytes, folder } = await serveFolder()
  const [item] = items
  expect(item).toMatchObject({ type: 'image', width: 384, height: 256, takenAt: '2021-04-11T15:47:53' })
  expect(await sharp(await bytes(item.url)).metadata()).toMatchObject({ format: 'jpeg', width: 384 })
  for (const image of [
    sharp(await bytes(item.url)),
    sharp(await bytes(item.preview.url)),
    await cellOf(item, bytes),
  ])
    expectColors(await quadrantsOf(image), QUADRANTS, 12)
  expect(await bytes(item.originalUrl)).toEqual(heic)

  const small = await heicToJpeg(await folder.find('IMG_1.HEIC'), item, 96)
  expect((await sharp(small).metadata()).width, 'the embedded thumbnail').toBe(96)
})

test('a HEIC file with damaged pixels fails alone, with a reason', async () => {
  const { write, serveFolder } = temporaryFolder()
  write({ 'a.heic': heic, 'b.heic': heic })
  const { items, ask } = await serveFolder()
  const damaged = Buffer.from(heic).fill(0, heic.indexOf('mdat') + 4)
  write({ 'a.heic': damaged })
  const response = await ask(items[0].preview.url)
  expect([response.status, await response.text()]).toEqual([422, expect.stringContaining('No thumbnail')])
  expect((await ask(items[1].preview.url)).status).toBe(200)
})

test('transparency stays in a thumbnail', async () => {
  const { write, serveFolder } = temporaryFolder()
  write({ 'a.png': await picture(8, 8).ensureAlpha(0.5).png().toBuffer() })
  const { items, bytes } = await serveFolder()
  expect(await sharp(await bytes(items[0].preview.url)).metadata()).toMatchObject({ hasAlpha: true })
})

test.runIf(await hasFfmpeg())('with ffmpeg, videos have a size and a poster', async () => {
  const { root, write, serveFolder } = temporaryFolder()
  write({ 'a.webm': clip, 'c.mp4': 'no video' })
  // Only Linux takes a name that is not UTF-8.
  const encoding = process.platform === 'linux' ? 'latin1' : 'utf8'
  writeFileSync(Buffer.concat([Buffer.from(root), Buffer.from('/été', encoding)]), clip)
  expect((await serveFolder()).items[0]).not.toHaveProperty('preview')
  const { items, bytes } = await serveFolder({ usesFfmpeg: true })
  for (const item of items.slice(0, 2)) {
    expect(item).toMatchObject({ type: 'video', width: 90, height: 160, preview: { mediaType: 'image' } })
    expect(item.duration).toBeCloseTo(3, 0)
    expect(item.preview.url).toContain('.jpg?')
    expectColors(await quadrantsOf(sharp(await bytes(item.preview.url))), VIDEO_COLORS[0], 8)
  }
  expect(items[2]).toMatchObject({ id: 'c.mp4', type: 'video' })
})
