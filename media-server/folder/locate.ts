import { access, constants, realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, relative, sep } from 'node:path'
import type { FileBody } from '../http/reply'

export interface FolderFile extends FileBody {
  /** Changes whenever the file does. */
  version: string
}

export function isInside(root: string, path: string): boolean {
  const route = relative(root, path)
  return !isAbsolute(route) && route.split(sep)[0] !== '..'
}

/** The readable file that `name` leads to. Throws unless it is inside `root` and in plain sight. */
export async function locate(root: string, name: string): Promise<FolderFile> {
  const path = await realpath(join(root, name))
  if (!isInside(root, path)) throw new Error('it links to a place outside the folder')
  if (relative(root, path).split(sep).some(isHidden)) throw new Error('it links to a hidden file')
  const stats = await stat(path)
  if (!stats.isFile())
    throw new Error(stats.isDirectory() ? 'it links to a folder' : 'it is not a plain file')
  await access(path, constants.R_OK)
  return {
    path,
    size: stats.size,
    version: [stats.mtimeMs, stats.size].map((n) => Math.round(n).toString(36)).join('-'),
  }
}

export function isHidden(name: string): boolean {
  return name.startsWith('.')
}
