import sharp from 'sharp'
import { createSheetHandler, type VibeSheetSource } from '../../src/server'
import { MEDIA_CACHE_CONTROL, type Route } from '../http/reply'
import { askWebHandler } from '../http/web-handler'
import { pictureOfMixedItem } from '../shared/feed-item'
import { scenePreview } from './scene'

function sourceOf(id: string): VibeSheetSource | undefined {
  const n = /^item-(-?\d{1,15})$/.exec(id)?.[1]
  if (n === undefined) return undefined
  const { scene, clipShape } = pictureOfMixedItem(Number(n))
  if (!clipShape) return { key: `scene ${scene.index}`, read: () => scenePreview(scene) }
  const { width, height } = clipShape
  return {
    key: `clip ${scene.index}`,
    read: async () =>
      sharp(await scenePreview(scene))
        .resize(width, height)
        .toBuffer(),
  }
}

const handler = createSheetHandler({ find: (ids) => ids.map(sourceOf), cacheControl: MEDIA_CACHE_CONTROL })

/** The `sheetUrl` of the mixed feed. */
export const sceneCellsRoute: Route = (url, signal, headers) =>
  url.pathname === '/scene/sheets' ? askWebHandler(handler, url, signal, headers) : undefined
