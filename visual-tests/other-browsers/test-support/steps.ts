import { PNG } from 'pngjs'
import { swatchColor } from '../../../media-server'
import { expect } from '../../test-support/expect'

export async function mount(remote, { props, ...options }) {
  const all = { columnWidth: 180, showStatusBadges: false, ...props }
  await remote.evaluate((options) => harness.mount(options), { ...options, props: all })
  await idle(remote)
}

export const call = (remote, ...args) =>
  remote.evaluate(([name, ...rest]) => harness.handle[name](...rest), args)
export const status = (remote) => remote.evaluate(() => JSON.parse(JSON.stringify(harness.handle.status)))

export const idle = (remote) =>
  remote.evaluate(() => {
    const { pendingWork } = document.querySelector('.vibe')[Symbol.for('vibe-canvas')]
    const late = new Promise((_, reject) =>
      setTimeout(() => reject(new Error(`Pending: ${pendingWork()}`)), 40_000),
    )
    return Promise.race([harness.handle.whenIdle(), late])
  })

export async function look(remote) {
  const { data, width } = PNG.sync.read(await remote.screenshot())
  return (x, y) => [...data.subarray((Math.floor(y) * width + Math.floor(x)) * 4).subarray(0, 3)]
}

/** Every tile that is wholly in view shows its own swatch right up to its corners, and not beyond them. */
export async function expectSwatches(remote, { belowPx = 1 } = {}) {
  const tiles = await remote.evaluate((belowPx) => {
    const { handle } = harness
    const indices = new Set()
    for (let y = 0; y < innerHeight; y += 40)
      for (let x = 0; x < innerWidth; x += 40) indices.add(handle.hitTest(x, y)?.index ?? -1)
    return [...indices]
      .map((index) => ({ index, ...handle.getTileRect(index) }))
      .filter(({ y, height }) => y > belowPx && y + height < innerHeight - 1)
  }, belowPx)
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

export const centreOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2]
export const middleColor = async (remote) => (await look(remote))(550, 300)
