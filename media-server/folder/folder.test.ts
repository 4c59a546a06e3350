import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { openFolder } from '..'
import { picture, temporaryFolder } from '../test-support/temporary-folder'

const jpeg = await picture(30, 20).jpeg().toBuffer()
const takenAt = (DateTimeOriginal) => picture(8, 8).withExif({ IFD2: { DateTimeOriginal } }).jpeg().toBuffer()

test.each([
  'a b.jpg',
  '#1?.jpg',
  '100%.jpg',
  '%2e%2e%2f.jpg',
  '写真 ёж 🌄.JPG',
  'a+b&c=[d].JpEg',
  'sub #/a..b.jpg',
  'noext',
  'old.jpe',
  'misnamed.mp4',
  'a[1]',
])('the name %s works', async (name) => {
  const { write, serveFolder } = temporaryFolder()
  write({ [name]: jpeg })
  const { items, ask, bytes } = await serveFolder()
  expect((await ask(items[0].url)).headers.get('content-type')).toBe('image/jpeg')
  expect(items).toMatchObject([{ id: name, type: 'image', width: 30, height: 20 }])
  expect(await bytes(items[0].url)).toEqual(jpeg)
  expect(await sharp(await bytes(items[0].preview.url)).metadata()).toMatchObject({ width: 30, height: 20 })
})

test('sizes and thumbnails are upright', async () => {
  const { write, serveFolder } = temporaryFolder()
  write({ 'turned.jpg': await picture(1920, 1280).withMetadata({ orientation: 6 }).jpeg().toBuffer() })
  const { items, bytes } = await serveFolder()
  expect(items).toMatchObject([{ width: 1280, height: 1920, preview: { width: 512, height: 768 } }])
  expect(await sharp(await bytes(items[0].preview.url)).metadata()).toMatchObject({ width: 512, height: 768 })
})

test('every kind of file becomes an item, and originals take ranges', async () => {
  const { write, serveFolder } = temporaryFolder()
  write({
    'a.MP4': 'video',
    'b.flac': 'audio',
    'c.zip': '',
    'd.html': '<p>',
    'e.tif': await picture(8, 8).tiff().toBuffer(),
    'f.txt': 'BMW starts as a bitmap does',
    g: readFileSync(new URL('../clips/colors-vp8.webm', import.meta.url)),
  })
  const { items, ask } = await serveFolder()
  expect(items.map(({ type }) => type)).toEqual([
    'video',
    'audio',
    'other',
    'other',
    'image',
    'other',
    'video',
  ])
  expect(await (await ask(items[0].url, { headers: { range: 'bytes=1-3' } })).text()).toBe('ide')
  expect(await (await ask(items[2].url)).text()).toBe('')
  expect((await ask(items[3].url)).headers.get('content-security-policy')).toBe('sandbox')
  expect((await ask(items[4].url)).headers.get('content-type')).toBe('image/jpeg')
})

// Other systems refuse such names.
test.runIf(process.platform === 'linux')(
  'a name that is not UTF-8 works, beside its readable twin',
  async () => {
    const { root, write, serveFolder } = temporaryFolder()
    write({ 'café.jpg': await picture(10, 10).jpeg().toBuffer() }, new Date(2001, 0, 15))
    writeFileSync(Buffer.concat([Buffer.from(root), Buffer.from('/café.jpg', 'latin1')]), jpeg)
    const { items, bytes } = await serveFolder()
    expect(items).toMatchObject([
      { id: '/caf%E9.jpg', title: 'café.jpg', width: 30 },
      { id: 'café.jpg', width: 10 },
    ])
    expect(await bytes(items[0].url)).toEqual(jpeg)
    expect(await sharp(await bytes(items[0].preview.url)).metadata()).toMatchObject({ width: 30 })
  },
)

test('months go by the date taken, else by the date of the file, and then by name', async () => {
  const { write, serveFolder } = temporaryFolder()
  write({
    '10.jpg': jpeg,
    '2.jpg': jpeg,
    'first.jpg': await takenAt('2019:06:01 00:00:00'),
    'last.jpg': await takenAt('2019:06:30 23:59:59'),
    'unset clock.jpg': await takenAt('0000:00:00 00:00:00'),
  })
  write({ 'sub/scan.jpg': jpeg }, new Date(2001, 0, 31, 23, 59))
  const { sections, items, ask } = await serveFolder()
  expect(sections).toEqual([
    { key: '2024-03', label: 'March 2024', count: 3 },
    { key: '2019-06', label: 'June 2019', count: 2 },
    { key: '2001-01', label: 'January 2001', count: 1 },
  ])
  const ids = ['2.jpg', '10.jpg', 'unset clock.jpg', 'last.jpg', 'first.jpg', 'sub/scan.jpg']
  expect(items.map(({ id }) => id)).toEqual(ids)
  expect(items[3]).toMatchObject({ takenAt: '2019-06-30T23:59:59', month: '2019-06' })
  expect((await ask('/api/timeline/1999-01')).status).toBe(404)
})

test('clutter is left out silently, and an unreadable picture aloud', async () => {
  const { warnings, write, serveFolder } = temporaryFolder()
  const clutter = ['.hidden.jpg', 'Thumbs.db', 'a.jpg.xmp', 'a.jpg.json', 'A.AAE', '@eaDir/a.jpg']
  clutter.push('C0001M01.XML', 'DJI_1.SRT', 'DJI_1.LRF', 'M0100.CTG', '00001.CPI', 'INDEX.BDM', 'STATUS.BIN')
  write({
    'a.jpg': jpeg,
    '3.jpg': 'not a picture',
    ...Object.fromEntries(clutter.map((name) => [name, jpeg])),
  })
  expect((await serveFolder()).items).toMatchObject([{ id: 'a.jpg' }])
  expect(warnings).toEqual([expect.stringMatching(/^Skipped 3\.jpg: .*unsupported image format/)])
})

