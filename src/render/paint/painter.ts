import { describeError } from '../../feed/warn'
import { Backend } from './backend'
import { Band } from './band'
import { ElementLayer } from './element-layer'
import type { Scene } from './scene'

/** The band must be at least this much taller than the viewport to be of any use. */
const LEAST_BAND_VIEWPORTS = 1.25
/** Making an element for each of more tiles than this takes longer than the wait for the canvas. */
const MOST_STAND_INS = 600

/** One geometry, two painters: the canvas for every tile it can show, and elements for the rest. */
export class Painter {
  readonly backend: Backend
  readonly band: Band
  readonly elements: ElementLayer

  constructor(layer: HTMLElement, onBackendChange: () => void) {
    this.backend = new Backend(layer.ownerDocument, onBackendChange)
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

  /** The highest pixel ratio, in eighths, at which a band for this viewport fits the device's limits. */
  mostPixelRatio(widthPx: number, heightPx: number): number {
    const { stage } = this.backend
    if (!stage) return Infinity
    const bandWidthPx = widthPx + 8
    const bandHeightPx = LEAST_BAND_VIEWPORTS * heightPx
    const bySide = stage.maxSizePx / Math.max(bandWidthPx, bandHeightPx)
    const byArea = Math.sqrt(stage.maxAreaPx / (bandWidthPx * bandHeightPx))
    return Math.floor(8 * Math.min(bySide, byArea)) / 8 || 1 / 16
  }

  paint(scene: Scene): void {
    try {
      if (this.backend.stage) this.band.update(this.backend.stage, scene)
    } catch (error) {
      this.backend.giveUp(describeError(error))
    }
    if (!scene.needsReview) return
    const standsIn = this.isStarting && scene.visibleCount <= MOST_STAND_INS
    this.elements.update(scene, this.backend.name === 'dom' || standsIn)
  }

  destroy(): void {
    this.backend.destroy()
    this.elements.clear()
  }
}
