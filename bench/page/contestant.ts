import type { Photo } from './photos'

/** Shows wherever no picture does, so that a screenshot can be checked for blanks. No photo has it. */
export const BLANK_COLOR = '#ff00ff'

export interface ContestantProps {
  photos: Photo[]
  columnWidth: number
  gapPx: number
  /** Of the scroller's content. */
  widthPx: number
  /** The endpoint of `createSheetHandler`, for a contestant that is to use it. */
  sheetUrl?: string
}

/** What each contestant's component exposes. */
export interface Contestant {
  scroller(): HTMLElement
  /** The share of tiles in view that have no picture yet; 1 when there are no tiles. */
  pendingShare(): number
}

/** The columns that `VibeLayout` makes, so that every contestant has the same geometry. */
export function columnsFor({ widthPx, columnWidth, gapPx }: ContestantProps) {
  const count = Math.max(1, Math.floor((widthPx - gapPx) / (columnWidth + gapPx)))
  const tileWidthPx = (widthPx - gapPx) / count - gapPx
  return {
    count,
    tileWidthPx,
    leftOf: (column: number) => Math.round(gapPx + column * (tileWidthPx + gapPx)),
    heightOf: ({ width, height }: Photo) =>
      Math.round(width > 2 * height ? tileWidthPx : (tileWidthPx * height) / width),
  }
}

export function pendingImageShare(scroller: HTMLElement): number {
  const view = scroller.getBoundingClientRect()
  let count = 0
  let loadedCount = 0
  let reachPx = view.top
  for (const image of scroller.querySelectorAll('img')) {
    const { top, bottom, right } = image.getBoundingClientRect()
    if (top >= view.bottom || bottom <= view.top || right <= view.left) continue
    count++
    if (image.complete && image.naturalWidth > 0) loadedCount++
    reachPx = Math.max(reachPx, bottom)
  }
  // Room that a contestant has not put tiles in yet counts as pending too.
  const coveredShare = Math.min(1, (reachPx - view.top) / view.height)
  return 1 - (coveredShare * loadedCount) / Math.max(1, count)
}
