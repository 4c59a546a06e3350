import { GlProgram, WebGLRenderer } from 'pixi.js'
import type { Stage } from '../paint/stage'
import { Atlas } from './atlas'
import { PixiStage, rendererOptions } from './pixi-stage'

export async function createStage(): Promise<Stage> {
  // At medium precision, phones cannot address single pixels of an atlas page.
  GlProgram.defaultOptions.preferredFragmentPrecision = 'highp'
  const renderer = new WebGLRenderer()
  await renderer.init(rendererOptions)
  const { gl } = renderer
  const maxSizePx = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), gl.getParameter(gl.MAX_RENDERBUFFER_SIZE))
  return new PixiStage(renderer, new Atlas(renderer), maxSizePx)
}
