import { Container, ParticleContainer, Texture, type BLEND_MODES, type IParticle } from 'pixi.js'
import type { VibeRect } from '../types'

/** Where a bitmap lies in a texture. */
export interface Slot {
  texture: Texture
  x: number
  y: number
}

/**
 * A particle that is its own texture, as far as Pixi reads one from a particle. A real `Texture` for each tile,
 * with its listeners, would cost more than drawing the tile does.
 */
class Particle implements IParticle {
  x = 0
  y = 0
  scaleX = 1
  scaleY = 1
  readonly anchorX = 0
  readonly anchorY = 0
  readonly rotation = 0
  /** Opaque white, which tints nothing. */
  readonly color = -1
  readonly texture = this as unknown as Texture

  source = Texture.EMPTY.source
  readonly frame = { x: 0, y: 0, width: 0, height: 0 }
  readonly orig = this.frame
  readonly uvs = { x0: 0, y0: 0, x1: 0, y1: 0, x2: 0, y2: 0, x3: 0, y3: 0 }

  updateUvs(): void {
    const { uvs, frame, source } = this
    uvs.x0 = frame.x / source.width
    uvs.y0 = frame.y / source.height
    uvs.x2 = (frame.x + frame.width) / source.width
    uvs.y2 = (frame.y + frame.height) / source.height
    uvs.x1 = uvs.x2
    uvs.y1 = uvs.y0
    uvs.x3 = uvs.x0
    uvs.y3 = uvs.y2
  }
}

/** Rectangles that do not overlap, handed out afresh on every repaint. */
export class ParticleLayer {
  readonly container: Container<ParticleContainer>
  /** WebGL draws each texture in one call. Canvas 2D has no such need, and takes all as one batch. */
  readonly #batchesByTexture: boolean
  readonly #batches = new Map<Texture, ParticleContainer>()
  readonly #particles: Particle[] = []
  #usedCount = 0

  constructor(blendMode: BLEND_MODES, batchesByTexture: boolean) {
    this.container = new Container({ blendMode })
    this.#batchesByTexture = batchesByTexture
  }

  /** Shows the part `from` of a slot at `to`. */
  place(slot: Slot, from: VibeRect, to: VibeRect): void {
    if (this.#usedCount === this.#particles.length) this.#particles.push(new Particle())
    const particle = this.#particles[this.#usedCount++]!
    const { frame } = particle
    frame.x = slot.x + from.x
    frame.y = slot.y + from.y
    frame.width = from.width
    frame.height = from.height
    particle.source = slot.texture.source
    particle.x = to.x
    particle.y = to.y
    particle.scaleX = to.width / from.width
    particle.scaleY = to.height / from.height
    if (this.#batchesByTexture) particle.updateUvs()
    this.#batchFor(this.#batchesByTexture ? slot.texture : Texture.EMPTY).particleChildren.push(particle)
  }

  /** Call once the repaint has been rendered. */
  clear(): void {
    for (const batch of this.#batches.values()) {
      batch.particleChildren.length = 0
      batch.texture = Texture.EMPTY
    }
    for (let at = 0; at < this.#usedCount; at++) this.#particles[at]!.source = Texture.EMPTY.source
    this.#batches.clear()
    this.#usedCount = 0
  }

  #batchFor(texture: Texture): ParticleContainer {
    let batch = this.#batches.get(texture)
    if (batch) return batch
    batch = this.container.children[this.#batches.size] ?? this.container.addChild(createBatch())
    batch.texture = texture
    batch.update()
    this.#batches.set(texture, batch)
    return batch
  }
}

/** Every option is given, since an app that uses Pixi may have changed the defaults. */
function createBatch(): ParticleContainer {
  const dynamicProperties = { position: true, vertex: true, uvs: true, rotation: false, color: false }
  return new ParticleContainer({ dynamicProperties, roundPixels: false })
}
