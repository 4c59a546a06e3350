export const SPANS_ROW = 1
export const STARTS_SECTION = 2

const FIELDS = ['tops', 'heights', 'aspects', 'captions', 'columns', 'flags'] as const

/** Per-tile geometry in typed arrays (21 bytes a tile), with room to grow at both ends. */
export class TileTable {
  length = 0
  // Each field is a view that starts at tile 0 of a larger buffer, so that reads need no offset.
  tops = new Float64Array(0)
  heights = new Float32Array(0)
  aspects = new Float32Array(0)
  captions = new Uint16Array(0)
  columns = new Uint16Array(0)
  flags = new Uint8Array(0)

  resize(length: number): void {
    if (length > this.tops.length) this.reallocate(this.roomInFront, length + spareRoom(length))
    this.length = length
  }

  /** Makes room for `count` tiles before the first. */
  openFront(count: number): void {
    if (count > this.roomInFront) this.reallocate(count + spareRoom(this.length), this.tops.length)
    const room = this.roomInFront - count
    for (const field of FIELDS) this.point(field, this[field].buffer, room)
    this.length += count
  }

  /** Moves the tiles from `from` on so that they start at `to`. */
  moveTail(from: number, to: number): void {
    const end = this.length
    this.resize(end + to - from)
    for (const field of FIELDS) this[field].copyWithin(to, from, end)
  }

  /** Where the tile ends, caption included. */
  bottomOf(index: number): number {
    return this.tops[index]! + this.heights[index]! + this.captions[index]!
  }

  /** Whether all columns start afresh at this tile. */
  startsRun(index: number): boolean {
    return this.flags[index] !== 0 || (index > 0 && (this.flags[index - 1]! & SPANS_ROW) !== 0)
  }

  /** The first tile of the run that `index` is in. */
  runStart(index: number): number {
    while (index > 0 && !this.startsRun(index)) index--
    return Math.max(0, index)
  }

  private get roomInFront(): number {
    return this.flags.byteOffset
  }

  private reallocate(roomInFront: number, capacity: number): void {
    for (const field of FIELDS) {
      const kept = this[field].subarray(0, this.length)
      this.point(field, new ArrayBuffer((roomInFront + capacity) * kept.BYTES_PER_ELEMENT), roomInFront)
      this[field].set(kept)
    }
  }

  private point(field: (typeof FIELDS)[number], buffer: ArrayBuffer, offset: number): void {
    const View = this[field].constructor as new (buffer: ArrayBuffer, byteOffset: number) => never
    this[field] = new View(buffer, offset * this[field].BYTES_PER_ELEMENT)
  }
}

function spareRoom(length: number): number {
  return 256 + (length >> 3)
}
