// Runs in Node, in an app's Playwright tests. Nothing in the browser bundle may import it.
export { compareCaptures } from './compare'
export { locateVibe, type VibeLocator } from './vibe-locator'
export type {
  VibeCapture,
  VibeCaptureOptions,
  VibeComparison,
  VibeTile,
  VibeTileOptions,
  VibeTolerance,
  VibeWaitOptions,
} from './types'
