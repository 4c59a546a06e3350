import { Rectangle, Texture } from 'pixi.js'
import { createCanvas } from '../pictures/still'
import { canvasSource } from './canvas-source'

const SIDE_PX = 64

/**
 * Flat colours, one pixel each in one texture. Tinting would do on WebGL, but Pixi's Canvas 2D
 * renderer keeps a canvas for every tint it has ever seen.
 */
export class Palette {
  private readonly canvas = createCanvas({ width: SIDE_PX, height: SIDE_PX })
  private readonly context = this.canvas.getContext('2d', { willReadFrequently: true })!
  private readonly source = canvasSource({ resource: this.canvas, scaleMode: 'nearest' })
  private readonly cells: Texture[] = []
  private readonly cellOfColor = new Map<string, number>()
  private isChanged = false

  /** Call before a repaint, while no colour is in use. */
  makeRoom(): void {
    if (this.cellOfColor.size > SIDE_PX ** 2 / 2) this.cellOfColor.clear()
  }

  textureOf(color: string): Texture {
    let cell = this.cellOfColor.get(color)
    if (cell === undefined) {
      cell = this.cellOfColor.size
      if (cell === SIDE_PX ** 2) return this.cells[0]!
      const [x, y] = [cell % SIDE_PX, Math.floor(cell / SIDE_PX)]
      this.context.fillStyle = color
      this.context.clearRect(x, y, 1, 1)
      this.context.fillRect(x, y, 1, 1)
      this.cells[cell] ??= new Texture({
        source: this.source,
        frame: new Rectangle(x + 0.25, y + 0.25, 0.5, 0.5),
      })
      this.cellOfColor.set(color, cell)
      this.isChanged = true
    }
    return this.cells[cell]!
  }

  flush(): void {
    if (this.isChanged) this.source.update()
    this.isChanged = false
  }

  destroy(): void {
    this.source.destroy()
  }
}
