import sharp from 'sharp'
import { rgbaToThumbHash } from 'thumbhash'
import { contentTypeOf } from '../http/content-type'
import { readInteger } from '../http/query'
import { mediaReply, type Route } from '../http/reply'
import { PromiseCache } from '../promise-cache'
import { landscapeSvg } from '../scene/landscape'
import { PREVIEW_WIDTH_PX, SCENE_COUNT, sceneOf, type Scene } from '../shared/scene'

const pictures = new PromiseCache<Buffer>(SCENE_COUNT * 4)
const thumbhashes = new PromiseCache<string>(SCENE_COUNT)

export const sceneRoute: Route = async (url) => {
  const match = /^\/scene\/(-?\d{1,15})\.(jpg|webp)$/.exec(url.pathname)
  if (!match) return undefined
  const widthPx = readInteger(url, 'w', { min: 16, max: 4096, fallback: PREVIEW_WIDTH_PX })
  return mediaReply(await picture(sceneOf(Number(match[1])), widthPx, match[2]), contentTypeOf(url.pathname))
}

function picture(scene: Scene, widthPx: number, extension = 'jpg'): Promise<Buffer> {
  return pictures.get(`${scene.index}/${widthPx}.${extension}`, () =>
    sharp(Buffer.from(landscapeSvg(scene, widthPx)))
      // Lower qualities show bands in the skies.
      .toFormat(extension === 'jpg' ? 'jpeg' : 'webp', { quality: 90 })
      .toBuffer(),
  )
}

export const scenePreview = (scene: Scene) => picture(scene, PREVIEW_WIDTH_PX)

export function sceneThumbhash(n: number): Promise<string> {
  const scene = sceneOf(n)
  return thumbhashes.get(String(scene.index), async () => {
    const { data, info } = await sharp(await scenePreview(scene))
      .resize(32, 32, { fit: 'inside' })
      .ensureAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true })
    return Buffer.from(rgbaToThumbHash(info.width, info.height, data)).toString('base64')
  })
}

/** Draws every preview, one at a time so that requests still get their turn. */
export async function warmUpScenes(signal?: AbortSignal): Promise<void> {
  for (let n = 0; n < SCENE_COUNT && !signal?.aborted; n++) await sceneThumbhash(n)
}
