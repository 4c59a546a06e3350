import { contextOf, createCanvas } from '../pictures/bitmap'
import type { VibeRect } from '../types'
import type { ParticleLayer, Slot } from './particle-layer'
import { slotOfCanvas } from './texture'

/** What rounding cuts off a tile. Drawn over the tiles with the erase blend mode, it rounds them all in one batch. */
export class Corners {
  readonly radiusPx: number
  readonly #slot: Slot
  readonly #from: VibeRect
  readonly #to = { x: 0, y: 0, width: 0, height: 0 }

  constructor(radiusPx: number) {
    const sidePx = 2 * radiusPx
    const canvas = createCanvas({ width: sidePx, height: sidePx })
    const context = contextOf(canvas)
    context.rect(0, 0, sidePx, sidePx)
    context.moveTo(sidePx, radiusPx)
    context.arc(radiusPx, radiusPx, radiusPx, 0, 2 * Math.PI)
    context.fill('evenodd')
    this.radiusPx = radiusPx
    this.#slot = slotOfCanvas(canvas)
    this.#from = { x: 0, y: 0, width: radiusPx, height: radiusPx }
  }

  place(layer: ParticleLayer, { x, y, width, height }: VibeRect): void {
    const sidePx = Math.min(this.radiusPx, width / 2, height / 2)
    this.#to.width = sidePx
    this.#to.height = sidePx
    for (let corner = 0; corner < 4; corner++) {
      const right = corner & 1
      const bottom = corner >> 1
      this.#from.x = right * this.radiusPx
      this.#from.y = bottom * this.radiusPx
      this.#to.x = x + right * (width - sidePx)
      this.#to.y = y + bottom * (height - sidePx)
      layer.place(this.#slot, this.#from, this.#to)
    }
  }

  destroy(): void {
    this.#slot.texture.destroy(true)
  }
}
