import { columnsFor, type ContestantProps } from './contestant'

export interface Range {
  start: number
  end: number
}

/** The layout of the contestants that use no library. */
export function bareMasonry(props: ContestantProps) {
  const { photos, gapPx } = props
  const { count, tileWidthPx, leftOf, heightOf } = columnsFor(props)
  const floor = new Float64Array(count).fill(gapPx)
  const tops = new Float64Array(photos.length)
  const columns = new Uint16Array(photos.length)
  photos.forEach((photo, index) => {
    let column = 0
    for (let other = 1; other < count; other++) if (floor[other]! < floor[column]!) column = other
    columns[index] = column
    tops[index] = floor[column]!
    floor[column]! += heightOf(photo) + gapPx
  })

  function firstAt(topPx: number): number {
    let low = 0
    let high = tops.length
    while (low < high) {
      const middle = (low + high) >> 1
      if (tops[middle]! < topPx) low = middle + 1
      else high = middle
    }
    return low
  }

  return {
    totalHeightPx: Math.max(...floor),
    leftOf: (index: number) => leftOf(columns[index]!),
    topOf: (index: number) => tops[index]!,
    widthOf: (index: number) => leftOf(columns[index]! + 1) - leftOf(columns[index]!) - gapPx,
    heightOf: (index: number) => heightOf(photos[index]!),
    /** No tile is over twice as tall as it is wide. */
    between: (topPx: number, bottomPx: number): Range => ({
      start: firstAt(topPx - 2 * tileWidthPx),
      end: firstAt(bottomPx),
    }),
  }
}

export type BareMasonry = ReturnType<typeof bareMasonry>

/** The share of the tiles in a scroller's view for which `hasPicture` is false. */
export function pendingShareIn(
  scroller: HTMLElement,
  layout: BareMasonry,
  hasPicture: (index: number) => boolean,
): number {
  const { start, end } = layout.between(scroller.scrollTop, scroller.scrollTop + scroller.clientHeight)
  let pendingCount = 0
  for (let index = start; index < end; index++) if (!hasPicture(index)) pendingCount++
  return end > start ? pendingCount / (end - start) : 1
}
