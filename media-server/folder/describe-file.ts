import { posix } from 'node:path'
import sharp from 'sharp'
import type { VibeViewerItem } from '../../src/feed/types'
import { contentTypeOf } from '../http/content-type'
import type { FolderFile } from './locate'

export const THUMBNAIL_WIDTH_PX = 640
const CONVERTED_WIDTH_PX = 4096
/** The longest side that WebP can hold. */
export const THUMBNAIL_HEIGHT_LIMIT_PX = 16_383

/** Throws for a picture that cannot be read. */
export async function describeFile(name: string, file: FolderFile): Promise<VibeViewerItem> {
  const address = `${name.split('/').map(encodeURIComponent).join('/')}?v=${file.version}`
  const item = { id: name, title: posix.basename(name), url: `/file/${address}` }
  const contentType = contentTypeOf(name)
  const type = (['image', 'video', 'audio'] as const).find((kind) => contentType.startsWith(kind)) ?? 'other'
  if (type !== 'other' && file.size === 0) throw new Error('it is empty')
  // Browsers read BMP, but sharp does not.
  if (type !== 'image' || contentType === 'image/bmp') return { ...item, type }

  const { width, height } = (await sharp(file.path).metadata()).autoOrient
  const picture: VibeViewerItem = { ...item, type, width, height }
  if (contentType === 'image/svg+xml') return picture
  // Of the browsers only Safari reads TIFF.
  if (contentType === 'image/tiff') picture.url = `/thumbnail/${address}&w=${CONVERTED_WIDTH_PX}`

  const scale = Math.min(1, THUMBNAIL_WIDTH_PX / width, THUMBNAIL_HEIGHT_LIMIT_PX / height)
  const scaled = (sidePx: number) => Math.max(1, Math.round(sidePx * scale))
  return {
    ...picture,
    preview: { url: `/thumbnail/${address}`, width: scaled(width), height: scaled(height) },
  }
}