test('an empty file that is named as media is left out aloud', async () => {
  const { warnings, write, serveFolder } = temporaryFolder()
  const empty = ['IMG_1.CR2', 'a.nef', '00001.MTS', 'b.avi', 'c.mp4', 'd.png']
  write({ 'a.jpg': jpeg, ...Object.fromEntries(empty.map((name) => [name, ''])) })
  expect((await serveFolder()).items).toMatchObject([{ id: 'a.jpg' }])
  expect(warnings.sort()).toEqual(empty.map((name) => `Skipped ${name}: it is empty`).sort())
})

test('the latest files are shown before the rest are read, with the progress', async () => {
  const { write, open } = temporaryFolder()
  write(Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`${n}.txt`, 'old'])), new Date(2001, 0, 15))
  write({ 'new.jpg': jpeg })
  const folder = await open()
  const { sections, progress } = await folder.outline()
  expect(progress.done).toBeLessThan(201)
  expect(sections.reduce((sum, { count }) => sum + count, 0)).toBe(progress.done)
  await folder.indexed
  expect(await folder.outline()).toMatchObject({ sections: [{ count: 1 }, { count: 200 }], progress: null })
})

test('the next run reads only the files that have changed', async () => {
  const { cacheFolder, write, serveFolder } = temporaryFolder()
  write({ 'kept.jpg': jpeg, 'changed.jpg': jpeg })
  await serveFolder()
  // With the same size and date, only reading it would show that this is no picture.
  write({ 'kept.jpg': Buffer.alloc(jpeg.length), 'changed.jpg': await picture(200, 100).jpeg().toBuffer() })
  expect((await serveFolder()).items).toMatchObject([{ width: 200 }, { width: 30 }])

  for (const name of readdirSync(cacheFolder)) writeFileSync(join(cacheFolder, name), 'damaged')
  expect((await serveFolder()).items).toMatchObject([{ id: 'changed.jpg' }])
})

test('nothing outside the folder or hidden in it is listed or served', async () => {
  const { parent, root, warnings, write, serveFolder } = temporaryFolder()
  write({ 'a.jpg': jpeg, '.private/b.jpg': jpeg, '../photos-2/secret.jpg': jpeg })
  symlinkSync('../photos-2/secret.jpg', join(root, 'link.jpg'))
  symlinkSync('../photos-2', join(root, 'linked'))
  symlinkSync('.', join(root, 'loop'))
  symlinkSync('a.jpg', join(root, 'same.jpg'))
  const { items, rawStatus } = await serveFolder()
  expect(items.map(({ id }) => id)).toEqual(['a.jpg', 'same.jpg'])
  expect(warnings).toHaveLength(3)

  const outside = [
    '../photos-2/secret.jpg',
    '..%2Fphotos-2%2Fsecret.jpg',
    join(parent, 'photos-2/secret.jpg'),
  ]
  for (const name of [...outside, 'link.jpg', 'linked/secret.jpg', '.private/b.jpg', 'a.jpg%00', 'loop'])
    for (const kind of ['file', 'thumbnail', 'poster'])
      expect(await rawStatus(`/${kind}/${name}`), name).toBe(404)
  expect(await rawStatus('/file/%E0%A')).toBe(400)
})

test('pages of other sites may not read the folder', async () => {
  const { write, serveFolder } = temporaryFolder()
  write({ 'a.jpg': jpeg })
  const { items, ask } = await serveFolder()
  for (const path of ['/api/timeline', items[0].url, items[0].cell.sheetUrl]) {
    const { headers } = await ask(path, { headers: { origin: 'https://example.test' } })
    expect(headers.get('access-control-allow-origin')).toBeNull()
  }
})

test('a thumbnail is cached until its file changes', async () => {
  const { cacheFolder, write, serveFolder } = temporaryFolder()
  write({ 'a.jpg': jpeg })
  const { items, bytes } = await serveFolder()
  await bytes(items[0].preview.url)
  for (const name of readdirSync(cacheFolder)) writeFileSync(join(cacheFolder, name), 'from the cache')
  expect(String(await bytes(items[0].preview.url))).toBe('from the cache')
  write({ 'a.jpg': await picture(200, 100).jpeg().toBuffer() })
  expect(await sharp(await bytes(items[0].preview.url)).metadata()).toMatchObject({ width: 200 })
})

test('nothing is written into the folder, even when it holds the cache', async () => {
  const { root, write, serveFolder } = temporaryFolder()
  write({ 'a.jpg': jpeg })
  const { items, ask } = await serveFolder({ cacheFolder: join(root, 'cache') })
  for (const url of [items[0].preview.url, items[0].cell.sheetUrl]) expect((await ask(url)).status).toBe(200)
  expect(readdirSync(root)).toEqual(['a.jpg'])
})

test('a missing folder, an empty one and a file are each named', async () => {
  const { root, write } = temporaryFolder()
  await expect(openFolder(join(root, 'gone'))).rejects.toThrow(/gone does not exist/)
  await expect(openFolder(root)).rejects.toThrow(/photos has no files/)
  write({ 'a.jpg': jpeg })
  await expect(openFolder(join(root, 'a.jpg'))).rejects.toThrow(/a\.jpg is a file/)
})
