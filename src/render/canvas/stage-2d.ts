import { CanvasRenderer, type Texture } from 'pixi.js'
import type { Repaint, Stage } from '../paint/stage'
import { releaseImage, type Bitmap } from '../pictures/bitmap'
import type { VibeRect } from '../types'
import type { Slot } from './particle-layer'
import { PixiStage } from './pixi-stage'
import { startRenderer } from './start-renderer'

/**
 * Paints off screen, and hands each repaint to the canvas on the page as a bitmap. Without a GPU, Chromium copies
 * a plain 2D canvas to its compositor on every frame of a scroll (about 9% more CPU), and a bitmap only once.
 */
class Stage2d extends PixiStage<CanvasRenderer<HTMLCanvasElement>> {
  /** iOS refuses larger canvases of the usual proportions. */
  readonly maxSizePx = 8192
  readonly maxAreaPx = Infinity
  readonly canvas: HTMLCanvasElement
  readonly #offscreen: OffscreenCanvas | undefined
  readonly #presenter: ImageBitmapRenderingContext | undefined
  readonly #slots = new WeakMap<Bitmap, Slot>()
  readonly #listening = new AbortController()

  constructor(renderer: CanvasRenderer<HTMLCanvasElement>, offscreen: OffscreenCanvas | undefined) {
    super(renderer, false)
    this.#offscreen = offscreen
    this.canvas = offscreen ? document.createElement('canvas') : renderer.canvas
    this.#presenter = offscreen && this.canvas.getContext('bitmaprenderer')!
    for (const type of ['contextlost', 'contextrestored']) {
      offscreen?.addEventListener(type, () => this.canvas.dispatchEvent(new Event(type)), this.#listening)
    }
  }

  override begin(repaint: Repaint): boolean {
    super.begin(repaint)
    const { movedByPx, height } = repaint
    const keepsPixels = this.#offscreen !== undefined && movedByPx !== null && Math.abs(movedByPx) < height
    // One copy of what is on the page spares drawing each of those tiles again.
    if (keepsPixels) this.#context.drawImage(this.canvas, 0, -movedByPx)
    return keepsPixels
  }

  erase({ x, y, width, height }: VibeRect): void {
    this.#context.clearRect(x, y, width, height)
  }

  finish(): void {
    // Handing a bitmap over leaves the canvas off screen clear.
    this.render(!this.#offscreen)
    if (!this.#offscreen) return
    const { width, height } = this.repaint
    if (this.canvas.width !== width || this.canvas.height !== height)
      Object.assign(this.canvas, { width, height })
    this.#presenter!.transferFromImageBitmap(this.#offscreen.transferToImageBitmap())
  }

  override destroy(): void {
    this.#listening.abort()
    super.destroy()
    this.#presenter?.transferFromImageBitmap(null)
    releaseImage(this.canvas)
  }

  /** Canvas 2D draws straight from the bitmaps, and reads no more of a texture than this. */
  protected slotOf(bitmap: Bitmap): Slot {
    let slot = this.#slots.get(bitmap)
    if (slot) return slot
    slot = { texture: { source: { resource: bitmap.image, resolution: 1 } } as Texture, x: 0, y: 0 }
    this.#slots.set(bitmap, slot)
    return slot
  }

  get #context() {
    return this.renderer.canvasContext.rootContext
  }
}

export async function createStage(): Promise<Stage> {
  const renderer = new CanvasRenderer<HTMLCanvasElement>()
  const offscreen = typeof OffscreenCanvas === 'undefined' ? undefined : new OffscreenCanvas(1, 1)
  await startRenderer(renderer, (offscreen ?? document.createElement('canvas')) as HTMLCanvasElement)
  return new Stage2d(renderer, offscreen)
}
