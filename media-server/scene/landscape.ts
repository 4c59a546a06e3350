import type { Palette } from '../shared/palettes'
import { sceneSize, type Scene, type Terrain } from '../shared/scene'
import { drawRidge, type Ridge } from './land'
import { jagged, rolling, smooth, tabled } from './profiles'
import { Sketch, WIDTH } from './sketch'
import { drawSky, type Sun } from './sky'
import { cypress, pineStands } from './trees'
import { drawBoat, drawWater } from './water'

interface Setting {
  sketch: Sketch
  palette: Palette
  horizon: number
  sun: Sun
  litSide: number
  /** The height of a large mountain. */
  relief: number
}

type RidgeShape = Omit<Ridge, 'nearness' | 'base'>

/** The sky, then ridges from the horizon to the foreground. */
function drawRanges(setting: Setting, count: number, shapeAt: (nearness: number) => RidgeShape): void {
  const { sketch, palette, horizon, sun } = setting
  drawSky(sketch, palette, horizon, sun)
  for (let layer = 0; layer < count; layer++) {
    const nearness = layer / (count - 1)
    const base = horizon + (sketch.height - horizon) * nearness ** 1.25
    drawRidge(sketch, palette, { nearness, base, ...shapeAt(nearness) })
  }
}

const TERRAIN_PAINTERS: Record<Terrain, (setting: Setting) => void> = {
  peaks(setting) {
    const { sketch, relief, litSide } = setting
    drawRanges(setting, 5, (nearness) => ({
      profile: jagged(sketch.random),
      rise: relief * (1.15 - nearness * 0.75),
      hillCount: 4.5 - nearness * 2.7,
      litSide: nearness < 0.6 ? litSide : 0,
      cover: nearness > 0.7 ? (groundAt) => pineStands(sketch, groundAt, nearness ** 3 * 75, 0.6) : undefined,
    }))
  },

  forest(setting) {
    const { sketch, relief } = setting
    drawRanges(setting, 6, (nearness) => ({
      profile: (nearness ? rolling : jagged)(sketch.random),
      rise: relief * (nearness ? 0.42 : 0.8),
      hillCount: 3.2 - nearness * 2,
      cover: (groundAt) =>
        nearness ? pineStands(sketch, groundAt, 18 + nearness ** 3 * relief * 0.5, 1.9 - nearness * 1.3) : '',
    }))
  },

  dunes(setting) {
    const { sketch, relief } = setting
    drawRanges(setting, 6, (nearness) => ({
      profile: smooth(sketch.random),
      rise: relief * (0.35 + nearness * 0.25),
      hillCount: 3.6 - nearness * 2.2,
    }))
  },

  hills(setting) {
    const { sketch, relief } = setting
    drawRanges(setting, 6, (nearness) => ({
      profile: rolling(sketch.random),
      rise: relief * (0.6 - nearness * 0.2),
      hillCount: 3.4 - nearness * 2,
      cover(groundAt) {
        const height = 14 + nearness ** 2 * 130
        let x = sketch.between(40, 760)
        return Array.from({ length: nearness ? sketch.between(2, 7) : 0 }, () => {
          x += height * sketch.between(0.2, 0.5)
          return cypress(x, groundAt(x), height * sketch.between(0.6, 1))
        }).join('')
      },
    }))
  },

  mesas(setting) {
    const { sketch, relief } = setting
    drawRanges(setting, 5, (nearness) => ({
      profile: (nearness < 1 ? tabled : jagged)(sketch.random),
      rise: relief * (nearness < 1 ? 0.5 + nearness * 0.3 : 0.3),
      hillCount: 4.5 - nearness * 3.2,
    }))
  },

  lake({ sketch, palette, horizon, sun, relief, litSide }) {
    const shore = { base: horizon, floor: horizon }
    const above = sketch.group(() => {
      drawSky(sketch, palette, horizon, sun)
      for (const nearness of [0.1, 0.35]) {
        const rise = relief * (1.25 - nearness * 2)
        drawRidge(sketch, palette, {
          ...shore,
          nearness,
          rise,
          profile: jagged(sketch.random),
          hillCount: 4,
          litSide,
        })
      }
      drawRidge(sketch, palette, {
        ...shore,
        nearness: 0.75,
        rise: relief * 0.1,
        profile: rolling(sketch.random),
        hillCount: 3,
        cover: (groundAt) => pineStands(sketch, groundAt, 42, 0.8),
      })
    })
    drawWater(sketch, palette, horizon, above, sun)
    const bank = rolling(sketch.random)
    drawRidge(sketch, palette, {
      nearness: 1,
      base: sketch.height + 25,
      rise: relief * 0.3,
      profile: bank,
      hillCount: 1.5,
      cover: (groundAt) => pineStands(sketch, groundAt, relief * 0.6, 0.25),
    })
  },

  coast({ sketch, palette, horizon, sun, relief, litSide }) {
    const lowSun = { ...sun, y: horizon - sun.radius * sketch.between(0.6, 2.6) }
    const above = sketch.group(() => {
      drawSky(sketch, palette, horizon, lowSun)
      for (const nearness of [0.1, 0.4, 0.75]) {
        const crags = jagged(sketch.random)
        const reach = 0.62 - nearness * 0.4
        // Headlands run out into the sea from the side away from the sun.
        const profile = (x: number) =>
          crags(x * 6) * Math.max(0, 1 - (litSide > 0 ? x : 1 - x) / reach) ** 0.7
        const rise = relief * (0.65 + nearness * 0.3)
        drawRidge(sketch, palette, { base: horizon, floor: horizon, nearness, rise, profile, hillCount: 1 })
      }
    })
    drawWater(sketch, palette, horizon, above, lowSun)
    if (sketch.chance(0.7)) drawBoat(sketch, palette, horizon)
  },
}

export function landscapeSvg(scene: Scene, widthPx: number): string {
  const { palette } = scene
  const sketch = new Sketch(WIDTH * scene.heightPerWidth, scene.index)
  const horizon = sketch.height * sketch.between(0.56, 0.66)
  const relief = Math.min(horizon * 0.68, 440)
  const litSide = sketch.chance(0.5) ? 1 : -1
  const sun = {
    x: WIDTH / 2 + litSide * sketch.between(60, 320),
    y: horizon - relief * sketch.between(0.55, 1) - (palette.isNight ? horizon * 0.12 : 0),
    radius: palette.isNight ? sketch.between(22, 42) : sketch.between(36, 85),
  }
  TERRAIN_PAINTERS[scene.terrain]({ sketch, palette, horizon, sun, litSide, relief })
  return sketch.toSvg(widthPx, sceneSize(scene, widthPx).height)
}
