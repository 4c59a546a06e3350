import { describeError, warn } from '../../feed/warn'
import type { GridOptions } from '../grid-options'
import type { VibeRenderBackend } from '../types'
import type { Stage } from './stage'
import { hasGpu, hasWebgl } from './webgl-support'

const CONTEXT_RESTORE_MS = 1500

function bestBackend(): VibeRenderBackend {
  return hasGpu() ? 'webgl' : '2d'
}

async function loadStage(name: 'webgl' | '2d'): Promise<() => Promise<Stage>> {
  if (name === '2d') return (await import('../canvas/stage-2d')).createStage
  // Asked first, to spare a useless download.
  if (!hasWebgl()) throw new Error('no WebGL')
  return (await import('../canvas/stage-webgl')).createStage
}

/** Keeps a working stage on the page, stepping down from WebGL to Canvas 2D to none as they fail. */
export class Backend {
  name: VibeRenderBackend = 'dom'
  /** Null under the DOM renderer, and while a stage is starting or has lost its context. */
  stage: Stage | null = null
  #asked = ''
  #current: AbortController | undefined

  readonly #document: Document
  readonly #onChange: () => void

  constructor(owner: Document, onChange: () => void) {
    this.#document = owner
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

  /** Steps down after the stage has failed. */
  giveUp(reason: string): void {
    void this.#start(this.name === 'webgl' ? '2d' : 'dom', `The ${this.name} backend failed (${reason})`)
  }

  destroy(): void {
    this.#current?.abort()
  }

  async #start(name: VibeRenderBackend, problem?: string): Promise<void> {
    this.destroy()
    this.#current = new AbortController()
    const { signal } = this.#current
    this.name = name
    this.#onChange()
    try {
      if (name !== 'dom') {
        const createStage = await loadStage(name)
        if (!signal.aborted) this.#adopt(await createStage(), signal)
      }
      if (problem && !signal.aborted) warn(`${problem}; using ${name} instead.`)
    } catch (error) {
      if (signal.aborted) return
      void this.#start(
        name === 'webgl' ? '2d' : 'dom',
        problem ?? `The ${name} backend failed (${describeError(error)})`,
      )
    }
  }

  #adopt(stage: Stage, signal: AbortSignal): void {
    if (signal.aborted) return stage.destroy()
    this.stage = stage
    const { canvas } = stage
    let timer: ReturnType<typeof setTimeout>
    signal.addEventListener('abort', () => {
      clearTimeout(timer)
      this.stage = null
      canvas.remove()
      stage.destroy()
    })
    // Phones take contexts from hidden pages and give them back on return, so only time in view counts.
    const awaitRestore = () => {
      const wasHidden = this.#document.hidden
      timer = setTimeout(
        () => (wasHidden || this.#document.hidden ? awaitRestore() : this.giveUp('context lost')),
        CONTEXT_RESTORE_MS,
      )
    }
    const onLost = () => {
      this.stage = null
      canvas.remove()
      this.#onChange()
      awaitRestore()
    }
    for (const prefix of ['webgl', '']) {
      canvas.addEventListener(`${prefix}contextlost`, onLost, { signal })
      // A fresh stage is surer than one whose every buffer has to be found and rebuilt.
      canvas.addEventListener(
        `${prefix}contextrestored`,
        () => setTimeout(() => signal.aborted || this.#start(this.name)),
        { signal },
      )
    }
    this.#onChange()
  }
}
