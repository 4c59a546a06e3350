import type { GridEngine } from '../../../render/grid-engine'

/** The tiles are laid out again once the gesture has rested for this long. */
const PAUSE_MS = 150
/** Or once what is painted has shrunk to leave most of the view empty, or has grown into a blur. */
const LEAST_SCALE = 0.5
const MOST_SCALE = 3

/**
 * During a zoom gesture the compositor scales what is painted, since laying a long feed out
 * and repainting it takes several frames.
 */
export class ZoomPreview {
  readonly #engine: GridEngine
  readonly #plane: HTMLElement
  /** On screen, the point that the scaling is about. */
  #x = 0
  #y = 0
  #scale = 1
  #shiftY = 0
  /** Of ancestors' transforms. */
  #outerScale = 1
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(engine: GridEngine, plane: HTMLElement) {
    this.#engine = engine
    this.#plane = plane
  }

  /** Picks the point of the screen that is to stay under the pointer or the fingers. */
  begin(clientX: number, clientY: number): void {
    this.settle()
    this.#x = clientX
    this.#y = clientY
    this.#engine.geometry.holdPoint(clientX, clientY)
  }

  /** `clientY` is where the fingers have taken that point. */
  scaleBy(factor: number, clientY: number): void {
    const { style } = this.#plane
    if (this.#scale < LEAST_SCALE || this.#scale > MOST_SCALE) this.settle()
    if (this.#timer === undefined) {
      const { x, y, width } = this.#plane.getBoundingClientRect()
      this.#outerScale = width / this.#plane.offsetWidth || 1
      style.transformOrigin = `${(this.#x - x) / this.#outerScale}px ${(this.#y - y) / this.#outerScale}px`
      style.willChange = 'transform'
      this.#engine.setZooming(true)
    }
    this.#scale *= factor
    this.#shiftY = clientY - this.#y
    style.transform = `translateY(${this.#shiftY / this.#outerScale}px) scale(${this.#scale})`
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.settle(), PAUSE_MS)
  }

  /** Replaces the scaling by a layout at the new size. */
  settle(): void {
    if (this.#timer === undefined) return
    const shiftY = this.#shiftY
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#scale = 1
    this.#plane.style.transform = ''
    this.#plane.style.willChange = ''
    if (shiftY !== 0) {
      this.#engine.geometry.scroller.scrollBy(-shiftY / this.#outerScale)
      this.begin(this.#x, this.#y + shiftY)
    }
    this.#engine.setZooming(false)
  }
}
