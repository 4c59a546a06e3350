import sharp from 'sharp'
import { mediaReply, type Route } from '../http/reply'
import { PromiseCache } from '../promise-cache'
import { landscapeSvg } from '../scene/landscape'
import { photoSize } from '../shared/photo'
import { hashToUnit } from '../shared/random'
import { SCENE_COUNT, sceneOf } from '../shared/scene'

const photos = new PromiseCache<Buffer>(SCENE_COUNT)

/** JPEGs that cost as much to send and decode as photographs do. */
export const photoRoute: Route = async (url) => {
  const match = /^\/photo\/(\d{1,15})\.jpg$/.exec(url.pathname)
  return match ? mediaReply(await photo(Number(match[1])), 'image/jpeg') : undefined
}

function photo(n: number): Promise<Buffer> {
  const scene = sceneOf(n)
  return photos.get(String(scene.index), async () => {
    const { width, height } = photoSize(n)
    const drawing = await sharp(Buffer.from(landscapeSvg(scene, width)))
      .removeAlpha()
      .raw()
      .toBuffer()
    const pixels = new Uint8ClampedArray(drawing)
    addGrain(pixels, width, height)
    return sharp(pixels, { raw: { width, height, channels: 3 } })
      .jpeg({ quality: 80 })
      .toBuffer()
  })
}

function addGrain(pixels: Uint8ClampedArray, width: number, height: number): void {
  // Smaller pictures get more, which keeps file sizes close together.
  const strength = 19 * (width / height) ** 0.72
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const pixel = y * width + x
      const fine = hashToUnit(pixel) - 0.5
      const coarse = hashToUnit(-Math.floor(y / 3) * width - Math.floor(x / 3)) - 0.5
      const grain = (fine + coarse * (y / height)) * strength
      for (let at = pixel * 3; at < pixel * 3 + 3; at++) pixels[at] = pixels[at]! + grain
    }
  }
}
