import { contextOf, createCanvas } from '../pictures/bitmap'
import { Mark, SELECTED } from '../paint/marks'
import type { VibeRect } from '../types'
import type { ParticleLayer, Slot } from './particle-layer'
import { slotOfCanvas } from './texture'

const SHADE = 'rgb(0 0 0 / 60%)'
const ALARM = 'rgb(200 40 40)'
const WASH_OPACITY = 0.55
/** Paths in a square of 10 units, by `Mark`. The first cell is the check of a selected tile. */
const GLYPHS = [
  'M2.2 5.2l1-1 1.2 1.2 2.5-2.6 1 1-3.5 3.6z',
  'M3.5 2.4 8 5 3.5 7.6z',
  'M5 2h2.6v1.4H6v3.2a1.5 1.5 0 1 1-1-1.4z',
  'M3 2.2h2.6L7.2 3.8v4H3z',
  'M4.2 2h1.6v3.8H4.2zM4.2 6.6h1.6v1.5H4.2z',
]

/** The marks of small tiles, drawn once at their size. */
export class MarkSheet {
  readonly sidePx: number
  readonly accentColor: string
  readonly #slot: Slot
  readonly #wash: VibeRect
  readonly #from: VibeRect
  readonly #to = { x: 0, y: 0, width: 0, height: 0 }

  constructor(sidePx: number, accentColor: string) {
    // A clear pixel between cells keeps filtering from mixing them.
    const stepPx = sidePx + 1
    const canvas = createCanvas({ width: GLYPHS.length * stepPx + 2, height: Math.max(2, sidePx) })
    const context = contextOf(canvas)
    context.fillStyle = accentColor
    context.globalAlpha = WASH_OPACITY
    context.fillRect(canvas.width - 2, 0, 2, 2)
    context.globalAlpha = 1
    GLYPHS.forEach((glyph, mark) => {
      context.setTransform(sidePx / 10, 0, 0, sidePx / 10, mark * stepPx, 0)
      context.fillStyle = mark === Mark.failed ? ALARM : SHADE
      context.fill(new Path2D('M0 5a5 5 0 0 0 10 0A5 5 0 0 0 0 5'))
      context.fillStyle = 'white'
      context.fill(new Path2D(glyph))
    })
    this.sidePx = sidePx
    this.accentColor = accentColor
    this.#slot = slotOfCanvas(canvas)
    this.#wash = { x: canvas.width - 1.5, y: 0.5, width: 1, height: 1 }
    this.#from = { x: 0, y: 0, width: sidePx, height: sidePx }
  }

  /** A selected tile is washed in the accent colour, and has a check unless it has another mark. */
  place(layer: ParticleLayer, tile: VibeRect, marks: number): void {
    if (marks & SELECTED) layer.place(this.#slot, this.#wash, tile)
    const sidePx = Math.min(this.sidePx, tile.width, tile.height)
    this.#from.x = (marks & ~SELECTED) * (this.sidePx + 1)
    this.#to.x = tile.x + ((tile.width - sidePx) >> 1)
    this.#to.y = tile.y + ((tile.height - sidePx) >> 1)
    this.#to.width = sidePx
    this.#to.height = sidePx
    layer.place(this.#slot, this.#from, this.#to)
  }

  destroy(): void {
    this.#slot.texture.destroy(true)
  }
}
