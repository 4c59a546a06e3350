import type { Edge } from './types'

/** A list of serials, four bytes each, that grows at either end in amortised constant time. */
export class SerialDeque {
  #data = new Uint32Array(0)
  #start = 0
  length = 0

  /** Undefined behaviour outside `0..length`. */
  at(index: number): number {
    return this.#data[this.#start + index]!
  }

  /** Shares memory with the deque until it next grows. */
  view(): Uint32Array {
    return this.#data.subarray(this.#start, this.#start + this.length)
  }

  /** Adds `count` places at an edge, or drops that many when it is negative. */
  grow(edge: Edge, count: number): void {
    const atStart = edge === 'previous'
    const room = atStart ? this.#start : this.#data.length - this.#start - this.length
    if (count > room) {
      const extra = count + (this.length >> 2) + 64
      const data = new Uint32Array(this.#data.length + extra)
      data.set(this.#data, atStart ? extra : 0)
      this.#data = data
      if (atStart) this.#start += extra
    }
    if (atStart) this.#start -= count
    this.length += count
  }

  add(edge: Edge, serials: ArrayLike<number>): void {
    const index = edge === 'next' ? this.length : 0
    this.grow(edge, serials.length)
    this.#data.set(serials, this.#start + index)
  }
}
