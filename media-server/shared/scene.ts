import { PALETTES, type Palette } from './palettes'
import { hashToUnit, wrap } from './random'

export const TERRAINS = ['peaks', 'lake', 'forest', 'dunes', 'coast', 'hills', 'mesas'] as const
export type Terrain = (typeof TERRAINS)[number]

/** Every palette with every terrain, twice. Bounded so that each is drawn once, however long the feed. */
export const SCENE_COUNT = PALETTES.length * TERRAINS.length * 2
export const PREVIEW_WIDTH_PX = 480
export const ORIGINAL_WIDTH_PX = 1920

const HEIGHTS_PER_WIDTH = [9 / 16, 2 / 3, 2 / 3, 3 / 4, 1, 5 / 4, 4 / 3, 3 / 2, 3 / 2, 16 / 9]

export interface Scene {
  index: number
  palette: Palette
  terrain: Terrain
  heightPerWidth: number
}

export interface Size {
  width: number
  height: number
}

/** The scene that picture `n` shows. */
export function sceneOf(n: number): Scene {
  const index = wrap(n, SCENE_COUNT)
  return {
    index,
    // The two lengths share no factor, so every pair comes up.
    palette: PALETTES[index % PALETTES.length]!,
    terrain: TERRAINS[index % TERRAINS.length]!,
    heightPerWidth: HEIGHTS_PER_WIDTH[Math.floor(hashToUnit(index) * HEIGHTS_PER_WIDTH.length)]!,
  }
}

export function sceneSize({ heightPerWidth }: Scene, width: number): Size {
  return { width, height: Math.round(width * heightPerWidth) }
}
