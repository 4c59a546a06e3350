import type { ContestantProps } from './contestant'
import { SHEET } from './photos'

const ASKED = { cellPx: 96, columns: 8, cellCount: 64 }

/** The bare canvas's sheets: those made in advance, or with `sheetUrl` the handler's, for 96 px tiles. */
export function bareSheets({ photos, sheetUrl }: ContestantProps) {
  const { cellPx, columns, cellCount } = sheetUrl ? ASKED : SHEET
  return {
    cellPx,
    sheetOf: (index: number) => Math.floor(index / cellCount),
    leftOf: (index: number) => (index % columns) * cellPx,
    topOf: (index: number) => Math.floor((index % cellCount) / columns) * cellPx,
    urlOf(sheet: number): string {
      if (!sheetUrl) return photos[sheet * cellCount]!.preview!.url
      const ids = photos.slice(sheet * cellCount, (sheet + 1) * cellCount).map(({ id }) => id)
      return `${sheetUrl}?cell=${cellPx}&columns=${columns}&id=${ids.join('&id=')}`
    },
  }
}
