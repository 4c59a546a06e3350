const COLUMN_BITS = 10

/**
 * Names the shortest column, the first of them on a tie, in O(log columns): a knockout tournament in which a key is
 * a height with its column in the low bits. Keys wrap around, which is harmless while the columns end within two
 * million px of each other.
 */
export class ShortestColumn {
  readonly #count: number
  readonly #keys: Int32Array

  constructor(count: number) {
    this.#count = count
    this.#keys = new Int32Array(2 * count)
  }

  get column(): number {
    return this.#keys[1]! & ((1 << COLUMN_BITS) - 1)
  }

  set(column: number, heightPx: number): void {
    const keys = this.#keys
    let node = this.#count + column
    let key = (Math.floor(heightPx) << COLUMN_BITS) | column
    keys[node] = key
    for (; node > 1; node >>= 1) {
      // The smaller of two without a branch, which the processor would guess wrong half the time.
      const rival = keys[node ^ 1]!
      const lead = (key - rival) | 0
      key = (rival + (lead & (lead >> 31))) | 0
      keys[node >> 1] = key
    }
  }

  setAll(heightsPx: Float64Array): void {
    for (let column = 0; column < this.#count; column++) this.set(column, heightsPx[column]!)
  }
}
