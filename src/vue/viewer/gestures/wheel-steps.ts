const GESTURE_GAP_MS = 220
const STEP_PX = 30
const LEAST_REPEAT_MS = 250
const LEAST_NOTCH_PX = 50
const LEAST_NOTCH_GAP_MS = 30

/**
 * Turns wheel deltas into slide steps: one for a trackpad gesture with all its inertia, and a steady
 * run for a mouse wheel that keeps turning. Browsers do not mark where inertia starts or a new push does.
 */
export function createWheelSteps(): (deltaPx: number, timeMs: number) => number {
  let lastDeltaPx = 0
  let lastMs = -Infinity
  let steppedMs = -Infinity
  let spent = false
  let travelPx = 0
  let peakPx = 0
  let troughPx = Infinity
  let rises = 0

  return (deltaPx, timeMs) => {
    if (!deltaPx) return 0
    const sizePx = Math.abs(deltaPx)
    const gapMs = timeMs - lastMs
    // Inertia only decays, but a busy page merges events into one-off spikes: a push is a run of rises.
    rises = sizePx > Math.abs(lastDeltaPx) ? rises + 1 : 0
    const pushedAgain = rises >= 3 && sizePx > troughPx * 2 + 8
    const notch = deltaPx === lastDeltaPx && sizePx >= LEAST_NOTCH_PX && gapMs >= LEAST_NOTCH_GAP_MS
    const turned = deltaPx * travelPx < 0 && sizePx > 4

    if (
      gapMs > GESTURE_GAP_MS ||
      turned ||
      ((pushedAgain || notch) && timeMs - steppedMs > LEAST_REPEAT_MS)
    ) {
      spent = false
      travelPx = 0
      peakPx = 0
      troughPx = Infinity
    }
    lastDeltaPx = deltaPx
    lastMs = timeMs
    travelPx += deltaPx
    peakPx = Math.max(peakPx, sizePx)
    if (sizePx < peakPx / 2) troughPx = Math.min(troughPx, sizePx)

    if (spent || Math.abs(travelPx) < STEP_PX) return 0
    spent = true
    steppedMs = timeMs
    return Math.sign(travelPx)
  }
}
