import type { Palette } from '../shared/palettes'
import type { Profile } from './profiles'
import { mixColors, polygon, WIDTH, type Point, type Sketch } from './sketch'

export interface Ridge {
  profile: Profile
  /** 0 for the furthest, 1 for the nearest. */
  nearness: number
  base: number
  rise: number
  /** How many hills fit across the picture. */
  hillCount: number
  /** Where the shape ends. Default: the bottom of the picture. */
  floor?: number
  /** The side that the light comes from, -1 or 1, to light the slopes that face it. */
  litSide?: number
  /** The outline of whatever stands on it. */
  cover?: (groundAt: (x: number) => number) => string
}

const STEP = 4

export function landColor({ land }: Palette, nearness: number): string {
  return nearness < 0.5
    ? mixColors(land[0], land[1], nearness * 2)
    : mixColors(land[1], land[2], nearness * 2 - 1)
}

export function drawRidge(sketch: Sketch, palette: Palette, ridge: Ridge): void {
  const { profile, nearness, base, rise, hillCount, floor = sketch.height, litSide, cover } = ridge
  const groundAt = (x: number) => Math.min(floor, base - rise * profile((x / WIDTH) * hillCount))
  const skyline = Array.from({ length: WIDTH / STEP + 1 }, (_, at): Point => [at * STEP, groundAt(at * STEP)])
  const color = landColor(palette, nearness)
  // Mist gathers at the foot of each ridge, which is what sets it off from the next.
  const mist = mixColors(
    color,
    mixColors(palette.sky[2], palette.land[0], nearness),
    0.62 * (1 - nearness ** 2),
  )
  const fill = sketch.fade(base - rise * 0.65, base + sketch.height * 0.06, [0, color], [1, mist])

  sketch.path(polygon([...skyline, [WIDTH, floor], [0, floor]]), fill)
  if (litSide) lightSlopes(sketch, palette, ridge, litSide > 0 ? skyline : skyline.toReversed())
  if (cover) sketch.path(cover(groundAt), fill)
}

/** Lights each slope from its summit to the next valley, in the order of `skyline`. */
function lightSlopes(sketch: Sketch, palette: Palette, { nearness }: Ridge, skyline: Point[]): void {
  const heightOf = (at: number) => skyline[at]![1]
  const isExtreme = (at: number, sign: number) =>
    skyline.slice(Math.max(0, at - 18), at + 19).every(([, y]) => sign * (y - heightOf(at)) >= 0)
  const direction = Math.sign(skyline[1]![0] - skyline[0]![0])

  for (let summit = 0; summit < skyline.length - 1; summit++) {
    if (!isExtreme(summit, 1)) continue
    let valley = summit + 1
    while (valley < skyline.length - 1 && !isExtreme(valley, -1)) valley++
    const [summitX, summitY] = skyline[summit]!
    const foot = heightOf(valley) + (heightOf(valley) - summitY) * 0.8
    const spur = Array.from({ length: 7 }, (_, step): Point => {
      const share = 1 - step / 7
      const wander = direction * (foot - summitY) * (0.1 * share + sketch.between(-0.06, 0.06))
      return [summitX + wander, summitY + (foot - summitY) * share]
    })
    const strength = (palette.isNight ? 0.25 : 0.55) * (1 - nearness)
    const fill = sketch.fade(summitY, foot, [0, palette.light, strength], [1, palette.sky[2], 0])
    sketch.path(polygon([...skyline.slice(summit, valley + 1), ...spur]), fill)
    summit = valley
  }
}
