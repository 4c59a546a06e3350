import sharp from 'sharp'
import { expect, onTestFinished, vi } from 'vitest'

export const RED = [255, 0, 0]
export const GREEN = [0, 255, 0]
export const BLUE = [0, 0, 255]
export const YELLOW = [255, 255, 0]

export const flat = ([r, g, b, alpha], width = 40, height = 30) =>
  sharp({ create: { width, height, channels: alpha === undefined ? 3 : 4, background: { r, g, b, alpha } } })

/** Red and green above blue and yellow. */
export async function quadrants(width = 120, height = 40) {
  const corners = Buffer.from([RED, GREEN, BLUE, YELLOW].flat())
  const image = sharp(corners, { raw: { width: 2, height: 2, channels: 3 } })
  return sharp(await image.resize(width, height, { fit: 'fill', kernel: 'nearest' }).png().toBuffer())
}

/** A source whose `read` is a spy. */
export const sourceOf = (key, image) => ({ key, read: vi.fn(() => image.png().toBuffer()) })

export function requestFor(ids, { cell = 16, columns = 4, ...init } = {}) {
  const query = ids.map((id) => `&id=${encodeURIComponent(id)}`).join('')
  return new Request(`http://localhost/sheets?cell=${cell}&columns=${columns}${query}`, init)
}

export async function readSheet(response, cellPx = 16) {
  expect(response.status).toBe(200)
  const { data, info } = await sharp(await response.arrayBuffer())
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true })
  const columns = info.width / cellPx
  /** `across` and `down` are shares of the cell. */
  function pixelAt(place, across = 0.5, down = 0.5) {
    const x = (place % columns) * cellPx + Math.round(across * (cellPx - 1))
    const y = Math.floor(place / columns) * cellPx + Math.round(down * (cellPx - 1))
    const at = (y * info.width + x) * 4
    return [...data.subarray(at, at + 4)]
  }
  return { width: info.width, height: info.height, pixelAt }
}

export function expectColor(pixel, color, tolerance = 6) {
  const distance = Math.max(...color.map((level, channel) => Math.abs(level - pixel[channel])))
  expect(distance, `${pixel} should be ${color}`).toBeLessThanOrEqual(tolerance)
}

export function recordWarnings() {
  const warnings = []
  const spy = vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text))
  onTestFinished(() => spy.mockRestore())
  return warnings
}
