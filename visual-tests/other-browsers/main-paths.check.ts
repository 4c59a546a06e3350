import sharp from 'sharp'
import { CLIPS, FRAME_COLOR, QUADRANT_COLORS, swatchColor, swatchUrl, VIDEO_COLORS } from '../../media-server'
import { PAINTERS, swatchItems } from '../test-support'
import { expect, test } from './test-support'
import { call, centreOf, expectSwatches, idle, look, middleColor, mount, status } from './test-support/steps'

const MILLION = 1_000_000

for (const { backend, props } of PAINTERS) {
  test(`${backend}: a million tiles are painted, scrolled and clicked`, async ({ remote }) => {
    const hasWebgl = await remote.evaluate(() => !!document.createElement('canvas').getContext('webgl'))
    await mount(remote, { count: MILLION, props })
    const fallsBack = backend === 'webgl' && !hasWebgl
    if (fallsBack)
      console.log('This browser has no WebGL here, so the next check is of the fallback to Canvas 2D.')
    expect(await call(remote, 'getRenderStats')).toMatchObject({
      backend: fallsBack ? '2d' : backend,
      pendingTiles: 0,
      ...(backend !== 'dom' && { elementTiles: 0 }),
    })
    await expectSwatches(remote)

    const dragScrollbar = async (share) => {
      // A drag starts with a press, which tells it from the tail of a wheel gesture.
      await remote.click(5, 300)
      await remote.evaluate((share) => {
        const scroller = document.querySelector('[data-vibe-scroller]')
        scroller.scrollTop = scroller.scrollHeight * share
      }, share)
      await idle(remote)
      return expectSwatches(remote)
    }
    const [{ index, y }] = await dragScrollbar(0.5)
    expect(index / MILLION).toBeCloseTo(0.5, 2)

    await remote.wheel(5, 300, 240)
    await expect.poll(async () => y - (await call(remote, 'getTileRect', index)).y).toBeGreaterThan(100)
    await idle(remote)
    expect(y - (await call(remote, 'getTileRect', index)).y).toBeLessThan(400)
    await expectSwatches(remote)

    expect((await dragScrollbar(1)).map((tile) => tile.index)).toContain(MILLION - 1)
    await remote.click(...centreOf(await call(remote, 'getTileRect', MILLION - 1)))
    await idle(remote)
    expect(await status(remote)).toMatchObject({ surfaceMode: 'fullscreen', activeIndex: MILLION - 1 })
  })
}

test('pictures are cropped, turned upright, and shown from a host without CORS', async ({
  remote,
  server,
}) => {
  server.faults.add({ origin: server.secondOrigin, noCors: true })
  const quadrants = await fetch(
    server.origin + swatchUrl(0, { width: 300, height: 200, pattern: 'quadrants' }),
  )
  const turned = await sharp(await quadrants.arrayBuffer())
    .jpeg()
    .withMetadata({ orientation: 6 })
    .toBuffer()
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M0 0h9v9H0z" fill="#0f0"/></svg>'
  const urls = [
    // A JPEG large enough to be decoded at a fraction of its size.
    swatchUrl(0, { width: 4200, height: 1400, format: 'jpg', pattern: 'frame' }),
    server.put('/turned.jpg', turned),
    swatchUrl(2, { origin: server.secondOrigin }),
    server.put('/vector.svg', svg),
    swatchUrl(4, { format: 'webp' }),
    '/missing.png',
  ]
  await mount(remote, { items: urls.map((url, n) => ({ id: `${n}`, type: 'image', url })) })
  const colorAt = await look(remote)
  const cornerOf = async (index) => {
    const { x, y } = await call(remote, 'getTileRect', index)
    return colorAt(x + 8, y + 8)
  }
  expect(await cornerOf(0)).not.toBeColor(FRAME_COLOR)
  for (const index of [0, 2, 4]) expect(await cornerOf(index), urls[index]).toBeColor(swatchColor(index))
  expect(await cornerOf(1)).toBeColor(QUADRANT_COLORS.bottomLeft)
  expect(await cornerOf(3)).toBeColor([0, 255, 0])
  expect(await remote.evaluate(() => document.querySelector('[data-failure]').dataset.failure)).toBe(
    'not-found',
  )
})

test('the viewer opens on a click, steps by key and closes', async ({ remote }) => {
  await mount(remote, { items: swatchItems(40, { width: 400 }) })
  await remote.click(...centreOf(await call(remote, 'getTileRect', 2)))
  await idle(remote)
  expect(await middleColor(remote)).toBeColor(swatchColor(2))
  await remote.press('ArrowDown')
  await idle(remote)
  expect(await middleColor(remote)).toBeColor(swatchColor(3))
  await remote.press('Escape')
  await idle(remote)
  expect(await status(remote)).toMatchObject({ surfaceMode: 'list', activeIndex: 3 })

  await remote.press('ArrowRight')
  await remote.press('Enter')
  await idle(remote)
  expect(await middleColor(remote)).toBeColor(swatchColor(4))
})

test('pages load as the grid scrolls, and a removal is undone', async ({ remote }) => {
  await mount(remote, { feed: {} })
  const { itemCount } = await status(remote)
  await call(remote, 'scrollToIndex', itemCount - 1, { align: 'end' })
  await expect.poll(async () => (await status(remote)).itemCount).toBeGreaterThan(itemCount)
  await call(remote, 'remove', `item-${itemCount - 1}`)
  await idle(remote)
  await call(remote, 'undo')
  await idle(remote)
  await expectSwatches(remote)
})

test('video shows its first frame when deterministic, and plays otherwise', async ({ remote }) => {
  // Browsers differ in the colour matrix that they assume.
  const tolerance = 30
  const items = [{ id: 'video', type: 'video', ...CLIPS.video }]
  await mount(remote, { items, props: { deterministic: true } })
  const centre = centreOf(await call(remote, 'getTileRect', 0))
  expect((await look(remote))(...centre), 'the tile').toBeColor(VIDEO_COLORS[0], tolerance)
  await remote.click(...centre)
  await idle(remote)
  expect(await middleColor(remote), 'the slide').toBeColor(VIDEO_COLORS[0], tolerance)

  await mount(remote, { items })
  await remote.click(...centre)
  const seconds = () => remote.evaluate(() => document.querySelector('.vibe-slide video')?.currentTime ?? 0)
  await expect.poll(seconds).toBeGreaterThan(0.2)
})

test('a large PNG is scaled down smoothly', async ({ remote }) => {
  // Its columns are black and white by turns. Any that is skipped, not averaged, leaves something else than grey.
  const url = swatchUrl(0, { width: 3001, height: 2000, pattern: 'stripes' })
  await mount(remote, { items: [{ id: 'stripes', type: 'image', url, width: 3001, height: 2000 }] })
  expect(await call(remote, 'getRenderStats')).toMatchObject({ elementTiles: 0, pendingTiles: 0 })
  const { x, y, width, height } = await call(remote, 'getTileRect', 0)
  const colorAt = await look(remote)
  const greys = Array.from({ length: width - 8 }, (_, offset) => colorAt(x + 4 + offset, y + height / 2)[1])
  expect(Math.max(...greys) - Math.min(...greys)).toBeLessThan(32)
  expect(Math.abs(greys[0] - 128)).toBeLessThan(32)
})
