import { hashOf } from './hash'

/** The items from `start` up to `end`, which may share sheets. */
export interface GroupedList {
  start: number
  end: number
  idAt(index: number): string
  /** What the item adds to a sheet's URL. */
  charactersAt(index: number): number
}

export interface GroupLimits {
  mostItems: number
  mostCharacters: number
}

/**
 * The edges of the group that holds `index`, and of some beside it, in ascending order.
 *
 * A group starts at an id whose hash is the lowest for a third of `mostItems` on either side. That depends on
 * nothing further off, so the other groups survive an edit, and a jump reads only the ids near it.
 */
export function cutsAround(index: number, list: GroupedList, limits: GroupLimits): number[] {
  const reach = Math.ceil(limits.mostItems / 3)
  const hashes = new Map<number, number>()

  function hashAt(at: number): number {
    const hash = hashes.get(at) ?? hashOf(list.idAt(at))
    hashes.set(at, hash)
    return hash
  }

  function isCut(at: number): boolean {
    if (at === list.start || at === list.end) return true
    if (at - reach < list.start || at + reach > list.end) return false
    // A list that keeps repeating a few ids has no lowest hash, so it is cut by position.
    if (at % limits.mostItems === 0 && isRepeated(at)) return true
    for (let away = 1; away < reach; away++) {
      if (Math.min(hashAt(at - away), hashAt(at + away)) <= hashAt(at)) return false
    }
    return true
  }

  function isRepeated(at: number): boolean {
    for (let away = 1; away < reach; away++) {
      if (hashAt(at - away) === hashAt(at) || hashAt(at + away) === hashAt(at)) return true
    }
    return false
  }

  function fits(start: number, end: number): boolean {
    if (end - start > limits.mostItems) return false
    let characters = 0
    for (let at = start; at < end && characters <= limits.mostCharacters; at++)
      characters += list.charactersAt(at)
    return characters <= limits.mostCharacters
  }

  /** What is too large is cut at the lowest hash of its middle third. */
  function startsIn(start: number, end: number): number[] {
    if (end - start === 1 || fits(start, end)) return [start]
    const third = Math.ceil((end - start) / 3)
    let cut = start + third
    for (let at = cut + 1; at <= end - third; at++) if (hashAt(at) < hashAt(cut)) cut = at
    return [...startsIn(start, cut), ...startsIn(cut, end)]
  }

  let start = index
  while (!isCut(start)) start--
  let end = index + 1
  while (!isCut(end)) end++
  return [...startsIn(start, end), end]
}
