import type { VibeViewerItem } from 'vibe-canvas'
import { photoSize, photoUrl } from '../../media-server/shared/photo'

export const GAP_PX = 4
export const SPEED_PX_PER_SECOND = 1200
/** Shows wherever no picture does, so that a screenshot can be checked for blanks. No photo has it. */
export const BLANK_COLOR = '#ff00ff'

const DESKTOP = { width: 1280, height: 800, pixelRatio: 1 }

export const SCENES = {
  '300 px': { ...DESKTOP, columnWidth: 300 },
  '96 px': { ...DESKTOP, columnWidth: 96 },
  '48 px': { ...DESKTOP, columnWidth: 48 },
  phone: { width: 390, height: 844, pixelRatio: 2, columnWidth: 120 },
}

export type SceneName = keyof typeof SCENES
export type Photo = VibeViewerItem & { width: number; height: number }

/** `first` makes the URLs differ from those of an earlier run in the same browser. */
export function makePhotos(count: number, first = 0): Photo[] {
  return Array.from({ length: count }, (_, index) => {
    const n = first + index
    return { id: String(n), type: 'image', url: photoUrl(n), ...photoSize(n) }
  })
}
