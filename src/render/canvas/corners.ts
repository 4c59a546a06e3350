import { Rectangle, Texture } from 'pixi.js'
import { createCanvas } from '../pictures/still'
import { canvasSource } from './canvas-source'

/**
 * What rounding cuts off a tile, as four textures: top left, top right, bottom left, bottom right.
 * Drawn over the tiles with the erase blend mode, they round any number of them in one batch.
 */
export function createCorners(radiusPx: number): Texture[] {
  const sidePx = 2 * radiusPx
  const resource = createCanvas({ width: sidePx, height: sidePx })
  const context = resource.getContext('2d', { willReadFrequently: true })!
  context.rect(0, 0, sidePx, sidePx)
  context.moveTo(sidePx, radiusPx)
  context.arc(radiusPx, radiusPx, radiusPx, 0, 2 * Math.PI)
  context.fill('evenodd')
  const source = canvasSource({ resource })
  return [0, 1, 2, 3].map((corner) => {
    const frame = new Rectangle((corner & 1) * radiusPx, (corner >> 1) * radiusPx, radiusPx, radiusPx)
    return new Texture({ source, frame })
  })
}
