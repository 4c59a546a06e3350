import { wholeFrame } from '../paint/frame'
import { contextOf, createCanvas } from '../pictures/bitmap'
import type { VibeRect } from '../types'
import type { Tile } from './tile'

/** Twice the largest cell, so that its shorter side loses little. */
const RESHAPED_PX = 512

export interface HeldPicture {
  image: CanvasImageSource
  frame: VibeRect
}

/** All that a tile holds of its picture, in that picture's own shape. */
export function heldPictureOf(tile: Tile): HeldPicture | null {
  const { bitmap, element, shown } = tile
  if (tile.failure) return null
  if (bitmap) {
    const held = { image: bitmap.image, frame: wholeFrame(bitmap, shown.crop) }
    return shown.crop?.aspect ? reshape(held, shown.crop.aspect) : held
  }
  if (!element?.naturalWidth) return null
  return { image: element, frame: { x: 0, y: 0, width: element.naturalWidth, height: element.naturalHeight } }
}

function reshape({ image, frame }: HeldPicture, aspect: number): HeldPicture {
  const width = Math.ceil(RESHAPED_PX * Math.min(1, aspect))
  const height = Math.ceil(RESHAPED_PX / Math.max(1, aspect))
  const canvas = createCanvas({ width, height })
  // Half a pixel in from each edge, or filtering would pull in the neighbour.
  const source = [frame.x + 0.5, frame.y + 0.5, frame.width - 1, frame.height - 1] as const
  contextOf(canvas).drawImage(image, ...source, 0, 0, width, height)
  return { image: canvas, frame: { x: 0, y: 0, width, height } }
}
