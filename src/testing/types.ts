import type { Locator } from '@playwright/test'

export interface VibeTile {
  id: string
  index: number
  x: number
  y: number
  width: number
  height: number
}

export interface VibeWaitOptions {
  /** Default: 10,000, or the value given to `locateVibe`. */
  timeoutMs?: number
  /** Waits for motion and painting only, so that a test can hold requests back and see the placeholders. */
  whileLoading?: boolean
}

export interface VibeTileOptions {
  /** Which of several tiles with one id, from 0. */
  occurrence?: number
  timeoutMs?: number
}

export interface VibeCaptureOptions extends VibeWaitOptions {
  /** Elements to paint over, such as a clock in a slot. */
  mask?: Locator[]
}

export interface VibeCapture {
  png: Buffer
  /** The tiles that show in it, measured in its own pixels. None while the viewer is open. */
  tiles: VibeTile[]
}

export interface VibeTolerance {
  /** How far a pixel's colour may be off, where 1 is from black to white. Default: 0. */
  threshold?: number
  /** How many pixels may be further off than that. Default: 0. */
  maxDiffPixels?: number
}

export interface VibeComparison {
  matches: boolean
  /** What differs, in words. Empty when the two match. */
  message: string
  /** Pixels beyond the threshold; all of them when the sizes differ. */
  diffPixels: number
  /** The tiles that hold such pixels, the worst first. */
  tiles: (VibeTile & { diffPixels: number })[]
  /** A PNG with those pixels in red. Null when there are none, or the sizes differ. */
  diff: Buffer | null
}
