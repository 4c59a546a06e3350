export type Random = () => number

/** A well-mixed number in [0, 1) that depends only on the integer `seed`. */
export function hashToUnit(seed: number): number {
  let bits = Math.imul(seed + 1, 0x9e3779b1)
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32
}

export function seededRandom(seed: number): Random {
  let counter = Math.floor(hashToUnit(seed) * 2 ** 32)
  return () => hashToUnit(counter++)
}

/** The remainder, never negative. */
export function wrap(value: number, length: number): number {
  return ((value % length) + length) % length
}
