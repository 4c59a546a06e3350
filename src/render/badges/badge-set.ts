import type { TileBadges } from '../paint/badges'
import type { Stage } from '../paint/stage'
import type { VibeRect } from '../types'
import type { BadgeAtlas } from './badge-atlas'
import { createBadgeElement, type PlacedBadge } from './draw'

const scratch: VibeRect = { x: 0, y: 0, width: 0, height: 0 }

/** One tile's badges, in their places. */
export class BadgeSet implements TileBadges {
  readonly needsElement: boolean
  readonly #badges: PlacedBadge[]
  readonly #looks: string[]
  readonly #atlas: BadgeAtlas
  readonly #owner: Document

  constructor(badges: PlacedBadge[], atlas: BadgeAtlas, owner: Document) {
    this.needsElement = badges.some(({ icon }) => icon?.isReadable === false)
    this.#badges = badges
    this.#looks = badges.map(({ icon, height, text }) => `${icon?.serial} ${height} ${text}`)
    this.#atlas = atlas
    this.#owner = owner
  }

  /** Under one theme. */
  looksLike(other: BadgeSet): boolean {
    const isSame = ({ x, y }: PlacedBadge, at: number) =>
      this.#looks[at] === other.#looks[at] && x === other.#badges[at]!.x && y === other.#badges[at]!.y
    return this.#badges.length === other.#badges.length && this.#badges.every(isSame)
  }

  /** Draws them into the atlas, ahead of their first stamp. */
  prepare(): void {
    if (!this.needsElement) this.#badges.forEach((badge, at) => this.#atlas.cellOf(this.#looks[at]!, badge))
  }

  stamp(stage: Stage, tile: VibeRect): void {
    const { pixelRatio } = this.#atlas
    this.#badges.forEach((badge, at) => {
      const cell = this.#atlas.cellOf(this.#looks[at]!, badge)
      if (!cell) return
      // Rounding must not put a pixel outside the tile, where nothing would erase it.
      scratch.x = tile.x + Math.min(Math.round(badge.x * pixelRatio), tile.width - cell.width)
      scratch.y = tile.y + Math.min(Math.round(badge.y * pixelRatio), tile.height - cell.height)
      scratch.width = cell.width
      scratch.height = cell.height
      stage.stamp(cell.page, cell, scratch)
    })
  }

  createElement(): HTMLElement {
    const element = Object.assign(this.#owner.createElement('div'), { className: 'vibe-badges' })
    element.append(...this.#badges.map((badge) => createBadgeElement(badge, this.#owner)))
    return element
  }
}
