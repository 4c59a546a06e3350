import { Rectangle, Texture, type TextureSource } from 'pixi.js'
import { coverSize, type Size } from '../pictures/still'

/** Rounding makes tiles of one nominal size differ by this much; cropping it off keeps them sharp. */
const TRIMMED_PX = 3

/** Where a still lies in a texture source, with the crops that tiles have asked of it. */
export class Region {
  private readonly textures = new Map<number, Texture>()

  constructor(
    readonly source: TextureSource,
    private readonly x: number,
    private readonly y: number,
    private readonly size: Size,
  ) {}

  textureFor(tile: Size): Texture {
    const key = tile.width * 65536 + tile.height
    let texture = this.textures.get(key)
    if (!texture)
      this.textures.set(key, (texture = new Texture({ source: this.source, frame: this.frameFor(tile) })))
    return texture
  }

  private frameFor(tile: Size): Rectangle {
    const { x, y, size } = this
    const [spareX, spareY] = [size.width - tile.width, size.height - tile.height]
    if (Math.min(spareX, spareY) >= 0 && Math.max(spareX, spareY) <= TRIMMED_PX) {
      return new Rectangle(x + (spareX >> 1), y + (spareY >> 1), tile.width, tile.height)
    }
    // Half a pixel in from each edge, or filtering would pull in the neighbour in the atlas.
    const { width, height } = coverSize(
      { width: Math.max(0.1, size.width - 1), height: Math.max(0.1, size.height - 1) },
      tile,
    )
    return new Rectangle(x + (size.width - width) / 2, y + (size.height - height) / 2, width, height)
  }
}
