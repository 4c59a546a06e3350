import { posix } from 'node:path'
import type { VibeViewerItem } from '../../src/feed/types'
import type { Cell } from '../shared/sheet'
import type { DescribedFile } from './describe-file'
import { idOf, nameToUrl, readableName } from './file-name'
import { THUMBNAIL_WIDTH_PX, thumbnailSize } from './thumbnails'

/** Of the browsers only Safari reads these. */
const CONVERTED_TYPES = ['image/heic', 'image/tiff']
const CONVERTED_WIDTH_PX = 4096

/** Besides the usual fields: `takenAt`, `originalUrl` if `url` is a conversion, `isAnimated`, `duration` in seconds, and `cell`. */
export function itemOf(file: DescribedFile, cell: Cell): VibeViewerItem {
  const { name, type, contentType, takenAt, shape, isAnimated, duration } = file
  const address = `${nameToUrl(name)}?v=${file.version}`
  const title = posix.basename(readableName(name))
  const item: VibeViewerItem = { id: idOf(name), type, title, takenAt, duration, url: `/file/${address}` }
  if (!shape) return item

  Object.assign(item, shape, { cell, isAnimated })
  if (contentType === 'image/svg+xml') return item
  if (CONVERTED_TYPES.includes(contentType)) {
    item.originalUrl = item.url
    item.url = `/thumbnail/${address}&w=${CONVERTED_WIDTH_PX}`
  }
  // With a video's extension, a URL from `previewUrl` would be taken for a clip.
  const posterUrl = `/poster/${nameToUrl(name)}.jpg?v=${file.version}`
  item.preview = {
    url: type === 'video' ? posterUrl : `/thumbnail/${address}`,
    ...thumbnailSize(shape, THUMBNAIL_WIDTH_PX),
    mediaType: 'image',
  }
  return item
}
