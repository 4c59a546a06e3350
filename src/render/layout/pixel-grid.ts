/** The shortest length that is a whole number of both CSS and device pixels: 2 at a ratio of 1.5. */
export function snapStepFor(pixelRatio: number): number {
  for (let snapPx = 1; snapPx <= 20; snapPx++) {
    if (Math.abs(snapPx * pixelRatio - Math.round(snapPx * pixelRatio)) < 1e-4) return snapPx
  }
  return 1 / pixelRatio
}

export function floorTo(valuePx: number, snapPx: number): number {
  return Math.floor(valuePx / snapPx + 1e-6) * snapPx
}

export function ceilTo(valuePx: number, snapPx: number): number {
  return Math.ceil(valuePx / snapPx - 1e-6) * snapPx
}
