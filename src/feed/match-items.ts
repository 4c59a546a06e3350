/** For each of `after`, its place in `before`, or -1. Items match by id, and repeats pair up in order. */
export function matchItems<Item>(
  before: readonly Item[],
  after: readonly Item[],
  idOf: (item: Item) => string,
): Int32Array {
  // A sort or a filter reuses the objects, and a map of those takes half the time of one of their ids.
  const places = before.includes(after[0]!) && matchKeys(before, after)
  return places && !places.includes(-1) ? places : matchKeys(before.map(idOf), after.map(idOf))
}

function matchKeys<Key>(oldKeys: readonly Key[], newKeys: readonly Key[]): Int32Array {
  const places = new Int32Array(newKeys.length)
  let start = 0
  let oldEnd = oldKeys.length
  let newEnd = newKeys.length
  // Most edits leave both ends alone, and those need no map.
  for (; start < oldEnd && oldKeys[start] === newKeys[start]; start++) places[start] = start
  while (start < oldEnd && start < newEnd && oldKeys[oldEnd - 1] === newKeys[newEnd - 1])
    places[--newEnd] = --oldEnd

  // The map is most of a sort's cost, so it is written once and read once for each key.
  const firstPlaces = new Map<Key, number>()
  for (let place = oldEnd - 1; place >= start; place--) firstPlaces.set(oldKeys[place]!, place)
  const hasRepeats = firstPlaces.size < oldEnd - start
  /** By a key's first place, the next of its places to give out. */
  const freePlaces = new Int32Array(oldEnd).fill(-1)
  const nextRepeats = new Int32Array(oldEnd)
  for (let place = oldEnd - 1; place >= start; place--) {
    const first = hasRepeats ? firstPlaces.get(oldKeys[place]!)! : place
    nextRepeats[place] = freePlaces[first]!
    freePlaces[first] = place
  }
  for (let index = start; index < newEnd; index++) {
    const first = firstPlaces.get(newKeys[index]!)
    const place = first === undefined ? -1 : freePlaces[first]!
    if (place >= 0) freePlaces[first!] = nextRepeats[place]!
    places[index] = place
  }
  return places
}
