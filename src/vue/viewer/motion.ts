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

/** Client pixels to one of the element's own: other than 1 under an ancestor that is scaled. */
export function scaleOf(element: HTMLElement): number {
  return element.getBoundingClientRect().width / element.offsetWidth || 1
}
