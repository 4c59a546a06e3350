import type { VibeRect } from '../../../render/types'

/** Decoded pixels, and their size. */
export interface Picture {
  image: CanvasImageSource
  width: number
  height: number
}

/** Copies a part of an image pixel for pixel, so that enlarging the copy brings in nothing from around it. */
export function copyPicture(image: CanvasImageSource, part: VibeRect, ownDocument: Document): Picture {
  const canvas = ownDocument.createElement('canvas')
  canvas.width = Math.max(1, Math.round(part.width))
  canvas.height = Math.max(1, Math.round(part.height))
  // Cropped by the canvas's edges: some browsers apply a source rectangle before the EXIF rotation.
  canvas.getContext('2d')?.drawImage(image, -Math.round(part.x), -Math.round(part.y))
  return { image: canvas, width: canvas.width, height: canvas.height }
}
