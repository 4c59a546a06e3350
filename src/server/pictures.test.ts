import fc from 'fast-check'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { createSheetHandler } from '.'
import {
  BLUE,
  expectColor,
  flat,
  GREEN,
  quadrants,
  readSheet,
  recordWarnings,
  RED,
  requestFor,
  YELLOW,
} from './test-support/sheets'

/** The reply for a sheet of these files' bytes. */
function sheetOf(files, options = {}) {
  const find = () => files.map((bytes, place) => bytes && { key: `file ${place}`, read: () => bytes })
  return createSheetHandler({ find })(requestFor([...files.keys()], options))
}

function expectQuadrants({ pixelAt }, place, tolerance = 12) {
  expectColor(pixelAt(place, 0.15, 0.15), RED, tolerance)
  expectColor(pixelAt(place, 0.85, 0.15), GREEN, tolerance)
  expectColor(pixelAt(place, 0.15, 0.85), BLUE, tolerance)
  expectColor(pixelAt(place, 0.85, 0.85), YELLOW, tolerance)
}

test('each cell holds its own picture up to its corners, whatever the shape of the sheet', async () => {
  const colors = [RED, GREEN, BLUE, YELLOW]
  const files = await Promise.all(colors.map((color) => flat(color).png().toBuffer()))
  const cells = fc.array(fc.integer({ min: -1, max: 3 }), { minLength: 1, maxLength: 12 })
  const sizes = fc.constantFrom(16, 24, 32, 48, 64, 96, 128, 192, 256)
  const property = fc.asyncProperty(
    cells,
    sizes,
    fc.integer({ min: 1, max: 5 }),
    async (picks, cell, columns) => {
      const response = await sheetOf(
        picks.map((pick) => files[pick]),
        { cell, columns },
      )
      const missing = [...picks.keys()].filter((place) => picks[place] < 0)
      expect(response.headers.get('vibe-missing')).toBe(missing.join() || null)
      const { width, height, pixelAt } = await readSheet(response, cell)
      expect([width, height]).toEqual([columns * cell, Math.ceil(picks.length / columns) * cell])
      for (const [place, pick] of picks.entries())
        for (const corner of pick < 0 ? [] : [0, 1]) expectColor(pixelAt(place, corner, corner), colors[pick])
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 20 })
})

test('a picture is stretched, not cropped or padded', async () => {
  const strip = sharp(await flat(GREEN, 240, 20).png().toBuffer()).extend({ left: 80, background: 'red' })
  const { pixelAt } = await readSheet(await sheetOf([await strip.toBuffer()], { cell: 64 }), 64)
  expectColor(pixelAt(0, 0.1, 0), RED)
  expectColor(pixelAt(0, 0.45, 1), GREEN)
})

test('a cell has the same pixels beside any neighbours', async () => {
  const subject = await (await quadrants(37, 53)).toBuffer()
  const other = await flat(BLUE).png().toBuffer()
  const alone = await readSheet(await sheetOf([subject], { cell: 24 }), 24)
  const among = await readSheet(
    await sheetOf([other, other, other, subject, other], { cell: 24, columns: 2 }),
    24,
  )
  for (const across of [0, 0.3, 0.5, 1])
    for (const down of [0, 0.5, 1])
      expect(among.pixelAt(3, across, down)).toEqual(alone.pixelAt(0, across, down))
})

test('all eight orientations come out upright', async () => {
  // The corners as stored, from the top left along the rows, for each EXIF orientation.
  const stored = ['0123', '1032', '3210', '2301', '0213', '1302', '3120', '2031']
  const files = stored.map((order, index) => {
    const corners = [...order].flatMap((corner) => [RED, GREEN, BLUE, YELLOW][corner])
    return sharp(Buffer.from(corners), { raw: { width: 2, height: 2, channels: 3 } })
      .resize(160, 96, { fit: 'fill', kernel: 'nearest' })
      .withMetadata({ orientation: index + 1 })
      .jpeg({ quality: 95, chromaSubsampling: '4:4:4' })
      .toBuffer()
  })
  const sheet = await readSheet(await sheetOf(await Promise.all(files), { cell: 64 }), 64)
  for (const place of stored.keys()) expectQuadrants(sheet, place)
})

test('other formats and depths come out as they look', async () => {
  const encoders = [
    (image) => image.webp({ lossless: true }),
    (image) => image.avif({ quality: 90, effort: 0 }),
    (image) => image.gif(),
    (image) => image.tiff({ compression: 'lzw' }),
    (image) => image.png({ palette: true }),
    (image) => image.toColourspace('rgb16').png(),
    (image) => image.withIccProfile('p3').png(),
  ]
  const files = await Promise.all(encoders.map(async (encode) => encode(await quadrants()).toBuffer()))
  const sheet = await readSheet(await sheetOf(files, { cell: 64 }), 64)
  for (const place of files.keys()) expectQuadrants(sheet, place)
})

