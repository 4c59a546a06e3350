// Shows that the baselines can fail: each fault is planted in a committed scene, at the tolerance they use.
import { readFileSync } from 'node:fs'
import { compareCaptures } from '../../src/testing'
import {
  BASELINE_BROWSER,
  BASELINE_TOLERANCE,
  expect,
  HAS_BASELINES,
  postcards,
  SMALL_TILES,
  test,
} from './test-support'

test.skip(!HAS_BASELINES, 'the baselines are for Linux')
test.use(BASELINE_BROWSER)

test('a shift, a swap, a missing picture and a hover are each caught', async ({
  page,
  server,
  show,
  vibe,
  layout,
}, testInfo) => {
  const baseline = readFileSync(testInfo.snapshotPath('undone.png'))
  const compare = async () => compareCaptures(await layout.capture(), baseline, BASELINE_TOLERANCE)
  async function expectCaught(...ids) {
    const { matches, tiles } = await compare()
    expect(matches).toBe(false)
    expect(tiles.map(({ id }) => id).sort()).toEqual(ids.sort())
  }
  const items = postcards(server, 40)
  await show({ items, props: SMALL_TILES })
  expect((await compare()).message).toBe('')

  await test.step('a 2 px shift', async () => {
    await vibe.scrollTo(2)
    const { matches, tiles } = await compare()
    expect(matches).toBe(false)
    expect(tiles.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['item-0', 'item-1', 'item-2', 'item-3']),
    )
    await vibe.scrollTo(0)
  })

  await test.step('a hover', async () => {
    await layout.hoverTile('item-2')
    await expectCaught('item-2')
    await page.mouse.move(2, 2)
  })

  await test.step('two swapped pictures, in an unchanged layout', async () => {
    await vibe.call('updateItems', [
      { ...items[1], url: items[3].url },
      { ...items[3], url: items[1].url },
    ])
    await expectCaught('item-1', 'item-3')
  })

  await test.step('a picture that draws nothing', async () => {
    const url = server.put('/blank.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    await vibe.call('updateItems', [items[1], items[3], { ...items[4], url }])
    await expectCaught('item-4')
  })
})
