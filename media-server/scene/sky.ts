import type { Palette } from '../shared/palettes'
import { mixColors, polygon, strip, WIDTH, type Point, type Sketch } from './sketch'

export interface Sun {
  x: number
  y: number
  radius: number
}

export function drawSky(sketch: Sketch, palette: Palette, horizon: number, sun: Sun): void {
  const [top, middle, bottom] = palette.sky
  sketch.path(strip(0, sketch.height), sketch.fade(0, horizon, [0, top], [0.55, middle], [0.95, bottom]))
  if (palette.isNight) drawStars(sketch, horizon)

  const glow = sketch.glow(palette.light)
  sketch.ellipse(sun.x, sun.y, 520, 420, glow, palette.isNight ? 0.22 : 0.55)
  sketch.ellipse(sun.x, sun.y, sun.radius * 3, sun.radius * 3, glow, 0.7)
  sketch.ellipse(sun.x, sun.y, sun.radius, sun.radius, palette.light)

  drawHighHaze(sketch, palette, horizon)
  if (palette.isNight) return
  if (sketch.chance(0.6)) drawClouds(sketch, palette, horizon)
  if (sketch.chance(0.45)) drawBirds(sketch, palette, horizon)
}

function drawStars(sketch: Sketch, horizon: number): void {
  for (const opacity of [0.35, 0.6, 0.95]) {
    const stars = Array.from({ length: horizon / (opacity * 10) }, () => {
      const x = sketch.between(0, WIDTH)
      const y = sketch.random() ** 1.6 * horizon * 0.8
      const radius = sketch.between(1.2, 1.6 + opacity * 2)
      return polygon([
        [x - radius, y],
        [x, y - radius],
        [x + radius, y],
        [x, y + radius],
      ])
    })
    sketch.path(stars.join(''), '#ffffff', opacity)
  }
}

function drawHighHaze(sketch: Sketch, palette: Palette, horizon: number): void {
  const glow = sketch.glow(palette.sky[2])
  for (let count = 0; count < 7; count++) {
    const x = sketch.between(0, WIDTH)
    const y = sketch.between(0.1, 0.7) * horizon
    sketch.ellipse(x, y, sketch.between(200, 520), sketch.between(10, 45), glow, sketch.between(0.25, 0.6))
  }
}

function drawClouds(sketch: Sketch, palette: Palette, horizon: number): void {
  for (let count = Math.round(sketch.between(2, 3 + horizon / 400)); count > 0; count--) {
    const base = sketch.between(0.2, 0.7) * horizon
    const length = sketch.between(220, 480)
    const left = sketch.between(-150, WIDTH - 150)
    let outline = `M${left} ${base}`
    let from: Point = [left, base]
    for (let share = 0; share < 1;) {
      share = Math.min(1, share + sketch.between(0.06, 0.17))
      const rise = Math.sin(share * Math.PI) ** 2 * length * sketch.between(0.08, 0.19)
      const to: Point = [left + share * length, base - rise]
      const radius = Math.hypot(to[0] - from[0], to[1] - from[1]) * 0.62
      outline += `A${radius} ${radius} 0 0 1 ${to[0]} ${to[1]}`
      from = to
    }
    const lit = mixColors(palette.sky[2], palette.light, 0.6)
    sketch.path(`${outline}Z`, sketch.fade(base - length * 0.2, base, [0, lit, 0.8], [1, palette.sky[2], 0]))
  }
}

function drawBirds(sketch: Sketch, palette: Palette, horizon: number): void {
  const flockX = sketch.between(200, 800)
  const flockY = sketch.between(0.25, 0.45) * horizon
  for (let count = Math.round(sketch.between(3, 8)); count > 0; count--) {
    const place = `translate(${flockX + sketch.between(-130, 130)} ${flockY + sketch.between(-55, 55)})`
    const pose = `rotate(${sketch.between(-20, 20)}) scale(${sketch.between(0.7, 1.4)})`
    const wings = 'M-12-3Q-5-8 0-1Q5-8 12-3Q5-5 0 2Q-5-5-12-3Z'
    sketch.add(
      `<path d="${wings}" transform="${place} ${pose}" fill="${palette.land[2]}" fill-opacity=".75"/>`,
    )
  }
}
