import { bisect } from '../../feed/bisect'
import type { TileTable } from './tile-table'

/**
 * Finds tiles by height in O(log n). Tiles laid downward have ascending tops; tiles laid upward
 * nearly do, so the search allows for the worst disorder seen and needs no index of its own.
 */
export class TileSearch {
  tallestPx = 0
  /** No tile starts more than this above one that comes before it. */
  disorderPx = 0
  readonly #table: TileTable

  constructor(table: TileTable) {
    this.#table = table
  }

  reset(): void {
    this.tallestPx = 0
    this.disorderPx = 0
  }

  forEachIn(topPx: number, bottomPx: number, visit: (index: number) => void): void {
    const table = this.#table
    const end = this.#firstAt(bottomPx + this.disorderPx)
    for (let index = this.#firstAt(topPx - this.tallestPx - this.disorderPx); index < end; index++) {
      if (table.tops[index]! < bottomPx && table.bottomOf(index) > topPx) visit(index)
    }
  }

  #firstAt(topPx: number): number {
    const { tops, length } = this.#table
    return bisect(length, (index) => tops[index]! >= topPx)
  }
}
