/** For each of `after`, its place in `before`, or -1: that of the same object, else of one with its id. */
export function matchItems<Item>(
  before: readonly Item[],
  after: readonly Item[],
  idOf: (item: Item) => string,
): Int32Array {
  // A sort or a filter reuses the objects, and a map of those takes half the time of one of their ids.
  if (!before.includes(after[after.length >> 1]!)) return matchIds(before.map(idOf), after.map(idOf))
  const placesByItem = new Map<Item, number>()
  for (let place = before.length - 1; place >= 0; place--) placesByItem.set(before[place]!, place)

  const places = new Int32Array(after.length)
  const isTaken = new Uint8Array(before.length)
  const openIndexes: number[] = []
  for (let index = 0; index < after.length; index++) {
    const place = placesByItem.get(after[index]!)
    if (place === undefined || isTaken[place]) openIndexes.push(index)
    else {
      places[index] = place
      isTaken[place] = 1
    }
  }
  if (!openIndexes.length) return places

  const openPlaces = [...before.keys()].filter((place) => !isTaken[place])
  const matches = matchIds(
    openPlaces.map((place) => idOf(before[place]!)),
    openIndexes.map((index) => idOf(after[index]!)),
  )
  for (const [at, index] of openIndexes.entries()) places[index] = openPlaces[matches[at]!] ?? -1
  return places
}

/** For each of `newIds`, its place among `oldIds`, or -1. Repeats of an id pair up in order. */
function matchIds(oldIds: readonly string[], newIds: readonly string[]): Int32Array {
  const places = new Int32Array(newIds.length)
  let start = 0
  let oldEnd = oldIds.length
  let newEnd = newIds.length
  // Most edits leave both ends alone, and those need no map.
  for (; start < oldEnd && oldIds[start] === newIds[start]; start++) places[start] = start
  while (start < oldEnd && start < newEnd && oldIds[oldEnd - 1] === newIds[newEnd - 1])
    places[--newEnd] = --oldEnd

  const firstPlaces = new Map<string, number>()
  const nextRepeats = new Int32Array(oldEnd)
  for (let place = oldEnd - 1; place >= start; place--) {
    nextRepeats[place] = firstPlaces.get(oldIds[place]!) ?? -1
    firstPlaces.set(oldIds[place]!, place)
  }
  for (let index = start; index < newEnd; index++) {
    const place = firstPlaces.get(newIds[index]!) ?? -1
    if (place >= 0) firstPlaces.set(newIds[index]!, nextRepeats[place]!)
    places[index] = place
  }
  return places
}
