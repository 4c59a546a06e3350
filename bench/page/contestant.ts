import type { Photo } from './scenes'
import { GAP_PX } from './scenes'

export interface ContestantProps {
  photos: Photo[]
  columnWidth: number
  /** Of the scroller's content. */
  widthPx: number
}

/** What each contestant's component exposes. */
export interface Contestant {
  scroller(): HTMLElement
  /** The share of tiles in view that have no picture yet; 1 when there are no tiles. */
  pendingShare(): number
}

/** The columns that `VibeLayout` makes, so that every contestant has the same geometry. */
export function columnsFor({ widthPx, columnWidth }: ContestantProps) {
  const count = Math.max(1, Math.floor((widthPx - GAP_PX) / (columnWidth + GAP_PX)))
  const tileWidthPx = (widthPx - GAP_PX) / count - GAP_PX
  return {
    count,
    tileWidthPx,
    leftOf: (column: number) => Math.round(GAP_PX + column * (tileWidthPx + GAP_PX)),
    heightOf: ({ width, height }: Photo) =>
      Math.round(width > 2 * height ? tileWidthPx : (tileWidthPx * height) / width),
  }
}

export function pendingImageShare(scroller: HTMLElement): number {
  const view = scroller.getBoundingClientRect()
  let [count, loadedCount, reachPx] = [0, 0, view.top]
  for (const image of scroller.querySelectorAll('img')) {
    const { top, bottom, right } = image.getBoundingClientRect()
    if (top >= view.bottom || bottom <= view.top || right <= view.left) continue
    count++
    if (image.complete) loadedCount++
    reachPx = Math.max(reachPx, bottom)
  }
  // Room that a contestant has not put tiles in yet counts as pending too.
  const coveredShare = Math.min(1, (reachPx - view.top) / view.height)
  return 1 - (coveredShare * loadedCount) / Math.max(1, count)
}
