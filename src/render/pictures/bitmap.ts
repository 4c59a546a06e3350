export interface Size {
  width: number
  height: number
}

/** The form that a file is decoded to. */
export interface Fit {
  /** The tile's size in device px. A picture is cropped and scaled to cover it. */
  box: Size
  /** Null, except for a sheet: that stays whole, and is halved this many times. */
  halvings: number | null
}

export type BitmapImage = ImageBitmap | HTMLCanvasElement

/** Decoded pixels: one tile's, or a whole sheet's. */
export interface Bitmap extends Size {
  image: BitmapImage
  halvings: number | null
  /** False when it came from a host without CORS: it can be shown, but not uploaded or read. */
  readable: boolean
}

export function bitmapOf(image: BitmapImage, halvings: number | null, readable = true): Bitmap {
  return { image, width: image.width, height: image.height, halvings, readable }
}

/** Whether something of this size and halvings is what `fit` asks for. */
export function matchesFit(fit: Fit, { width, height }: Size, halvings: number | null): boolean {
  if (halvings !== fit.halvings) return false
  return halvings !== null || (width === fit.box.width && height === fit.box.height)
}

export function bytesOf({ width, height }: Size): number {
  return width * height * 4
}

export function releaseImage(image: BitmapImage | OffscreenCanvas): void {
  if ('close' in image) return image.close()
  // Safari frees a canvas's pixels only once it has no size.
  image.width = 0
  image.height = 0
}

export function createCanvas({ width, height }: Size, owner = document): HTMLCanvasElement {
  return Object.assign(owner.createElement('canvas'), { width, height })
}

/** Asking for a readable canvas keeps its pixels off the GPU, where a lost context would take them. */
export function contextOf(canvas: HTMLCanvasElement | OffscreenCanvas): CanvasRenderingContext2D {
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D
}
