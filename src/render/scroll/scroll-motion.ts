import type { Scroller } from './scroller'

const GLIDE_MS = 450
/** A longer way is skipped rather than shown as a blur of empty tiles. */
const LONGEST_GLIDE_VIEWPORTS = 2
/** After a stall or a spell in a background tab, auto-scroll goes on from where it was. */
const LONGEST_STEP_MS = 500

/** Scrolling that the app asked for: a smooth glide to a tile, or a steady auto-scroll. */
export class ScrollMotion {
  #glide: { target: () => number; distancePx: number; startedAtMs: number } | null = null
  #pxPerSecond = 0
  #owedPx = 0
  #steppedAtMs = 0
  #isPaused = false
  #frame = 0
  readonly #scroller: Scroller
  readonly #onStep: () => void

  constructor(scroller: Scroller, onStep: () => void) {
    this.#scroller = scroller
    this.#onStep = onStep
  }

  get isGliding(): boolean {
    return this.#glide !== null
  }

  /** `target` is asked on every frame, because pages and resizes can move it. */
  glideTo(target: () => number): void {
    const reachPx = LONGEST_GLIDE_VIEWPORTS * this.#scroller.heightPx
    const distancePx = Math.min(reachPx, Math.max(-reachPx, target() - this.#scroller.topPx))
    this.#glide = { target, distancePx, startedAtMs: performance.now() }
    this.#run()
  }

  stopGlide(): void {
    this.#glide = null
  }

  autoScroll(pxPerSecond: number): void {
    this.#pxPerSecond = pxPerSecond
    this.#run()
  }

  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused
    if (isPaused) this.stopGlide()
    this.#run()
  }

  #run(): void {
    const { window } = this.#scroller.host
    if (this.#frame) window.cancelAnimationFrame(this.#frame)
    this.#steppedAtMs = performance.now()
    if (!this.#isPaused && (this.#glide || this.#pxPerSecond))
      this.#frame = window.requestAnimationFrame(() => this.#step())
  }

  #step(): void {
    const glide = this.#glide
    const scroller = this.#scroller
    const nowMs = performance.now()
    if (glide) {
      const left = Math.max(0, 1 - (nowMs - glide.startedAtMs) / GLIDE_MS) ** 3
      scroller.moveTo(Math.round(glide.target() - glide.distancePx * left))
      if (left === 0) this.stopGlide()
      this.#onStep()
    } else {
      // Browsers drop fractions of a pixel, so those are carried over.
      this.#owedPx += (this.#pxPerSecond * Math.min(LONGEST_STEP_MS, nowMs - this.#steppedAtMs)) / 1000
      const wholePx = Math.trunc(this.#owedPx)
      this.#owedPx -= wholePx
      if (wholePx !== 0) scroller.scrollBy(wholePx)
    }
    this.#run()
    this.#steppedAtMs = nowMs
  }
}
