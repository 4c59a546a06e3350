const REACH = 2

export interface SlideRange {
  length: number
  wrapsBack: boolean
  wrapsOn: boolean
}

export interface SlidePlace {
  index: number
  /** Steps from the active slide. */
  offset: number
  /** -1 or 1 for a slide that lies beyond a wrap of the loop. */
  laps: number
}

/** The slide `offset` steps from the active one, or null past an edge. */
export function placeAt(activeIndex: number, offset: number, range: SlideRange): SlidePlace | null {
  const laps = Math.floor((activeIndex + offset) / range.length)
  const reachable = laps === 0 || (range.length > 1 && (laps < 0 ? range.wrapsBack : range.wrapsOn))
  return reachable ? { index: activeIndex + offset - laps * range.length, offset, laps } : null
}

/** The slides to mount, in order. */
export function slideWindow(activeIndex: number, range: SlideRange): SlidePlace[] {
  const places: SlidePlace[] = []
  for (let offset = -REACH; offset <= REACH; offset++) {
    const place = placeAt(activeIndex, offset, range)
    if (place) places.push(place)
  }
  return places
}