test('CMYK, grey and SVG sources keep their colours', async () => {
  const brick = [170, 90, 70]
  const files = [
    await flat(brick).withIccProfile('cmyk').toColourspace('cmyk').jpeg({ quality: 95 }).toBuffer(),
    await flat(brick).toColourspace('cmyk').jpeg({ quality: 95 }).toBuffer(),
    await flat([60, 60, 60]).toColourspace('b-w').jpeg().toBuffer(),
    Buffer.from(
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="3"><path d="M0 0h9v3H0z" fill="#00f"/></svg>',
    ),
  ]
  expect((await sharp(files[0]).metadata()).space).toBe('cmyk')
  const response = await sheetOf(files)
  expect(response.headers.get('content-type')).toBe('image/jpeg')
  const { pixelAt } = await readSheet(response)
  // No colour comes back from inks as it was: Chromium shows these two files 11 and 29 levels off.
  for (const place of [0, 1]) expectColor(pixelAt(place), brick, 16)
  expectColor(pixelAt(2), [60, 60, 60])
  expectColor(pixelAt(3), BLUE)
})

test.each(['gif', 'webp'])(
  'an animated %s shows its first frame, and is named also when it comes from the cache',
  async (format) => {
    const frames = await Promise.all([GREEN, RED, BLUE].map((color) => flat(color).png().toBuffer()))
    const file = await sharp(frames, { join: { animated: true } })
      .toFormat(format)
      .toBuffer()
    expect((await sharp(file).metadata()).pages).toBe(3)
    const files = { moving: file, still: await flat(RED).toFormat(format).toBuffer() }
    const handler = createSheetHandler({ find: (ids) => ids.map((key) => ({ key, read: () => files[key] })) })
    for (const columns of [1, 1, 2]) {
      const response = await handler(requestFor(['still', 'moving'], { columns }))
      expect(response.headers.get('vibe-animated')).toBe('1')
      const { pixelAt } = await readSheet(response)
      for (const down of [0, 1]) expectColor(pixelAt(1, 0.5, down), GREEN)
    }
  },
)

test('what shows through a picture shows through its cell, and not through the others', async () => {
  const files = [
    await flat([...RED, 0.5])
      .png()
      .toBuffer(),
    await flat(GREEN).jpeg().toBuffer(),
    await flat([...BLUE, 0])
      .png()
      .toBuffer(),
    await flat([60, 60, 60, 0.5]).toColourspace('b-w').png().toBuffer(),
  ]
  const response = await sheetOf(files, { cell: 32 })
  expect(response.headers.get('content-type')).toBe('image/webp')
  const { pixelAt } = await readSheet(response, 32)
  expectColor(pixelAt(0), [...RED, 128], 10)
  expectColor(pixelAt(1), [...GREEN, 255], 10)
  expect([pixelAt(1, 0, 0)[3], pixelAt(2, 0, 0)[3]]).toEqual([255, 0])
  expectColor(pixelAt(3), [60, 60, 60, 128], 10)
})

test('an alpha channel that hides nothing leaves the sheet a JPEG', async () => {
  const response = await sheetOf([await (await quadrants(333, 77)).ensureAlpha().toBuffer()], { cell: 64 })
  expect(response.headers.get('content-type')).toBe('image/jpeg')
  expectQuadrants(await readSheet(response, 64), 0)
})

test('unreadable sources are missing cells, with one warning', async () => {
  const warnings = recordWarnings()
  const good = await (await quadrants(600, 600)).jpeg().toBuffer()
  const cutShort = good.subarray(0, good.length / 2)
  const response = await sheetOf([Buffer.from('text'), good, Buffer.alloc(0), cutShort, 'no bytes'], {
    cell: 64,
  })
  expect(response.headers.get('vibe-missing')).toBe('0,2,3,4')
  expectQuadrants(await readSheet(response, 64), 1)
  expect(warnings).toEqual([expect.stringMatching(/cell of "\d" was left empty.*find\(\)/)])
})

test('bytes may come as an ArrayBuffer, or as a view of part of one', async () => {
  const file = await flat(GREEN).png().toBuffer()
  const padded = new Uint8Array([1, 2, 3, ...file, 4])
  const { pixelAt } = await readSheet(await sheetOf([new Uint8Array(file).buffer, padded.subarray(3, -1)]))
  for (const place of [0, 1]) expectColor(pixelAt(place), GREEN)
})
