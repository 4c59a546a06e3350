import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import type { Progress } from '../shared/timeline'
import { describeFile, type DescribedFile } from './describe-file'
import type { RawName } from './file-name'
import type { FolderFile } from './locate'
import type { SavedFacts } from './saved-facts'
import { walk, type Skip } from './walk'

export interface IndexOptions {
  root: RawName
  saved: SavedFacts
  usesFfmpeg: boolean
  skip: Skip
  closing: AbortSignal
}

/** Listing blocks the server, so it stops this often for requests. */
const LISTING_TURN_MS = 3
/** On a slow disk, the first screen is taken from the files that have been listed by then. */
const LISTING_PATIENCE_MS = 700
const FIRST_SCREEN_FILES = 64
/** Each new edition moves tiles and outdates sheets, so one comes only when the files have doubled. */
const GROWTH_PER_EDITION = 2
/** After the first edition of a large folder, the cores are left to the page and its first thumbnails. */
const HEAD_START = { ms: 1000, fromFiles: 1000 }
const FILES_AT_ONCE = 2
const SAVE_INTERVAL_MS = 10_000

const { compare: compareNames } = new Intl.Collator('en', { numeric: true })

function latestFirst(a: DescribedFile, b: DescribedFile): number {
  if (a.takenAt === b.takenAt) return compareNames(a.name, b.name)
  return a.takenAt < b.takenAt ? 1 : -1
}

/** Finds out what a folder's files are and when they were taken, and has some to show long before it has all. */
export class FolderIndex {
  readonly files = new Map<RawName, DescribedFile>()
  /** The latest edition: files by month, the newest first. */
  months = new Map<string, DescribedFile[]>()
  readonly progress: Progress = { task: 'listing', done: 0, total: 0 }
  /** Settles once `months` has some files, or will never have any. */
  readonly firstEdition: Promise<void>
  readonly complete: Promise<void>

  readonly #options: IndexOptions
  readonly #unread: FolderFile[] = []
  #publishedCount = 0
  #onEdition = () => {}

  constructor(options: IndexOptions) {
    this.#options = options
    const edition = new Promise<void>((resolve) => {
      this.#onEdition = resolve
    })
    this.complete = this.#build()
    this.firstEdition = Promise.race([edition, this.complete])
  }

  async #build(): Promise<void> {
    const { saved, closing } = this.#options
    await saved.load()
    await this.#list()
    this.progress.task = 'reading'
    if (this.#publishedCount === 0) await this.#publishFirstScreen()
    if (this.#unread.length >= HEAD_START.fromFiles) await sleep(HEAD_START.ms)
    let savedAtMs = performance.now()
    while (this.#unread.length > 0 && !closing.aborted) {
      if (this.files.size >= Math.max(1, this.#publishedCount * GROWTH_PER_EDITION)) this.#publish()
      await this.#readSome()
      if (performance.now() - savedAtMs < SAVE_INTERVAL_MS) continue
      await saved.save(this.files.values())
      savedAtMs = performance.now()
    }
    if (closing.aborted) return
    this.#publish()
    await saved.save(this.files.values())
  }

  async #list(): Promise<void> {
    const { root, saved, skip, closing } = this.#options
    const startMs = performance.now()
    let turnStartMs = startMs
    for (const file of walk(root, skip)) {
      this.progress.total++
      const facts = saved.of(file)
      if (facts) {
        this.files.set(file.name, Object.assign(file, facts))
        this.progress.done++
      } else this.#unread.push(file)

      if (performance.now() - turnStartMs < LISTING_TURN_MS) continue
      if (this.#publishedCount === 0 && turnStartMs - startMs > LISTING_PATIENCE_MS)
        await this.#publishFirstScreen()
      await nextTurn()
      if (closing.aborted) return
      turnStartMs = performance.now()
    }
    this.#sortUnread()
  }

  async #publishFirstScreen(): Promise<void> {
    this.#sortUnread()
    await this.#readSome()
    if (this.files.size > 0) this.#publish()
  }

  /** The files changed last are read first, being the likeliest to belong at the top. */
  #sortUnread(): void {
    this.#unread.sort((a, b) => a.modifiedMs - b.modifiedMs)
  }

  async #readSome(): Promise<void> {
    const { usesFfmpeg, skip } = this.#options
    const batch = this.#unread.splice(-FIRST_SCREEN_FILES)
    const readOn = async () => {
      for (let file = batch.pop(); file; file = batch.pop()) {
        try {
          this.files.set(file.name, Object.assign(file, await describeFile(file, usesFfmpeg)))
        } catch (cause) {
          skip(file.name, cause)
        }
        this.progress.done++
      }
    }
    await Promise.all(Array.from({ length: FILES_AT_ONCE }, readOn))
  }

  #publish(): void {
    this.months = new Map()
    for (const file of [...this.files.values()].sort(latestFirst)) {
      const key = file.takenAt.slice(0, 7)
      if (!this.months.has(key)) this.months.set(key, [])
      this.months.get(key)!.push(file)
    }
    this.#publishedCount = this.files.size
    this.#onEdition()
  }
}
