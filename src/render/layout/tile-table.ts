export const SPANS_ROW = 1
export const STARTS_SECTION = 2

const SHARED_FIELDS = ['tops', 'heights', 'aspects', 'captions', 'flags'] as const
type OwnField = 'columns' | 'lefts' | 'widths'
type Field = (typeof SHARED_FIELDS)[number] | OwnField

/** Per-tile geometry in typed arrays (25 or 27 bytes a tile), with room to grow at both ends. */
export class TileTable {
  length = 0
  // Each field is a view that starts at tile 0 of a larger buffer, so that reads need no offset.
  tops = new Float64Array(0)
  heights = new Float32Array(0)
  aspects = new Float64Array(0)
  captions = new Uint16Array(0)
  flags = new Uint8Array(0)
  columns = new Uint16Array(0)
  lefts = new Uint16Array(0)
  widths = new Uint16Array(0)
  readonly #fields: Field[]

  /** Of the fields that only some layouts need, those not named here stay empty. */
  constructor(...ownFields: OwnField[]) {
    this.#fields = [...SHARED_FIELDS, ...ownFields]
  }

  resize(length: number): void {
    if (length > this.tops.length) this.#reallocate(this.#roomInFront, length + spareRoom(length))
    this.length = length
  }

  /** Makes room for `count` tiles before the first. */
  openFront(count: number): void {
    if (count > this.#roomInFront) this.#reallocate(count + spareRoom(this.length), this.tops.length)
    const room = this.#roomInFront - count
    for (const field of this.#fields) this.#point(field, this[field].buffer, room)
    this.length += count
  }

  /** Moves the tiles from `from` on by `shift` places. */
  moveTail(from: number, shift: number): void {
    const end = this.length
    this.resize(end + shift)
    if (shift !== 0) for (const field of this.#fields) this[field].copyWithin(from + shift, from, end)
  }

  /** Where the tile ends, caption included. */
  bottomOf(index: number): number {
    return this.tops[index]! + this.heights[index]! + this.captions[index]!
  }

  spansRow(index: number): boolean {
    return (this.flags[index]! & SPANS_ROW) !== 0
  }

  startsSection(index: number): boolean {
    return (this.flags[index]! & STARTS_SECTION) !== 0
  }

  get #roomInFront(): number {
    return this.flags.byteOffset
  }

  #reallocate(roomInFront: number, capacity: number): void {
    for (const field of this.#fields) {
      const kept = this[field].subarray(0, this.length)
      this.#point(field, new ArrayBuffer((roomInFront + capacity) * kept.BYTES_PER_ELEMENT), roomInFront)
      this[field].set(kept)
    }
  }

  #point(field: Field, buffer: ArrayBuffer, offset: number): void {
    const View = this[field].constructor as new (buffer: ArrayBuffer, byteOffset: number) => never
    this[field] = new View(buffer, offset * this[field].BYTES_PER_ELEMENT)
  }
}

/** Little for a short list, since a timeline has a table for each loaded section. */
function spareRoom(length: number): number {
  return 16 + (length >> 3)
}
