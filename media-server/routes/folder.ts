import { nameFromUrl } from '../folder/file-name'
import type { Folder } from '../folder/folder'
import { THUMBNAIL_WIDTH_PX } from '../folder/thumbnails'
import { readCellSize, readInteger } from '../http/query'
import { mediaReply, type Route } from '../http/reply'

export function folderRoute(folder: Folder): Route {
  return async (url, signal) => {
    const [, kind, address] = /^\/(file|thumbnail|poster|sheet)\/(.+)$/.exec(url.pathname) ?? []
    if (!address) return undefined
    if (kind === 'sheet') {
      const bytes = await folder.sheets.get(url.pathname, readCellSize(url), signal)
      return bytes && mediaReply(bytes, 'image/jpeg')
    }

    const name = nameFromUrl(kind === 'poster' ? address.replace(/\.jpg$/, '') : address)
    const file = await folder.find(name).catch(() => undefined)
    if (!file) return undefined
    if (kind !== 'file') {
      const widthPx = readInteger(url, 'w', { min: 16, max: 4096, fallback: THUMBNAIL_WIDTH_PX })
      const { bytes, contentType } = await folder.thumbnails.get(file, widthPx, signal)
      return mediaReply(bytes, contentType)
    }
    const reply = mediaReply(file, file.contentType)
    reply.headers['x-content-type-options'] = 'nosniff'
    // A script in one of the folder's files must not be able to read the others.
    if (/html|svg/.test(file.contentType)) reply.headers['content-security-policy'] = 'sandbox'
    return reply
  }
}
