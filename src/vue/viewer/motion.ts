/** The timing of every movement in the viewer; `--_glide` in viewer.css is its twin. */
export const GLIDE = { duration: 320, easing: 'cubic-bezier(.2,.8,.2,1)' }

export interface Point {
  x: number
  y: number
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most)
}

export function centreOf(rect: Point & { width: number; height: number }): Point {
  return { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 }
}
