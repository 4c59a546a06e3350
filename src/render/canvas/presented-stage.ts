import { releaseImage } from '../pictures/still'
import type { Stage } from '../paint/stage'

/**
 * Shows what a stage paints off screen by handing each repaint to a canvas as a bitmap. Without a GPU,
 * Chromium copies a 2D canvas to its compositor on every frame of a scroll, and a bitmap only once.
 */
export function presentedStage(offscreen: OffscreenCanvas, stage: Stage): Stage {
  const canvas = document.createElement('canvas')
  const context = canvas.getContext('bitmaprenderer')!
  const listening = new AbortController()
  for (const type of ['contextlost', 'contextrestored'])
    offscreen.addEventListener(type, () => canvas.dispatchEvent(new Event(type)), listening)

  return {
    canvas,
    maxSizePx: stage.maxSizePx,
    paint(width, height, radiusPx, quads) {
      stage.paint(width, height, radiusPx, quads)
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height })
      context.transferFromImageBitmap(offscreen.transferToImageBitmap())
    },
    destroy() {
      listening.abort()
      stage.destroy()
      context.transferFromImageBitmap(null)
      releaseImage(canvas)
    },
  }
}
