import { Container, type Renderer } from 'pixi.js'
import type { Repaint, Stage, StampSheet, TileSprite } from '../paint/stage'
import { releaseImage, type Bitmap } from '../pictures/bitmap'
import type { VibeRect } from '../types'
import { Corners } from './corners'
import { MarkSheet } from './mark-sheet'
import { Palette } from './palette'
import { ParticleLayer, type Slot } from './particle-layer'
import { Stamps } from './stamps'

/** What the two backends share: tiles, their marks, badges and corners as layers of Pixi particles. */
export abstract class PixiStage<Backend extends Renderer<HTMLCanvasElement>> implements Stage {
  readonly canvas: HTMLCanvasElement
  abstract readonly maxSizePx: number
  abstract readonly maxAreaPx: number
  protected readonly renderer: Backend
  protected repaint!: Repaint

  readonly #tiles: ParticleLayer
  readonly #marks: ParticleLayer
  readonly #badges: ParticleLayer
  readonly #cutouts: ParticleLayer
  readonly #root: Container
  readonly #palette = new Palette()
  readonly #stamps = new Stamps()
  #corners: Corners | undefined
  #markSheet: MarkSheet | undefined

  constructor(renderer: Backend, batchesByTexture: boolean) {
    this.renderer = renderer
    this.canvas = renderer.canvas
    this.#tiles = new ParticleLayer('normal', batchesByTexture)
    this.#marks = new ParticleLayer('normal', batchesByTexture)
    this.#badges = new ParticleLayer('normal', batchesByTexture)
    this.#cutouts = new ParticleLayer('erase', batchesByTexture)
    this.#root = new Container({ children: this.#layers.map(({ container }) => container) })
  }

  begin(repaint: Repaint): boolean {
    const { width, height, radiusPx } = repaint
    const { canvas } = this
    this.repaint = repaint
    if (canvas.width !== width || canvas.height !== height) this.renderer.resize(width, height)
    if (radiusPx !== (this.#corners?.radiusPx ?? 0)) {
      this.#corners?.destroy()
      this.#corners = radiusPx > 0 ? new Corners(radiusPx) : undefined
    }
    this.#palette.makeRoom()
    return false
  }

  abstract erase(rect: VibeRect): void

  draw(sprite: TileSprite): boolean {
    const slot = sprite.bitmap && this.slotOf(sprite.bitmap)
    if (slot) this.#tiles.place(slot, sprite.frame, sprite)
    else this.#palette.place(this.#tiles, sprite.color, sprite)
    if (sprite.marks) this.#currentMarkSheet().place(this.#marks, sprite, sprite.marks)
    this.#corners?.place(this.#cutouts, sprite)
    return slot !== undefined || !sprite.bitmap
  }

  stamp(sheet: StampSheet, from: VibeRect, to: VibeRect): void {
    this.#stamps.place(this.#badges, sheet, from, to)
  }

  abstract finish(): void

  destroy(): void {
    this.#root.destroy({ children: true })
    this.#palette.destroy()
    this.#stamps.destroy()
    this.#corners?.destroy()
    this.#markSheet?.destroy()
    // Without `true`, which would also empty the pools that other renderers on the page share.
    this.renderer.destroy()
    releaseImage(this.canvas)
  }

  /** Undefined when the bitmap has to wait for a later repaint. */
  protected abstract slotOf(bitmap: Bitmap): Slot | undefined

  protected render(clear: boolean): void {
    this.#palette.flush()
    this.#stamps.flush()
    this.renderer.render({ container: this.#root, clear })
    for (const layer of this.#layers) layer.clear()
  }

  get #layers(): ParticleLayer[] {
    return [this.#tiles, this.#marks, this.#badges, this.#cutouts]
  }

  #currentMarkSheet(): MarkSheet {
    const { markPx, accentColor } = this.repaint
    if (this.#markSheet?.sidePx === markPx && this.#markSheet.accentColor === accentColor)
      return this.#markSheet
    this.#markSheet?.destroy()
    this.#markSheet = new MarkSheet(markPx, accentColor)
    return this.#markSheet
  }
}
