export const SPEED_PX_PER_SECOND = 1200

export const nextFrame = () => new Promise<number>(requestAnimationFrame)

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))]!
}

/** Calls `step` on every frame for so long, and gives the frame rate. */
export async function animate(durationMs: number, step?: (elapsedMs: number) => void) {
  const frameTimesMs: number[] = []
  const startMs = await nextFrame()
  let elapsedMs = 0
  while (elapsedMs < durationMs) {
    const sinceStartMs = (await nextFrame()) - startMs
    frameTimesMs.push(sinceStartMs - elapsedMs)
    elapsedMs = sinceStartMs
    step?.(Math.min(elapsedMs, durationMs))
  }
  return {
    fps: (1000 * frameTimesMs.length) / elapsedMs,
    p95FrameMs: percentile(frameTimesMs, 0.95),
    longestFrameMs: percentile(frameTimesMs, 1),
  }
}
