import { PNG } from 'pngjs'
import type { MediaServer } from '../../../media-server'
import type { VibeViewerItem } from '../../../src/feed/types'
import { swatchColor, swatchItem } from '../../test-support'

const WIDTH_PX = 360
/** Longer feeds repeat their pictures. A prime, so that no column repeats another. */
const PICTURE_COUNT = 23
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

function draw(n: number, width: number, height: number): Buffer {
  const png = new PNG({ width, height })
  const sky = swatchColor(n)
  const shade = (quarters: number) => sky.map((channel) => (channel * quarters) >> 2)
  const sun = [255, 250, 235]
  const farHill = shade(2)
  const nearHill = shade(1)
  const sunX = 70 + ((n * 53) % 220)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let color = (x - sunX) ** 2 + (y - 60) ** 2 < 32 ** 2 ? sun : sky
      if (height - y < 130 - Math.abs(x - 250) / 2) color = farHill
      if (height - y < 90 - Math.abs(x - 90) / 2) color = nearHill
      png.data.set([...color, 255], (y * width + x) * 4)
    }
  }
  return PNG.sync.write(png)
}
