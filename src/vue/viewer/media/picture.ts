import type { VibeRect } from '../../../render/types'

/** Twice the largest cell, so that its shorter side loses little. */
const STRETCHED_PX = 512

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

/** Copies a sheet's cell in its picture's own shape. */
export function stretchCell(
  image: CanvasImageSource,
  cell: VibeRect,
  aspect: number,
  ownDocument: Document,
): Picture {
  const width = Math.ceil(STRETCHED_PX * Math.min(1, aspect))
  const height = Math.ceil(STRETCHED_PX / Math.max(1, aspect))
  const canvas = Object.assign(ownDocument.createElement('canvas'), { width, height })
  // Half a pixel in from each edge, or filtering would pull in the neighbour.
  const source = [cell.x + 0.5, cell.y + 0.5, cell.width - 1, cell.height - 1] as const
  canvas.getContext('2d')?.drawImage(image, ...source, 0, 0, width, height)
  return { image: canvas, width, height }
}
