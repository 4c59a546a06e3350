import { seededRandom, type Random } from '../shared/random'

/** Every scene is this many units wide. */
export const WIDTH = 1000

export type Stop = readonly [offset: number, color: string, opacity?: number]

/** An SVG being drawn, with its source of chance. */
export class Sketch {
  readonly height: number
  readonly random: Random
  private readonly parts: string[] = []
  private nextId = 0

  constructor(height: number, seed: number) {
    this.height = height
    this.random = seededRandom(seed)
  }

  between(min: number, max: number): number {
    return min + this.random() * (max - min)
  }

  chance(probability: number): boolean {
    return this.random() < probability
  }

  add(markup: string): void {
    this.parts.push(markup)
  }

  path(outline: string, fill: string, opacity = 1): void {
    this.add(`<path d="${outline}" fill="${fill}" fill-opacity="${opacity}"/>`)
  }

  ellipse(x: number, y: number, radiusX: number, radiusY: number, fill: string, opacity = 1): void {
    this.add(
      `<ellipse cx="${x}" cy="${y}" rx="${radiusX}" ry="${radiusY}" fill="${fill}" fill-opacity="${opacity}"/>`,
    )
  }

  /** A fill that runs down the picture from `top` to `bottom`. */
  fade(top: number, bottom: number, ...stops: Stop[]): string {
    return this.gradient('linear', `gradientUnits="userSpaceOnUse" x2="0" y1="${top}" y2="${bottom}"`, stops)
  }

  /** A fill that dies away from a shape's centre. */
  glow(color: string): string {
    return this.gradient(
      'radial',
      '',
      [0, 0.15, 0.3, 0.5, 0.75, 1].map((at) => [at, color, (1 - at) ** 2]),
    )
  }

  /** Draws, and gives a reference by which to draw the same again. */
  group(draw: () => void): string {
    const id = `g${this.nextId++}`
    this.add(`<g id="${id}">`)
    draw()
    this.add('</g>')
    return `#${id}`
  }

  toSvg(widthPx: number, heightPx: number): string {
    const frame = `width="${widthPx}" height="${heightPx}" viewBox="0 0 ${WIDTH} ${this.height}"`
    return `<svg xmlns="http://www.w3.org/2000/svg" ${frame} preserveAspectRatio="none">${this.parts.join('')}</svg>`
  }

  private gradient(kind: string, attributes: string, stops: Stop[]): string {
    const id = `g${this.nextId++}`
    const marks = stops.map(
      ([at, color, opacity = 1]) => `<stop offset="${at}" stop-color="${color}" stop-opacity="${opacity}"/>`,
    )
    this.add(`<${kind}Gradient id="${id}" ${attributes}>${marks.join('')}</${kind}Gradient>`)
    return `url(#${id})`
  }
}

export type Point = readonly [x: number, y: number]

export function polygon(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(' ')}Z`
}

/** The whole width between two heights. */
export function strip(top: number, bottom: number): string {
  return `M0 ${top}H${WIDTH}V${bottom}H0Z`
}

export function mixColors(from: string, to: string, share: number): string {
  const channel = (color: string, at: number) => parseInt(color.slice(at, at + 2), 16)
  const mixed = [1, 3, 5].map((at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share))
  return `#${Buffer.from(mixed).toString('hex')}`
}
