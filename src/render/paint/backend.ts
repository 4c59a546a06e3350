import { describeError, warn } from '../../feed/warn'
import type { GridOptions } from '../grid-options'
import { LazyFeature } from '../lazy-feature'
import type { VibeRenderBackend } from '../types'
import type { Band } from './band'
import { hasGpu, hasWebgl } from './webgl-support'

function bestBackend(): VibeRenderBackend {
  return hasGpu() ? 'webgl' : '2d'
}

const CANVASES = {
  '2d': new LazyFeature('The canvas', () => import('../canvas/stage-2d')),
  webgl: new LazyFeature('The canvas', () => import('../canvas/stage-webgl')),
}

/** Keeps a working canvas on the page, stepping down from WebGL to Canvas 2D to none as they fail. */
export class Backend {
  name: VibeRenderBackend = 'dom'
  /** Null under the DOM renderer, and while a canvas is starting or has lost its context. */
  band: Band | null = null
  readonly #layer: HTMLElement
  readonly #onChange: () => void
  #asked = ''
  #current: AbortController | undefined

  constructor(layer: HTMLElement, onChange: () => void) {
    this.#layer = layer
    this.#onChange = onChange
  }

  /** While `isHeld`, a canvas is announced but not started, and elements paint. */
  choose({ renderer, canvasBackend, isSimulated }: GridOptions, isHeld: boolean): void {
    const asked = renderer === 'dom' || isSimulated ? 'dom' : canvasBackend
    if (asked === this.#asked) return
    if (isHeld && asked !== 'dom') {
      this.destroy()
      this.#asked = ''
      this.name = asked === 'auto' ? '2d' : asked
    } else {
      this.#asked = asked
      void this.#start(asked === 'auto' ? bestBackend() : asked)
    }
  }

  /** Steps down after the canvas has failed. A problem that came before is the one to tell of. */
  giveUp(reason: string, problem = `The ${this.name} backend failed (${reason})`): void {
    void this.#start(this.name === 'webgl' ? '2d' : 'dom', problem)
  }

  destroy(): void {
    this.#current?.abort()
    this.band = null
  }

  async #start(name: VibeRenderBackend, problem?: string): Promise<void> {
    this.destroy()
    this.#current = new AbortController()
    const { signal } = this.#current
    this.name = name
    this.#onChange()
    try {
      const canvas = name !== 'dom' && (await this.#load(name, signal))
      if (canvas && !signal.aborted) {
        const stage = await canvas.createStage()
        if (signal.aborted) return stage.destroy()
        const listener = {
          onLost: () => this.#setBand(null),
          // A fresh stage is surer than one whose every buffer has to be found and rebuilt.
          onRestored: () => this.#start(name),
          onGone: () => this.giveUp('context lost'),
        }
        this.#setBand(new canvas.Band(this.#layer, stage, listener, signal))
      }
      if (problem && !signal.aborted)
        warn(
          `${problem}; using ${this.name} instead. If that recurs, set canvasBackend="2d" or renderer="dom".`,
        )
    } catch (error) {
      if (!signal.aborted) this.giveUp(describeError(error), problem)
    }
  }

  /** Elements paint for as long as the code fails to come. */
  async #load(name: keyof typeof CANVASES, signal: AbortSignal) {
    // Asked first, to spare a useless download.
    if (name === 'webgl' && !hasWebgl()) throw new Error('no WebGL')
    const feature = CANVASES[name]
    await feature.load()
    if (feature.code || signal.aborted) return feature.code
    this.name = 'dom'
    this.#onChange()
    feature.want(() => feature.code && void this.#start(name), signal)
    return undefined
  }

  #setBand(band: Band | null): void {
    this.band = band
    this.#onChange()
  }
}
