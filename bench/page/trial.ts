import './arena.css'
import { createApp, type Component } from 'vue'
import { BLANK_COLOR, type Contestant } from './contestant'
import { animate, nextFrame, SPEED_PX_PER_SECOND } from './frames'
import type { Photo } from './photos'

const GAP_PX = 4
/** Looking costs the DOM contestants a layout, so it is not done on every frame of a scroll. */
const SAMPLE_EVERY_MS = 250
const GIVE_UP_MS = 12_000
const FLING = { startPxPerSecond: 12_000, durationMs: 1500 }

/** One contestant mounted in an element, and the things that are timed on it. */
export function startTrial(
  arena: HTMLElement,
  component: Component,
  props: { photos: Photo[]; columnWidth: number; gapPx?: number; options?: object },
) {
  arena.style.background = BLANK_COLOR
  const widthPx = arena.clientWidth - scrollbarWidth(arena)
  const app = createApp(component, { gapPx: GAP_PX, ...props, widthPx })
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
  async function travel(durationMs: number, distanceAt: (elapsedMs: number) => number) {
    const scroller = contestant.scroller()
    const pendingShares: number[] = []
    let askedPx = 0
    let travelledPx = 0
    const frames = await animate(durationMs, (elapsedMs) => {
      // Before the step, when the contestant has had a frame to answer the last one.
      const dueCount = Math.floor(elapsedMs / SAMPLE_EVERY_MS) - pendingShares.length
      if (dueCount > 0) pendingShares.push(...Array<number>(dueCount).fill(contestant.pendingShare()))
      const stepPx = Math.round(distanceAt(elapsedMs)) - askedPx
      const fromPx = scroller.scrollTop
      scroller.scrollTop = fromPx + stepPx
      askedPx += stepPx
      travelledPx += scroller.scrollTop - fromPx
    })
    return {
      ...frames,
      pendingPercent: (100 * pendingShares.reduce((sum, share) => sum + share, 0)) / pendingShares.length,
      travelledPercent: (100 * travelledPx) / askedPx,
    }
  }

  function scroll(durationMs: number, pxPerSecond = SPEED_PX_PER_SECOND) {
    return travel(durationMs, (elapsedMs) => (pxPerSecond * elapsedMs) / 1000)
  }

  async function fling() {
    const { startPxPerSecond, durationMs } = FLING
    const slowing = (ms: number) => (startPxPerSecond * ms * (1 - ms / durationMs / 2)) / 1000
    const { fps } = await travel(durationMs, slowing)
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
    contestant,
    mountedAtMs,
    whenFull,
    timeToFullMs,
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
