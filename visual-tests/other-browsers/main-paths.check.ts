import { PNG } from 'pngjs'
import sharp from 'sharp'
import { CLIPS, FRAME_COLOR, QUADRANT_COLORS, swatchColor, swatchUrl, VIDEO_COLORS } from '../../media-server'
import { PAINTERS, swatchItems } from '../test-support'
import { expect, test } from './test-support'

const MILLION = 1_000_000

async function mount(remote, { props, ...options }) {
  const all = { columnWidth: 180, showStatusBadges: false, ...props }
  await remote.evaluate((options) => harness.mount(options), { ...options, props: all })
  await idle(remote)
}

const call = (remote, ...args) => remote.evaluate(([name, ...rest]) => harness.handle[name](...rest), args)
const status = (remote) => remote.evaluate(() => JSON.parse(JSON.stringify(harness.handle.status)))

const idle = (remote) =>
  remote.evaluate(() => {
    const { pendingWork } = document.querySelector('.vibe')[Symbol.for('vibe-canvas')]
    const late = new Promise((_, reject) =>
      setTimeout(() => reject(new Error(`Pending: ${pendingWork()}`)), 40_000),
    )
    return Promise.race([harness.handle.whenIdle(), late])
  })

async function look(remote) {
  const { data, width } = PNG.sync.read(await remote.screenshot())
  return (x, y) => [...data.subarray((Math.floor(y) * width + Math.floor(x)) * 4).subarray(0, 3)]
}

/** Every tile that is wholly in view shows its own swatch right up to its corners, and not beyond them. */
async function expectSwatches(remote) {
  const tiles = await remote.evaluate(() => {
    const { handle } = harness
    const indices = new Set()
    for (let y = 0; y < innerHeight; y += 40)
      for (let x = 0; x < innerWidth; x += 40) indices.add(handle.hitTest(x, y)?.index ?? -1)
    return [...indices]
      .map((index) => ({ index, ...handle.getTileRect(index) }))
      .filter(({ y, height }) => y > 1 && y + height < innerHeight - 1)
  })
  expect(tiles.length).toBeGreaterThan(2)
  const colorAt = await look(remote)
  for (const { index, x, width, height, ...tile } of tiles) {
    // Firefox scrolls by fractions of a pixel, and paints at the nearest whole one.
    const y = Math.round(tile.y)
    const color = swatchColor(index)
    expect(colorAt(x, y), `tile ${index}`).toBeColor(color)
    expect(colorAt(x + width - 1, y + height - 1), `tile ${index}`).toBeColor(color)
    expect(colorAt(x, y - 1), `above tile ${index}`).not.toBeColor(color)
  }
  return tiles
}

const centreOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2]
const middleColor = async (remote) => (await look(remote))(550, 300)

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
