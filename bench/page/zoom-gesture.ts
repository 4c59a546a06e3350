import { animate } from './frames'
import type { Trial } from './trial'
import type { VibeContestant } from './use-vibe-contestant'

/** The library's rate, which is that of Chromium's trackpad pinch. */
const WHEEL_PX_PER_DOUBLING = 100
/** The library takes no more from one event, so a slow frame sends several, as a trackpad would. */
const LARGEST_STEP_PX = 20
/** Long enough for a layout that waits for the gesture to pause. */
const AFTERMATH_MS = 500

/** Ctrl+wheel at the middle of the window, by the clock, until tiles are `factor` times as wide. */
export async function zoomOut(trial: Trial, factor: number, durationMs: number) {
  const { handle, scroller } = trial.contestant as VibeContestant
  const pointer = { clientX: innerWidth / 2, clientY: innerHeight / 2 }
  const totalPx = -Math.log2(factor) * WHEEL_PX_PER_DOUBLING
  const tileWidthPx = () => handle().getTileRect(0)!.width
  const fromPx = tileWidthPx()
  let sentPx = 0

  const frames = await animate(durationMs, (elapsedMs) => {
    const duePx = (totalPx * elapsedMs) / durationMs
    while (duePx - sentPx > 1e-6) {
      const deltaY = Math.min(LARGEST_STEP_PX, duePx - sentPx)
      const init = { ...pointer, deltaY, ctrlKey: true, bubbles: true, cancelable: true }
      scroller().dispatchEvent(new WheelEvent('wheel', init))
      sentPx += deltaY
    }
  })

  const endMs = performance.now()
  const { longestFrameMs } = await animate(AFTERMATH_MS)
  const fullAtMs = await trial.whenFull()
  if (tileWidthPx() > 1.2 * factor * fromPx) throw new Error(`The zoom stopped at ${tileWidthPx()} px.`)
  return { ...frames, frameAfterZoomMs: longestFrameMs, zoomSettleMs: fullAtMs && fullAtMs - endMs }
}
