// Swaps Pixi's generated code for plain functions, so that it runs under a CSP without 'unsafe-eval'.
import 'pixi.js/unsafe-eval'
import { Container, getMaxFragmentPrecision, getTestContext, type Renderer, type Texture } from 'pixi.js'
import { releaseImage, type Still } from '../pictures/still'
import type { Quad, Stage } from '../paint/stage'
import { createCorners } from './corners'
import { Palette } from './palette'
import type { Region } from './region'
import { SpritePool } from './sprite-pool'

/** How a backend turns stills into something that sprites can show. */
export interface Regions {
  /** Told of every still of a repaint before any is asked for. */
  begin?(quads: readonly Quad[]): void
  /** Undefined when the still has to wait for a later repaint. */
  regionOf(still: Still, alone: boolean): Region | undefined
  destroy?(): void
}

export const rendererOptions = {
  width: 1,
  height: 1,
  resolution: 1,
  backgroundAlpha: 0,
  skipExtensionImports: true,
  gcActive: false,
}

// Either renderer has Pixi open a WebGL context for this one answer, and keep it. A page gets only about 16.
getMaxFragmentPrecision()
getTestContext()?.getExtension('WEBGL_lose_context')?.loseContext()

export class PixiStage implements Stage {
  readonly canvas: HTMLCanvasElement
  private readonly tiles = new SpritePool('normal')
  private readonly cutouts = new SpritePool('erase')
  private readonly root = new Container({ children: [this.tiles.container, this.cutouts.container] })
  private readonly palette = new Palette()
  private corners: Texture[] = []

  constructor(
    private readonly renderer: Renderer<HTMLCanvasElement>,
    private readonly regions: Regions,
    readonly maxSizePx: number,
  ) {
    this.canvas = renderer.canvas
    // It serves only the garbage collector, which is off, and would keep a frame loop running for good.
    renderer.scheduler.destroy()
  }

  paint(widthPx: number, heightPx: number, radiusPx: number, quads: readonly Quad[]): void {
    if (this.canvas.width !== widthPx || this.canvas.height !== heightPx)
      this.renderer.resize(widthPx, heightPx)
    if (radiusPx > 0 && this.corners[0]?.width !== radiusPx) {
      this.corners[0]?.source.destroy()
      this.corners = createCorners(radiusPx)
    }
    this.palette.makeRoom()
    this.regions.begin?.(quads)
    for (const quad of quads) {
      const region = quad.still && this.regions.regionOf(quad.still, quad.alone)
      quad.deferred = quad.still && !region
      const texture = region?.textureFor(quad) ?? this.palette.textureOf(quad.color)
      this.tiles.place(texture, quad.x, quad.y, quad.width, quad.height)
      if (radiusPx > 0) this.round(quad, radiusPx)
    }
    this.tiles.finish()
    this.cutouts.finish()
    this.palette.flush()
    // Pixi would otherwise compare each sprite with a batch whose textures may be gone.
    if (this.root.renderGroup) this.root.renderGroup.structureDidChange = true
    this.renderer.render(this.root)
  }

  destroy(): void {
    this.root.destroy({ children: true })
    this.regions.destroy?.()
    this.palette.destroy()
    this.corners[0]?.source.destroy()
    // Without `true`, which would also empty the pools that other renderers on the page share.
    this.renderer.destroy()
    releaseImage(this.canvas)
  }

  private round({ x, y, width, height }: Quad, radiusPx: number): void {
    const sidePx = Math.min(radiusPx, width / 2, height / 2)
    this.corners.forEach((texture, corner) => {
      const [left, top] = [corner & 1 ? x + width - sidePx : x, corner >> 1 ? y + height - sidePx : y]
      this.cutouts.place(texture, left, top, sidePx, sidePx)
    })
  }
}
