import { CanvasRenderer, type ParticleContainer, type Texture } from 'pixi.js'
import type { Repaint, Stage } from '../paint/stage'
import { createCanvas, releaseImage, type Bitmap } from '../pictures/bitmap'
import type { VibeRect } from '../types'
import type { Slot } from './particle-layer'
import { PixiStage } from './pixi-stage'
import { startRenderer } from './start-renderer'

/** Under so many tiles in view, drawing them all again is quicker than moving their pixels. */
const LEAST_TILES_TO_MOVE = 600

/**
 * Paints over what is on the canvas, so a repaint costs only the tiles that changed. Handing each repaint over
 * as a bitmap would spare Chromium's software compositor 1 ms a frame, but takes fresh memory and 30 ms a repaint.
 */
class Stage2d extends PixiStage<CanvasRenderer<HTMLCanvasElement>> {
  /** iOS refuses larger canvases of the usual proportions. */
  readonly maxSizePx = 8192
  readonly maxAreaPx = Infinity
  readonly #slots = new WeakMap<Bitmap, Slot>()
  #scratch: HTMLCanvasElement | undefined
  #keepsPixels = false

  override begin(repaint: Repaint): boolean {
    super.begin(repaint)
    const { movedByPx, height, tilesInView } = repaint
    const isWorthMoving = movedByPx && Math.abs(movedByPx) < height && tilesInView >= LEAST_TILES_TO_MOVE
    if (isWorthMoving) this.#movePixels(movedByPx)
    this.#keepsPixels = movedByPx === 0 || Boolean(isWorthMoving)
    return this.#keepsPixels
  }

  erase({ x, y, width, height }: VibeRect): void {
    this.renderer.canvasContext.rootContext.clearRect(x, y, width, height)
  }

  finish(): void {
    this.render(!this.#keepsPixels)
  }

  override destroy(): void {
    super.destroy()
    if (this.#scratch) releaseImage(this.#scratch)
  }

  /** Canvas 2D draws straight from the bitmaps, and reads no more of a texture than this. */
  protected slotOf(bitmap: Bitmap): Slot {
    let slot = this.#slots.get(bitmap)
    if (slot) return slot
    slot = { texture: { source: { resource: bitmap.image } } as Texture, x: 0, y: 0 }
    this.#slots.set(bitmap, slot)
    return slot
  }

  /** By way of a second canvas, since one that is drawn onto itself takes fresh memory each time. */
  #movePixels(upPx: number): void {
    const { width, height } = this.canvas
    this.#scratch ??= createCanvas(this.canvas)
    const scratch = this.#scratch
    if (scratch.width !== width || scratch.height !== height) Object.assign(scratch, { width, height })
    const keptPx = height - Math.abs(upPx)
    const copy = (to: HTMLCanvasElement, from: HTMLCanvasElement, fromY: number, toY: number) => {
      const context = to.getContext('2d')!
      context.clearRect(0, 0, width, height)
      context.drawImage(from, 0, fromY, width, keptPx, 0, toY, width, keptPx)
    }
    copy(scratch, this.canvas, Math.max(0, upPx), 0)
    copy(this.canvas, scratch, 0, Math.max(0, -upPx))
  }
}

/** It generates no code, so a CSP without 'unsafe-eval' is no reason to refuse. */
class Renderer2d extends CanvasRenderer<HTMLCanvasElement> {
  override _unsafeEvalCheck(): void {}
}

/** Pixi's own pipe fills vertex buffers that only WebGL reads, then makes six calls for each scaled particle. */
function drawParticles({ canvasContext }: Renderer2d, batch: ParticleContainer): void {
  const context = canvasContext.rootContext
  canvasContext.setBlendMode(batch.groupBlendMode)
  for (const { x, y, scaleX, scaleY, texture } of batch.particleChildren) {
    const { frame, source } = texture
    const { width, height } = frame
    context.drawImage(source.resource, frame.x, frame.y, width, height, x, y, width * scaleX, height * scaleY)
  }
  canvasContext.setBlendMode('normal')
}

export { Band } from '../paint/band'

export async function createStage(): Promise<Stage> {
  const renderer = new Renderer2d()
  await startRenderer(renderer)
  renderer.renderPipes.particle.execute = (batch) => drawParticles(renderer, batch)
  return new Stage2d(renderer, false)
}
