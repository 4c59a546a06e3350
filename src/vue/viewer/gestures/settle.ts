import type { Point } from '../motion'

const FLICK_PX_PER_MS = 0.3
const LEAST_FLICK_PX = 20
const DISTANCE_SHARE = 0.25
const VELOCITY_WINDOW_MS = 100

export interface Sample extends Point {
  timeMs: number
}

/** The sign of the direction in which a released drag carries on, or 0 when it springs back. */
export function settle(travelPx: number, pxPerMs: number, sizePx: number): number {
  const direction = Math.sign(travelPx)
  const carriesOn =
    Math.abs(pxPerMs) > FLICK_PX_PER_MS
      ? Math.sign(pxPerMs) === direction && Math.abs(travelPx) > LEAST_FLICK_PX
      : Math.abs(travelPx) > sizePx * DISTANCE_SHARE
  return carriesOn ? direction : 0
}

/** Px per ms over the moments before the last sample, so that a finger that came to rest has none. */
export function releaseVelocity(samples: readonly Sample[]): Point {
  const last = samples.at(-1)!
  const first = samples.find((sample) => last.timeMs - sample.timeMs <= VELOCITY_WINDOW_MS)!
  const elapsedMs = last.timeMs - first.timeMs || Infinity
  return { x: (last.x - first.x) / elapsedMs, y: (last.y - first.y) / elapsedMs }
}

/** How far the slides give way to a pull past the end: ever less, and never a quarter of their size. */
export function resist(pullPx: number, sizePx: number): number {
  return (pullPx * sizePx) / (2 * sizePx + 4 * Math.abs(pullPx))
}
