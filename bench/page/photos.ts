import type { VibeViewerItem } from 'vibe-canvas'
import { photoSize } from '../../media-server/shared/photo'

/** The ending of each kind's URLs. The demo's server has only the first. */
export const FILE_KINDS = ['jpg', 'turned.jpg', 'small.jpg', 'webp', 'avif', 'png'] as const
export type FileKind = (typeof FILE_KINDS)[number]
export type PictureKind = FileKind | 'sheet'

export const SHEET = { cellPx: 32, columns: 32, cellCount: 1024 }
export const SHEET_ENDPOINT = '/sheets'
export const SECTION_LENGTH = 200

export type Photo = VibeViewerItem & { width: number; height: number }

export function sheetCellOf(n: number, origin = '') {
  const { cellPx, columns, cellCount } = SHEET
  const cell = n % cellCount
  return {
    url: `${origin}/sheet/${Math.floor(n / cellCount)}.jpg`,
    crop: {
      x: (cell % columns) * cellPx,
      y: Math.floor(cell / columns) * cellPx,
      width: cellPx,
      height: cellPx,
    },
  }
}

/** A ThumbHash of a gradient, whose details differ for each photo so that no cache of blurs can help. */
export function thumbhashOf(n: number): string {
  return `3ugFPwxwd4eI${String(n).padStart(7, '0')}IeIiISAd3cH0I`
}

/** Every photo has a URL of its own. `first` makes them differ from those of an earlier run. */
export function makePhotos(count: number, first = 0, kind: PictureKind = 'jpg', origin = ''): Photo[] {
  return Array.from({ length: count }, (_, index): Photo => {
    const n = first + index
    const id = `p${n}`
    if (kind !== 'sheet') return { id, type: 'image', url: `${origin}/photo/${n}.${kind}`, ...photoSize(n) }
    const url = `${origin}/photo/${n}.jpg`
    return { id, type: 'image', url, width: 480, height: 480, preview: sheetCellOf(n, origin) }
  })
}
