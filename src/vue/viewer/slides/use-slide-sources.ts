import { itemPreviewUrl } from '../../../feed/item'
import type { VibeViewerItem } from '../../../feed/types'
import { guarded } from '../../../render/guarded'
import { sourceOf, widthStepFor } from '../../../render/pictures/source/tile-source'
import { useVibe } from '../../context'
import type { AssetSource } from '../media/attempt'
import { useOwnWindow } from '../surroundings/use-own-window'

/** Cover art stays in view, so a cell of a wall will not do for it. */
const LEAST_COVER_PX = 256

/** Where a slide's files come from. Each call asks the app's functions afresh. */
export function useSlideSources(item: () => VibeViewerItem, slide: { index: number; isServed: boolean }) {
  const { settings, grid } = useVibe()
  const { ownWindow, isSimulated } = useOwnWindow()

  /** In device px. Asking for the tile's own width finds the picture in the HTTP cache. */
  function tileWidthPx(leastCssPx = 0): number {
    if (slide.isServed) return Math.max(settings.columnWidth, leastCssPx)
    const cssPx = Math.max(grid.value?.getTileRect(slide.index)?.width ?? settings.columnWidth, leastCssPx)
    return Math.round(cssPx * Math.min(ownWindow?.devicePixelRatio ?? 1, settings.maxPixelRatio))
  }

  /** What a tile of this width would show, if that is a picture. */
  function tilePicture(widthPx: number): AssetSource | null {
    const source = sourceOf(item(), widthPx, settings.previewUrl)
    if (!source || source.kind === 'video') return null
    const { loadPreview } = settings
    const size = { width: widthStepFor(widthPx), tileWidth: widthPx }
    return {
      url: source.url,
      crop: source.crop,
      load: loadPreview && !isSimulated ? (signal) => loadPreview(item(), { ...size, signal }) : undefined,
      isTilePicture: true,
    }
  }

  /** A small picture to show first. The item's own file is none. */
  function preview(isCover: boolean): AssetSource | null {
    const source = tilePicture(tileWidthPx(isCover ? LEAST_COVER_PX : 0))
    if (!source || source.crop || source.url !== item().url) return source
    return source.load ? { ...source, url: '' } : null
  }

  function ownFile(): AssetSource {
    const { url } = item()
    return { url, isTilePicture: tilePicture(tileWidthPx())?.url === url }
  }

  /** The picture for a screen that shows it `widthPx` device px wide. */
  function screenPicture(widthPx: number): AssetSource {
    const url: unknown = guarded('viewerUrl', settings.viewerUrl, item(), { width: widthStepFor(widthPx) })
    if (typeof url === 'string' && url !== '') return { url }
    return item().url ? ownFile() : (tilePicture(widthPx) ?? { url: '' })
  }

  /** Video or sound. An item with no file of its own may have a clip as its preview. */
  function stream(isVideo: boolean): AssetSource | null {
    const url = item().url || (isVideo && itemPreviewUrl(item()))
    return url ? { url } : null
  }

  return { preview, ownFile, screenPicture, stream }
}
