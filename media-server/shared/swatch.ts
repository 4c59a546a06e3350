import { wrap } from './random'

export type Rgb = readonly [red: number, green: number, blue: number]

const LEVELS = [55, 95, 135, 175, 215, 255]
// A prime, so that no column count or page size lines up with the period.
export const SWATCH_PERIOD = 179
// Puts successive swatches at least 120 apart in some channel.
const STRIDE = 74

// Greys are left out, since page backgrounds and placeholders are grey.
const PALETTE = LEVELS.flatMap((red) =>
  LEVELS.flatMap((green) => LEVELS.map((blue): Rgb => [red, green, blue])),
).filter((color) => Math.max(...color) - Math.min(...color) >= 80)

/** Any two swatches fewer than `SWATCH_PERIOD` apart differ by at least 40 in some channel. */
export function swatchColor(n: number): Rgb {
  return PALETTE[wrap(n * STRIDE, SWATCH_PERIOD)]!
}

export const QUADRANT_COLORS = {
  topLeft: [255, 0, 0],
  topRight: [0, 255, 0],
  bottomLeft: [0, 0, 255],
  bottomRight: [255, 255, 0],
} as const satisfies Record<string, Rgb>

/** The margins that `pattern=frame` puts on either side of its centre square. */
export const FRAME_COLOR: Rgb = [255, 0, 255]

export const SWATCH_FORMATS = ['png', 'jpg', 'webp', 'avif', 'gif'] as const
export const SWATCH_PATTERNS = ['solid', 'quadrants', 'stripes', 'frame'] as const
export type SwatchFormat = (typeof SWATCH_FORMATS)[number]
export type SwatchPattern = (typeof SWATCH_PATTERNS)[number]

export interface SwatchOptions {
  width?: number
  height?: number
  format?: SwatchFormat
  pattern?: SwatchPattern
  origin?: string
}

export function swatchUrl(n: number, options: SwatchOptions = {}): string {
  const { width = 120, height = width, format = 'png', pattern, origin = '' } = options
  return `${origin}/swatch/${n}.${format}?w=${width}&h=${height}${pattern ? `&pattern=${pattern}` : ''}`
}
