import { contextOf, createCanvas } from '../pictures/bitmap'
import type { VibeRect } from '../types'
import type { ParticleLayer } from './particle-layer'
import { slotOfCanvas } from './texture'

const CELLS_PER_SIDE = 128
/** The middle of four equal pixels is that colour whatever the filtering. */
const CELL_PX = 2

/**
 * Flat colours, a cell each in one texture. Tinting would do on WebGL, but Pixi's Canvas 2D
 * renderer keeps a canvas for every tint it has ever seen.
 */
export class Palette {
  readonly #canvas = createCanvas({ width: CELLS_PER_SIDE * CELL_PX, height: CELLS_PER_SIDE * CELL_PX })
  readonly #context = contextOf(this.#canvas)
  readonly #slot = slotOfCanvas(this.#canvas)
  readonly #cellOfColor = new Map<string, number>()
  readonly #from = { x: 0, y: 0, width: 1, height: 1 }
  #isChanged = false

  /** Call before a repaint, while no colour is in use. */
  makeRoom(): void {
    if (this.#cellOfColor.size > CELLS_PER_SIDE ** 2 / 8) this.#cellOfColor.clear()
  }

  place(layer: ParticleLayer, color: string, to: VibeRect): void {
    const cell = this.#cellOfColor.get(color) ?? this.#add(color)
    this.#from.x = (cell % CELLS_PER_SIDE) * CELL_PX + 0.5
    this.#from.y = Math.floor(cell / CELLS_PER_SIDE) * CELL_PX + 0.5
    layer.place(this.#slot, this.#from, to)
  }

  flush(): void {
    if (this.#isChanged) this.#slot.texture.source.update()
    this.#isChanged = false
  }

  destroy(): void {
    this.#slot.texture.destroy(true)
  }

  #add(color: string): number {
    const cell = this.#cellOfColor.size
    if (cell === CELLS_PER_SIDE ** 2) return 0
    const x = (cell % CELLS_PER_SIDE) * CELL_PX
    const y = Math.floor(cell / CELLS_PER_SIDE) * CELL_PX
    this.#context.fillStyle = color
    this.#context.clearRect(x, y, CELL_PX, CELL_PX)
    this.#context.fillRect(x, y, CELL_PX, CELL_PX)
    this.#cellOfColor.set(color, cell)
    this.#isChanged = true
    return cell
  }
}
