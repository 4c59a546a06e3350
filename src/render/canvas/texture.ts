import { CanvasSource, Texture, type TextureSourceOptions } from 'pixi.js'
import type { Slot } from './particle-layer'

/** An app that uses Pixi may have changed the defaults. */
export const SOURCE_OPTIONS: TextureSourceOptions = {
  resolution: 1,
  scaleMode: 'linear',
  addressMode: 'clamp-to-edge',
  alphaMode: 'premultiply-alpha-on-upload',
  format: 'rgba8unorm',
  autoGenerateMipmaps: false,
  mipLevelCount: 1,
}

export function slotOfCanvas(resource: HTMLCanvasElement): Slot {
  const source = new CanvasSource({ ...SOURCE_OPTIONS, resource, autoDensity: false })
  return { texture: new Texture({ source }), x: 0, y: 0 }
}
