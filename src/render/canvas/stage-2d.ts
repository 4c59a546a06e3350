import { CanvasRenderer, ImageSource } from 'pixi.js'
import type { Still } from '../pictures/still'
import type { Stage } from '../paint/stage'
import { PixiStage, rendererOptions } from './pixi-stage'
import { presentedStage } from './presented-stage'
import { Region } from './region'

/** iOS refuses larger canvases of the usual proportions. */
const MAX_SIZE_PX = 8192

export async function createStage(): Promise<Stage> {
  const renderer = new CanvasRenderer()
  const canvas = typeof OffscreenCanvas === 'undefined' ? undefined : new OffscreenCanvas(1, 1)
  await renderer.init({ ...rendererOptions, canvas: canvas as HTMLCanvasElement | undefined })

  // Canvas 2D draws straight from the bitmaps, so there is nothing to upload or to free.
  const regions = new WeakMap<Still, Region>()
  function regionOf(still: Still): Region {
    if (!regions.has(still))
      regions.set(still, new Region(new ImageSource({ resource: still.image }), 0, 0, still))
    return regions.get(still)!
  }
  const stage = new PixiStage(renderer, { regionOf }, MAX_SIZE_PX)
  return canvas ? presentedStage(canvas, stage) : stage
}
