import type { Palette } from '../shared/palettes'
import { mixColors, strip, WIDTH, type Sketch } from './sketch'
import type { Sun } from './sky'

/** Water from `shore` down, mirroring the group `above`. */
export function drawWater(sketch: Sketch, palette: Palette, shore: number, above: string, sun: Sun): void {
  const depth = sketch.height - shore
  const surface = strip(shore, sketch.height)
  sketch.add(`<clipPath id="water"><path d="${surface}"/></clipPath>`)
  sketch.add(
    `<g clip-path="url(#water)"><use href="${above}" transform="matrix(1 0 0 -1 0 ${shore * 2})"/></g>`,
  )
  const deep = mixColors(palette.sky[0], palette.land[2], 0.45)
  sketch.path(surface, sketch.fade(shore, sketch.height, [0, palette.sky[1], 0.25], [1, deep, 0.88]))

  const ripples = (count: number, centerAt: (share: number) => number, longest: number) =>
    Array.from({ length: count }, () => {
      const share = sketch.random() ** 1.7
      const length = sketch.between(0.25, 1) * longest * (0.5 + share)
      const bow = 1 + share * 4
      const start = `M${centerAt(share) - length / 2} ${shore + 2 + share * depth}`
      return `${start}q${length / 2} ${-bow} ${length} 0q${-length / 2} ${bow} ${-length} 0`
    }).join('')
  const anywhere = () => sketch.between(0, WIDTH)
  const underSun = (share: number) => sun.x + sketch.between(-1, 1) * sun.radius * (0.6 + share * 1.6)
  sketch.path(ripples(depth / 7, anywhere, 220), palette.sky[2], 0.2)
  sketch.path(ripples(depth / 10, anywhere, 220), deep, 0.2)
  sketch.path(
    ripples(depth / 6, underSun, 90),
    sketch.fade(shore, sketch.height, [0, palette.light, 0.8], [1, palette.light, 0.1]),
  )
}

export function drawBoat(sketch: Sketch, palette: Palette, shore: number): void {
  const x = sketch.between(200, 800)
  const y = shore + (sketch.height - shore) * sketch.between(0.2, 0.4)
  const scale = sketch.between(0.8, 1.3)
  const boat = 'M-30-8H34L24 0H-24ZM0-11V-84Q8-40 30-11ZM-3-11V-72L-27-11Z'
  const place = (flip: number) => `transform="translate(${x} ${y}) scale(${scale} ${scale * flip})"`
  sketch.add(
    `<g fill="${palette.land[2]}"><path d="${boat}" ${place(1)}/><path d="${boat}" ${place(-0.6)} fill-opacity=".25"/></g>`,
  )
}
