/** For each of `newIds`, its place among `oldIds`, or -1. Repeats of an id pair up in order. */
export function matchById(oldIds: readonly string[], newIds: readonly string[]): Int32Array {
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
