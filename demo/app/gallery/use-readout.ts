import type { VibeHandle, VibeRenderStats } from 'vibe-canvas'
import { onBeforeUnmount, shallowRef, type Ref } from 'vue'

const SAMPLE_MS = 400

export interface Readout extends VibeRenderStats {
  /** Null while nothing moves. */
  framesPerSecond: number | null
}

/** Counts frames only for as long as `onMotion` keeps being called, so that an idle page stays idle. */
export function useReadout(vibe: Readonly<Ref<VibeHandle | null>>) {
  const readout = shallowRef<Readout>()
  let framesPerSecond: number | null = null
  let frameRequest = 0
  let hasMoved = false

  function refresh() {
    if (vibe.value) readout.value = { ...vibe.value.getRenderStats(), framesPerSecond }
  }

  function sample(startMs: number, frameCount = 1) {
    frameRequest = requestAnimationFrame((nowMs) => {
      if (nowMs - startMs < SAMPLE_MS) return sample(startMs, frameCount + 1)
      framesPerSecond = hasMoved ? Math.round((frameCount * 1000) / (nowMs - startMs)) : null
      refresh()
      if (hasMoved) sample(nowMs)
      else frameRequest = 0
      hasMoved = false
    })
  }

  function onMotion() {
    hasMoved = true
    frameRequest ||= requestAnimationFrame((nowMs) => sample(nowMs))
  }

  onBeforeUnmount(() => cancelAnimationFrame(frameRequest))
  return { readout, refresh, onMotion }
}
