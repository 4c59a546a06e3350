import { describeError, warn } from '../../feed/warn'
import type { GridOptions } from '../grid-options'
import type { VibeRenderBackend } from '../types'
import type { Stage } from './stage'

const CONTEXT_RESTORE_MS = 1500
const SOFTWARE_RENDERERS = /swiftshader|llvmpipe|softpipe|software|basic render/i

let hasGpu: boolean | undefined
let hasWebgl = false

/** WebGL in software is slower than Canvas 2D, and `failIfMajorPerformanceCaveat` does not always refuse it. */
function probeGpu(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2', { failIfMajorPerformanceCaveat: true })
  if (!gl) return false
  let name = String(gl.getParameter(gl.RENDERER))
  // Firefox gives the real name above, and warns if the extension is used.
  const debugInfo = name.startsWith('WebKit') && gl.getExtension('WEBGL_debug_renderer_info')
  if (debugInfo) name = String(gl.getParameter(debugInfo.UNMASKED_RENDERER_WEBGL))
  gl.getExtension('WEBGL_lose_context')?.loseContext()
  return !SOFTWARE_RENDERERS.test(name)
}

async function loadStage(name: 'webgl' | '2d'): Promise<() => Promise<Stage>> {
  if (name === '2d') return (await import('../canvas/stage-2d')).createStage
  // Asked here, since Pixi leaves a frame loop running when it finds out by itself.
  if (!hasGpu && !hasWebgl) {
    const gl = document.createElement('canvas').getContext('webgl')
    if (!gl) throw new Error('no WebGL')
    gl.getExtension('WEBGL_lose_context')?.loseContext()
    hasWebgl = true
  }
  return (await import('../canvas/stage-webgl')).createStage
}

/** Keeps a working stage on the page, stepping down from WebGL to Canvas 2D to none as they fail. */
export class Backend {
  name: VibeRenderBackend = 'dom'
  /** Null under the DOM renderer, and while a stage is starting or has lost its context. */
  stage: Stage | null = null
  private asked = ''
  private current: AbortController | undefined

  constructor(private readonly onChange: () => void) {}

  choose({ renderer, canvasBackend }: Pick<GridOptions, 'renderer' | 'canvasBackend'>): void {
    const asked = renderer === 'dom' ? renderer : canvasBackend
    if (asked === this.asked) return
    this.asked = asked
    if (asked !== 'auto') return void this.start(asked)
    // The probe blocks for tens of milliseconds, so the first requests go out before it.
    this.destroy()
    this.name = '2d'
    const { signal } = (this.current = new AbortController())
    setTimeout(() => {
      if (signal.aborted) return
      hasGpu ??= probeGpu()
      void this.start(hasGpu ? 'webgl' : '2d')
    })
  }

  /** Steps down after the stage has failed. */
  giveUp(reason: string): void {
    void this.start(this.name === 'webgl' ? '2d' : 'dom', `The ${this.name} backend failed (${reason})`)
  }

  destroy(): void {
    this.current?.abort()
  }

  private async start(name: VibeRenderBackend, problem?: string): Promise<void> {
    this.destroy()
    const { signal } = (this.current = new AbortController())
    this.name = name
    this.onChange()
    try {
      if (name !== 'dom') {
        const createStage = await loadStage(name)
        if (!signal.aborted) this.adopt(await createStage(), signal)
      }
      if (problem && !signal.aborted) warn(`${problem}; using ${name} instead.`)
    } catch (error) {
      if (signal.aborted) return
      void this.start(
        name === 'webgl' ? '2d' : 'dom',
        problem ?? `The ${name} backend failed (${describeError(error)})`,
      )
    }
  }

  private adopt(stage: Stage, signal: AbortSignal): void {
    if (signal.aborted) return stage.destroy()
    const { canvas } = (this.stage = stage)
    let timer: ReturnType<typeof setTimeout>
    signal.addEventListener('abort', () => {
      clearTimeout(timer)
      this.stage = null
      canvas.remove()
      stage.destroy()
    })
    // Phones take contexts from hidden pages and give them back on return, so only time in view counts.
    const awaitRestore = () => {
      const wasHidden = document.hidden
      timer = setTimeout(
        () => (wasHidden || document.hidden ? awaitRestore() : this.giveUp('context lost')),
        CONTEXT_RESTORE_MS,
      )
    }
    const onLost = () => {
      this.stage = null
      canvas.remove()
      this.onChange()
      awaitRestore()
    }
    for (const prefix of ['webgl', '']) {
      canvas.addEventListener(`${prefix}contextlost`, onLost, { signal })
      // A fresh stage is surer than one whose every buffer has to be found and rebuilt.
      canvas.addEventListener(
        `${prefix}contextrestored`,
        () => setTimeout(() => signal.aborted || this.start(this.name)),
        { signal },
      )
    }
    this.onChange()
  }
}
