import { clamp, type Point } from '../motion'

/** A picture's magnification, and how far its centre is from the stage's. */
export interface View extends Point {
  scale: number
}

/** How far the centre may move each way before an edge of the picture comes off the stage's. */
export function panRoom(scale: number, picture: Point, stage: Point): Point {
  return { x: Math.max(picture.x * scale - stage.x, 0) / 2, y: Math.max(picture.y * scale - stage.y, 0) / 2 }
}

export function boundView({ scale, x, y }: View, picture: Point, stage: Point): View {
  const room = panRoom(scale, picture, stage)
  return { scale, x: clamp(x, -room.x, room.x), y: clamp(y, -room.y, room.y) }
}

/** The view at `scale` that puts what was under `from` under `to`; both are measured from the stage's centre. */
export function scaleView(view: View, scale: number, from: Point, to: Point): View {
  const factor = scale / view.scale
  return { scale, x: to.x - (from.x - view.x) * factor, y: to.y - (from.y - view.y) * factor }
}

/**
 * Where a click takes a fitted picture: toward its own pixels, but not so far that the user is lost in it.
 * A long, thin picture is still a strip at four times, so it may grow until it fills the stage.
 */
export function clickScale(naturalScale: number, picture: Point, stage: Point): number {
  const fillingScale = Math.max(stage.x / picture.x, stage.y / picture.y)
  return clamp(naturalScale, 2, Math.max(4, fillingScale || 0))
}
