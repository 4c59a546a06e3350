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

  const firstPlaces = new Map<Key, number>()
  const nextRepeats = new Int32Array(oldEnd)
  for (let place = oldEnd - 1; place >= start; place--) {
    nextRepeats[place] = firstPlaces.get(oldKeys[place]!) ?? -1
    firstPlaces.set(oldKeys[place]!, place)
  }
  for (let index = start; index < newEnd; index++) {
    const place = firstPlaces.get(newKeys[index]!) ?? -1
    if (place >= 0) firstPlaces.set(newKeys[index]!, nextRepeats[place]!)
    places[index] = place
  }
  return places
}
