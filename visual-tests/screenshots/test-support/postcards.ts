import { PNG } from 'pngjs'
import type { MediaServer } from '../../../media-server'
import type { VibeViewerItem } from '../../../src/feed/types'
import { swatchColor, swatchItem } from '../../test-support'

const WIDTH_PX = 360
/** Longer feeds repeat their pictures. A prime, so that no column repeats another. */
const PICTURE_COUNT = 23
const CELL_PX = 24
const SUN_COLOR = [255, 250, 235]
const files = new Map<number, Buffer>()

/**
 * Items whose pictures show a sun over two hills, in which any crop, stretch or flip shows. They are drawn
 * here with whole numbers and stored without loss, so that no image library's version can change a baseline.
 */
export function postcards(server: MediaServer, count: number): VibeViewerItem[] {
  return Array.from({ length: count }, (_, n) => {
    const picture = n % PICTURE_COUNT
    const { width, height } = swatchItem(picture, { width: WIDTH_PX })
    if (!files.has(picture)) files.set(picture, draw(picture, width, height))
    const url = server.put(`/postcard/${picture}.png`, files.get(picture))
    return { id: `item-${n}`, type: 'image', title: `Postcard ${n}`, url, width, height }
  })
}

/** Square items whose previews are cells of one sheet, drawn in the same way. */
export function sheetPostcards(server: MediaServer, count: number): VibeViewerItem[] {
  const sheet = new PNG({ width: CELL_PX * PICTURE_COUNT, height: CELL_PX })
  const step = WIDTH_PX / CELL_PX
  for (let y = 0; y < sheet.height; y++) {
    for (let x = 0; x < sheet.width; x++) {
      const color = colorAt(Math.floor(x / CELL_PX), (x % CELL_PX) * step, y * step, WIDTH_PX)
      sheet.data.set([...color, 255], (y * sheet.width + x) * 4)
    }
  }
  const url = server.put('/postcard/sheet.png', PNG.sync.write(sheet))
  return Array.from({ length: count }, (_, n) => {
    const crop = { x: (n % PICTURE_COUNT) * CELL_PX, y: 0, width: CELL_PX, height: CELL_PX }
    return { id: `item-${n}`, type: 'image', url, preview: { url, crop } }
  })
}

function colorAt(n: number, x: number, y: number, height: number): readonly number[] {
  const sky = swatchColor(n)
  const shade = (quarters: number) => sky.map((channel) => (channel * quarters) >> 2)
  if (height - y < 90 - Math.abs(x - 90) / 2) return shade(1)
  if (height - y < 130 - Math.abs(x - 250) / 2) return shade(2)
  const sunX = 70 + ((n * 53) % 220)
  return (x - sunX) ** 2 + (y - 60) ** 2 < 32 ** 2 ? SUN_COLOR : sky
}

function draw(n: number, width: number, height: number): Buffer {
  const png = new PNG({ width, height })
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = colorAt(n, x, y, height)
      const offset = (y * width + x) * 4
      for (let channel = 0; channel < 4; channel++) png.data[offset + channel] = color[channel] ?? 255
    }
  }
  // Trying every filter on every row takes longer than the drawing.
  return PNG.sync.write(png, { filterType: 0 })
}
