/** The shortest length that is a whole number of both CSS and device pixels: 2 at a ratio of 1.5. */
export function grainFor(pixelRatio: number): number {
  for (let grainPx = 1; grainPx <= 20; grainPx++) {
    if (Math.abs(grainPx * pixelRatio - Math.round(grainPx * pixelRatio)) < 1e-4) return grainPx
  }
  return 1 / pixelRatio
}

export function floorTo(valuePx: number, grainPx: number): number {
  return Math.floor(valuePx / grainPx + 1e-6) * grainPx
}

export function ceilTo(valuePx: number, grainPx: number): number {
  return Math.ceil(valuePx / grainPx - 1e-6) * grainPx
}
