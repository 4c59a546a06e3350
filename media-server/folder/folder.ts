import { realpath, stat } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import type { VibeViewerItem } from '../../src/feed/types'
import { describeFile } from './describe-file'
import { isInside, locate, type FolderFile } from './locate'
import { Thumbnails } from './thumbnails'
import { walk } from './walk'

export interface FolderOptions {
  /** Where thumbnails are kept. They are not kept if that is inside the folder. */
  cacheFolder?: string
  /** Told of each file that is left out. */
  warn?: (message: string) => void
}

const DEFAULT_CACHE_FOLDER = fileURLToPath(new URL('../../.cache/thumbnails', import.meta.url))
const BATCH_SIZE = 16

/** Throws an error fit to show when there is no such folder, or nothing in it. */
export async function openFolder(path: string, options: FolderOptions = {}): Promise<Folder> {
  const root = await realpath(path).catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      error.code === 'ENOENT'
        ? `The folder ${path} does not exist.`
        : `Cannot open ${path}: ${error.message}`,
    )
  })
  if (!(await stat(root)).isDirectory()) throw new Error(`${path} is a file. Give the folder that holds it.`)
  const folder = new Folder(root, options)
  if ((await folder.items(0, 1)).length === 0)
    throw new Error(`The folder ${path} has no files that can be shown.`)
  return folder
}

/** A folder's files as items, read only as far as pages have been asked for. */
export class Folder {
  readonly root: string
  readonly thumbnails: Thumbnails
  /** Null until the last file has been reached. */
  total: number | null = null
  private readonly found: VibeViewerItem[] = []
  private readonly names: AsyncGenerator<string, void>
  private readonly skip: (name: string, cause: unknown) => void
  private reading: Promise<void> | undefined

  constructor(root: string, { cacheFolder = DEFAULT_CACHE_FOLDER, warn = console.warn }: FolderOptions) {
    this.root = root
    this.thumbnails = new Thumbnails(isInside(root, cacheFolder) ? null : cacheFolder)
    this.skip = (name, cause) => warn(`Skipped ${name}: ${(cause as Error).message.split('\n')[0]}`)
    this.names = walk(root, this.skip)
  }

  async items(start: number, count: number): Promise<VibeViewerItem[]> {
    while (this.total === null && this.found.length < start + count)
      await (this.reading ??= this.readBatch().finally(() => (this.reading = undefined)))
    return this.found.slice(start, start + count)
  }

  locate(name: string): Promise<FolderFile> {
    return locate(this.root, name)
  }

  private async readBatch(): Promise<void> {
    const steps = await Promise.all(Array.from({ length: BATCH_SIZE }, () => this.names.next()))
    const items = await Promise.all(steps.map((step) => (step.done ? undefined : this.describe(step.value))))
    this.found.push(...items.filter((item) => item !== undefined))
    if (steps.at(-1)!.done) this.total = this.found.length
  }

  private async describe(name: string): Promise<VibeViewerItem | undefined> {
    try {
      return await describeFile(name, await this.locate(name))
    } catch (cause) {
      this.skip(name, cause)
      return undefined
    }
  }
}
