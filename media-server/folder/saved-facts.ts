import type { DescribedFile, FileFacts } from './describe-file'
import type { DiskCache } from './disk-cache'
import type { RawName } from './file-name'
import type { FolderFile } from './locate'

/** Raise it when `describeFile` would answer differently, and every folder is read again. */
const FORMAT = 2

type Entry = [name: RawName, version: string, facts: FileFacts]

/** What earlier runs found out about a folder's files. */
export class SavedFacts {
  readonly #cache: DiskCache
  readonly #key: string
  #entries = new Map<RawName, Entry>()

  constructor(cache: DiskCache, root: RawName, usesFfmpeg: boolean) {
    this.#cache = cache
    this.#key = `index ${FORMAT} ${usesFfmpeg} ${root}`
  }

  async load(): Promise<void> {
    try {
      const entries = JSON.parse(String(await this.#cache.read(this.#key))) as Entry[]
      this.#entries = new Map(entries.map((entry) => [entry[0], entry]))
    } catch {
      // With none, or a damaged one, the files are read again.
    }
  }

  /** Undefined for a file that is new or has changed. */
  of(file: FolderFile): FileFacts | undefined {
    const [, version, facts] = this.#entries.get(file.name) ?? []
    return version === file.version ? facts : undefined
  }

  async save(files: Iterable<DescribedFile>): Promise<void> {
    const entries = Array.from(files, (file): Entry => {
      const { name, version, type, contentType, takenAt, shape, hasAlpha, isAnimated, duration } = file
      return [name, version, { type, contentType, takenAt, shape, hasAlpha, isAnimated, duration }]
    })
    await this.#cache.write(this.#key, JSON.stringify(entries))
  }
}
