import { Container, Sprite, Texture, type BLEND_MODES } from 'pixi.js'

/** Sprites that are handed out afresh on every repaint. */
export class SpritePool {
  readonly container = new Container()
  private usedCount = 0

  constructor(blendMode: BLEND_MODES) {
    this.container.blendMode = blendMode
  }

  place(texture: Texture, x: number, y: number, width: number, height: number): void {
    const sprite = (this.container.children[this.usedCount++] ??
      this.container.addChild(new Sprite())) as Sprite
    sprite.texture = texture
    sprite.position.set(x, y)
    sprite.scale.set(width / texture.frame.width, height / texture.frame.height)
    sprite.visible = true
  }

  /** Hides the sprites that this repaint did not need. */
  finish(): void {
    for (const sprite of this.container.children.slice(this.usedCount) as Sprite[]) {
      sprite.visible = false
      sprite.texture = Texture.EMPTY
    }
    this.usedCount = 0
  }
}
