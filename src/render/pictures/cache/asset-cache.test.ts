import { expect, test, vi } from 'vitest'
import { AssetCache } from './asset-cache'
import { FileCache } from './file-cache'

const FIT = { box: { width: 10, height: 10 }, halvings: null }
const BITMAP_BYTES = 400

function cacheOf(bitmapCount) {
  const cache = Object.assign(new AssetCache(), { budgetBytes: bitmapCount * BITMAP_BYTES })
  const assetOf = (url) => cache.assetFor(url, 'image')
  const add = (asset, size = FIT.box) => {
    const bitmap = { ...size, halvings: null, image: { close: vi.fn() } }
    cache.add(asset, bitmap)
    return bitmap
  }
  const plan = (assets) => {
    cache.beginPlan()
    for (const asset of assets) {
      cache.use(asset)
      asset.demands = [{ ...FIT, asset, rank: -1 }]
    }
    cache.endPlan()
  }
  const show = (...urls) => {
    plan(urls.map(assetOf))
    return urls.map(assetOf).map((asset) => asset.bitmapFor(FIT) ?? add(asset))
  }
  const held = (has = (asset) => asset.bitmaps.length) => [...cache.all()].filter(has).map(({ url }) => url)
  return { cache, assetOf, add, plan, show, held }
}

test('the least recently used pictures go first, and are closed', () => {
  const { cache, show, held } = cacheOf(3.5)
  const [, [second]] = ['a', 'b', 'c', 'a', 'd'].map((url) => show(url))
  expect(held()).toEqual(['a', 'c', 'd'])
  expect(second.image.close).toHaveBeenCalledOnce()
  expect(cache.bytes).toBe(3 * BITMAP_BYTES)
})

test('pictures in demand are never evicted, but their other sizes are', () => {
  const { assetOf, add, show, held } = cacheOf(2)
  const otherSize = add(assetOf('a'), { width: 5, height: 20 })
  show('a', 'b', 'c')
  expect(held()).toEqual(['a', 'b', 'c'])
  expect(otherSize.image.close).toHaveBeenCalledOnce()
})

test('a picture that stands in for another stays until the next plan', () => {
  const { assetOf, add, plan, held } = cacheOf(1)
  const old = assetOf('old')
  const standIn = add(old, { width: 5, height: 20 })
  plan([old, assetOf('new')])
  old.standIn = standIn
  add(assetOf('new'))
  expect(held()).toEqual(['old', 'new'])
  plan([assetOf('new')])
  expect(held()).toEqual(['new'])
})

test('emptying closes every picture', () => {
  const { cache, show } = cacheOf(5)
  const bitmaps = show('a', 'b')
  cache.empty()
  expect(cache.bytes).toBe(0)
  for (const { image } of bitmaps) expect(image.close).toHaveBeenCalledOnce()
})

test('a long scroll leaves few elements, and a bounded number of records', () => {
  const { cache, assetOf, plan, held } = cacheOf(5)
  for (let n = 0; n < 3000; n++) {
    const nearby = [assetOf(`${n}`), assetOf(`${n + 1}`)]
    for (const asset of nearby) asset.element = {}
    plan(nearby)
  }
  expect(held((asset) => asset.element)).toEqual(['2997', '2998', '2999', '3000'])
  expect([...cache.all()].length).toBeLessThan(1300)
})

test('files are kept while a tile waits for them, and after that only the latest 6 MB', () => {
  const { assetOf, plan, held } = cacheOf(5)
  const files = new FileCache()
  const assets = [...'abcde'].map(assetOf)
  plan(assets)
  for (const asset of assets) files.add(asset, { bytes: new Uint8Array(2 ** 21), type: '' })
  files.reviewAll()
  expect(files.waitingBytes).toBe(10 * 2 ** 20)
  plan([assets[0]])
  files.reviewAll()
  expect(files.waitingBytes).toBe(2 ** 21)
  expect(held((asset) => asset.file)).toEqual(['a', 'c', 'd', 'e'])
})
