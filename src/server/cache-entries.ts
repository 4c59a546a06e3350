// How cells and sheets are kept as bytes: the pixels or the file, then a byte for each cell, 1 if it is animated.
import { channelsOf, RGB, RGBA, type Cell } from './cell'
import { contentTypeOf, type Sheet } from './encode-sheet'

export function packCell({ pixels, isAnimated }: Cell): Uint8Array {
  return join(pixels, [isAnimated])
}

/** Undefined for an entry that is absent or cut short. */
export function unpackCell(entry: Uint8Array | undefined, cellPx: number): Cell | undefined {
  const pixels = entry?.subarray(0, -1)
  if (!pixels || ![RGB, RGBA].includes(channelsOf(pixels, cellPx))) return undefined
  return { pixels, isAnimated: entry!.at(-1) === 1 }
}

export function packSheet({ file, areAnimated }: Sheet): Uint8Array {
  return join(file, areAnimated)
}

/** Undefined for an entry that is absent or cut short. */
export function unpackSheet(entry: Uint8Array | undefined, cellCount: number): Sheet | undefined {
  const file = entry?.subarray(0, -cellCount)
  if (!file || !contentTypeOf(file)) return undefined
  return { file, areAnimated: Array.from(entry!.subarray(-cellCount), Boolean) }
}

function join(bytes: Uint8Array, flags: boolean[]): Buffer {
  // Not from Node's pool, where a small entry would keep its neighbours alive after they have been dropped.
  const entry = Buffer.allocUnsafeSlow(bytes.length + flags.length)
  entry.set(bytes)
  entry.set(flags.map(Number), bytes.length)
  return entry
}
