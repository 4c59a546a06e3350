import './arena.css'
import { createApp, type Component } from 'vue'
import type { Contestant } from './contestant'
import { BLANK_COLOR, SPEED_PX_PER_SECOND, type Photo } from './scenes'

/** Looking costs the DOM contestants a layout, so it is not done on every frame of a scroll. */
const SAMPLE_EVERY_MS = 250
const GIVE_UP_MS = 8000
const FLING = { startPxPerSecond: 12_000, durationMs: 1500 }

const nextFrame = () => new Promise<number>(requestAnimationFrame)

/** One contestant mounted in an element, and the things that are timed on it. */
export function startTrial(
  arena: HTMLElement,
  component: Component,
  props: { photos: Photo[]; columnWidth: number; options?: object },
) {
  arena.style.background = BLANK_COLOR
  const app = createApp(component, { ...props, widthPx: arena.clientWidth - scrollbarWidth(arena) })
  const mountedAtMs = performance.now()
  const contestant = app.mount(arena) as unknown as Contestant

  /** When every tile in view had its picture on screen, on the page's clock; null if that never came. */
  async function whenFull(): Promise<number | null> {
    const startMs = performance.now()
    do await nextFrame()
    while (contestant.pendingShare() > 0 && performance.now() - startMs < GIVE_UP_MS)
    if (contestant.pendingShare() > 0) return null
    // One frame to paint it, and the start of the next to know that it was.
    await nextFrame()
    await nextFrame()
    return performance.now()
  }

  async function timeToFullMs(): Promise<number | null> {
    const startMs = performance.now()
    const fullAtMs = await whenFull()
    return fullAtMs && fullAtMs - startMs
  }

  /** Scrolls by the clock, so that a slow contestant has to cover the same ground in fewer frames. */
  async function scroll(durationMs: number, distanceAt = (ms: number) => (SPEED_PX_PER_SECOND * ms) / 1000) {
    const scroller = contestant.scroller()
    const frameTimesMs: number[] = []
    const pendingShares: number[] = []
    const startMs = await nextFrame()
    let [elapsedMs, askedPx, travelledPx] = [0, 0, 0]
    while (elapsedMs < durationMs) {
      const sinceStartMs = (await nextFrame()) - startMs
      frameTimesMs.push(sinceStartMs - elapsedMs)
      elapsedMs = sinceStartMs
      // Before the step, when the contestant has had a frame to answer the last one.
      if (elapsedMs >= SAMPLE_EVERY_MS * (pendingShares.length + 1)) {
        const share = contestant.pendingShare()
        while (elapsedMs >= SAMPLE_EVERY_MS * (pendingShares.length + 1)) pendingShares.push(share)
      }
      const stepPx = Math.round(distanceAt(Math.min(elapsedMs, durationMs))) - askedPx
      const fromPx = scroller.scrollTop
      scroller.scrollTop = fromPx + stepPx
      askedPx += stepPx
      travelledPx += scroller.scrollTop - fromPx
    }
    return {
      fps: (1000 * frameTimesMs.length) / elapsedMs,
      p95FrameMs: frameTimesMs.sort((a, b) => a - b)[Math.floor(0.95 * (frameTimesMs.length - 1))]!,
      pendingPercent: (100 * pendingShares.reduce((sum, share) => sum + share, 0)) / pendingShares.length,
      travelledPercent: (100 * travelledPx) / askedPx,
    }
  }

  async function fling() {
    const { startPxPerSecond, durationMs } = FLING
    const { fps } = await scroll(
      durationMs,
      (ms) => (startPxPerSecond * ms * (1 - ms / durationMs / 2)) / 1000,
    )
    return { flingFps: fps, flingSettleMs: await timeToFullMs() }
  }

  /** To the middle, as when the scrollbar is dragged. */
  async function jump() {
    const scroller = contestant.scroller()
    const fromPx = scroller.scrollTop
    scroller.scrollTop = scroller.scrollHeight / 2
    // A contestant that knows only the pages it has asked for has nowhere new to jump to.
    return { jumpSettleMs: scroller.scrollTop > fromPx ? await timeToFullMs() : null }
  }

  return {
    mountedAtMs,
    whenFull,
    scroll,
    fling,
    jump,
    pendingShare: () => contestant.pendingShare(),
    stop: () => app.unmount(),
  }
}

export type Trial = ReturnType<typeof startTrial>

function scrollbarWidth(arena: HTMLElement): number {
  const probe = arena.appendChild(
    Object.assign(document.createElement('div'), { className: 'bench-scroller' }),
  )
  const widthPx = probe.offsetWidth - probe.clientWidth
  probe.remove()
  return widthPx
}
