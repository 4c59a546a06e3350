import { hasVideoPreview, isUnloaded, itemPreviewUrl, itemType, typeOfUrl, urlPath } from '../../../feed/item'
import type { VibeCrop, VibeViewerItem } from '../../../feed/types'
import { guarded } from '../../guarded'

/**
 * `unknown` is a video's preview that does not say whether it is a poster or a clip. `cover` is the preview of
 * audio or a file, which may turn out to be no picture. `sheet` is a reply of `sheetUrl`.
 */
export type SourceKind = 'image' | 'video' | 'unknown' | 'cover' | 'sheet'

export interface TileSource {
  /** As the app gave it. */
  url: string
  kind: SourceKind
  /** The tile's cell, when `url` is a sheet. As the app gave it: see `cropFailure`. */
  crop?: VibeCrop
}

export interface PreviewSize {
  width: number
  tileWidth: number
}

export type PreviewUrl = (
  item: VibeViewerItem,
  size: PreviewSize,
) => string | { url: string; crop?: VibeCrop }

const WIDTH_STEPS_PX = [128, 256, 384, 512, 768, 1024, 1536, 2048, 3072, 4096]
const DOCUMENT_EXTENSION = /\.(pdf|zip|txt)$/i

/** Apps are asked for few widths, so that their caches and the CDN's get hits. */
export function widthStepFor(widthPx: number): number {
  for (const stepPx of WIDTH_STEPS_PX) if (stepPx >= widthPx) return stepPx
  return WIDTH_STEPS_PX.at(-1)!
}

/** What a tile shows at a width in device px; null when there is no picture to ask for. */
export function sourceOf(item: VibeViewerItem, widthPx: number, previewUrl?: PreviewUrl): TileSource | null {
  const type = itemType(item)
  const preview = itemPreviewUrl(item)
  const needsCover = type === 'audio' || type === 'other'
  if (isUnloaded(item) || (needsCover && preview === null)) return null
  const ownUrl = preview ?? item.url

  const picked =
    previewUrl &&
    guarded('previewUrl', previewUrl, item, { width: widthStepFor(widthPx), tileWidth: widthPx })
  const pickedUrl: unknown = typeof picked === 'object' ? picked?.url : picked
  const url = typeof pickedUrl === 'string' && pickedUrl !== '' ? pickedUrl : ownUrl
  const pickedCrop = typeof picked === 'object' && url === pickedUrl ? picked.crop : undefined
  const crop = pickedCrop ?? (url === preview ? item.preview!.crop : undefined)
  if (crop) return { url, kind: 'image', crop }

  const isVideo = preview === null ? type === 'video' : hasVideoPreview(item)
  if (url === ownUrl ? isVideo : typeOfUrl(url) === 'video') return { url, kind: 'video' }
  if (needsCover && !isVideo) return isNoPicture(item, url) ? null : { url, kind: 'cover' }
  return { url, kind: isVideo || (type === 'video' && !item.preview?.mediaType) ? 'unknown' : 'image' }
}

/** Apps often give the track or the file itself as its preview. */
function isNoPicture(item: VibeViewerItem, url: string): boolean {
  if (url === item.preview?.url && item.preview.mediaType === 'image') return false
  const isOwnTrack = url === item.url && itemType(item) === 'audio'
  return isOwnTrack || typeOfUrl(url) === 'audio' || DOCUMENT_EXTENSION.test(urlPath(url))
}
