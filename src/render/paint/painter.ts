import { describeError } from '../../feed/warn'
import { Backend } from './backend'
import { Band } from './band'
import { ElementLayer } from './element-layer'
import type { Scene } from './scene'

/** The band must be at least this much taller than the viewport to be of any use. */
const LEAST_BAND_VIEWPORTS = 1.25

/** One geometry, two painters: the canvas for every tile it can show, and elements for the rest. */
export class Painter {
  readonly backend: Backend
  readonly band: Band
  readonly elements: ElementLayer

  constructor(layer: HTMLElement, onBackendChange: () => void) {
    this.backend = new Backend(onBackendChange)
    this.band = new Band(layer)
    this.elements = new ElementLayer(layer)
  }

  /** Whether a canvas is on its way. Elements paint meanwhile. */
  get isStarting(): boolean {
    return this.backend.name !== 'dom' && !this.backend.stage
  }

  get needsFrame(): boolean {
    return this.backend.stage !== null && this.band.isBehind
  }

  /** The highest pixel ratio at which a band for this viewport fits the device's texture limit. */
  mostPixelRatio(widthPx: number, heightPx: number): number {
    const limitPx = this.backend.stage?.maxSizePx ?? Infinity
    return Math.floor((8 * limitPx) / Math.max(widthPx + 8, LEAST_BAND_VIEWPORTS * heightPx)) / 8 || 1 / 16
  }

  paint(scene: Scene): void {
    try {
      if (this.backend.stage) this.band.update(this.backend.stage, scene)
    } catch (error) {
      this.backend.giveUp(describeError(error))
    }
    this.elements.update(scene, this.backend.stage !== null)
  }

  destroy(): void {
    this.backend.destroy()
    this.elements.remove()
  }
}
