import { expect, test, vi } from 'vitest'
import { AssetCache } from './asset-cache'

const BOX = { width: 10, height: 10 }
const STILL_BYTES = 400

function cacheOf(stillCount) {
  const cache = Object.assign(new AssetCache(), { budgetBytes: stillCount * STILL_BYTES })
  const demand = (url) => ({ asset: cache.assetFor({ url, kind: 'image' }), box: BOX })
  const add = (asset, box = BOX) => {
    const still = { ...box, image: { close: vi.fn() } }
    cache.add(asset, still)
    return still
  }
  const show = (...urls) => {
    const demands = urls.map(demand)
    cache.use(demands, demands)
    return demands.map(({ asset }) => asset.stillAt(BOX) ?? add(asset))
  }
  const held = (has = (asset) => asset.stills.length) => [...cache.all()].filter(has).map(({ url }) => url)
  return { cache, demand, add, show, held }
}

test('the least recently used pictures go first, and are closed', () => {
  const { cache, show, held } = cacheOf(3.5)
  const [, [second]] = ['a', 'b', 'c', 'a', 'd'].map((url) => show(url))
  expect(held()).toEqual(['a', 'c', 'd'])
  expect(second.image.close).toHaveBeenCalledOnce()
  expect(cache.bytes).toBe(3 * STILL_BYTES)
})

test('pictures in demand are never evicted, but their other sizes are', () => {
  const { demand, add, show, held } = cacheOf(2)
  const otherSize = add(demand('a').asset, { width: 5, height: 20 })
  show('a', 'b', 'c')
  expect(held()).toEqual(['a', 'b', 'c'])
  expect(otherSize.image.close).toHaveBeenCalledOnce()
})

test('emptying closes every picture', () => {
  const { cache, show } = cacheOf(5)
  const stills = show('a', 'b')
  cache.empty()
  expect(cache.bytes).toBe(0)
  for (const { image } of stills) expect(image.close).toHaveBeenCalledOnce()
})

test('a long scroll leaves few elements, and a bounded number of records', () => {
  const { cache, demand, held } = cacheOf(5)
  for (let n = 0; n < 3000; n++) {
    const nearby = [demand(`${n}`), demand(`${n + 1}`)]
    for (const { asset } of nearby) asset.element = {}
    cache.use(nearby, nearby)
  }
  expect(held((asset) => asset.element)).toEqual(['2997', '2998', '2999', '3000'])
  expect([...cache.all()].length).toBeLessThan(1300)
})
