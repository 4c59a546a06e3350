import type { Folder } from '../folder/folder'
import { THUMBNAIL_WIDTH_PX } from '../folder/describe-file'
import { contentTypeOf } from '../http/content-type'
import { readFlag, readInteger } from '../http/query'
import { HttpError, mediaReply, type Route } from '../http/reply'
import { cursorBefore, type FeedSource } from './feed'

export function folderFeed(folder: Folder): FeedSource {
  return async (cursor, pageSize, url) => {
    const start = Math.max(0, cursor ?? 0)
    // One more than asked for tells whether there is a next page.
    const found = await folder.items(start, pageSize + 1)
    const items = found.slice(0, pageSize)
    return {
      items: readFlag(url, 'originals') ? items.map((item) => ({ ...item, preview: undefined })) : items,
      nextPage: found.length > pageSize ? String(start + pageSize) : null,
      previousPage: cursorBefore(start, pageSize),
      total: folder.total,
    }
  }
}

export function folderRoute(folder: Folder): Route {
  return async (url, signal) => {
    const [, kind, encodedName] = /^\/(file|thumbnail)\/(.+)$/.exec(url.pathname) ?? []
    if (!encodedName) return undefined
    const name = decodeName(encodedName)
    const file = await folder.locate(name).catch(() => undefined)
    if (!file) return undefined

    if (kind === 'thumbnail') {
      const widthPx = readInteger(url, 'w', { min: 16, max: 4096, fallback: THUMBNAIL_WIDTH_PX })
      return mediaReply(await folder.thumbnails.get(file, widthPx, signal), 'image/webp')
    }
    const contentType = contentTypeOf(name)
    const reply = mediaReply(file, contentType)
    reply.headers['x-content-type-options'] = 'nosniff'
    // A script in one of the folder's files must not be able to read the others.
    if (/html|svg/.test(contentType)) reply.headers['content-security-policy'] = 'sandbox'
    return reply
  }
}

function decodeName(encoded: string): string {
  try {
    return decodeURIComponent(encoded)
  } catch {
    throw new HttpError(400, `"${encoded}" is not correctly percent-encoded`)
  }
}
