import type { StampSheet } from '../paint/stage'
import type { VibeRect } from '../types'
import type { ParticleLayer, Slot } from './particle-layer'
import { slotOfCanvas } from './texture'

/** Textures of the sheets that are stamped from, each for as long as repaints use it. */
export class Stamps {
  readonly #textures = new Map<StampSheet, { slot: Slot; revision: number }>()
  readonly #used = new Set<StampSheet>()

  place(layer: ParticleLayer, sheet: StampSheet, from: VibeRect, to: VibeRect): void {
    if (!this.#textures.has(sheet))
      this.#textures.set(sheet, { slot: slotOfCanvas(sheet.canvas), revision: sheet.revision })
    this.#used.add(sheet)
    layer.place(this.#textures.get(sheet)!.slot, from, to)
  }

  /** Call before rendering. */
  flush(): void {
    for (const [sheet, texture] of this.#textures) {
      if (!this.#used.has(sheet)) {
        texture.slot.texture.destroy(true)
        this.#textures.delete(sheet)
      } else if (texture.revision !== sheet.revision) texture.slot.texture.source.update()
      texture.revision = sheet.revision
    }
    this.#used.clear()
  }

  destroy(): void {
    for (const { slot } of this.#textures.values()) slot.texture.destroy(true)
  }
}
