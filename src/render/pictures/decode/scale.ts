import { contextOf, releaseImage, type Fit, type Size } from '../bitmap'

type Canvas = HTMLCanvasElement | OffscreenCanvas

export function isChromium(): boolean {
  return navigator.userAgent.includes('Chrome/')
}

/** Mipmaps only help below half size, and cost as much as the decode. */
export function smoothingFor(scale: number): 'low' | 'medium' {
  return scale < 0.5 ? 'medium' : 'low'
}

/** The size of a file once it is fitted. */
export function fittedSize(file: Size, { box, halvings }: Fit): Size {
  if (halvings === null) return box
  return { width: Math.ceil(file.width / 2 ** halvings), height: Math.ceil(file.height / 2 ** halvings) }
}

/**
 * Fills `canvas`, which has the `fittedSize`: with all of a sheet, or with the middle of a picture, as
 * `object-fit: cover` would.
 */
export function drawFitted(
  canvas: Canvas,
  source: CanvasImageSource,
  size: Size,
  { halvings }: Fit,
  newCanvas: (size: Size) => Canvas,
): void {
  const context = contextOf(canvas)
  const isSheet = halvings !== null
  let scale = isSheet ? 0.5 ** halvings : Math.max(canvas.width / size.width, canvas.height / size.height)
  let { width, height } = size

  // Exact halves never mix a sheet's cells, as mipmaps may. And only Chromium is sure to use mipmaps:
  // WebKit takes `imageSmoothingQuality` and is jagged all the same.
  const goesByHalves = isSheet || !isChromium()
  let half: Canvas | undefined
  for (; goesByHalves && scale < 0.5; scale *= 2) {
    const smaller = newCanvas({ width: Math.ceil(width / 2), height: Math.ceil(height / 2) })
    contextOf(smaller).drawImage(half ?? source, 0, 0, width / 2, height / 2)
    if (half) releaseImage(half)
    half = smaller
    width = half.width
    height = half.height
  }

  if (!goesByHalves) context.imageSmoothingQuality = smoothingFor(scale)
  // Cropped by the canvas's edges: some browsers apply a source rectangle before the EXIF rotation.
  const x = isSheet ? 0 : (canvas.width - width * scale) / 2
  const y = isSheet ? 0 : (canvas.height - height * scale) / 2
  context.drawImage(half ?? source, x, y, width * scale, height * scale)
  if (half) releaseImage(half)
}
