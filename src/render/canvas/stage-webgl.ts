// Swaps Pixi's generated code for plain functions, so that it runs under a CSP without 'unsafe-eval'.
import 'pixi.js/unsafe-eval'
import { GlProgram, particlesFrag, particlesVert, Texture, WebGLRenderer } from 'pixi.js'
import type { Repaint, Stage } from '../paint/stage'
import type { Bitmap } from '../pictures/bitmap'
import { Atlas } from './atlas'
import type { Slot } from './particle-layer'
import { PixiStage } from './pixi-stage'
import { startRenderer } from './start-renderer'

class StageWebgl extends PixiStage<WebGLRenderer<HTMLCanvasElement>> {
  readonly maxSizePx: number
  /** Chromium shrinks a larger drawing buffer without a word. */
  readonly maxAreaPx = 5760 ** 2
  readonly #atlas: Atlas

  constructor(renderer: WebGLRenderer<HTMLCanvasElement>) {
    super(renderer, true)
    const { gl } = renderer
    this.maxSizePx = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), gl.getParameter(gl.MAX_RENDERBUFFER_SIZE))
    this.#atlas = new Atlas(renderer, this.maxSizePx)
    // At medium precision, phones cannot address single pixels of an atlas page.
    const program = { vertex: particlesVert, fragment: particlesFrag, preferredFragmentPrecision: 'highp' }
    this.#shader.glProgram = new GlProgram({ ...program, preferredVertexPrecision: 'highp' })
  }

  override begin(repaint: Repaint): boolean {
    super.begin(repaint)
    const { gl } = this.renderer
    const isShrunk = gl.drawingBufferWidth < repaint.width || gl.drawingBufferHeight < repaint.height
    if (isShrunk && !gl.isContextLost()) throw new Error('the canvas is too large for it')
    this.#atlas.begin()
    return false
  }

  /** No pixels are ever kept. */
  erase(): void {}

  finish(): void {
    this.render(true)
    // The shader would be left broken if the texture it last drew were destroyed.
    this.#shader.resources.uTexture = Texture.EMPTY.source
    this.#atlas.finish()
  }

  override destroy(): void {
    this.#atlas.destroy()
    super.destroy()
  }

  protected slotOf(bitmap: Bitmap): Slot | undefined {
    return this.#atlas.slotOf(bitmap, this.repaint.isExact)
  }

  get #shader() {
    return this.renderer.renderPipes.particle.defaultShader
  }
}

export { Band } from '../paint/band'

export async function createStage(): Promise<Stage> {
  const renderer = new WebGLRenderer<HTMLCanvasElement>()
  await startRenderer(renderer)
  return new StageWebgl(renderer)
}
