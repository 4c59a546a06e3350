import { hasVideoPreview, itemPreviewUrl, itemType, typeOfUrl } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
import { guarded } from '../../guarded'

/** `unknown` is a video's preview that does not say whether it is a poster or a clip. */
export type SourceKind = 'image' | 'video' | 'unknown'

export interface TileSource {
  /** As the app gave it. */
  url: string
  kind: SourceKind
}

export type PreviewUrl = (item: VibeViewerItem, size: { width: number }) => string

const WIDTH_STEPS_PX = [128, 256, 384, 512, 768, 1024, 1536, 2048, 3072, 4096]

/** What a tile shows at a width in device px; null for audio or a file with no cover. */
export function sourceOf(item: VibeViewerItem, widthPx: number, previewUrl?: PreviewUrl): TileSource | null {
  const type = itemType(item)
  const preview = itemPreviewUrl(item)
  if (preview === null && (type === 'audio' || type === 'other')) return null
  const ownUrl = preview ?? item.url

  const width = WIDTH_STEPS_PX.find((stepPx) => stepPx >= widthPx) ?? WIDTH_STEPS_PX.at(-1)!
  const picked: unknown = previewUrl && guarded('previewUrl', previewUrl, item, { width })
  const url = typeof picked === 'string' && picked !== '' ? picked : ownUrl

  const isVideo = preview === null ? type === 'video' : hasVideoPreview(item)
  if (url === ownUrl ? isVideo : typeOfUrl(url) === 'video') return { url, kind: 'video' }
  return { url, kind: isVideo || (type === 'video' && !item.preview?.mediaType) ? 'unknown' : 'image' }
}
