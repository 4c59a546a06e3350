import { realpathSync, statSync } from 'node:fs'
import { isAbsolute, join, relative, sep } from 'node:path'
import type { FileBody } from '../http/reply'
import { bytesOf, RAW_ENCODING, type RawName } from './file-name'

export interface FolderFile extends FileBody {
  /** From the folder's root, with forward slashes. */
  name: RawName
  modifiedMs: number
  /** Changes whenever the file does. */
  version: string
}

const CLUTTER = [
  // What file managers and servers leave behind.
  /^((eh)?thumbs\.db|desktop\.ini|@eaDir|__MACOSX|\$RECYCLE\.BIN|System Volume Information)$/i,
  // The sidecars of editors and exports.
  /\.(xmp|json|aae|pp3|dop|on1|acr|arp|cos|modd|moff)$/i,
  // What cameras and drones write beside a clip: facts, subtitles, thumbnails and small copies.
  /\.(xml|srt|vtt|thm|scr|lrv|lrf|moi|bim|smi|ppn)$/i,
  // The catalogues and playlists on a card.
  /\.(ctg|dsc|mrk|pgi|cpi|clpi|mpls?|bdmv?|tid|tdt|bnp|inp|int|ind)$/i,
  /^(database|status)\.bin$/i,
]

export function isLeftOut(name: RawName): boolean {
  return name.startsWith('.') || CLUTTER.some((pattern) => pattern.test(name))
}

export function isInside(root: string, path: string): boolean {
  const route = relative(root, path)
  return !isAbsolute(route) && route.split(sep)[0] !== '..'
}

/** The file that `name` leads to. Throws unless it is inside `root` and in plain sight. */
export function locate(root: RawName, name: RawName): FolderFile {
  const path = realpathSync.native(bytesOf(join(root, name)), RAW_ENCODING)
  if (!isInside(root, path)) throw new Error('it links to a place outside the folder')
  if (relative(root, path).split(sep).some(isLeftOut)) throw new Error('it links to a hidden file')
  return fileAt(path, name)
}

/** For a path that is known to hold no links. It blocks, since 50,000 promises take several times as long. */
export function fileAt(rawPath: RawName, name: RawName): FolderFile {
  const path = bytesOf(rawPath)
  const stats = statSync(path)
  if (!stats.isFile())
    throw new Error(stats.isDirectory() ? 'it links to a folder' : 'it is not a plain file')
  const version = `${Math.round(stats.mtimeMs).toString(36)}-${stats.size.toString(36)}`
  return { name, path, size: stats.size, modifiedMs: stats.mtimeMs, version }
}

/** The path as text, if sharp can be given it: libvips takes a final `[…]` for options. */
export function plainPathOf({ path }: FolderFile): string | undefined {
  const text = path.toString()
  return Buffer.from(text).equals(path) && !text.endsWith(']') ? text : undefined
}
