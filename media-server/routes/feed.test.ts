import sharp from 'sharp'
import { thumbHashToApproximateAspectRatio } from 'thumbhash'
import { expect, test, vi } from 'vitest'
import { feedItems, photoSize, photoUrl } from '..'
import { landscapeSvg } from '../scene/landscape'
import { SCENE_COUNT, sceneOf } from '../shared/scene'
import { serve } from '../test-support/serve'

vi.setConfig({ testTimeout: 60_000 })

test('pages run both ways, and hold the items that a browser computes', async () => {
  const { json } = await serve()
  expect(await json('/api/feed?pageSize=2')).toMatchObject({
    items: feedItems(0, 2),
    nextPage: '2',
    previousPage: null,
  })
  expect(await json('/api/feed?pageSize=2&cursor=0')).toMatchObject({ previousPage: '-2' })
  expect(await json('/api/feed?pageSize=2&cursor=-2')).toMatchObject({
    items: feedItems(-2, 2),
    nextPage: '0',
    previousPage: '-4',
  })
})

test('a total ends the feed', async () => {
  const page = await (await serve()).json('/api/feed?pageSize=2&cursor=2&total=3')
  expect(page).toMatchObject({ items: [{ id: 'item-2' }], nextPage: null, previousPage: '0', total: 3 })
})

test('pictures have the sizes that their items declare', async () => {
  const { json, bytes } = await serve()
  const [item] = (await json('/api/feed?pageSize=1&cursor=999999')).items
  for (const { url, width, height } of [item, item.preview])
    expect(await sharp(await bytes(url)).metadata()).toMatchObject({ format: 'jpeg', width, height })
  const aspect = thumbHashToApproximateAspectRatio(Buffer.from(item.thumbhash, 'base64'))
  expect(aspect).toBeCloseTo(item.width / item.height, 0.5)
})

test('a mixed feed has every type, and serves each', async () => {
  const { ask } = await serve()
  const items = feedItems(0, 41, { mixed: true }).filter(({ type }) => type !== 'image')
  expect(new Set(items.map(({ type }) => type))).toEqual(new Set(['video', 'audio', 'other']))
  for (const { type, url } of items) {
    const { status, headers } = await ask(url, { method: 'HEAD' })
    expect([status, headers.get('content-type').split('/')[0]]).toEqual([
      200,
      type === 'other' ? 'text' : type,
    ])
  }
})

test('every scene is distinct, repeatable and free of broken numbers', () => {
  const drawings = Array.from({ length: SCENE_COUNT }, (_, n) => landscapeSvg(sceneOf(n), 480))
  expect(new Set(drawings).size).toBe(SCENE_COUNT)
  expect(drawings.findIndex((svg) => /NaN|undefined|Infinity/.test(svg))).toBe(-1)
  expect(landscapeSvg(sceneOf(SCENE_COUNT + 1), 480)).toBe(drawings[1])
})

test('photos weigh what photographs do', async () => {
  const { bytes } = await serve()
  for (const n of [0, 1, 2, 9999]) {
    const jpeg = await bytes(photoUrl(n))
    expect(await sharp(jpeg).metadata()).toMatchObject({ format: 'jpeg', ...photoSize(n) })
    expect(jpeg.length).toBeGreaterThan(25_000)
    expect(jpeg.length).toBeLessThan(55_000)
  }
})

test("an item's cell in a sheet shows what its own file does", async () => {
  const { bytes } = await serve()
  const colors = async (image) => {
    const { channels } = await sharp(await image.png().toBuffer()).stats()
    return channels.map(({ mean }) => mean)
  }
  for (const { id, preview } of feedItems(300, 2, { mixed: true })) {
    const inSheet = await colors(sharp(await bytes(`/scene/sheets?cell=48&columns=1&id=${id}`)))
    const own = await colors(sharp(await bytes(preview.url)))
    expect(Math.max(...own.map((value, at) => Math.abs(value - inSheet[at])))).toBeLessThan(4)
  }
})

test('the months of the generated timeline hold their counts, and follow each other', async () => {
  const { json } = await serve()
  const [first, second] = (await json('/api/timeline')).sections
  expect([first.label, second.label]).toEqual(['December 2025', 'November 2025'])
  const { items } = await json(`/api/timeline/${second.key}`)
  expect(items).toHaveLength(second.count)
  expect(items[0]).toMatchObject({ id: `item-${first.count}`, month: '2025-11' })
})
