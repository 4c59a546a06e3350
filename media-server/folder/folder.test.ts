import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import sharp from 'sharp'
import { beforeEach, expect, test } from 'vitest'
import { openFolder } from '..'
import { serve } from '../test-support/serve'

const picture = (width, height, background = 'red') =>
  sharp({ create: { width, height, channels: 3, background } })
const jpeg = await picture(30, 20).jpeg().toBuffer()

let parent, root, warnings

beforeEach(() => {
  parent = mkdtempSync(join(tmpdir(), 'vibe-folder-'))
  root = join(parent, 'photos')
  warnings = []
  mkdirSync(root)
  return () => rmSync(parent, { recursive: true })
})

function write(files) {
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), bytes)
  }
}

async function serveFolder(cacheFolder = join(parent, 'cache')) {
  const client = await serve({
    folder: await openFolder(root, { cacheFolder, warn: (text) => warnings.push(text) }),
  })
  return { ...client, items: (await client.json('/api/feed')).items }
}

test.each([
  'a b.jpg',
  '#1?.jpg',
  '100%.jpg',
  '%2e%2e%2f.jpg',
  '写真 ёж 🌄.JPG',
  'a+b&c=[d].JpEg',
  'sub #/a..b.jpg',
])('the name %s works', async (name) => {
  write({ [name]: jpeg })
  const { items, bytes } = await serveFolder()
  expect(items).toMatchObject([{ id: name, type: 'image', width: 30, height: 20 }])
  expect(await bytes(items[0].url)).toEqual(jpeg)
  expect(await sharp(await bytes(items[0].preview.url)).metadata()).toMatchObject({ width: 30, height: 20 })
})

test('sizes and thumbnails are upright', async () => {
  write({ 'turned.jpg': await picture(1920, 1280).withMetadata({ orientation: 6 }).jpeg().toBuffer() })
  const { items, bytes } = await serveFolder()
  expect(items).toMatchObject([{ width: 1280, height: 1920, preview: { width: 640, height: 960 } }])
  expect(await sharp(await bytes(items[0].preview.url)).metadata()).toMatchObject({ width: 640, height: 960 })
})

test('every kind of file becomes an item, and originals take ranges', async () => {
  write({
    'a.MP4': 'video',
    'b.flac': 'audio',
    'c.zip': '',
    'd.html': '<p>',
    'e.tif': await picture(8, 8).tiff().toBuffer(),
  })
  const { items, ask } = await serveFolder()
  expect(items.map(({ type }) => type)).toEqual(['video', 'audio', 'other', 'other', 'image'])
  expect(await (await ask(items[0].url, { headers: { range: 'bytes=1-3' } })).text()).toBe('ide')
  expect(await (await ask(items[2].url)).text()).toBe('')
  expect((await ask(items[3].url)).headers.get('content-security-policy')).toBe('sandbox')
  expect((await ask(items[4].url)).headers.get('content-type')).toBe('image/webp')
})

test('pages are full and in natural order, with unreadable files skipped aloud', async () => {
  write({ '10.jpg': jpeg, '2.jpg': jpeg, '3.jpg': 'not a picture', '0/1.jpg': jpeg, '.hidden.jpg': jpeg })
  const { json } = await serveFolder()
  expect(await json('/api/feed?pageSize=2')).toMatchObject({
    items: [{ id: '2.jpg' }, { id: '10.jpg' }],
    nextPage: '2',
  })
  expect(await json('/api/feed?pageSize=2&cursor=2')).toMatchObject({
    items: [{ id: '0/1.jpg' }],
    nextPage: null,
    previousPage: '0',
    total: 3,
  })
  expect(warnings).toEqual([expect.stringMatching(/^Skipped 3\.jpg: .*unsupported image format/)])
  expect((await json('/api/feed?originals=1')).items[0]).not.toHaveProperty('preview')
})

test('files are read only as pages need them, and once', async () => {
  const names = Array.from({ length: 100 }, (_, n) => `${n}.jpg`)
  write({ ...Object.fromEntries(names.map((name) => [name, jpeg])), 'last.jpg': 'broken' })
  const { json } = await serveFolder()
  expect(warnings).toEqual([])
  const pages = await Promise.all([50, 0].map((cursor) => json(`/api/feed?pageSize=50&cursor=${cursor}`)))
  expect([...pages[1].items, ...pages[0].items].map(({ id }) => id)).toEqual(names)
  expect(warnings).toHaveLength(1)
})

test('nothing outside the folder or hidden in it is listed or served', async () => {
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
    for (const kind of ['file', 'thumbnail']) expect(await rawStatus(`/${kind}/${name}`), name).toBe(404)
  expect(await rawStatus('/file/%E0%A4')).toBe(400)
})

test('pages of other sites may not read the folder', async () => {
  write({ 'a.jpg': jpeg })
  const { items, ask } = await serveFolder()
  for (const path of ['/api/feed', items[0].url]) {
    const { headers } = await ask(path, { headers: { origin: 'https://example.test' } })
    expect(headers.get('access-control-allow-origin')).toBeNull()
  }
})

test('a thumbnail is cached until its file changes', async () => {
  write({ 'a.jpg': jpeg })
  const { items, bytes } = await serveFolder()
  await bytes(items[0].preview.url)
  writeFileSync(join(parent, 'cache', readdirSync(join(parent, 'cache'))[0]), 'from the cache')
  expect(String(await bytes(items[0].preview.url))).toBe('from the cache')
  write({ 'a.jpg': await picture(200, 100).jpeg().toBuffer() })
  expect(await sharp(await bytes(items[0].preview.url)).metadata()).toMatchObject({ width: 200 })
})

test('nothing is written into the folder, even when it holds the cache', async () => {
  write({ 'a.jpg': jpeg })
  const { items, ask } = await serveFolder(join(root, 'cache'))
  expect((await ask(items[0].preview.url)).status).toBe(200)
  expect(readdirSync(root)).toEqual(['a.jpg'])
})

test('a missing folder, an empty one and a file are each named', async () => {
  await expect(openFolder(join(root, 'gone'))).rejects.toThrow(/gone does not exist/)
  await expect(openFolder(root)).rejects.toThrow(/photos has no files/)
  write({ 'a.jpg': jpeg })
  await expect(openFolder(join(root, 'a.jpg'))).rejects.toThrow(/a\.jpg is a file/)
})
