import { availableParallelism } from 'node:os'
import { packCell, unpackCell } from './cache-entries'
import { decodeCell, type Cell } from './cell'
import { cacheKey, type GuardedCache } from './guarded-cache'
import type { OnUnreadable, Source } from './sources'
import { Turns } from './turns'

/** Of Node's four threads for sharp and the disk, one is left to the app. Two keep even one core busy. */
const DECODES_AT_ONCE = availableParallelism() > 2 ? 3 : 2
/** For each sheet. More than are decoded, since a cache or a store may be a network away. */
const CELLS_AT_ONCE = 8

interface Order {
  cellPx: number
  signal: AbortSignal
  /** Earlier sheets are finished first, where sharing the processor would make all of them late. */
  rank: number
}

/** Gets cells from the cache, from a request that is making the same, or else from their sources. */
export class CellMaker {
  readonly #cache: GuardedCache
  readonly #onUnreadable: OnUnreadable
  readonly #decodes = new Turns(DECODES_AT_ONCE)
  readonly #underWay = new Map<string, Promise<Cell | undefined>>()
  #orderCount = 0

  constructor(cache: GuardedCache, onUnreadable: OnUnreadable) {
    this.#cache = cache
    this.#onUnreadable = onUnreadable
  }

  /** Undefined where there is no source, or it is unreadable. After an abort, rejects once its work has stopped. */
  async cellsOf(
    sources: (Source | undefined)[],
    cellPx: number,
    signal: AbortSignal,
  ): Promise<(Cell | undefined)[]> {
    const order: Order = { cellPx, signal, rank: this.#orderCount++ }
    const cells = new Array<Cell | undefined>(sources.length)
    const remaining = sources.entries()
    const workThrough = async () => {
      for (const [place, source] of remaining) cells[place] = source && (await this.#cellOf(source, order))
    }
    await Promise.allSettled(Array.from({ length: CELLS_AT_ONCE }, workThrough))
    signal.throwIfAborted()
    return cells
  }

  async #cellOf(source: Source, order: Order): Promise<Cell | undefined> {
    order.signal.throwIfAborted()
    const key = cacheKey('cell', order.cellPx, source.version)
    const underWay = this.#underWay.get(key)
    // It rejects only when the request that began it has gone.
    if (underWay) return underWay.catch(() => this.#cellOf(source, order))
    const making = this.#make(key, source, order).finally(() => this.#underWay.delete(key))
    this.#underWay.set(key, making)
    return making
  }

  async #make(key: string, source: Source, { cellPx, signal, rank }: Order): Promise<Cell | undefined> {
    const kept = unpackCell(await this.#cache.get(key), cellPx)
    if (kept) return kept
    try {
      signal.throwIfAborted()
      const picture = source.isRemote ? await source.read() : undefined
      const decode = async () => decodeCell(picture ?? (await source.read()), cellPx)
      const cell = await this.#decodes.run(decode, signal, rank)
      await this.#cache.set(key, packCell(cell))
      return cell
    } catch (cause) {
      signal.throwIfAborted()
      this.#onUnreadable(source.id, cause)
      return undefined
    }
  }
}
