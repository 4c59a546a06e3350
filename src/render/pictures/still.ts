export interface Size {
  width: number
  height: number
}

export type StillImage = ImageBitmap | HTMLCanvasElement

/** One frame of a picture, already cropped and scaled to a tile. */
export interface Still extends Size {
  image: StillImage
  /** False when it came from a host without CORS: it can be shown, but not uploaded or read. */
  readable: boolean
}

export function bytesOf({ width, height }: Size): number {
  return width * height * 4
}

export function releaseImage(image: StillImage): void {
  if ('close' in image) image.close()
  // Safari frees a canvas's pixels only once it has no size.
  else image.width = image.height = 0
}

/** The largest part of `source` that has the shape of `box`. */
export function coverSize(source: Size, box: Size): Size {
  const scale = Math.min(source.width / box.width, source.height / box.height)
  return { width: box.width * scale, height: box.height * scale }
}

/** Mipmaps only help below half size, and cost as much as the decode. */
export function smoothingFor(scale: number): 'low' | 'medium' {
  return scale < 0.5 ? 'medium' : 'low'
}

/** Fills a canvas with the middle of `source`, as `object-fit: cover` would. */
export function drawCover(
  canvas: HTMLCanvasElement | OffscreenCanvas,
  source: CanvasImageSource,
  size: Size,
) {
  // Asking for a readable canvas keeps its pixels off the GPU, where a lost context would take them.
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D
  const scale = Math.max(canvas.width / size.width, canvas.height / size.height)
  const [width, height] = [size.width * scale, size.height * scale]
  context.imageSmoothingQuality = smoothingFor(scale)
  // Cropped by the canvas's edges: some browsers apply a source rectangle before the EXIF rotation.
  context.drawImage(source, (canvas.width - width) / 2, (canvas.height - height) / 2, width, height)
  return context
}

export function createCanvas({ width, height }: Size): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width, height })
}
