import { composeSheet, drawCell } from '../compose-sheet'
import { PromiseCache } from '../promise-cache'
import { CELL_SIZES_PX, CELLS_PER_SHEET, LARGEST_CELL_PX, sizeInCell, type Cell } from '../shared/sheet'
import type { DescribedFile } from './describe-file'
import { digestOf, type DiskCache } from './disk-cache'
import { hasPicture, openPicture } from './open-picture'
import { URGENCY, type WorkQueue } from './work-queue'

interface Sheet {
  url: string
  files: DescribedFile[]
  /** The latest request for it, which has gone if this is aborted. */
  request?: AbortSignal
}

interface Drawing {
  byCellSize: Map<number, Buffer>
  isKept: boolean
}

/** More than are ever being drawn at once, so that none is started twice. */
const DRAWINGS_IN_MEMORY = 64

const cacheKey = ({ url }: Sheet, cellPx: number) => `${url} ${cellPx}`

/** Sheets of a folder's files. A sheet's URL stands for its files, so it stays true while the index grows. */
export class Sheets {
  readonly #sheets = new Map<string, Sheet>()
  readonly #drawings = new PromiseCache<Drawing>(DRAWINGS_IN_MEMORY)
  readonly #cache: DiskCache
  readonly #queue: WorkQueue
  readonly #closing: AbortSignal

  constructor(cache: DiskCache, queue: WorkQueue, closing: AbortSignal) {
    this.#cache = cache
    this.#queue = queue
    this.#closing = closing
  }

  /** A cell for each of the files, in their order. Nothing is drawn yet. */
  cellsFor(files: DescribedFile[]): Cell[] {
    return this.#deal(files).flatMap((sheet) =>
      sheet.files.map((_, place) => ({ sheetUrl: sheet.url, place })),
    )
  }

  /** Undefined for a URL that `cellsFor` never gave. */
  async get(url: string, cellPx: number, signal: AbortSignal): Promise<Buffer | undefined> {
    const sheet = this.#sheets.get(url)
    if (!sheet) return undefined
    sheet.request = signal
    return (
      (await this.#cache.read(cacheKey(sheet, cellPx))) ?? (await this.#draw(sheet)).byCellSize.get(cellPx)
    )
  }

  /** Draws the files' sheets in spare time, and tells of each. Says whether they could be kept. */
  async prepare(files: DescribedFile[], onSheet: (fileCount: number) => void): Promise<boolean> {
    for (const sheet of this.#deal(files)) {
      const isKept =
        (await this.#cache.has(cacheKey(sheet, LARGEST_CELL_PX))) || (await this.#draw(sheet)).isKept
      if (!isKept) return false
      onSheet(sheet.files.length)
    }
    return true
  }

  #deal(allFiles: DescribedFile[]): Sheet[] {
    return Array.from({ length: Math.ceil(allFiles.length / CELLS_PER_SHEET) }, (_, index) => {
      const files = allFiles.slice(index * CELLS_PER_SHEET, (index + 1) * CELLS_PER_SHEET)
      const contents = files.map((file) => [file.path.toString('hex'), file.version, hasPicture(file)])
      const url = `/sheet/${digestOf(contents.join())}.jpg`
      if (!this.#sheets.has(url)) this.#sheets.set(url, { url, files })
      return this.#sheets.get(url)!
    })
  }

  /** Every size at once, since reading the files is nearly all of the cost. It goes on when its request has gone. */
  #draw(sheet: Sheet): Promise<Drawing> {
    const urgency = () => (sheet.request?.aborted === false ? URGENCY.wantedSheet : URGENCY.spareTime)
    return this.#drawings.get(sheet.url, async () => {
      const cells = await Promise.all(
        sheet.files.map((file) => this.#queue.run(urgency, () => this.#cellOf(file))),
      )
      const drawing: Drawing = { byCellSize: new Map(), isKept: false }
      for (const cellPx of CELL_SIZES_PX) {
        const bytes = await composeSheet(cells, cellPx)
        drawing.byCellSize.set(cellPx, bytes)
        drawing.isKept = await this.#cache.write(cacheKey(sheet, cellPx), bytes)
      }
      return drawing
    })
  }

  async #cellOf(file: DescribedFile): Promise<Buffer | undefined> {
    this.#closing.throwIfAborted()
    if (!hasPicture(file)) return undefined
    try {
      const picture = await openPicture(file, sizeInCell(file.shape, LARGEST_CELL_PX).width)
      return await drawCell(picture, file.shape)
    } catch {
      // One bad file leaves its cell blank. Its own tile gives the reason, at a larger size.
      return undefined
    }
  }
}
