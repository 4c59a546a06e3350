import { isUnloaded } from '../../feed/item'
import type { VibeViewerItem } from '../../feed/types'
import type { GridOptions } from '../grid-options'
import { guarded } from '../guarded'
import type { Badges } from '../paint/badges'
import { sanitizeRequest } from '../pictures/download/request'
import type { Tracked } from '../pictures/source/tracked'
import type { Tile } from '../tiles/tile'
import { arrange, badgeHeightFor } from './arrange'
import { BadgeAtlas } from './badge-atlas'
import { BadgeSet } from './badge-set'
import { Icons } from './icons'
import type { Badge } from './read-badges'
import { takenRoom } from './taken-room'
import { ThemeWatch, type Theme } from './theme'

/** More than a steady scroll brings in at 96 px. */
const PREPARED_PER_FRAME = 4

export interface Reading {
  badges: Badge[]
  /** Whether the tile's check is in their way. */
  isSelected: boolean
}

export interface BoardHost {
  options(): Pick<GridOptions, 'tileRadius' | 'assetRequest'>
  /** Reads an item's badges, and calls back when they may have changed. */
  follow(item: VibeViewerItem, onChange: () => void): Tracked<Reading>
  /** Some tile's badges may look different. */
  onChange(): void
}

/** What is known of one tile, and all that its arrangement was made from. */
interface Entry extends Pick<Tile, 'item' | 'width' | 'height' | 'isSmall' | 'hasPicture'> {
  reading: Tracked<Reading>
  isOutdated: boolean
  revision: number
  theme: Theme | null
  set: BadgeSet | null
}

/** The badges of the tiles near the view. Each is read shortly before it is first painted, and again when its state changes. */
export class BadgeBoard implements Badges {
  readonly #owner: Document
  readonly #host: BoardHost
  readonly #themes: ThemeWatch
  readonly #icons: Icons
  readonly #atlas: BadgeAtlas
  readonly #entries = new Map<Tile, Entry>()
  /** Counts the changes that bear on every tile. */
  #revision = 0

  /** It lives until `signal` ends it. */
  constructor(parent: HTMLElement, host: BoardHost, signal: AbortSignal) {
    const owner = parent.ownerDocument
    this.#owner = owner
    this.#host = host
    this.#themes = new ThemeWatch(parent, () => this.rearrange(), signal)
    this.#icons = new Icons(owner, () => this.rearrange())
    this.#atlas = new BadgeAtlas(owner)
    const retryIcons = () => {
      this.#icons.forgetFailures()
      this.rearrange()
    }
    owner.defaultView?.addEventListener('online', retryIcons, { signal })
    signal.addEventListener('abort', () => {
      this.keepOnly(() => false)
      this.#atlas.clear()
    })
  }

  get mayNeedElements(): boolean {
    return this.#icons.hasUnreadable
  }

  of(tile: Tile): BadgeSet | null {
    const { item, width, height, isSmall, hasPicture } = tile
    const { theme } = this.#themes
    if (isUnloaded(item) || !badgeHeightFor(width, height, theme.typeface.fontPx)) return null
    const known = this.#entries.get(tile)
    const isRead = known?.item === item && !known.isOutdated
    const isInShape = known?.width === width && known.height === height && known.isSmall === isSmall
    if (isRead && isInShape && known.hasPicture === hasPicture && known.revision === this.#revision)
      return known.set

    if (!isRead) known?.reading.stop()
    const reading = isRead ? known.reading : this.#host.follow(item, () => this.#outdate(tile))
    const fresh = this.#arrange(tile, reading.value, theme)
    const isSame = fresh && known?.theme === theme && known.set?.looksLike(fresh)
    const set = isSame ? known.set : fresh
    const shape = { width, height, isSmall, hasPicture }
    this.#entries.set(tile, {
      ...shape,
      item,
      reading,
      isOutdated: false,
      revision: this.#revision,
      theme,
      set,
    })
    return set
  }

  /** Does for a few more of these tiles what their first repaint would have to. Call it on each frame of a scroll. */
  prepare(coming: Iterable<Tile>): void {
    let leftCount = PREPARED_PER_FRAME
    for (const tile of coming) {
      if (this.#entries.has(tile)) continue
      const set = this.of(tile)
      if (this.#atlas.keepsCellsFor(this.#themes.theme)) set?.prepare()
      if (--leftCount === 0) return
    }
  }

  beginRepaint(pixelRatio: number): void {
    this.#atlas.begin(this.#themes.theme, pixelRatio)
  }

  /** Has every tile's badges placed again. Those that come out the same are not repainted. */
  rearrange(): void {
    this.#revision++
    this.#host.onChange()
  }

  /** Lets go of the tiles that are no longer near the view. */
  keepOnly(isNear: (tile: Tile) => boolean): void {
    for (const [tile, { reading }] of this.#entries) {
      if (isNear(tile)) continue
      reading.stop()
      this.#entries.delete(tile)
    }
    this.#icons.trim(() => {
      const badges = [...this.#entries.values()].flatMap(({ reading }) => reading.value.badges)
      return new Set(badges.map(({ icon }) => icon))
    })
  }

  pendingWork(): string[] {
    const revision = this.#revision
    this.#themes.review()
    if (revision !== this.#revision) return ['badges are changing']
    if (this.#icons.isLoading) return ["a badge's icon is loading"]
    return this.#themes.isLoadingFont ? ['a font is loading'] : []
  }

  #outdate(tile: Tile): void {
    const entry = this.#entries.get(tile)
    if (entry) entry.isOutdated = true
    this.#host.onChange()
  }

  #arrange(tile: Tile, { badges, isSelected }: Reading, { rtl, typeface }: Theme): BadgeSet | null {
    if (badges.length === 0) return null
    const { tileRadius, assetRequest } = this.#host.options()
    const requestFor = (url: string) =>
      guarded('assetRequest', () => sanitizeRequest(assetRequest?.(url, tile.item)), null)
    const wanted = badges.map(({ text, icon, corner }) => ({
      text,
      corner,
      icon: icon ? this.#icons.get(icon, () => requestFor(icon)) : null,
    }))
    const { width, height } = tile
    const room = { width, height, radiusPx: tileRadius, rtl, takenPx: takenRoom(tile, isSelected) }
    const placed = arrange(wanted, room, typeface)
    return placed.length > 0 ? new BadgeSet(placed, this.#atlas, this.#owner) : null
  }
}
