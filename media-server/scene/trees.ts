import { polygon, WIDTH, type Point, type Sketch } from './sketch'

export function pine(sketch: Sketch, x: number, ground: number, height: number): string {
  const tierCount = Math.max(1, Math.min(16, Math.round(height / 13)))
  const top = ground - height
  const side = (direction: number) =>
    Array.from({ length: tierCount }, (_, tier): Point[] => {
      const share = (tier + 1) / tierCount
      const reach = direction * height * 0.21 * share * sketch.between(0.75, 1.15)
      const y = top + height * 0.9 * share + sketch.between(-0.01, 0.01) * height
      return [
        [x + reach, y],
        [x + reach * (tier === tierCount - 1 ? 0.08 : 0.4), y - height * 0.015],
      ]
    }).flat()
  const trunk = (direction: number): Point => [x + direction * height * 0.02, ground + height * 0.2]
  return polygon([[x, top], ...side(1), trunk(1), trunk(-1), ...side(-1).reverse()])
}

/** Pines along a skyline, in stands with clearings between. */
export function pineStands(
  sketch: Sketch,
  groundAt: (x: number) => number,
  height: number,
  cover: number,
): string {
  const phase = sketch.between(0, 7)
  let outline = ''
  for (let x = -10; x < WIDTH + 10; x += height * sketch.between(0.14, 0.4)) {
    const vigour = cover - (1 + Math.sin(x / 120 + phase)) / 2
    if (vigour > 0)
      outline += pine(sketch, x, groundAt(x) + height * 0.18, height * sketch.between(0.6, 1 + vigour / 3))
  }
  return outline
}

export function cypress(x: number, ground: number, height: number): string {
  const girth = height * 0.17
  const flank = (direction: number) => `${x + direction * girth} ${ground - height * 0.3}`
  return `M${x - girth / 3} ${ground + 4}Q${flank(-1)} ${x} ${ground - height}Q${flank(1)} ${x + girth / 3} ${ground + 4}Z`
}
