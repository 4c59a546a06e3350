import { realpath, stat } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import type { VibeViewerItem } from '../../src/feed/types'
import { monthOf, type Outline, type Progress } from '../shared/timeline'
import { describeFile, type DescribedFile } from './describe-file'
import { DiskCache } from './disk-cache'
import { hasFfmpeg } from './ffmpeg'
import { itemOf } from './file-item'
import { rawNameOf, readableName, type RawName } from './file-name'
import { FolderIndex } from './folder-index'
import { isInside, locate } from './locate'
import { SavedFacts } from './saved-facts'
import { Sheets } from './sheets'
import { Thumbnails } from './thumbnails'
import { walk } from './walk'
import { WorkQueue } from './work-queue'

export interface FolderOptions {
  /** Where the index, thumbnails and sheets are kept. They are not kept if that is inside the folder. */
  cacheFolder?: string
  /** Told of each file that is left out. */
  warn?: (message: string) => void
  /** For the sizes, dates and posters of videos. Default: whether it is on PATH. */
  usesFfmpeg?: boolean
}

const DEFAULT_CACHE_FOLDER = fileURLToPath(new URL('../../.cache/folders', import.meta.url))

/** Throws an error fit to show when there is no such folder, or nothing in it. Indexing goes on afterwards. */
export async function openFolder(path: string, options: FolderOptions = {}): Promise<Folder> {
  const root = await realpath(path).catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      error.code === 'ENOENT'
        ? `The folder ${path} does not exist.`
        : `Cannot open ${path}: ${error.message}`,
    )
  })
  if (!(await stat(root)).isDirectory()) throw new Error(`${path} is a file. Give the folder that holds it.`)

  const reasons: string[] = []
  const [anyFile] = walk(rawNameOf(root), (name, cause) => reasons.push(skipMessage(name, cause)))
  if (!anyFile) throw new Error([`The folder ${path} has no files that can be shown.`, ...reasons].join('\n'))

  const { cacheFolder = DEFAULT_CACHE_FOLDER, warn = console.warn, usesFfmpeg = await hasFfmpeg() } = options
  return new Folder(root, { cacheFolder, warn, usesFfmpeg })
}

function skipMessage(name: RawName, cause: unknown): string {
  return `Skipped ${readableName(name)}: ${(cause as Error).message.split('\n')[0]}`
}

/** A folder's files as a timeline, by the month in which they were taken. */
export class Folder {
  readonly root: string
  readonly thumbnails: Thumbnails
  readonly sheets: Sheets
  /** Null once there is nothing left to do. */
  progress: Progress | null
  /** Settles once every file is in the outline. */
  readonly indexed: Promise<void>

  readonly #index: FolderIndex
  readonly #usesFfmpeg: boolean
  readonly #closing = new AbortController()

  constructor(root: string, { cacheFolder, warn, usesFfmpeg }: Required<FolderOptions>) {
    const cache = new DiskCache(isInside(root, cacheFolder) ? null : cacheFolder)
    const queue = new WorkQueue()
    this.root = root
    this.thumbnails = new Thumbnails(cache, queue)
    this.sheets = new Sheets(cache, queue, this.#closing.signal)
    this.#usesFfmpeg = usesFfmpeg
    this.#index = new FolderIndex({
      root: rawNameOf(root),
      saved: new SavedFacts(cache, rawNameOf(root), usesFfmpeg),
      usesFfmpeg,
      skip: (name, cause) => warn(skipMessage(name, cause)),
      closing: this.#closing.signal,
    })
    this.progress = this.#index.progress
    this.indexed = this.#index.complete.then(() => {
      this.progress = null
    })
  }

  async outline(): Promise<Outline> {
    await this.#index.firstEdition
    const sections = Array.from(this.#index.months, ([key, files]) => monthOf(key, files.length))
    return { sections, progress: this.progress }
  }

  itemsOf(month: string): VibeViewerItem[] | undefined {
    const files = this.#index.months.get(month)
    if (!files) return undefined
    const cells = this.sheets.cellsFor(files)
    return files.map((file, index) => itemOf(file, cells[index]!))
  }

  /** The file as it is now, which may not be as it was indexed. Throws unless it may be shown. */
  async find(name: RawName): Promise<DescribedFile> {
    const file = locate(rawNameOf(this.root), name)
    const indexed = this.#index.files.get(name)
    const facts = indexed?.version === file.version ? indexed : await describeFile(file, this.#usesFfmpeg)
    return { ...facts, ...file }
  }

  /** Once the index is complete, draws every sheet that is not yet kept, so that the wall need not wait for them. */
  async prepareSheets(): Promise<void> {
    await this.indexed
    const progress: Progress = { task: 'sheets', done: 0, total: this.#index.files.size }
    this.progress = progress
    const onSheet = (fileCount: number) => {
      progress.done += fileCount
    }
    try {
      for (const files of this.#index.months.values()) {
        const areKept = await this.sheets.prepare(files, onSheet)
        if (!areKept) return
      }
    } catch (error) {
      if (!this.#closing.signal.aborted) throw error
    } finally {
      this.progress = null
    }
  }

  /** Stops the work in the background. */
  close(): Promise<void> {
    this.#closing.abort()
    return this.indexed
  }
}
