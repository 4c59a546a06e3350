import { describeError } from '../../feed/warn'
import { Backend } from './backend'
import { ElementLayer } from './element-layer'
import type { Scene } from './scene'

/** Making an element for each of more tiles than this takes longer than the wait for the canvas. */
const MOST_STAND_INS = 600
/** A frame costs more with each stand-in, so one for every picture would starve the decodes of those to come. */
const GATHER_MS = 80

/** One geometry, two painters: the canvas for every tile it can show, and elements for the rest. */
export class Painter {
  readonly backend: Backend
  readonly elements: ElementLayer
  draws = 0
  #stoodInAtMs = -Infinity
  #areStandInsBehind = false

  constructor(layer: HTMLElement, onBackendChange: () => void) {
    this.backend = new Backend(layer, onBackendChange)
    this.elements = new ElementLayer(layer)
  }

  /** Whether a canvas is on its way. Elements paint meanwhile. */
  get isStarting(): boolean {
    return this.backend.name !== 'dom' && !this.backend.band
  }

  get needsFrame(): boolean {
    return this.#areStandInsBehind || this.backend.band?.isBehind === true
  }

  paint(scene: Scene): void {
    try {
      if (this.backend.band?.update(scene)) this.draws++
    } catch (error) {
      this.backend.giveUp(describeError(error))
    }
    if (!scene.needsReview) return
    const standsIn = this.isStarting && scene.visibleCount <= MOST_STAND_INS
    this.#areStandInsBehind = standsIn && this.#isGathering(scene)
    if (this.#areStandInsBehind) return
    this.#stoodInAtMs = performance.now()
    this.elements.update(scene, this.backend.name === 'dom' || standsIn)
  }

  destroy(): void {
    this.backend.destroy()
    this.elements.clear()
  }

  #isGathering({ tiles, view, isStale }: Scene): boolean {
    if (isStale || view.isScrolling || performance.now() - this.#stoodInAtMs >= GATHER_MS) return false
    return tiles.some((tile) => tile.isPending && tile.overlaps(view.topPx, view.bottomPx))
  }
}
