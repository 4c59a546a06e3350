import { bitmapOf, contextOf, createCanvas, type Bitmap, type Fit, type Size } from '../bitmap'
import { drawFitted, fittedSize } from '../decode/scale'

/** What an element shows now, as a bitmap. */
export function capture(element: CanvasImageSource, size: Size, fit: Fit): Bitmap {
  const canvas = createCanvas(fittedSize(size, fit))
  drawFitted(canvas, element, size, fit, createCanvas)
  try {
    contextOf(canvas).getImageData(0, 0, 1, 1)
    return bitmapOf(canvas, fit.halvings)
  } catch {
    return bitmapOf(canvas, fit.halvings, false)
  }
}
